<!-- Under the grid while it shows what Fill proposes. -->
<script lang="ts">
  import { fillClashSentences, fillStatus } from '@shared/words/fill'

  import Capped from '../../parts/Capped.svelte'
  import Icon from '../../parts/Icon.svelte'
  import { FillState } from './fill-state.svelte'

  const { fill, onuse, onclose }: { fill: FillState; onuse: () => void; onclose: () => void } =
    $props()

  const { made, report, unheeded, cells } = $derived(fill)
  const verdict = $derived(made?.verdict?.status === 'infeasible' ? null : made?.verdict)
  const clash = $derived(made?.clash ? fillClashSentences(fill.asked, made.clash) : [])
  const lists = $derived(
    (
      [
        [clash[0], clash.slice(1)],
        ['Not taken into account', unheeded],
        ['Given up, by day', report?.byDay ?? []],
        ['Given up, by person', report?.byPerson ?? []],
        ['To be told', report?.toTell ?? []]
      ] as const
    ).filter(([, lines]) => lines.length > 0)
  )
  const isGreen = $derived(verdict?.status === 'optimal' && unheeded.length === 0)
</script>

<section class="card stack tight" aria-label="Fill" data-pane>
  <div class="row">
    <p class="grow" role="status" aria-busy={!made}>
      {#if !made}
        <strong>
          {fill.share >= 1 ? 'Checking the proof…' : report ? 'Improving…' : 'Looking for a rota…'}
        </strong>
      {:else if verdict}
        <strong class:good={isGreen}>
          {#if isGreen}<Icon name="tick" />{/if}{fillStatus(verdict)}.
        </strong>
      {:else if made.verdict}
        <strong class="warn">No rota keeps every “must” rule.</strong> Make one of these “important”,
        or change it.
      {:else}
        <strong class="warn">No rota was found that keeps every “must” rule.</strong>
        Make some “important”, or fill fewer days.
      {/if}
      {report?.summary}
    </p>
    {#if !made}
      <progress value={fill.share} aria-label="Searching"></progress>
      <button
        onclick={() => (report ? fill.end(true) : onclose())}
        {@attach (button) => button.focus()}
      >
        {report ? 'Stop here' : 'Cancel'}
      </button>
    {:else}
      <button onclick={onclose} {@attach (button) => button.focus()}>
        {cells.length > 0 ? 'Leave it' : 'Close'}
      </button>
      {#if cells.length > 0}
        <button class="primary" onclick={onuse} {@attach (button) => button.focus()}>
          Use this rota
        </button>
      {/if}
    {/if}
  </div>
  {#if lists.length > 0}
    <div class="lists">
      {#each lists as [title, lines] (title)}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
        <div role="group" aria-label={title} tabindex="0">
          <h3>{title}</h3>
          <ul>
            <Capped items={lines} first={50}>
              {#snippet item(text)}<li>{text}</li>{/snippet}
            </Capped>
          </ul>
        </div>
      {/each}
    </div>
  {/if}
</section>

<style>
  section {
    flex: none;
    padding: var(--s2) var(--s3);
    border-color: var(--accent);
  }

  strong {
    display: inline-flex;
    align-items: baseline;
    gap: var(--s1);
  }

  .good {
    color: var(--accent);
  }

  .lists {
    display: flex;
    gap: var(--s4);
  }

  .lists > div {
    flex: 1;
    max-height: 150px;
    overflow-y: auto;
    user-select: text;
  }

  h3 {
    position: sticky;
    top: 0;
    background: var(--surface);
    font-size: inherit;
  }

  li {
    padding-bottom: 2px;
  }
</style>
