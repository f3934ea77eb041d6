// Whether a plan with a proof by cases is valid apart from its rules, and what it reaches in each aim.
import { toUnits, unitFactor } from '@shared/base/decimal'
import { doneIn, isOver } from '@shared/problem/periods'
import { priorityOf } from '@shared/problem/problem'
import { periodProblems } from '@shared/proof/cases/make-program'
import type { PricedProblem } from '@shared/proof/priced-problem'
import type { Aim } from '@shared/proof/proof'
import type { Checked } from '@shared/shift/plan'
import { NAMES } from '../../layout/names'
import { LIST_COLUMNS } from '../../layout/sheets'
import { atIndex, FACTOR, FormulaParts, REPEATS } from '../formula-parts'
import type { Check } from '../proof-checks'
import { listed, pairText, type PlanLines } from './plan-lines'
import type { Column } from './workings'

/** The plan's value in each aim that formulas can work out. Less is better. */
export type AimFormulas = Partial<Record<Aim, string>>

export function addValidity(
  lines: PlanLines,
  plan: Checked
): { checks: Check[]; aims: AimFormulas } {
  const { table, pairs, block, worker, task, period, count, cell, ahead } = lines
  const { decimals } = plan.proof
  const problems = periodProblems(table, decimals)
  const [{ sign }] = problems
  const day = table.day!
  const parts = new FormulaParts(table, plan)
  const here = (at: number): ReturnType<typeof atIndex> => atIndex(worker.at(at), task.at(at))
  const facts = pairs.map((pair) => problems[pair.period ?? 0].factsOf(pair))
  const holds = (title: string, condition: (at: number) => string): string =>
    allAre(block.add(title, (at) => [`IF(${condition(at)},1,0)`, 1]))

  const before = block.add('Places before', (at) => [
    lines.hasPeriods ? keptInPeriod(lines, at) : parts.kept(here(at)),
    facts[at].kept
  ])
  const loads = new Map<string, number>()
  const loadKeys = pairs.map((pair) => `${pair.worker} ${pair.period}`)
  pairs.forEach((pair, at) => loads.set(loadKeys[at], (loads.get(loadKeys[at]) ?? 0) + pair.count))
  const taken = block.add('Worker’s places', (at) => [
    `SUMIFS(${count.all},${lines.like(at, 'worker', 'period')})`,
    loads.get(loadKeys[at])!
  ])
  const isAllowed = holds('Allowed', (at) => {
    const times = count.at(at)
    const now = `AND(${parts.unbarred(here(at))}=1,OR(${REPEATS},${times}=1))`
    const isOnce = `COUNTIFS(${lines.like(at, 'worker', 'task', 'period')})=1`
    return `AND(ISNUMBER(${parts.cell(here(at))}),${times}>=1,${times}=INT(${times}),${isOnce},IF(${ahead.at(at)}=1,${now},${times}=${before.at(at)}))`
  })
  const hasCapacity = holds('Within capacity', (at) => {
    const capacity = `INDEX(${NAMES.capacities},${worker.at(at)},1)*${lines.isIn(at, worker.at(at))}`
    return `OR(${ahead.at(at)}=0,${taken.at(at)}<=${capacity})`
  })
  const hasPlace = holds('Within places', (at) => {
    const usual = `INDEX(${NAMES.places},1,${task.at(at)})`
    const own = `INDEX(${NAMES.periodPlaces},${task.at(at)},${period.at(at)})`
    const places = lines.hasPeriods ? `IF(ISNUMBER(${own}),${own},${usual})` : usual
    return `OR(${ahead.at(at)}=0,SUMIFS(${count.all},${lines.like(at, 'task', 'period')})<=${places})`
  })

  const cost = block.add('Cost in units', (at) => [
    parts.units(cell.at(at), sign * cell.values[at]),
    problems[0].cellCost(cell.values[at]) + 0
  ])
  const surcharge = block.add('Surcharge', (at) => [
    parts.surcharge(here(at)) ?? '0',
    facts[at].recent ? toUnits(day.rotation, decimals) : 0
  ])
  const kept = block.add('Kept', (at) => [
    `MIN(${count.at(at)},${before.at(at)})`,
    Math.min(pairs[at].count, facts[at].kept)
  ])
  const priority = block.add('Priority', (at) => [
    `INDEX(${NAMES.priorities},1,${task.at(at)})`,
    priorityOf(day, pairs[at].task)
  ])

  const inUnits = (which: 'rotation' | 'spread'): [string, number] => [
    parts.rounded(`${NAMES[which]}*ABS(${FACTOR})`, day[which]),
    toUnits(day[which], decimals)
  ]
  const total = cost.values.reduce((sum, units, at) => sum + units * pairs[at].count, 0)
  lines.workings.figures([
    [
      'Units in 1 (negative for scores, so that less is always better)',
      FACTOR,
      `IF(${NAMES.goal}="score",-1,1)*10^${NAMES.decimals}`,
      sign * unitFactor(decimals)
    ],
    ['Surcharge for rotation, in units', 'RotationUnits', ...inUnits('rotation')],
    ['Surcharge for an even spread, in units', 'SpreadUnits', ...inUnits('spread')],
    ['Total of the plan, in units', 'PlanUnits', `SUMPRODUCT(${count.all}*${cost.all})`, total]
  ])

  const filled = (weight: string): string => `-SUMPRODUCT(${count.all}*${weight})`
  return {
    checks: [
      ['Every pair in the plan is allowed', `AND(${lines.areKnown},${isAllowed})`],
      ['Nobody is out, or has more places than their capacity', hasCapacity],
      ['No task has more people than places', hasPlace],
      ...requiredPairs(lines, problems),
      ['The total stated on the plan is right', `PlanUnits=${total}`]
    ],
    aims: {
      must: filled(`(${priority.all}="must")`),
      needed: filled(`(${priority.all}<>"optional")`),
      filled: filled('1'),
      kept: `-SUM(${kept.all})`,
      total: `PlanUnits+SUMPRODUCT(${count.all}*${surcharge.all})+SpreadUnits*SUMPRODUCT(${count.all}*(${taken.all}-1))/2`
    }
  }
}

