<script lang="ts">
  import { isPriced } from '@shared/shift/plan'
  import { NO_COST, ruleCostText } from '@shared/words/rule-cost'
  import { amountsIn } from '../app/format'
  import type { TableState } from '../app/table-state.svelte'
  import { answerTo } from '../parts/answer.svelte'

  const { open, id }: { open: TableState; id: number } = $props()

  const solved = $derived(
    open.isCurrent && open.outcome.state === 'solved' && !open.isOfEarlierTable ? open.solved : null
  )
  // Prices know of no rules, so a plan that they prove is also the best without any.
  const isFree = $derived(solved !== null && isPriced(solved.plan))
  let wasSeen = $state(false)
  const answer = answerTo((dropped) =>
    solved && wasSeen && !isFree ? open.whatIf({ kind: 'ruleCost', rule: id }, dropped) : null
  )
  const cost = $derived(isFree ? NO_COST : answer.value)

  /** A cost takes a solve, which is not spent on a rule far down a list. */
  function whenSeen(element: Element): () => void {
    const observer = new IntersectionObserver((entries) => {
      wasSeen ||= entries.some(({ isIntersecting }) => isIntersecting)
    })
    observer.observe(element)
    return () => observer.disconnect()
  }
</script>

{#if solved}
  <span
    class="nowrap"
    class:quiet={!cost?.loss}
    class:long={cost?.loads}
    class:costs={cost?.loss}
    title={answer.failure}
    {@attach whenSeen}
  >
    {#if cost}
      {ruleCostText(solved.table, cost, amountsIn(solved.table))}
    {:else}
      {answer.failure ? 'its cost could not be worked out' : 'working out its cost…'}
    {/if}
  </span>
{/if}

<style>
  .long {
    white-space: normal;
  }

  .costs {
    font-weight: 600;
  }
</style>
