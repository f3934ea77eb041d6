import { SiteRuleSchema } from '@shared/rota/site-rules'
import { siteRuleSentence } from '@shared/words/site-rules'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { table } from '../testing/sheets'
import { lineOf, NEW_RULES, newLine, ruleOf } from './rule-lines'

const workers = table.workers.map((one) => ({
  ...one,
  details: [
    ['Age', 30],
    ['Hours', 37.5]
  ]
}))
const site = { table: { ...table, workers }, shifts: ['Early', 'Night'] }

test('each rule that can be added is a valid one, and opens again as it was written', () => {
  const lines = NEW_RULES.flat().map(([, line]) =>
    newLine(site, { ...line, who: line.who && { names: ['Ana', 'Ben'] } })
  )
  const rules = lines.map((line) => v.parse(SiteRuleSchema, ruleOf(line)))
  expect(rules.map((rule) => lineOf(site, rule))).toEqual(lines)
  expect(rules.map(siteRuleSentence)).toEqual([
    'For everyone: at least 11 hours of rest between shifts.',
    'For everyone: at most 6 days of work in a row.',
    'For everyone: at least 2 days off in a row.',
    'For everyone: no Early on the day after Night.',
    'For everyone: at most 48 hours a week.',
    'For everyone: at most 2 weekends a month.',
    'For everyone: the contract in Hours.',
    'For everyone: an even share of the shifts.',
    'For Ana and Ben: no shift.',
    'Of everyone: at least 1 on each shift.',
    'For Ana and Ben: all of them or none on each shift.',
    'Of Ana and Ben: at most 1 on each shift.'
  ])
})

test('one without its number, names or detail cannot be applied', () => {
  const lines = [{ kind: 'rest' }, { kind: 'together', who: { names: [] } }, { kind: 'contract' }]
  expect(lines.map((line) => ruleOf(newLine({ ...site, table }, line)))).toEqual([null, null, null])
})
