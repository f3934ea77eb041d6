// All the open doubts of a shift. A plan is green only with none.
import { groupBy } from '../../base/group-by'
import type { RuleDoubt } from '../../problem/rules/doubt'
import { ruleSentence } from '../../problem/rules/rule'
import { staffProblems } from '../../table/staff'
import type { TableRule } from '../../table/table'
import { doubtsInTable, plainRule } from '../../table/table-rules'
import { severalEach } from '../as-on-shift'
import { dateDoubts } from './dates'
import { allRules, atWork, keyOf, type Doubt, type Given } from './doubt'
import { hourDoubts } from './hours'
import { listDoubts, shapeOf } from './lists'
import { needDoubts } from './needs'
import { rotaDoubts } from './rota'
import { valueDoubts } from './values'

export function openDoubts(given: Given): Doubt[] {
  if (atWork(given, 'tasks').length === 0) return []
  const fine = new Set(given.table.remembered?.fine)
  const doubts = [
    dateDoubts,
    needDoubts,
    listDoubts,
    hourDoubts,
    valueDoubts,
    ruleDoubts,
    staffDoubts,
    rotaDoubts
  ].flatMap((find) => find(given))
  return [...groupBy(doubts, ({ key }) => key)].flatMap(([key, [first]]) =>
    fine.has(key) ? [] : first
  )
}

function ruleDoubts(given: Given): Doubt[] {
  const { table, seen, shift } = given
  const shape = shapeOf(given)
  return allRules(given).flatMap((own, at) => {
    if (shift?.rulesOff?.includes(own.id!)) return []
    const rule = plainRule(own as TableRule)
    return doubtsInTable(own as TableRule, seen).map((why): Doubt => {
      const doubt = { kind: 'rule', rule, why } as const
      if (why.kind === 'one-task-each')
        return {
          ...doubt,
          key: keyOf(why.kind),
          fix: { kind: 'several-each', edit: severalEach(table, seen) }
        }
      const isOfPeriods = why.kind === 'no-periods' || why.kind === 'few-periods'
      const isOfList =
        shift?.list && LIST_DOUBTS.includes(why.kind) && !('side' in why && why.side === 'workers')
      return {
        ...doubt,
        // A rule that is changed is doubted afresh.
        key: keyOf(
          'rule',
          own.id ?? at,
          ruleSentence(rule, table),
          shift?.name,
          shape,
          ...Object.values(why).flat()
        ),
        fix: isOfPeriods
          ? { kind: 'periods' }
          : isOfList
            ? { kind: 'list' }
            : { kind: 'change-rule', rule }
      }
    })
  })
}

/** Where a shift has a list, these are mended there. */
const LIST_DOUBTS: RuleDoubt['kind'][] = [
  'unknown-detail',
  'without-size',
  'without-area',
  'no-sizes',
  'no-times',
  'one-time'
]

function staffDoubts({ table }: Given): Doubt[] {
  return staffProblems(table).map((text) => ({
    kind: 'staff',
    text,
    key: keyOf('staff', text),
    fix: { kind: 'table' }
  }))
}
