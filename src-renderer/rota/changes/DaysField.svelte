<script lang="ts">
  import type { DateRange } from '@shared/base/calendar'
  import DateField from '../../parts/DateField.svelte'

  let { from = $bindable(), to = $bindable() }: DateRange = $props()
</script>

<div class="row">
  <DateField
    label="First day"
    value={from}
    onchange={(chosen) => ([from, to] = [chosen, to === from || to < chosen ? chosen : to])}
  />
  <span>to</span>
  <DateField label="Last day" value={to} min={from} onchange={(chosen) => (to = chosen)} />
</div>
