// Where Excel calculates otherwise than LibreOffice, which is all that the tests can run.
import { toUnits } from '@shared/base/decimal'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import * as XLSX from 'xlsx'
import { makePlan } from '../../solver/make-plan'
import { exported, TABLES } from '../../testing/plan-workbooks'

const formulasOf = (sheet) => Object.values(sheet).flatMap(({ f }) => f ?? [])

test('every cell rounds as in the checker, although Excel’s ROUND sees only 15 digits', async () => {
  const excelRound = (value) =>
    Math.sign(value) * Math.round(Number(Math.abs(value).toPrecision(15)))
  for (const goal of ['cost', 'score']) {
    const cells = [0, 1].map((row) => Array.from({ length: 150 }, (_, at) => (row + 2 * at) / 351))
    const table = tableOf(cells, { goal })
    const { decimals } = makePlan(table).plan.proof
    const { Table, Proof } = XLSX.read(await exported(table)).Sheets
    const factor = (goal === 'cost' ? 1 : -1) * 10 ** decimals
    const roundings = formulasOf(Proof).flatMap((formula) => [
      ...formula.matchAll(/ROUND\(Table!(\w+)\*UnitFactor([+-][\d.]+)?,0\)/g)
    ])
    expect(new Set(roundings.map(([, address]) => address)).size).toBe(300)
    for (const [, address, nudge = 0] of roundings) {
      const { v: cell } = Table[address]
      expect(excelRound(cell * factor + Number(nudge)) + 0).toBe(
        toUnits(cell * Math.sign(factor), decimals)
      )
    }
  }
})

test('no SUMPRODUCT of an empty plan is of a blank cell, which is an error in Excel', async () => {
  const { Proof } = XLSX.read(await exported(TABLES.empty)).Sheets
  const factors = formulasOf(Proof).flatMap(
    (formula) => /SUMPRODUCT\(([$\w]+\d),([$\w]+\d)\)/.exec(formula)?.slice(1) ?? []
  )
  expect(factors.map((address) => Proof[address.replaceAll('$', '')]?.v)).toEqual([0, 0])
})
