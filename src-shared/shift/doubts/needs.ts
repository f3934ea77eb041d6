// What a sheet says that a task or a person needs, where nothing makes the plan keep to it.
import { nameKey } from '../../base/names'
import type { Mark } from '../../cells/marks'
import { answerOf } from '../../languages/answers'
import { hasClue, mentions, namesColumn } from '../../languages/headings'
import { hasPhrase, plain } from '../../languages/languages'
import { detailNamesOf, detailOf } from '../../problem/details'
import { costSign } from '../../problem/problem'
import { cellOf } from '../../problem/row'
import { membersOf } from '../../problem/rules/group'
import { detailsUsed } from '../../problem/rules/mentions'
import type { Group, Rule } from '../../problem/rules/schema'
import { rolesIn } from '../../problem/rules/supervised'
import { countUnder } from '../../rota/needed-rows'
import { markAt, type Table, type Task } from '../../table/table'
import { KIND_DETAIL } from '../task-list'
import { allRules, atWork, keyOf, takenOff, type Doubt, type Fix, type Given } from './doubt'

export function needDoubts(given: Given): Doubt[] {
  const used = detailsUsed(allRules(given), 'tasks')
  const unused = detailNamesOf(given.problem, 'tasks').filter(
    (detail) => !used.has(nameKey(detail))
  )
  return [
    ...supervisionDoubts(given),
    ...unused.flatMap((detail) =>
      namesColumn(detail, 'minimum')
        ? levelDoubts(given, detail)
        : [...placeDoubts(given, detail), ...skillDoubts(given, detail)]
    )
  ]
}

/** A key such as "2 = trainee (supervised)". */
function supervisionDoubts(given: Given): Doubt[] {
  const { problem, table } = given
  const marks = (table.marks ?? []).filter(
    ({ text, label = '', value }) => value !== null && hasClue(`${text} ${label}`, 'supervised')
  )
  if (marks.length === 0) return []
  const guards = (given.problem.rules ?? allRules(given)).flatMap((rule) =>
    rule.kind === 'supervised'
      ? { ...rolesIn(rule, problem), covers: membersOf(rule.tasks, problem.tasks) }
      : []
  )
  const open = atWork(given, 'tasks')
  const markOf = (worker: number): Mark | undefined =>
    open
      .filter((task) => cellOf(problem.rows[worker], task) !== null)
      .filter(
        (task) =>
          !guards.some(({ needsMentor, covers }) => covers[task] && needsMentor({ worker, task }))
      )
      .map((task) => markAt(problem, worker, task)!)
      .find((mark) => marks.includes(mark))
  const learners = atWork(given, 'workers').filter(markOf)
  if (learners.length === 0) return []
  const { text, label = text } = markOf(learners[0])!
  const names = learners.map((at) => problem.workers[at].name)
  const rule = supervisionRule(table, marks)
  return [
    {
      kind: 'unsupervised',
      label,
      names,
      key: keyOf('supervision', label),
      fix: rule ? { kind: 'add-rule', rule } : { kind: 'table' }
    }
  ]
}

/** Those marks and all below them work only with someone above. Null if no mark is above. */
function supervisionRule({ marks = [], settings }: Table, supervised: Mark[]): Rule | null {
  const skill = (value: number): number => -costSign(settings.goal) * value
  const top = Math.max(...supervised.map(({ value }) => skill(value!)))
  const values = marks.flatMap(({ value }) => value ?? [])
  const [learners, mentors] = [true, false].map((isLow) =>
    values.filter((value) => skill(value) <= top === isLow)
  )
  const range = (some: number[]): Group => ({ cell: [Math.min(...some), Math.max(...some)] })
  return mentors.length > 0
    ? { kind: 'supervised', who: range(learners), by: range(mentors) }
    : null
}

function levelDoubts(given: Given, detail: string): Doubt[] {
  const { table } = given
  if (table.settings.goal !== 'score') return []
  const present = atWork(given, 'workers')
  return table.tasks.flatMap((head, task): Doubt | [] => {
    const level = Number(detailOf(head, detail))
    const isBelow = (worker: number): boolean =>
      (cellOf(table.rows[worker], task) ?? Infinity) < level
    const names = present.filter(isBelow).map((at) => table.workers[at].name)
    if (names.length === 0) return []
    const fix = takenOff([...table.workers.keys()].filter(isBelow), [task])
    return {
      kind: 'below-level',
      task: head.name,
      detail,
      names,
      key: keyOf('level', detail, head.name),
      fix
    }
  })
}

/** A row such as "Needed Late". */
function placeDoubts({ problem, shift, stretch }: Given, detail: string): Doubt[] {
  const shiftNames = stretch?.rota.settings.types.map(({ name }) => name) ?? []
  const named = shiftNames.filter((name) => hasPhrase(plain(detail), plain(name))).map(nameKey)
  const isOwn = shift !== undefined && named.includes(nameKey(shift.name))
  if (!mentions(detail, 'places') || (named.length > 0 && !isOwn)) return []
  const ownChange = ({ id }: Task): boolean =>
    Boolean(shift?.taskChanges.some(({ task }) => task === id))
  if (
    problem.tasks.every(
      (task) => ownChange(task) || (countUnder(task, detail) ?? task.places) === task.places
    )
  )
    return []
  const shiftEdit = { kind: 'needs', detail, isOnward: isOwn } as const
  return [
    {
      kind: 'unused-places',
      detail,
      key: keyOf('places', detail, shift?.name),
      fix: { kind: 'use-places', shiftEdit }
    }
  ]
}

/** A task that says Yes to Chemo, where the table says who has that: in a detail, or as a task of its own. */
function skillDoubts(given: Given, detail: string): Doubt[] {
  const { problem, table } = given
  const needing = atWork(given, 'tasks')
    .map((at) => problem.tasks[at])
    .filter((task) => answerOf(detailOf(task, detail)) === 'yes')
  if (needing.length === 0) return []
  const isCalled = (name: string): boolean => hasPhrase(plain(name), plain(detail))
  const own = detailNamesOf(problem, 'workers').find(
    (name) =>
      isCalled(name) && problem.workers.some((one) => answerOf(detailOf(one, name)) === 'yes')
  )
  const isOfKind = (task: Task): boolean =>
    isCalled(task.name) || isCalled(String(detailOf(task, KIND_DETAIL)))
  if (!own && (!table.tasks.some(isOfKind) || needing.every(isOfKind))) return []
  const fix: Fix = own
    ? {
        kind: 'add-rule',
        rule: { kind: 'supervised', by: { detail: own, is: 'Yes' }, tasks: { detail, is: 'Yes' } }
      }
    : { kind: given.shift?.list ? 'list' : 'table' }
  return [{ kind: 'unused-need', detail, key: keyOf('need', detail), fix }]
}
