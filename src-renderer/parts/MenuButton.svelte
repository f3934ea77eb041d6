<script lang="ts">
  import type { Snippet } from 'svelte'
  import Icon from './Icon.svelte'
  import type { MenuItem } from './menu'
  import Menu from './Menu.svelte'

  interface Props {
    items: () => MenuItem[][]
    kind?: 'plain' | 'primary'
    label?: string
    children: Snippet
  }

  const { items, kind, label, children }: Props = $props()
  const id = $props.id()

  let menu: Menu

  function onclick(event: MouseEvent & { currentTarget: HTMLElement }): void {
    // When the menu is open, the button's own action closes it.
    if (document.getElementById(id)?.matches(':popover-open')) return
    event.preventDefault()
    const { left, bottom } = event.currentTarget.getBoundingClientRect()
    menu.show(items(), left, bottom + 4)
  }
</script>

<button type="button" class={kind} aria-haspopup="menu" title={label} popovertarget={id} {onclick}>
  {@render children()}<Icon name="down" />
</button>
<Menu bind:this={menu} {id} />

<style>
  button {
    max-width: 100%;
    padding-right: var(--s2);
  }
</style>
