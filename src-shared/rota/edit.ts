// Every change that a user can make to the rota, but for ticks and imports.
import * as v from 'valibot'
import { datesIn, daysBetween, today, type DateRange } from '../base/calendar'
import { DateSchema, IdSchema } from '../base/limits'
import { formatDate, formatDay } from '../base/locale'
import { Refusal } from '../base/refusal'
import { outsideDays } from '../table/staff'
import type { Table } from '../table/table'
import { isSameWritten, isWish, TypedDaySchema, writtenOf, type TypedDay } from './cell-text'
import { CrewsSchema, type Crews } from './crews'
import { dutiesOver, dutyAt, isUnknown } from './duties'
import { FilledCellSchema, withFilled } from './filled'
import { withPastKept } from './follow'
import { AWAY, awayOf, withEntries, withSettings, type Rota, type RotaCell } from './rota'
import { ShiftTypeSchema } from './shift-types'
import { SiteRuleSchema } from './site-rules'
import { RenamedSchema, withEditedTypes } from './type-edit'

/** So that a slip in a year does not write a century of leave. */
const LONGEST_RANGE = 731

const RANGE = { from: DateSchema, to: DateSchema }

export const RotaEditSchema = v.variant('kind', [
  v.object({
    kind: v.literal('write'),
    cells: v.pipe(
      v.array(v.object({ worker: IdSchema, date: DateSchema, written: TypedDaySchema })),
      v.nonEmpty()
    )
  }),
  v.object({ kind: v.literal('fill'), cells: v.pipe(v.array(FilledCellSchema), v.nonEmpty()) }),
  /** With null, they work again as they were down to. */
  v.object({
    kind: v.literal('away'),
    worker: IdSchema,
    ...RANGE,
    away: v.nullable(v.picklist(AWAY))
  }),
  v.object({ kind: v.literal('swap'), workers: v.tuple([IdSchema, IdSchema]), ...RANGE }),
  /** `replaces` also clears the shifts that were imported or typed from its start on. */
  v.object({ kind: v.literal('pattern'), crews: v.nullable(CrewsSchema), replaces: v.boolean() }),
  v.object({ kind: v.literal('rules'), rules: v.array(SiteRuleSchema) }),
  v.object({ kind: v.literal('types'), types: v.array(ShiftTypeSchema), renamed: RenamedSchema })
])

export type RotaEdit = v.InferOutput<typeof RotaEditSchema>

export const ALL_DATES: DateRange = { from: '1000-01-01', to: '2999-12-31' }

/** What the rota must be loaded for. */
export function rangeOfEdit(edit: RotaEdit): DateRange | null {
  if ('from' in edit) return edit
  if (!('cells' in edit)) return edit.kind === 'rules' ? null : ALL_DATES
  const dates = edit.cells.map(({ date }) => date).sort()
  return { from: dates[0], to: dates.at(-1)! }
}

export function applyRotaEdit(table: Table, rota: Rota, edit: RotaEdit): Rota {
  switch (edit.kind) {
    case 'write':
      return written(table, rota, edit.cells)
    case 'fill':
      return withFilled(rota, edit.cells)
    case 'away': {
      const cells = datesOf(edit).map((date) => ({ worker: edit.worker, date }))
      const { away } = edit
      if (away) return withEntries(rota, cells, (entry) => ({ ...entry, away }))
      return withEntries(rota, cells, (entry, cell) => {
        const back = { ...entry, away: undefined }
        return awayOf(back) ? { ...back, shifts: dutyAt(table, rota, cell).due } : back
      })
    }
    case 'swap':
      return written(
        table,
        rota,
        datesOf(edit).flatMap((date) => swapped(table, rota, edit.workers, date))
      )
    case 'pattern':
      return withPattern(table, rota, edit.crews, edit.replaces)
    case 'rules':
      return withSettings(rota, { rules: edit.rules })
    case 'types':
      return withEditedTypes(rota, edit.types, edit.renamed)
  }
}

function datesOf(range: DateRange): string[] {
  if (range.to < range.from) throw new Refusal('The last day cannot be before the first.')
  if (daysBetween(range.from, range.to) >= LONGEST_RANGE)
    throw new Refusal('That is more than two years. Check the dates.')
  return datesIn(range)
}

type Cell = RotaCell & { written: TypedDay }

/** What only repeats the pattern or the import is not stored, so that it follows them. */
function written(table: Table, rota: Rota, cells: Cell[]): Rota {
  const bare = withEntries(rota, cells, ({ given }) => ({ given }))
  const dates = [...new Set(cells.map(({ date }) => date))]
  const beneath = new Map(dutiesOver(table, bare, dates).map((duties, at) => [dates[at], duties]))
  const positions = new Map(table.workers.map(({ id }, at) => [id, at]))
  return withEntries(rota, cells, (entry, { worker, date, written }) => {
    const duty = beneath.get(date)![positions.get(worker) ?? -1]
    if (!duty) throw new Refusal('That person is no longer in the table.')
    const person = table.workers[positions.get(worker)!]
    const isWork = Array.isArray(written) && written.length > 0
    if (duty.lacking === 'not-on-staff') {
      if (!isWork) return entry
      throw new Refusal(
        `${person.name} ${outsideDays(person, date)}, and cannot work on ${formatDay(date)}.`
      )
    }
    if (written === null || isWish(written)) return { given: entry.given, wish: written?.wish }
    if (duty.source && isSameWritten(written, writtenOf(duty))) return { given: entry.given }
    return Array.isArray(written)
      ? { given: entry.given, shifts: written }
      : { ...entry, away: written }
  })
}

function swapped(table: Table, rota: Rota, workers: number[], date: string): Cell[] {
  const [one, other] = workers.map((worker) => {
    const duty = dutyAt(table, rota, { worker, date })
    const { name } = table.workers.find(({ id }) => id === worker)!
    if (isUnknown(duty))
      throw new Refusal(`The rota says nothing of ${name} on ${formatDate(date)}.`)
    return { worker, name, duty }
  })
  if (isSameWritten(one.duty.works, other.duty.works)) return []
  const away = [one, other].find(({ duty }) => duty.away && duty.works.length === 0)
  if (away)
    throw new Refusal(
      `${away.name} is ${away.duty.away === 'sick' ? 'sick' : 'on leave'} on ${formatDate(date)}, and cannot take a shift.`
    )
  return [
    { worker: one.worker, date, written: other.duty.works },
    { worker: other.worker, date, written: one.duty.works }
  ]
}

/** The days before its start stay as they were. Without a pattern, those before today do. */
function withPattern(table: Table, rota: Rota, crews: Crews | null, replaces: boolean): Rota {
  // It takes over from lists that were pasted on the shifts that it gives out.
  const shifts = new Set(crews?.turns.flatMap(({ works }) => works.map(({ shift }) => shift)))
  const types = rota.settings.types.map((type) => {
    if (!shifts.has(type.name) || type.lists.length === 0) return type
    const earlier = type.lists.filter(({ from }) => (from ?? '') < crews!.start)
    return { ...type, lists: [...earlier, { from: crews!.start, off: [] }] }
  })
  const changed = withSettings(rota, { crews, types })
  const kept = withPastKept(
    { table, rota },
    { table, rota: changed },
    crews?.turns.length ? crews.start : today()
  )
  if (!crews || !replaces) return kept
  const cells = [...kept.days].flatMap(([date, entries]) =>
    date < crews.start ? [] : [...entries.keys()].map((worker) => ({ worker, date }))
  )
  return withEntries(kept, cells, (entry) => ({ away: awayOf(entry) }))
}
