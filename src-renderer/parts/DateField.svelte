<script lang="ts">
  import { isDate } from '@shared/model/calendar'

  interface Props {
    label: string
    value: string
    min?: string
    onchange: (date: string) => unknown
  }

  const { label, value, min, onchange }: Props = $props()
</script>

<!-- A date that is half typed is passed over, and put back when the field is left. -->
<input
  type="date"
  aria-label={label}
  required
  {value}
  {min}
  onchange={({ currentTarget }) => isDate(currentTarget.value) && onchange(currentTarget.value)}
  onblur={({ currentTarget }) => (currentTarget.value = value)}
/>
