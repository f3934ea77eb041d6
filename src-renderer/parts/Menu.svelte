<script lang="ts">
  import { tick } from 'svelte'
  import type { MenuItem } from './menu'

  const { id }: { id?: string } = $props()

  let menu: HTMLDivElement
  let groups = $state.raw<MenuItem[][]>([])
  let corner = $state.raw({ x: 0, y: 0 })
  let opener: HTMLElement | null = null

  const buttons = (): HTMLButtonElement[] => [
    ...menu.querySelectorAll<HTMLButtonElement>('button:enabled')
  ]

  /** Items in one group stand together, with a line between groups. */
  export function show(items: MenuItem[][], x: number, y: number): void {
    opener = document.activeElement as HTMLElement | null
    groups = items.filter((group) => group.length > 0)
    corner = { x, y }
    menu.showPopover()
    void tick().then(() => {
      corner = {
        x: Math.min(x, innerWidth - menu.offsetWidth - 16),
        y: Math.min(y, innerHeight - menu.offsetHeight - 8)
      }
      buttons()[0]?.focus()
    })
  }

  function close(): void {
    menu.hidePopover()
    opener?.focus()
  }

  function choose(item: MenuItem): void {
    close()
    item.run()
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'F6') return close()
    const all = buttons()
    const at = all.indexOf(document.activeElement as HTMLButtonElement)
    const to = { ArrowDown: (at + 1) % all.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key]
    if (to !== undefined) all.at(to)?.focus()
    else if (event.key === 'Escape' || event.key === 'Tab') close()
    else return
    event.preventDefault()
  }
</script>

<div
  bind:this={menu}
  {id}
  class="card"
  role="menu"
  tabindex="-1"
  popover="auto"
  style:left="{corner.x}px"
  style:top="{corner.y}px"
  {onkeydown}
>
  {#each groups as group, position (position)}
    {#if position > 0}<hr />{/if}
    {#each group as item (item)}
      <button
        type="button"
        class="plain"
        role="menuitem"
        disabled={item.disabled}
        onclick={() => choose(item)}
      >
        <span class="grow clip">{item.label}</span>
        {#if item.hint}<span class="quiet">{item.hint}</span>{/if}
      </button>
    {/each}
  {/each}
</div>

<style>
  div {
    width: max-content;
    min-width: 220px;
    max-width: 380px;
    max-height: calc(100vh - 16px);
    margin: 0;
    padding: var(--s1);
    box-shadow: var(--shadow);
    color: inherit;
  }

  button {
    display: flex;
    gap: var(--s5);
    width: 100%;
    font-weight: 400;
    text-align: start;
    outline-offset: -2px;
  }

  hr {
    margin: var(--s1) 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
