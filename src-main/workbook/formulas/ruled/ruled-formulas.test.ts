// LibreOffice recomputes workbooks with rules or periods. The saved results are taken out first.
import { breachesOf } from '@shared/problem/rules/rule'
import fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import * as XLSX from 'xlsx'
import { makePlan } from '../../../solver/make-plan'
import { loadHighs } from '../../../solver/search/highs'
import { isMissing, savedAgain } from '../../../testing/libre-office'
import { exported, objection } from '../../../testing/plan-workbooks'
import { anyRuledShift, changed, named, rowsIn, RULED } from '../../../testing/ruled-workbooks'
import { toSheetDigits } from '../../layout/digits'

beforeAll(loadHighs)

const results = (bytes) =>
  Object.entries(XLSX.read(bytes).Sheets).flatMap(([sheet, cells]) =>
    Object.entries(cells).flatMap(([address, cell]) =>
      cell.f ? `${sheet} ${address} ${toSheetDigits(Number(cell.v)) || cell.v || 0}` : []
    )
  )

describe.skipIf(isMissing)('in LibreOffice', () => {
  test('every formula gives its saved result, and the workbook still verifies', async () => {
    const ticks = [RULED.priced, RULED.periods].map((table) => ({
      ...table,
      rows: table.rows.map((row) => ({ ...row, values: row.values.map(() => 0) }))
    }))
    const tables = [...Object.values(RULED), ...ticks, ...fc.sample(anyRuledShift(), 20)]
    const books = await Promise.all(tables.map(exported))
    const saved = savedAgain(books)
    for (const [at, book] of saved.entries()) {
      expect(results(book)).toEqual(results(books[at]))
      expect(await objection(book)).toBe(null)
    }
    expect(saved.slice(0, 2).map((book) => named(book, 'ProofHolds'))).toEqual([[true], [true]])
  })

  test('when two people swap, just the rules that the checker finds broken turn FALSE', async () => {
    const swaps = [
      ['priced', 0, 3],
      ['priced', 1, 2],
      ['priced', 0, 4],
      ['priced', 2, 4],
      ['cases', 0, 3],
      ['cases', 1, 2],
      ...[0, 1, 2, 3].map((line) => ['periods', line])
    ]
    const trials = await Promise.all(
      swaps.map(async ([which, a, other]) => {
        const table = RULED[which]
        const pairs = makePlan(table).plan.assignments.toSorted(
          (x, y) => x.task - y.task || (x.period ?? 0) - (y.period ?? 0) || x.worker - y.worker
        )
        const b =
          other ?? pairs.findIndex(({ task, period }) => task === 1 && period === pairs[a].period)
        const plan = pairs
          .with(a, { ...pairs[a], worker: pairs[b].worker })
          .with(b, { ...pairs[b], worker: pairs[a].worker })
        const cells = [a, b].map((at) => [
          'By task',
          `B${at + 5}`,
          table.workers[plan[at].worker].name
        ])
        const met = table.day.rules.map((rule) => breachesOf(rule, table, plan).length === 0)
        return { which, met, book: changed(await exported(table), ...cells) }
      })
    )
    const broken = trials.flatMap(({ which, met }) =>
      met.flatMap((isMet, at) => (isMet ? [] : `${which} ${at}`))
    )
    expect(new Set(broken).size).toBe(
      [RULED.priced, RULED.cases, RULED.periods].flatMap(({ day }) => day.rules).length
    )
    const saved = savedAgain(trials.map(({ book }) => book))
    expect(saved.map((book) => named(book, 'RulesMet'))).toEqual(trials.map(({ met }) => met))
    expect(named(saved[0], 'ProofHolds')).toEqual([false])
  })

  test('each check turns FALSE for its own fault', async () => {
    const [cases, periods] = await Promise.all([RULED.cases, RULED.periods].map(exported))
    const prices = rowsIn(cases, 'Workings').flatMap(([label], row) =>
      label?.startsWith('Better than') ? [['Workings', `B${row + 1}`, 0]] : []
    )
    const faults = [
      [/^Every rule/, cases, ['Table', 'F7', 'Junior']],
      [/as exported$/, cases, ['Rules', 'A5', 'Anything goes.']],
      [/better total$/, cases, prices.at(-1)],
      [/is allowed$/, cases, ['Table', 'E7', null]],
      [/^The total/, cases, ['Table', 'E7', 2]],
      [/^Nobody is out/, periods, ['Periods', 'B10', 'out']],
      [/^No task has/, periods, ['Periods', 'B5', 1]],
      [
        /^Every pin/,
        periods,
        [
          'By task',
          `B${rowsIn(periods, 'By task').findIndex(([task]) => task === 'Safe') + 1}`,
          'Ana'
        ]
      ]
    ]
    savedAgain(faults.map(([, book, change]) => changed(book, change))).forEach((book, at) => {
      const [label] = faults[at]
      expect([label, rowsIn(book, 'Proof').find(([text]) => label.test(text))[1]]).toEqual([
        label,
        false
      ])
      expect(named(book, 'ProofHolds') ?? named(book, 'PlanIsValid')).toEqual([false])
    })
  })
})
