<!-- The second step from two lists, when either has columns. -->
<script lang="ts">
  import { counted } from '@shared/base/names'
  import type { Request } from '@shared/ipc/ipc'
  import { hasAmounts, type ListDraft } from '@shared/list/draft'
  import { offeredRules } from '@shared/list/offers'
  import { readList } from '@shared/list/read'
  import { columnsOf } from '@shared/list/remember'
  import { DEFAULT_SETTINGS } from '@shared/problem/problem'
  import { unknownKinds, withList } from '@shared/shift/task-list'
  import { createTable } from '@shared/table/table'
  import ListGrid from '../list/ListGrid.svelte'
  import OfferedRules from '../list/OfferedRules.svelte'
  import { ableSentence, listSummary } from '../list/list-words'
  import Dialog from '../parts/Dialog.svelte'

  interface Props {
    create: (request: Request<'createTable'>) => Promise<boolean>
    drafts: Record<'people' | 'tasks', ListDraft>
    onclose: () => void
  }

  const { create, drafts, onclose }: Props = $props()

  let peopleDraft = $derived(drafts.people)
  let tasksDraft = $derived(drafts.tasks)
  let ticks = $state.raw<Record<string, boolean>>({})

  const people = $derived(readList(peopleDraft))
  const tasks = $derived(readList(tasksDraft))
  const workers = $derived(
    people.entries.map(({ name, details }) => ({ name, details, capacity: 1 }))
  )
  const list = $derived({ tasks: tasks.entries, standing: [], keepsCapacity: false })
  const bare = $derived(
    createTable('', { workers, tasks: [], rows: [], settings: DEFAULT_SETTINGS })
  )
  const table = $derived(withList(bare, list))
  /** Tasks with sizes, times, kinds or priorities are one day's work. */
  const isLasting = $derived(
    !hasAmounts(tasksDraft) && !tasks.entries.some((one) => one.kind ?? one.priority)
  )
  const offers = $derived(isLasting ? [] : offeredRules(table))
  const rules = $derived(
    offers.flatMap(({ rule, isTicked }) => ((ticks[rule.kind] ?? isTicked) ? rule : []))
  )
</script>

<Dialog
  title="Check the two lists"
  width={1040}
  action="Make the plan"
  disabled={[people, tasks].some(({ entries, problems }) => !entries.length || problems.length > 0)}
  onsubmit={() =>
    create({ kind: 'listed', workers, list, rules, isLasting, columns: columnsOf(tasksDraft) })}
  {onclose}
>
  <p>
    <strong>{counted(workers.length, 'person')}.</strong> They stay in the table. {ableSentence(
      workers,
      unknownKinds(bare, list.tasks)
    )}
  </p>
  <ListGrid label="People" bind:draft={peopleDraft} reading={people} height={150} />
  <p>
    <strong>{listSummary(table)}.</strong>
    {isLasting
      ? 'They stay in the table too.'
      : 'They are for today’s shift only. People take as many as the rules allow.'}
  </p>
  <ListGrid label="Tasks" bind:draft={tasksDraft} reading={tasks} height={180} />
  <OfferedRules {offers} {table} bind:ticks />
</Dialog>
