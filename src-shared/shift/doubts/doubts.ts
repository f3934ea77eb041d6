// All the open doubts of a shift. A plan is green only with none.
import { groupBy } from '../../base/group-by'
import type { RuleDoubt } from '../../problem/rules/doubt'
import { ruleSentence } from '../../problem/rules/rule'
import { staffProblems } from '../../table/staff'
import type { Table, TableRule } from '../../table/table'
import { doubtsInTable, plainRule } from '../../table/table-rules'
import { severalEach } from '../as-on-shift'
import { leftOutAs } from '../due'
import type { Shift } from '../shift'
import { dateDoubts } from './dates'
import { allRules, atWork, keyOf, type Doubt, type Given } from './doubt'
import { hourDoubts } from './hours'
import { listDoubts, shapeOf } from './lists'
import { needDoubts } from './needs'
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
    peopleDoubts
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

function peopleDoubts({ table, shift }: Given): Doubt[] {
  const staff = staffProblems(table).map((text): Doubt => ({
    kind: 'staff',
    text,
    key: keyOf('staff', text),
    fix: { kind: 'table' }
  }))
  if (!shift) return staff
  const ofRota = (['unlisted', 'unknown'] as const).flatMap((as): Doubt | [] => {
    const names = leftOutAs(table, shift, as).map(({ name }) => name)
    const kind = as === 'unlisted' ? 'not-on-rota' : 'unknown-code'
    return names.length > 0
      ? { kind, names, key: keyOf(kind, ...names), fix: { kind: 'import' } }
      : []
  })
  return [...staff, ...ofRota]
}

/** Of a table with a rota or crews. Where neither speaks of the shift, everyone counts as in. */
export function rotaDoubts(table: Table, { date, name, due, out, offCrew }: Shift): Doubt[] {
  const key = keyOf('no-rota', date, name)
  const isKnown = due.workers.length + out.length + offCrew.length > 0
  return isKnown || table.remembered?.fine?.includes(key)
    ? []
    : [{ kind: 'no-rota', key, fix: { kind: 'import' } }]
}
