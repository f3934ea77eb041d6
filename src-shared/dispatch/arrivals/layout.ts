// A list of arrivals as cells, and what its columns mean.
import * as v from 'valibot'
import { nameKey } from '../../base/names'
import { priorityIn } from '../../list/values'

export interface ArrivalRow {
  /** Where it starts in the text, from 1. Empty lines are no rows. */
  line: number
  cells: string[]
  /** Why it has no cells, such as "has a quotation mark that is not closed". */
  problem?: string
}

export interface KnownTask {
  name: string
  needsSize?: boolean
}

export const COLUMN_ROLES = {
  task: 'Task',
  size: 'Size',
  reference: 'Reference',
  note: 'Note',
  urgent: 'Urgent',
  none: 'Leave out'
} as const
export type ColumnRole = keyof typeof COLUMN_ROLES

/** Also the stored form. */
export const LayoutSchema = v.object({
  headings: v.nullable(v.array(v.string())),
  roles: v.array(v.picklist(Object.keys(COLUMN_ROLES) as ColumnRole[])),
  /** What the user said of values in the column for urgency, by their `nameKey`. */
  urgency: v.array(v.tuple([v.string(), v.boolean()]))
})
export type Layout = v.InferOutput<typeof LayoutSchema>

/** A title and its remarks take up no more rows than this. */
export const HEADER_WITHIN = 12

/** Gives the position of the task that a cell names. */
export function taskFinder(tasks: KnownTask[]): (cell?: string) => number | undefined {
  const positions = new Map(tasks.map(({ name }, at) => [nameKey(name), at]))
  return (cell = '') => positions.get(nameKey(cell))
}

/** Several columns can make up the note. Any other role leaves the column that had it. */
export function withColumnRole(layout: Layout, column: number, role: ColumnRole): Layout {
  const roles = Array.from({ length: Math.max(layout.roles.length, column + 1) }, (_, at) => {
    const own = layout.roles[at] ?? 'none'
    return at === column ? role : own === role && role !== 'note' ? 'none' : own
  })
  return { ...layout, roles }
}

const URGENT = /^(true|y|x|ja|oui|s[ií]|wahr|critical|emergency|asap|highest|very high|p[01])$/
const NOT_URGENT = /^(|false|n|nein|non|nee|falsch|moderate|lowest|none|not urgent|p[2-9])$/

/** Null for a word that is not known, and for a number: 1 is the highest only on some sites. */
export function urgencyOfWord(cell: string): boolean | null {
  const word = nameKey(cell).replace(/^p?\d\W+(?=\p{L})/u, '')
  const priority = priorityIn(word)
  if (priority) return priority === 'must'
  return URGENT.test(word) ? true : NOT_URGENT.test(word) ? false : null
}

export function urgencyOf({ headings, roles, urgency }: Layout, cell: string): boolean | null {
  const said = urgency.find(([value]) => value === nameKey(cell))
  if (said) return said[1]
  const isYesOrNo = /^(is )?(urgente?|dringend)\??$/.test(
    nameKey(headings?.[roles.indexOf('urgent')] ?? '')
  )
  return isYesOrNo && /^[01]$/.test(cell) ? cell === '1' : urgencyOfWord(cell)
}

/** The row of headings with each column's role under it, wherever the columns now stand. Null if they are not there. */
export function findColumns(
  rows: ArrivalRow[],
  layout: Layout
): { header: number; layout: Layout } | null {
  if (!layout.headings) return { header: -1, layout }
  const before = layout.headings.map(nameKey)
  for (const [header, { cells }] of rows.slice(0, HEADER_WITHIN).entries()) {
    const now = cells.map(nameKey)
    if (now.join('\n') === before.join('\n')) return { header, layout }
    const used = before.filter((_, at) => (layout.roles[at] ?? 'none') !== 'none')
    const isThereOnce = (key: string): boolean => now.filter((own) => own === key).length === 1
    if (used.length === 0 || !used.every(isThereOnce)) continue
    const roles = now.map((key) => layout.roles[before.indexOf(key)] ?? 'none')
    return { header, layout: { ...layout, headings: cells, roles } }
  }
  return null
}
