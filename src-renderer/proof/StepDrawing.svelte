<script lang="ts">
  import type { Lesson } from '@shared/steps/lesson'
  import type { Step } from '@shared/steps/primal-dual'

  interface Props {
    lesson: Lesson
    step: Step
    names: string[][]
    show: (units: number) => string
  }

  const { lesson, step, names, show }: Props = $props()

  const WIDTH = 780
  const X = [270, WIDTH - 270]
  const count = $derived(Math.max(names[0].length, names[1].length, 1))
  const pitch = $derived(Math.max(34, Math.min(64, 440 / count)))
  const y = (party: number, at: number): number =>
    44 + pitch * (at + 0.5 + (count - names[party].length) / 2)
  const clipped = (name: string): string => (name.length > 20 ? `${name.slice(0, 19)}…` : name)

  const lines = $derived(
    lesson.weights.flatMap((row, worker) =>
      row.flatMap((weight, task) => {
        if (weight === null) return []
        const isTight = step.prices[0][worker] + step.prices[1][task] === weight
        return {
          worker,
          task,
          weight,
          kind: step.matched[worker] === task ? 'matched' : isTight ? 'tight' : 'slack'
        }
      })
    )
  )

  function changeOf(party: number, at: number): string {
    const { crowd } = step
    if (!crowd || !(party === crowd.party ? crowd.members : crowd.neighbours).includes(at))
      return ''
    return `${party === crowd.party ? '−' : '+'}${show(crowd.change)}`
  }
</script>

<svg
  viewBox="0 0 {WIDTH} {56 + pitch * count}"
  role="img"
  aria-label="Workers and tasks with their prices, and the lines between them"
>
  {#each lines as { worker, task, kind } (`${worker} ${task}`)}
    <line class={kind} x1={X[0]} y1={y(0, worker)} x2={X[1]} y2={y(1, task)} />
  {/each}
  {#each lines.filter(({ kind }) => kind === 'matched') as { worker, task, weight } (worker)}
    <text
      class="weight"
      x={X[0] + 0.13 * (X[1] - X[0])}
      y={0.87 * y(0, worker) + 0.13 * y(1, task)}
    >
      {show(weight)}
    </text>
  {/each}
  {#each names as list, party (party)}
    {@const outward = party === 0 ? -1 : 1}
    {@const anchor = party === 0 ? 'end' : 'start'}
    <text class="heading" x={X[party] + outward * 32} y="24">Price</text>
    {#each list as name, at (at)}
      {@const change = changeOf(party, at)}
      <g class:changing={change} transform="translate({X[party]} {y(party, at)})">
        <rect x={party === 0 ? -64 : 0} y="-13" width="64" height="26" rx="6" />
        <text class="price" x={outward * 32}>{show(step.prices[party][at])}</text>
        <text x={outward * 74} text-anchor={anchor}>
          {#if party === 0}<tspan class="change">{change}</tspan>&ensp;{/if}{clipped(
            name
          )}{#if party === 1}&ensp;<tspan class="change">{change}</tspan>{/if}
        </text>
      </g>
    {/each}
  {/each}
</svg>

<style>
  svg {
    width: 100%;
    height: 100%;
    fill: var(--text);
  }

  text,
  tspan {
    dominant-baseline: central;
  }

  .slack {
    stroke: var(--line);
  }

  .tight {
    stroke: var(--quiet);
    stroke-width: 1.5;
    stroke-dasharray: 5 4;
  }

  .matched {
    stroke: var(--accent);
    stroke-width: 3.5;
  }

  rect {
    fill: var(--sunken);
    stroke: var(--line-strong);
  }

  .changing rect {
    fill: var(--warn-tint);
    stroke: var(--warn);
  }

  .change {
    fill: var(--warn);
    font-weight: 700;
  }

  .price,
  .heading,
  .weight {
    font-weight: 600;
    text-anchor: middle;
  }

  .heading {
    fill: var(--quiet);
  }

  .weight {
    fill: var(--accent);
    stroke: var(--surface);
    stroke-width: 7;
    stroke-linejoin: round;
    paint-order: stroke;
  }
</style>
