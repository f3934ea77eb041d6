<script lang="ts">
  import type { PlanSummary } from '@shared/ipc/history'
  import { occasionOf } from '@shared/shift/shift'
  import { amountWithUnit } from '@shared/words/amounts'
  import { arrowKeys } from '../keyboard/arrows'
  import Capped from '../parts/Capped.svelte'

  const {
    plans,
    chosen,
    onchoose
  }: { plans: PlanSummary[]; chosen: number; onchoose: (id: number) => void } = $props()
</script>

<ul class="card" aria-label="Published plans" data-pane {@attach arrowKeys}>
  <Capped items={plans} first={40}>
    {#snippet item({
      id,
      date,
      shift,
      version,
      filled,
      places,
      total,
      withdrawnAt,
      isUnproven,
      ...style
    })}
      <li>
        <button class="plain" aria-current={id === chosen} onclick={() => onchoose(id)}>
          <strong class:withdrawn={withdrawnAt !== null}>
            {occasionOf({ date, name: shift })}
          </strong>
          <span class="quiet">
            Version {version} · {withdrawnAt === null
              ? `${filled} of ${places}${Number(total) === 0 ? '' : ` · ${amountWithUnit(style, total)}`}`
              : 'Withdrawn'}
          </span>
          {#if isUnproven}<span class="quiet">Not proven best</span>{/if}
        </button>
      </li>
    {/snippet}
  </Capped>
</ul>

<style>
  ul {
    flex: none;
    width: 260px;
    padding: var(--s1);
    overflow: auto;
  }

  button {
    flex-direction: column;
    align-items: start;
    gap: 0;
    width: 100%;
    height: auto;
    padding: var(--s1) var(--s2);
    font-weight: 400;
    text-align: start;
    white-space: normal;
    outline-offset: -2px;
  }

  button[aria-current='true'] {
    background: var(--accent-tint);
    box-shadow: inset 3px 0 var(--accent);
  }

  .withdrawn {
    text-decoration: line-through;
  }
</style>
