<!-- Over a column of a list: its letter and heading, and what it is read as. -->
<script lang="ts" generics="Role extends string">
  import { columnLetters } from '@shared/cells/address'

  interface Props {
    column: number
    heading?: string
    role: Role
    roles: [string, string][]
    onchange: (role: Role) => void
  }

  const { column, heading, role, roles, onchange }: Props = $props()
  const letters = $derived(columnLetters(column))
</script>

<div class="quiet clip">{letters}{heading && `: ${heading}`}</div>
<select
  aria-label="Column {letters}"
  value={role}
  onchange={({ currentTarget }) => onchange(currentTarget.value as Role)}
>
  {#each roles as [value, text] (value)}<option {value}>{text}</option>{/each}
</select>

<style>
  div {
    max-width: 160px;
  }

  select {
    width: 100%;
    min-width: 105px;
  }
</style>
