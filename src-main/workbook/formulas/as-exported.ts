// Formulas cannot write the plan's sentences again, or tell which names are alike. So the Proof sheet
// ends with a copy of all that was checked at the export, and its formulas hold the sheets to that.
// Left free are only those numbers of the table on which no word of the workbook rests.
import type { Range } from '@shared/cells/address'
import { isRuled, isTickTable } from '@shared/problem/problem'
import { groupAssignments, type Checked } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { span } from '../../sheets/sheet'
import type { SheetBuilder } from '../../sheets/write/sheet-builder'
import { styled, STYLES } from '../../sheets/write/styles'
import {
  absolute,
  isExplanation,
  valueOf,
  type OutCell,
  type OutSheet
} from '../../sheets/write/xlsx'
import { NAMES } from '../layout/names'
import { costsRange, edgesOf, SHEETS } from '../layout/sheets'

export const UNCHANGED = 'AllAsExported'

/** How far past a sheet's last cell a stray one is looked for. Some programs read every empty cell. */
const MARGIN = { rows: 500, columns: 50 }

export interface Source extends Pick<OutSheet, 'name' | 'rows' | 'names'> {
  /** Of a sheet that has formulas too, the part that holds values. */
  typed?: Range
}

interface CopyContext {
  sheet: SheetBuilder
  /** The row at which the copy starts. */
  top: number
  table: Table
  plan: Checked
}

type Value = ReturnType<typeof valueOf>

/** How much of a cell is copied, and the formula that is 1 for each cell that agrees with its copy. */
interface Aspect {
  copy(value: Value): Value
  agrees(cells: string, copy: string): string
}

const ASPECTS = {
  // "=" alone ignores case, and EXACT alone takes the text "1" for the number.
  // In an array, LibreOffice's EXACT needs numbers made text.
  whole: {
    copy: (value) => value,
    agrees: (cells, copy) => `(${cells}=${copy})*EXACT(${cells}&"",${copy}&"")`
  },
  isNumber: {
    copy: (value) => (value === undefined ? undefined : 1),
    agrees: (cells, copy) => `(ISNUMBER(${cells})=ISNUMBER(${copy}))*1`
  },
  isPositive: {
    copy: (value) => Number(value !== 0),
    agrees: (cells, copy) => `((${cells}>0)=(${copy}>0))*1`
  }
} satisfies Record<string, Aspect>

interface Part {
  title: string
  source: Source
  range: Range
  aspect?: Aspect
  /** A further condition. */
  also?: string
}

/** `typed` is where the Proof sheet itself holds values. Returns the first free row. */
export function addCopy(context: CopyContext, others: Source[], typed: Range[]): number {
  const { sheet, top } = context
  const own = { name: SHEETS.proof, rows: sheet.rows }
  const parts: Part[] = [
    ...others.flatMap((source) =>
      source.name === SHEETS.table ? tableParts(context, source, others) : wholeSheet(source)
    ),
    ...typed.map((range) => ({ title: `This sheet, ${plainAddress(range)}`, source: own, range }))
  ]
  const verdicts: string[] = []
  let row = top + 2
  for (const { title, source, range, aspect = ASPECTS.whole, also } of parts) {
    const [rows, columns] = [span(range.top, range.bottom), span(range.left, range.right)]
    const copy = { top: row + 1, bottom: row + rows.length, left: 0, right: columns.length - 1 }
    rows.forEach((from, down) =>
      columns.forEach((column, across) => {
        const cell = source.rows[from]?.[column]
        const value = aspect.copy(valueOf(cell))
        const copied = isExplanation(cell) ? { value, isExplanation: true } : value
        if (copied !== undefined) sheet.put(copy.top + down, across, copied as OutCell)
      })
    )
    const cells = reference(source, range)
    const size = rows.length * columns.length
    const conditions = [
      `SUMPRODUCT(${aspect.agrees(cells, absolute(copy))})=${size}`,
      `ROWS(${cells})*COLUMNS(${cells})=${size}`,
      also ?? []
    ].flat()
    sheet.put(row, 0, styled(title, STYLES.header))
    sheet.put(row, 1, verdict(`IFERROR(AND(${conditions.join()}),FALSE)`))
    verdicts.push(`B${row + 1}`)
    row = copy.bottom + 2
  }
  sheet.put(top, 0, styled('The sheets are still as they were exported', STYLES.section))
  sheet.put(top, 1, verdict(`AND(${verdicts.join()})`), UNCHANGED)
  return row
}

function wholeSheet(source: Source): Part {
  if (source.typed) return { title: source.name, source, range: source.typed }
  const range = usedRange(source)
  return { title: source.name, source, range, also: nothingAround(source, range) }
}

function tableParts({ table, plan }: CopyContext, source: Source, all: Source[]): Part[] {
  const whole = wholeSheet(source)
  const hasNotes = all.some(({ names = [] }) => names.some(([name]) => name === NAMES.cellNotes))
  // What rounding can cost, a note on a cell and the "can" of a key each tell of the numbers.
  if (plan.proven.rounded || hasNotes || (table.marks && isTickTable(table))) return [whole]
  // So does a rule that goes by the cells, and the constraints of a proof by cases are made from them.
  if (isRuled(table)) return [whole]

  const [used, costs] = [whole.range, costsRange(table)]
  const { workers, ofWorkers: capacities } = edgesOf(costs)
  const part = (title: string, range: Range, aspect?: Aspect): Part => ({
    title: `${source.name}: ${title}`,
    source,
    range,
    aspect
  })
  // The reason for an empty place tells who can do what. Who is "without a task" has some capacity.
  const hasReasons = groupAssignments(table, plan.assignments).missing.some(
    (missing, task) =>
      missing > 0 && (table.settings.fill !== 'worthwhile' || table.day?.must.includes(task))
  )
  return [
    { ...part('tasks and places', { ...used, bottom: costs.top - 1 }), also: whole.also },
    part('workers', workers),
    ...(hasReasons
      ? [part('capacities', capacities), part('who can do what', costs, ASPECTS.isNumber)]
      : [part('who has any capacity', capacities, ASPECTS.isPositive)]),
    part('details of workers', { ...costs, left: costs.right + 1, right: used.right }),
    part('details of tasks', { ...used, top: costs.bottom + 1 })
  ].filter(({ range }) => range.top <= range.bottom && range.left <= range.right)
}

/** A row or column put in before the first would move every range along, and so lie outside all. */
function nothingAround(source: Source, used: Range): string {
  const around = { ...used, bottom: used.bottom + MARGIN.rows, right: used.right + MARGIN.columns }
  const corner = reference(source, { ...used, bottom: 0, right: 0 })
  return `COUNTA(${reference(source, around)})=COUNTA(${reference(source, used)}),ROW(${corner})*COLUMN(${corner})=1`
}

function usedRange({ rows }: Source): Range {
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), 1)
  return { top: 0, left: 0, bottom: rows.length - 1, right: width - 1 }
}

function reference({ name }: Source, range: Range): string {
  return `'${name}'!${absolute(range)}`
}

function plainAddress(range: Range): string {
  return absolute(range).replaceAll('$', '')
}

function verdict(formula: string): OutCell {
  return { formula, value: true, style: { fontWeight: 'bold', align: 'right' } }
}
