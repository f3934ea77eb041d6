<script lang="ts">
  import type { ShiftEdit } from '@shared/shift/shift-edit'
  import Tick from '../../parts/Tick.svelte'
  import PersonButton from './PersonButton.svelte'
  import type { Member } from './crew'

  interface Props {
    member: Member
    date: string
    onedit: (edit: ShiftEdit) => Promise<boolean>
    onperson: (id: number) => void
  }

  const { member, date, onedit, onperson }: Props = $props()
  const { id, name, isIn, isOther, remark, isOutOnlyHere, isAgainstRota } = $derived(member)

  let row: HTMLElement

  function giveBack(): void {
    // The button is about to go, and would take the focus with it.
    row.querySelector('input')!.focus()
    void onedit({ kind: 'asDue', worker: id })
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
    {#if isOutOnlyHere || isAgainstRota}
      <p class="row">
        {#if isOutOnlyHere}
          <button
            class="link"
            onclick={() => onedit({ kind: 'leave', worker: id, from: date, to: date, isOut: true })}
          >
            Out all day?
          </button>
        {/if}
        {#if isAgainstRota}<button class="link" onclick={giveBack}>Follow the rota</button>{/if}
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
