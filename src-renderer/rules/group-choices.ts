// The ways in which a table lets a group be chosen, and whom a choice takes in.
import { LIMITS } from '@shared/base/limits'
import { counted, listed, nameKey, type Side } from '@shared/base/names'
import { writtenNumber } from '@shared/cells/marks'
import { detailNamesOf, detailOf, type DetailValue } from '@shared/problem/details'
import { among, membersOf } from '@shared/problem/rules/group'
import { GROUP_FIELDS } from '@shared/problem/rules/mentions'
import type { Group } from '@shared/problem/rules/schema'
import type { Table } from '@shared/table/table'
import { amountText, markText } from '@shared/words/cells'
import { cellsAreMarks, hasOnlyTicks } from '../table/table-marks'
import type { Form, GroupLine } from './form'

export interface Way {
  key: string
  text: string
  /** The group when this way has just been chosen. */
  first: Group | undefined
}

/** With more different whole numbers than this, a table's scores are typed and not picked. */
const MOST_LEVELS = 10

export function wayOf(group: Group | undefined): string {
  if (!group) return 'all'
  return 'detail' in group ? `detail ${nameKey(group.detail)}` : 'names' in group ? 'names' : 'cell'
}

/** The way of `current` is among them even if the table no longer has it. */
export function waysOf(line: GroupLine, table: Table, current?: Group): Way[] {
  const side = GROUP_FIELDS[line.field]
  const way = (first: Group | undefined): Way => ({
    key: wayOf(first),
    text: first ? wayText(first, side, table) : line.all!,
    first
  })
  const ways = [
    ...(line.all ? [way(undefined)] : []),
    way({ names: [] }),
    ...(line.level && !hasOnlyTicks(table) ? [way(endOfScale(table, line.level))] : []),
    ...detailNamesOf(table, side).flatMap((detail) => {
      const [is] = valuesOf(table, side, detail)
      return is === undefined ? [] : way({ detail, is })
    })
  ]
  return !current || ways.some(({ key }) => key === wayOf(current)) ? ways : [...ways, way(current)]
}

function wayText(group: Group, side: Side, table: Table): string {
  if ('names' in group) return side === 'tasks' ? 'the tasks called' : 'called'
  if ('detail' in group) return `${side === 'tasks' ? 'tasks ' : ''}whose ${group.detail} is`
  if (levelsOf(table).length === 0) return 'whose cell is from'
  const hasWords = table.marks?.some((mark) => mark.value !== null && writtenNumber(mark) === null)
  return hasWords ? 'marked' : 'at level'
}

/** Who supervises whom is mostly a matter of levels, where a table has them. */
export function firstGroup(form: Form, line: GroupLine, table: Table): Group | undefined {
  if (line.all) return undefined
  const goesByLevel = line.level && form.kind === 'supervised' && levelsOf(table).length > 1
  return goesByLevel ? endOfScale(table, line.level!) : { names: [] }
}

function endOfScale(table: Table, end: 'worst' | 'best'): Group {
  const isHighest = (end === 'best') === (table.settings.goal === 'score')
  const value = levelsOf(table).at(isHighest ? -1 : 0)?.value ?? NaN
  return { cell: [value, value] }
}

/** Lowest first. Empty where the cells are amounts, such as minutes. */
export function levelsOf(table: Table): { value: number; text: string }[] {
  const marks = (table.marks ?? []).filter(({ value }) => value !== null)
  const values = new Set(marks.map(({ value }) => value!))
  if (!cellsAreMarks(table)) {
    if (table.settings.goal !== 'score') return []
    for (const row of table.rows)
      for (const value of row.values)
        if (!Number.isInteger(value) || values.add(value).size > MOST_LEVELS) return []
  }
  return [...values]
    .sort((a, b) => a - b)
    .map((value) => {
      const texts = marks.filter((mark) => mark.value === value).map((one) => markText(table, one))
      return { value, text: texts.join(' or ') || amountText(table, value) }
    })
}

/** Each once, in order. */
export function valuesOf(table: Table, side: Side, detail: string): DetailValue[] {
  const values = new Map<string, DetailValue>()
  for (const head of table[side]) {
    const value = detailOf(head, detail)
    if (value !== undefined && String(value).length <= LIMITS.nameLength)
      values.set(nameKey(String(value)), value)
  }
  const { compare } = new Intl.Collator(undefined, { numeric: true })
  return [...values.values()].sort((a, b) => compare(String(a), String(b)))
}

/** "3 people: Ana, Ben and Cy". A group by cells is looked up on the rule's `tasks`. */
export function membersText(table: Table, side: Side, group: Group, tasks?: Group): string {
  let isMember: boolean[]
  if ('cell' in group) {
    const isCovered = membersOf(tasks && 'cell' in tasks ? undefined : tasks, table.tasks)
    const isAmong = among(group, table)
    isMember = table.rows.map((row, worker) =>
      row.tasks.some((task) => isCovered[task] && isAmong({ worker, task }))
    )
  } else isMember = membersOf(group, table[side])
  const names = table[side].flatMap(({ name }, at) => (isMember[at] ? name : []))
  if (names.length === 0) return side === 'tasks' ? 'No task' : 'Nobody'
  return `${counted(names.length, side === 'tasks' ? 'task' : 'person')}: ${listed(names, 4)}`
}
