<script lang="ts">
  import type { AppState } from '../app/app-state.svelte'
  import { isTyping, onEscape } from '../keyboard/focus'
  import Callout from '../parts/Callout.svelte'
  import BadCells from './BadCells.svelte'
  import Changes from './Changes.svelte'
  import { changeLines, needLine } from './changes'
  import Guesses from './Guesses.svelte'
  import Marks from './Marks.svelte'
  import Questions from './Questions.svelte'
  import RotaImport from './rota/RotaImport.svelte'
  import SheetPreview from './SheetPreview.svelte'
  import Understood from './Understood.svelte'

  const { app }: { app: AppState } = $props()

  const importing = $derived(app.importing)
  const view = $derived(importing.view)
  const choose = $derived(importing.choose.bind(importing))
  const STAGES = { opening: 'Opening the file…', reading: 'Looking for the table…' }

  /** So that Enter is all it takes, unless the user has begun to change something. */
  function focus(button: HTMLElement): void {
    if (importing.canFinish && document.activeElement === document.body) button.focus()
  }

  /** What the field with the focus last held for good. */
  let entered = ''
  const remember = ({ target }: Event): string => (entered = (target as HTMLInputElement).value)

  /** As in Excel, Escape first takes back what is being typed. */
  function escape(): void {
    const field = document.activeElement as HTMLInputElement
    if (isTyping() && field.value !== entered) {
      field.value = entered
      field.dispatchEvent(new Event('input', { bubbles: true }))
    } else {
      // A field that goes while its suggestions are open leaves Electron deaf to shortcuts.
      field.blur()
      importing.cancel()
    }
  }
</script>

<svelte:window onkeydown={onEscape(escape)} onfocusin={remember} onchange={remember} />

{#if !view}
  <main class="waiting stack">
    <h1 role="status">{STAGES[importing.stage ?? 'opening']}</h1>
    <progress></progress>
    <button onclick={() => importing.cancel()}>Cancel</button>
  </main>
{:else}
  <header class="row" data-pane>
    <h1 class="grow clip">Import {view.title || 'from the clipboard'}</h1>
    {#if importing.busy}<progress aria-label="Reading"></progress>{/if}
    <button onclick={() => importing.cancel()}>Cancel</button>
    <button
      class="primary"
      disabled={!importing.canFinish}
      onclick={() => app.finishImport()}
      {@attach focus}
    >
      {'rota' in view ? 'Import rota' : view.target === null ? 'Import' : 'Update table'}
    </button>
  </header>
  {#if 'example' in view}<Understood {view} {choose} />{/if}
  <main class="panes">
    {#if 'rota' in view}<RotaImport {view} {importing} tables={app.tables} />{:else}
      <SheetPreview {view} {choose} />
      <aside class="stack" data-pane>
        {#if !view.report}
          <Callout>
            <p>{view.refusal}</p>
            <p>Choose another sheet, or drag over the table.</p>
          </Callout>
        {:else}
          <Questions questions={view.report.questions} {choose} />
          <BadCells report={view.report} choices={view.choices} {choose} />
          {#if view.differences}<Changes
              lines={[...changeLines(view.differences), ...view.changedNeeds.map(needLine)]}
              nothing="Nothing. The table already has these values."
            />{/if}
          {#if view.needs.length > 0}
            <section class="stack tight">
              <h2>People needed on each shift</h2>
              {#each view.needs as { detail, shift } (detail)}<p>
                  “{detail}” is for {shift}.
                </p>{/each}
            </section>
          {/if}
          <Marks report={view.report} {choose} />
        {/if}
        <Guesses {view} {importing} tables={app.tables} />
        {#if view.report && view.report.notes.length > 0}
          <section class="stack">
            <h2>Also</h2>
            {#each view.report.notes as { text, undo } (text)}
              <p class="quiet">
                {text}
                {#if undo}<button class="link" onclick={() => choose(undo.choices)}>
                    {undo.label}
                  </button>{/if}
              </p>
            {/each}
          </section>
        {/if}
      </aside>
    {/if}
  </main>
{/if}

<style>
  .waiting {
    align-items: center;
    gap: var(--s4);
    margin: auto;
  }

  h1 {
    font-size: var(--large);
  }

  header {
    flex: none;
    gap: var(--s3);
    height: 48px;
    padding: 0 var(--s4);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }

  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(400px, 28vw, 520px);
    min-height: 0;
  }

  .panes :global(aside) {
    gap: var(--s5);
    padding: var(--s4);
    border-left: 1px solid var(--line);
    background: var(--surface);
    overflow: auto;
    overflow-wrap: anywhere;
  }

  .panes :global(.settings) {
    display: grid;
    grid-template-columns: 72px minmax(0, 1fr);
    align-items: center;
    gap: var(--s2);
  }

  .panes :global(.settings h2) {
    grid-column: 1 / -1;
  }
</style>
