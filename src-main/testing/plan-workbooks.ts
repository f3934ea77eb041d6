// Exported plans that between them have every kind of sheet and cell.
import { Refusal } from '@shared/base/refusal'
import { onDay } from '@shared/problem/problem'
import { onDate } from '@shared/table/expiry'
import { notedTable, withWorkerDetails } from '@shared/testing/notes'
import { tableOf } from '@shared/testing/tables'
import { contentOf } from '../sheets/write/export'
import { makePlan } from '../solver/make-plan'
import { verifyFile } from '../workbook/verify/judge-file'

const names = { workers: ['Ana', 'Ben', 'Cy', 'Dee'], tasks: ['Dock', 'Till', 'Safe'] }
const marks = [
  { text: 'Expert', value: 4, label: 'trains others' },
  { text: 'Learner', value: 1 }
]
const CELLS = [
  [10, 40, null],
  [30, 12, null],
  [50, 60, 25],
  [45, 45, 45]
]

export const TABLES = {
  /** Ana, Ben and Cy take Dock, Till and Safe, for 47. */
  plain: withWorkerDetails(tableOf(CELLS, names), { Team: ['A', 'B'] }),
  short: {
    ...tableOf(CELLS, { ...names, places: [1, 1, 3] }),
    ...{ unit: '€', numberStyle: { kind: 'money', decimals: 2, signFirst: true } }
  },
  day: {
    ...onDay(tableOf(CELLS, { ...names, capacities: [2, 1, 1, 1] }), {
      ...{ absent: [2], optional: [2], rotation: 2, spread: 1 },
      pins: [{ worker: 1, task: 0 }],
      bars: [{ worker: 3, task: 1 }],
      recent: [{ worker: 0, task: 1 }],
      keep: [{ worker: 3, task: 2, count: 1 }]
    }),
    occasion: 'Tue, 2 Mar 2027, Early, version 2'
  },
  marks: onDate(
    notedTable(
      [
        ['Expert', 'Learner', ['Expert', '2027-03-01']],
        [['Learner', '2027-09-30'], 'Expert', null]
      ],
      { ...names, marks, goal: 'score' }
    ),
    '2027-03-02'
  ),
  /** In units, 137/351 is just under a half, and a half to 15 digits. */
  rounded: tableOf(
    [
      [137 / 351, 2 / 3],
      [5 / 7, 0.1234567890123449]
    ],
    names
  ),
  /** Only a huge cell can fill Till, and the rest are rounded to whole numbers. */
  coarse: tableOf(
    [
      [0.4, 1e14 / 3],
      [0.2, 1e14 / 3]
    ],
    names
  ),
  empty: tableOf([[3, 4]], { ...names, fill: 'worthwhile' })
}

export const exported = (table) =>
  contentOf({ kind: 'plan-xlsx', table, plan: makePlan(table).plan })

/** Why `verify` does not pass a file, or null. */
export async function objection(bytes) {
  try {
    const { verdict } = await verifyFile(Buffer.from(bytes))
    return verdict.holds ? null : verdict.reason
  } catch (error) {
    if (error instanceof Refusal) return error.message
    throw error
  }
}
