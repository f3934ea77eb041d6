<script lang="ts">
  import type { Goal } from '@shared/problem/problem'
  import Choice from './Choice.svelte'

  const { value, onchange }: { value: Goal; onchange: (goal: Goal) => unknown } = $props()
</script>

<Choice
  label="Best is"
  options={[
    ['cost', 'Lowest cost'],
    ['score', 'Highest score']
  ]}
  {value}
  {onchange}
/>
