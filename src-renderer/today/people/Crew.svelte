<script lang="ts">
  import { counted } from '@shared/base/names'
  import type { Away } from '@shared/rota/rota'
  import type { ShiftEdit } from '@shared/shift/shift-edit'
  import { tick } from 'svelte'
  import { matches } from '../../app/names'
  import type { TableState } from '../../app/table-state.svelte'
  import { arrowKeys } from '../../keyboard/arrows'
  import { startHere } from '../../keyboard/panes'
  import Capped from '../../parts/Capped.svelte'
  import AddSomeone from './AddSomeone.svelte'
  import CrewMember from './CrewMember.svelte'
  import CrewSource from './CrewSource.svelte'
  import PasteCrew from './PasteCrew.svelte'
  import { crewOf, ownAndOthers, type Member } from './crew'

  interface Props {
    open: TableState
    query: string
    onperson: (id: number) => void
  }

  const { open, query, onperson }: Props = $props()

  let list: HTMLElement
  let fold = $state<HTMLElement>()
  let pasting = $state(false)
  let isAdding = $state(false)
  let isUnfolded = $state(false)

  const crew = $derived(crewOf(open.table, open.view))
  const date = $derived(open.view.shift.date)
  const present = $derived(crew.filter(({ isIn }) => isIn).length)
  const { own, others } = $derived(ownAndOthers(crew))
  const lendable = $derived(others.filter(({ isIn }) => !isIn).length)
  const isFound = ({ name }: Member): boolean => matches(name, query)
  /** Whoever is borrowed or searched for is never folded away. */
  const shownOthers = $derived(
    others.filter((one) => isFound(one) && (isUnfolded || one.isIn || query !== ''))
  )

  async function edit(change: ShiftEdit): Promise<boolean> {
    const focused = document.activeElement
    const isStored = await open.editShift(change)
    await tick()
    // Someone who is no longer borrowed has been folded away, with the focus.
    if (!focused?.isConnected) fold?.focus()
    return isStored
  }

  function markAway(worker: number, away: Away): void {
    void open.request('editRota', { edit: { kind: 'away', worker, from: date, to: date, away } })
  }

  export function focus(): void {
    list.querySelector('input')?.focus()
  }
</script>

{#snippet row(member: Member)}
  {#key member.id}<CrewMember
      {member}
      onedit={edit}
      onaway={(away) => markAway(member.id, away)}
      {onperson}
    />{/key}
{/snippet}

<aside class="card" aria-label="Who is in">
  <header class="row">
    <h2 class="grow">{present} of {crew.length - lendable} in</h2>
    <button class="link" onclick={() => (pasting = true)}>Paste a list</button>
  </header>
  <CrewSource {open} />
  <ul bind:this={list} data-pane {@attach startHere} {@attach arrowKeys}>
    <Capped items={own.filter(isFound)} first={200} item={row} />
    {#if others.length > 0}
      <li class="others">
        <button
          bind:this={fold}
          class="link"
          aria-expanded={isUnfolded}
          onclick={() => (isUnfolded = !isUnfolded)}
        >
          {isUnfolded ? 'Hide the others' : `Borrow from ${counted(lendable, 'other')}`}
        </button>
      </li>
      <Capped items={shownOthers} first={200} item={row} />
    {/if}
  </ul>
  <footer>
    <button class="link" onclick={() => (isAdding = true)}>Add someone for this shift</button>
  </footer>
</aside>

{#if isAdding}<AddSomeone {open} onclose={() => (isAdding = false)} />{/if}
{#if pasting}<PasteCrew {open} onclose={() => (pasting = false)} />{/if}

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    width: clamp(224px, 15vw, 300px);
    overflow: hidden;
  }

  header {
    padding: var(--s2) var(--s3);
    border-bottom: 1px solid var(--line);
  }

  h2 {
    font-size: var(--normal);
  }

  ul {
    padding: var(--s1) var(--s2) var(--s1) var(--s1);
    overflow: auto;
    /* So that a change of the plan does not lay out hundreds of names again. */
    flex: 1;
    contain: strict;
  }

  .others {
    margin-top: var(--s1);
    padding: var(--s1) var(--s2);
    border-top: 1px solid var(--line);
  }

  footer {
    margin-top: auto;
    padding: var(--s2) var(--s3);
    border-top: 1px solid var(--line);
  }
</style>
