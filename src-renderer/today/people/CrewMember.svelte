<script lang="ts">
  import type { Away } from '@shared/rota/rota'
  import type { ShiftEdit } from '@shared/shift/shift-edit'
  import Tick from '../../parts/Tick.svelte'
  import PersonButton from './PersonButton.svelte'
  import type { Member } from './crew'

  interface Props {
    member: Member
    onaway: (away: Away) => void
    onedit: (edit: ShiftEdit) => Promise<boolean>
    onperson: (id: number) => void
  }

  const { member, onaway, onedit, onperson }: Props = $props()
  const { id, name, isIn, isOther, remark, isOutOnlyHere, breaches } = $derived(member)

  let row: HTMLElement

  function markAway(away: Away): void {
    // The button is about to go, and would take the focus with it.
    row.querySelector('input')!.focus()
    onaway(away)
  }
</script>

<li bind:this={row} class:out={!isIn} class:missing={!isIn && !isOther}>
  <label>
    <Tick
      label="{name} is in"
      checked={isIn}
      onchange={(comes) => onedit({ kind: 'presence', worker: id, isIn: comes })}
    />
  </label>
  <div class="grow">
    <PersonButton {id} {name} {onperson} />
    {#if remark}<p class={isIn ? 'warn' : 'quiet'}>{remark}</p>{/if}
    {#each breaches as breach, at (at)}<p class="breach">{breach}</p>{/each}
    {#if isOutOnlyHere}
      <p class="row">
        All day:
        <button class="link" aria-label="{name} is sick" onclick={() => markAway('sick')}>
          Sick
        </button>
        <button class="link" aria-label="{name} is on leave" onclick={() => markAway('leave')}>
          On leave
        </button>
      </p>
    {/if}
  </div>
</li>

<style>
  li {
    display: flex;
    align-items: start;
    padding: 1px 0;
  }

  label {
    display: flex;
    padding: 0 var(--s1);
  }

  .breach {
    color: var(--danger);
  }

  .out {
    color: var(--quiet);
  }

  .missing :global(.plain) {
    text-decoration: line-through;
  }

  p {
    flex-wrap: wrap;
    row-gap: 0;
    font-size: var(--small);
    overflow-wrap: anywhere;
  }
</style>
