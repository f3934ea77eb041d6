<script lang="ts">
  import { isDate } from '@shared/base/calendar'

  interface Props {
    label: string
    value: string
    min?: string
    /** If this comes out false, the date is put back. */
    onchange: (date: string) => unknown
  }

  const { label, value, min, onchange }: Props = $props()

  async function change(field: HTMLInputElement): Promise<void> {
    if (isDate(field.value) && (await onchange(field.value)) === false) field.value = value
  }
</script>

<!-- A date that is half typed is passed over, and put back when the field is left. -->
<input
  type="date"
  aria-label={label}
  required
  {value}
  {min}
  onchange={({ currentTarget }) => change(currentTarget)}
  onblur={({ currentTarget }) => (currentTarget.value = value)}
/>
