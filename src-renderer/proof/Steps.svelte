<script lang="ts">
  import { counted } from '@shared/base/names'
  import { isProvenBest } from '@shared/shift/plan'
  import { makeLesson } from '@shared/steps/lesson'
  import { amountWithUnit } from '@shared/words/amounts'
  import { formatPrice } from '../app/format'
  import type { Solved } from '../app/table-state.svelte'
  import Empty from '../parts/Empty.svelte'
  import Icon from '../parts/Icon.svelte'
  import StepDrawing from './StepDrawing.svelte'
  import { boundOf, explainStep, lessonNames, worthOf } from './step-words'

  const { solved }: { solved: Solved } = $props()

  let at = $state(0)

  const { table, plan } = $derived(solved)
  const lesson = $derived(makeLesson(table, plan.proof.decimals))
  const isCost = $derived(table.settings.goal === 'cost')
  const show = (units: number): string => formatPrice(units, plan.proof.decimals)
</script>

{#if !lesson.applies}
  <Empty title="No steps for this plan">{lesson.reason} The proof holds all the same.</Empty>
{:else}
  {@const step = lesson.steps[at]}
  {@const last = lesson.steps.length - 1}
  {@const names = lessonNames(table, lesson)}
  {@const [bound, worth, start] = [boundOf(step), worthOf(lesson, step), boundOf(lesson.steps[0])]}
  {@const pairs = step.matched.filter((task) => task >= 0).length}
  <div class="steps">
    <div class="card"><StepDrawing {lesson} {step} {names} {show} /></div>
    <section class="card stack" data-pane>
      <div class="row">
        <h2 class="grow">Step {at + 1} of {last + 1}</h2>
        <button aria-disabled={at === 0} onclick={() => at > 0 && at--}>
          <Icon name="back" />Back
        </button>
        <button class="primary" aria-disabled={at === last} onclick={() => at < last && at++}>
          Next<Icon name="forward" />
        </button>
      </div>
      {#each [['Bound: all prices added up', bound], ['Worth of the matched pairs', worth]] as const as [label, units] (label)}
        <div>
          <div class="row"><span class="grow">{label}</span> <strong>{show(units)}</strong></div>
          <div class="bar" style:width="{(100 * units) / (start || 1)}%"></div>
        </div>
      {/each}
      <p role="status">{explainStep(step, names, show)}</p>
      {#if at === last}
        <p>
          {#if lesson.shift !== 0}
            In the table’s terms: {counted(pairs, 'pair')} at {show(lesson.shift)} make {show(
              pairs * lesson.shift
            )}, and
            {isCost ? `taking ${show(worth)} off that` : `taking that off ${show(worth)}`} leaves
          {:else}That is{/if}
          <strong>{amountWithUnit(table, plan.proven.total)}</strong>, the plan’s {isProvenBest(
            plan.proven
          )
            ? ''
            : 'rounded'} total.
        </p>
      {/if}
      <h3>How to read it</h3>
      <p class="quiet">
        A pair is worth {isCost
          ? `${show(lesson.shift)} minus its cost`
          : `its score${lesson.shift ? ` plus ${show(lesson.shift)}` : ''}`}. Each worker’s price
        starts at their best pair’s worth, and each task’s at 0. No pair is ever worth more than its
        two prices, so no plan is worth more than all prices together.
      </p>
      <p class="quiet">
        A line is <em>tight</em> (dashed) when the pair is worth exactly its two prices. Only tight lines
        are matched (thick). Many sets of prices prove the same total, so these need not be the proof’s.
      </p>
    </section>
  </div>
{/if}

<style>
  .steps {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) 380px;
    gap: var(--s3);
    min-height: 0;
  }

  section {
    gap: var(--s3);
    padding: var(--s4);
    overflow: auto;
  }

  .bar {
    height: 6px;
    margin-top: var(--s1);
    border-radius: 3px;
    background: var(--accent);
    transition: width 200ms;
  }

  h3 {
    margin-top: auto;
  }
</style>
