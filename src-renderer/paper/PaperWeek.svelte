<script lang="ts">
  import { formatDay } from '@shared/base/locale'
  import type { Week } from '@shared/shift/week'
  import WeekPeople from '../week/WeekPeople.svelte'

  const { week }: { week: Week } = $props()
</script>

<article>
  <h1>{week.table}, {formatDay(week.dates[0])} to {formatDay(week.dates[6])}</h1>
  <p>A shift that is named without a task has not been published yet.</p>
  <WeekPeople {week} />
</article>

<style>
  article {
    font-size: 11px;
    line-height: 1.2;
  }

  p {
    margin-bottom: var(--s2);
  }
</style>
