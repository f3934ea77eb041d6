import { setRule } from '@shared/table/table-rules'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { notable, rulesSummary, shiftRules } from './shift-rules'

test('a folded list still shows the rule that stops the plan, and those that are off', () => {
  const table = ['W2', 'W3', 'Gone', 'W4']
    .map((name) => ({ kind: 'apart', who: { names: ['W1', name] } }))
    .reduce(setRule, tableOf([[1], [1], [1], [1]]))
  const day = { rules: [table.rules[0], table.rules[3]] }
  const view = { tasks: table.tasks, day, shift: { rulesOff: [table.rules[1].id] } }
  const rules = shiftRules(table, view, 'No plan meets the rule “Keep W1 and W4 apart”.')
  expect(notable(rules).map(({ rule }) => rule.who.names[1])).toEqual(['W4', 'W3'])
  expect(rules.map(({ isIdle }) => isIdle)).toEqual([false, false, true, false])
  expect(rulesSummary(rules)).toBe('4 rules, 1 switched off')
})
