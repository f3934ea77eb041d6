<script lang="ts">
  import { COMMANDS, type CommandId } from '@shared/ipc/commands'
  import { MODIFIER, shortcutOf } from '../app/commands'
  import Dialog from '../parts/Dialog.svelte'

  const { onclose }: { onclose: () => void } = $props()

  const GROUPS: Record<string, [action: string, keys: string][]> = {
    Anywhere: (Object.keys(COMMANDS) as CommandId[])
      .filter(shortcutOf)
      .map((id) => [COMMANDS[id].label.replace('…', ''), shortcutOf(id)]),
    'Getting around': [
      ['Next part of the window', 'F6'],
      ['Next control', 'Tab'],
      ['Back', 'Shift with either'],
      ['Through a list or the plan', 'Arrows, Home, End'],
      ['Tick, or press a button', 'Space'],
      ['Confirm a dialog', `${MODIFIER}Enter`],
      ['Close, or dismiss', 'Escape']
    ],
    'In the table and the rota': [
      ['Move', 'Arrows, Tab, Enter'],
      ['Jump to the edge', `${MODIFIER}Arrow`],
      ['Select a range', 'Shift+Arrow'],
      ['Select rows', 'Shift+Space'],
      ['Select columns', 'Ctrl+Space'],
      ['Edit the cell', 'F2'],
      ['Leave it as it was', 'Escape'],
      ['Make cells “cannot”', 'Delete'],
      ['Fill the selection', `${MODIFIER}Enter`],
      ['Fill down', `${MODIFIER}D`],
      ['Fill right', `${MODIFIER}R`],
      ['Insert or remove', 'Shift+F10']
    ]
  }
</script>

<Dialog title="Keyboard shortcuts" width={720} {onclose}>
  <div class="groups">
    {#each Object.entries(GROUPS) as [title, shortcuts] (title)}
      <section>
        <h3>{title}</h3>
        <dl>
          {#each shortcuts as [action, keys] (action)}
            <dt>{action}</dt>
            <dd class="quiet">{keys}</dd>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
</Dialog>

<style>
  .groups {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--s4) var(--s6);
  }

  section:first-child {
    grid-row: span 2;
  }

  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: var(--s1) var(--s3);
    margin: var(--s2) 0 0;
  }

  dd {
    margin: 0;
    text-align: end;
  }
</style>
