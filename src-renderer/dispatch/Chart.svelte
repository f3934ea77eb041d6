<script lang="ts" module>
  import {
    BarController,
    BarElement,
    CategoryScale,
    Chart,
    Legend,
    LinearScale,
    LineController,
    LineElement,
    PointElement
  } from 'chart.js'

  Chart.register(
    BarController,
    BarElement,
    CategoryScale,
    Legend,
    LinearScale,
    LineController,
    LineElement,
    PointElement
  )
</script>

<script lang="ts">
  import { formatNumber } from '@shared/base/locale'
  import type { ChartConfiguration } from 'chart.js'
  import { MediaQuery } from 'svelte/reactivity'

  interface Props {
    label: string
    height: number
    /** `colour` gives the value of a token, since a canvas cannot read them. */
    configure: (colour: (token: string) => string) => ChartConfiguration<'line' | 'bar'>
  }

  const { label, height, configure }: Props = $props()

  const isDark = new MediaQuery('prefers-color-scheme: dark')

  function draw(canvas: HTMLCanvasElement): () => void {
    void isDark.current
    const colour = (token: string): string => {
      canvas.style.color = `var(--${token})`
      return getComputedStyle(canvas).color
    }
    Chart.defaults.scales.linear.ticks.callback = (value) => formatNumber(value)
    Chart.defaults.color = colour('quiet')
    Chart.defaults.borderColor = colour('line')
    Chart.defaults.font.family = getComputedStyle(canvas).fontFamily
    const { options, ...rest } = configure(colour)
    const chart = new Chart(canvas, {
      ...rest,
      options: { ...options, animation: false, maintainAspectRatio: false, events: [] }
    })
    return () => chart.destroy()
  }
</script>

<div role="img" aria-label={label} style:height="{height}px"><canvas {@attach draw}></canvas></div>

<style>
  div {
    position: relative;
  }
</style>