function allAre({ elsewhere, values }: Column): string {
  return `SUM(${elsewhere})=${values.length}`
}

/** From the list on the sheet Before, where a pair without a period stands for all. */
function keptInPeriod(lines: PlanLines, at: number): string {
  if (!lines.table.day?.keep) return '0'
  const column = (key: keyof typeof LIST_COLUMNS): string =>
    `INDEX(${NAMES.periodKeep},0,${LIST_COLUMNS[key] + 1})`
  const same = (key: 'worker' | 'task' | 'period'): string =>
    `EXACT(${column(key)},${key === 'period' ? lines.periodName(at) : listed(at, key)})`
  return `SUMPRODUCT(${same('worker')}*${same('task')}*(${same('period')}+(${column('period')}=""))*${column('count')})`
}

/** The pins of each period, and what was done in those that are over. */
function requiredPairs(
  { table, workings, worker, task, period }: PlanLines,
  problems: PricedProblem[]
): Check[] {
  const required = problems
    .flatMap(({ day }, at) =>
      (isOver(table, at) ? doneIn(table, at) : day.pins).map((pair) => ({ ...pair, period: at }))
    )
    .sort((a, b) => a.period - b.period || a.worker - b.worker || a.task - b.task)
  if (required.length === 0) return []
  const labels = required.map((pair) => pairText(table, pair))
  const found = workings.block('Pinned, or done already', labels).add('In the plan', (at) => {
    const pair = required[at]
    return [
      `COUNTIFS(${worker.all},${pair.worker + 1},${task.all},${pair.task + 1},${period.all},${pair.period + 1})`,
      1
    ]
  })
  return [
    [
      `Every pin is in the plan${isOver(table) ? ', and so is all that was done' : ''}`,
      allAre(found)
    ]
  ]
}
