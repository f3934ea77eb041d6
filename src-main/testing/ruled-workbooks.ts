// Shifts with rules or periods, for the tests of their workbooks.
import { Refusal } from '@shared/base/refusal'
import { onDay } from '@shared/problem/problem'
import { withWorkerDetails } from '@shared/testing/notes'
import { anyRuledDay } from '@shared/testing/ruled-days'
import { tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import * as XLSX from 'xlsx'
import { makePlan } from '../solver/make-plan'
import { withCell } from './books'

const site = withWorkerDetails(
  tableOf(
    [
      [1, 5, 9],
      [2, 6, 9],
      [8, 1, 7],
      [9, 2, 6],
      [7, 7, 1]
    ],
    {
      workers: ['Ana', 'Ben', 'Cy', 'Dee', 'Eli'],
      tasks: ['Dock', 'Till', 'Safe'],
      places: [2, 2, 1]
    }
  ),
  { Grade: ['Junior', 'Junior', 'Senior', ' senior', 'Senior'] }
)
const period = (name, more = {}) => ({ name, absent: [], places: [], ...more })
const senior = { detail: 'grade', is: 'Senior' }

export const RULED = {
  /** The best plan without rules meets them: Ana and Ben on Dock, Cy and Dee on Till, Eli on Safe. */
  priced: onDay(site, {
    rules: [
      { kind: 'apart', who: { names: ['Ana', 'Cy'] } },
      { kind: 'together', who: { names: ['Cy', 'Dee'] } },
      { kind: 'supervised', by: senior, tasks: { names: ['Safe'] } },
      {
        kind: 'supervised',
        who: { cell: [7, 9] },
        by: { cell: [1, 1] },
        tasks: { names: ['Safe'] }
      }
    ]
  }),
  cases: onDay(site, { rules: [{ kind: 'supervised', id: 7, by: senior }] }),
  periods: onDay(site, {
    periods: [
      period('06:00'),
      period('08:00', { absent: [4] }),
      period('10:00', { places: [[2, 0]] })
    ],
    pins: [{ worker: 4, task: 2, period: 0 }],
    rules: [
      { kind: 'rotate', each: true, running: 1 },
      { kind: 'rotate', tasks: { names: ['Dock'] }, total: 2 }
    ]
  }),
  rounded: onDay(
    tableOf(
      [
        [137 / 351, 2 / 3],
        [5 / 7, 0.1234567890123449]
      ],
      { goal: 'score' }
    ),
    {
      periods: [period('Early'), period('Late')],
      rules: [{ kind: 'rotate', each: true, running: 1 }]
    }
  ),
  /** Any two of three are apart, so halves of people would do better than whole ones. */
  split: onDay(
    tableOf(
      [
        [1, 9],
        [1, 9],
        [1, 9],
        [5, 5],
        [5, 5]
      ],
      { places: [2, 0] }
    ),
    {
      rules: [
        ['W1', 'W2'],
        ['W2', 'W3'],
        ['W1', 'W3']
      ].map((names) => ({ kind: 'apart', who: { names } }))
    }
  )
}

/** A day with rules, periods or both, that has a plan. HiGHS must be loaded. */
export function anyRuledShift() {
  return fc
    .tuple(anyRuledDay({ side: 4 }), fc.nat(4))
    .map(([table, luck]) => (luck === 0 && table.day.periods ? onDay(table, { rules: [] }) : table))
    .filter(hasPlan)
}

function hasPlan(table) {
  try {
    return makePlan(table).plan.proven.status === 'optimal'
  } catch (error) {
    if (error instanceof Refusal) return false
    throw error
  }
}

export const rowsIn = (bytes, sheet) =>
  XLSX.utils.sheet_to_json(XLSX.read(bytes).Sheets[sheet], { header: 1 })

/** The values of a defined name, or undefined if there is none. */
export function named(bytes, name) {
  const { Workbook, Sheets } = XLSX.read(bytes)
  const [sheet, range] = Workbook.Names.find(({ Name }) => Name === name)?.Ref.split('!') ?? []
  const cells = sheet && Sheets[sheet.replaceAll("'", '')]
  return (
    cells && XLSX.utils.sheet_to_json(cells, { header: 1, range: range.replaceAll('$', '') }).flat()
  )
}

/** Each change is a sheet's name, an address and a value. */
export function changed(bytes, ...changes) {
  const { SheetNames } = XLSX.read(bytes, { bookSheets: true })
  return changes.reduce(
    (book, [sheet, address, value]) =>
      withCell(book, SheetNames.indexOf(sheet) + 1, address, value),
    bytes
  )
}
