import { applyEdit } from '@shared/table/edit'
import { setRule } from '@shared/table/table-rules'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { notable, rulesSummary, severalEach, shiftRules } from './shift-rules'

test('a folded list still shows the rule that stops the plan, and those that are off or doubted', () => {
  const table = ['W2', 'W3', 'Gone', 'W4']
    .map((name) => ({ kind: 'apart', who: { names: ['W1', name] } }))
    .reduce(setRule, tableOf([[1], [1], [1], [1]]))
  const view = { tasks: table.tasks, shift: { rulesOff: [table.rules[1].id] } }
  const rules = shiftRules(table, view, 'No plan meets the rule “Keep W1 and W4 apart”.')
  expect(notable(rules).map(({ rule }) => rule.who.names[1])).toEqual(['W4', 'W3', 'Gone'])
  expect(rulesSummary(rules)).toBe('4 rules, 1 switched off, 1 to check')
})

test('a rotation is not doubted on a shift that merely has no periods', () => {
  const table = setRule(tableOf([[1]]), { kind: 'rotate', running: 1 })
  expect(shiftRules(table, { tasks: table.tasks, shift: {} })[0].doubts).toEqual([])
})

test('capacities of 1 are doubted once, and one edit settles that', () => {
  const table = [
    { kind: 'even', load: 'count' },
    { kind: 'limit', load: 'count', most: 3 }
  ].reduce(setRule, tableOf(Array(2).fill([1, 1]), { capacities: [1, 0] }))
  const view = { tasks: table.tasks, shift: {} }
  const doubted = (seen) => shiftRules(seen, view).map(({ doubts }) => doubts.length)
  expect(doubted(table)).toEqual([1, 0])
  const raised = applyEdit(table, severalEach(table, view))
  expect(raised.workers.map(({ capacity }) => capacity)).toEqual([99, 0])
  expect(doubted(raised)).toEqual([0, 0])
})
