<!-- A task's card on the live board, where people can be dropped on it. -->
<script lang="ts">
  import { formatNumber } from '@shared/base/locale'
  import type { TableState } from '../../app/table-state.svelte'
  import Icon from '../../parts/Icon.svelte'
  import PersonButton from '../people/PersonButton.svelte'
  import { DRAGGED_WORKER } from '../people/crew'
  import PlanCard from './PlanCard.svelte'
  import type { Card } from './cards'

  interface Props {
    open: TableState
    card: Card
    onperson: (id: number) => void
    ontask: (id: number) => void
  }

  const { open, card, onperson, ontask }: Props = $props()

  let isTarget = $state(false)

  function ondragover(event: DragEvent): void {
    isTarget = Boolean(event.dataTransfer?.types.includes(DRAGGED_WORKER))
    if (isTarget) event.preventDefault()
  }

  function ondrop(event: DragEvent): void {
    isTarget = false
    const worker = Number(event.dataTransfer?.getData(DRAGGED_WORKER))
    if (worker) void open.editShift({ kind: 'pair', worker, task: card.id, as: 'pin' })
  }
</script>

<PlanCard
  {card}
  most={20}
  class={{ target: isTarget }}
  {ondragover}
  ondragleave={() => (isTarget = false)}
  {ondrop}
>
  {#snippet places()}
    <button
      class="plain"
      title="Change the places or the priority of {card.name}"
      onclick={() => ontask(card.id)}
    >
      {formatNumber(card.used)} of {formatNumber(card.of)}<Icon name="down" size={12} />
    </button>
  {/snippet}
  {#snippet line({ id, name })}<PersonButton {id} {name} {onperson} />{/snippet}
</PlanCard>

<style>
  button {
    gap: 2px;
    height: 22px;
    margin-right: calc(-1 * var(--s1));
    padding: 0 var(--s1);
    font-weight: inherit;
  }
</style>
