// The top of the Proof sheet: the verdict, the checks that make it, and the figures that they compare.
import { parseUnits, unitFactor } from '@shared/base/decimal'
import { LIMITS } from '@shared/base/limits'
import { sumOverPlan } from '@shared/proof/plan-sums'
import { LARGEST_UNITS } from '@shared/proof/priced-problem'
import { isProvenBest } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { styled, STYLES } from '../../sheets/write/styles'
import { absolute } from '../../sheets/write/xlsx'
import { NAMES, PIN_MARKS } from '../layout/names'
import { UNCHANGED } from './as-exported'
import { FACTOR, KEEP_UNIT, type FormulaParts } from './formula-parts'
import { cutPart, type ProofContext } from './proof-formulas'

export type Check = [label: string, formula: string, holds?: boolean]
type Figure = [label: string, name: string, formula: string, value: number]

const FIRST_CHECK = 6

/** The first free row under the longest list of checks and figures. */
export const CHECKS_END = FIRST_CHECK + 24

export function addChecks(context: ProofContext): void {
  const { sheet } = context
  const checks = checksOf(context)
  const verdict = { fontWeight: 'bold', fontSize: 13, align: 'right' } as const
  sheet.put(
    1,
    0,
    styled(
      'These are live formulas. Change the workbook, and they are worked out again.',
      STYLES.quiet
    )
  )
  sheet.put(3, 0, styled('The proof holds', STYLES.section))
  sheet.put(
    3,
    1,
    {
      formula: `AND(B${FIRST_CHECK + 1}:B${FIRST_CHECK + checks.length})`,
      value: checks.every(([, , holds = true]) => holds),
      style: verdict
    },
    NAMES.holds
  )
  sheet.put(FIRST_CHECK - 1, 0, styled('Checks', STYLES.section))
  checks.forEach(([label, formula, holds = true], at) => {
    sheet.put(FIRST_CHECK + at, 0, label)
    sheet.put(FIRST_CHECK + at, 1, {
      formula: `IFERROR(${formula},FALSE)`,
      value: holds,
      style: { align: 'right' }
    })
  })
  const next = FIRST_CHECK + checks.length + 2
  sheet.put(next - 1, 0, styled('Figures', STYLES.section))
  figuresOf(context).forEach(([label, name, formula, value], at) => {
    sheet.put(next + at, 0, label)
    sheet.put(next + at, 1, { formula, value }, name)
  })
}

function checksOf({ table, plan, priced, layout, parts }: ProofContext): Check[] {
  const { fill, places, placePrice, workerPrices, taskPrices, workersInCut, tasksInCut } = NAMES
  const filled = absolute(layout.tasks('filled'))
  const isFlag = (name: string): string => `SUMPRODUCT((${name}<>0)*(${name}<>1))=0`
  const wanted = parts.hasDay ? `*(${NAMES.priorities}<>"optional")` : '*1'
  const meetsRule = `OR(${fill}<>"all",SUMPRODUCT((${filled}<${places})${wanted})=0)`
  const allPriced = `COUNT(${workerPrices},${taskPrices})=ROWS(${NAMES.costs})+COLUMNS(${NAMES.costs})`
  const ranks = NAMES.taskRankPrices

  const ofDay: Check[] = [
    [
      'Every pin is in the plan',
      `SUM(${layout.pairs('pinned')})=COUNTIF(${NAMES.pins},"${PIN_MARKS.pin}")`
    ]
  ]
  const ofRank: Check[] = [
    [
      'No plan fills more by priority, or then keeps more of the plan before',
      `AND(PlanRank-BoundRank=0,${placePrice}=0,${meetsRule})`
    ],
    [
      'No task’s price is negative, taking its rank price first',
      `AND(SUMPRODUCT((${ranks}<0)+(${ranks}=0)*(${taskPrices}<0))=0,${allPriced})`
    ]
  ]
  const ofCut: Check[] = [
    [
      table.settings.fill === 'worthwhile'
        ? 'Places have no price, so the bound covers plans of every size'
        : 'No plan fills more places',
      `IF(${fill}="worthwhile",${placePrice}=0,AND(PlacesFilled=MostPlaces,${isFlag(workersInCut)},${isFlag(tasksInCut)},${meetsRule}` +
        (parts.hasDay ? `,COUNTIF(${NAMES.priorities},"normal")=COLUMNS(${NAMES.costs})))` : '))')
    ],
    ['No price is negative', `AND(MIN(${workerPrices},${taskPrices})>=0,${allPriced})`]
  ]
  // The cells of a rounded table are held to their copy, so the checker's finding stands.
  const isBest = isProvenBest(plan.proven)
  const unnoticed: Check = [
    'Rounding cannot have hidden a noticeably better plan',
    isBest ? '1=1' : '1=0',
    isBest
  ]
  const stated = priced.sign * Number(parseUnits(plan.proven.total, plan.proof.decimals)) + 0
  return [
    ['The plan, the names and the settings are as exported', UNCHANGED],
    ['Capacities are whole numbers, and cells are numbers or empty', areNumbers()],
    plan.proven.rounded ? unnoticed : noneRounded(parts),
    [
      'Every pair in the plan is allowed, and is as the plan lists it',
      `COUNTIF(${layout.pairs('valid')},TRUE)=${plan.assignments.length}`
    ],
    [
      `Nobody ${parts.hasDay ? 'is out, or ' : ''}has more places than their capacity`,
      `SUMPRODUCT(--(${absolute(layout.workers('taken'))}>${parts.capacities}))=0`
    ],
    ['No task has more people than places', `SUMPRODUCT(--(${filled}>${places}))=0`],
    ...(parts.hasDay ? ofDay : []),
    ...rulesCheck(table),
    ...(plan.proof.rank ? ofRank : ofCut),
    [
      'The plan meets the bound, so no plan has a better total',
      `PlanUnits${parts.hasDay ? '+SurchargeUnits' : ''}-BoundUnits=0`
    ],
    ['The total stated on the plan is right', `PlanUnits=${stated}`]
  ]
}

export function rulesCheck({ day }: Table): Check[] {
  const { rulesMet } = NAMES
  return day?.rules ? [['Every rule is met', `COUNTIF(${rulesMet},TRUE)=${day.rules.length}`]] : []
}

function areNumbers(): string {
  const { costs, capacities } = NAMES
  const faults = `(${capacities}<0)+(${capacities}>${LIMITS.count})+(${capacities}<>INT(${capacities}))`
  return `AND(COUNT(${costs})=COUNTA(${costs}),COUNT(${capacities})=ROWS(${costs}),SUMPRODUCT(${faults})=0)`
}

/** Only a cell that can be in a plan has a say in the unit, and one above the largest is never rounded. */
function noneRounded(parts: FormulaParts): Check {
  const { costs, places, pins, decimals } = NAMES
  const unbarred = parts.hasDay ? `*(${pins}<>"${PIN_MARKS.bar}")` : ''
  const usable = `(${parts.capacities}>0)*(${places}>0)${unbarred}`
  const largest = `(2^${Math.log2(LARGEST_UNITS)})`
  const units = `${costs}*${FACTOR}`
  return [
    'No cell that can be in a plan has more digits than the proof',
    `SUMPRODUCT(${usable}*((ROUND(${costs},${decimals})<>${costs})*(${units}<=${largest})+(${units}<-${largest})))=0`
  ]
}

function figuresOf(context: ProofContext): Figure[] {
  const { table, plan, priced, layout, parts } = context
  const { places, workerPrices, taskPrices } = NAMES
  const { cut, rank, decimals } = plan.proof
  const sums = sumOverPlan(priced, plan.assignments)
  const [taken, extra] = [absolute(layout.workers('taken')), absolute(layout.workers('extra'))]
  const ofPairs = (column: 'cost' | 'surcharge'): string =>
    `SUMPRODUCT(${layout.pairs('count')},${layout.pairs(column)})`
  const surcharge = (which: 'rotation' | 'spread'): string =>
    parts.rounded(`${NAMES[which]}*ABS(${FACTOR})`, priced.day[which])

  const ofDay: Figure[] = [
    ['Surcharge for rotation, in units', 'RotationUnits', surcharge('rotation'), priced.rotation],
    ['Surcharge for an even spread, in units', 'SpreadUnits', surcharge('spread'), priced.spread],
    [
      'Surcharges of the plan, in units',
      'SurchargeUnits',
      `${ofPairs('surcharge')}+SpreadUnits*SUMPRODUCT(${taken},${taken}-1)/2`,
      Number(sums.surcharges)
    ]
  ]
  const keep = table.day?.keep
  const ofRank: Figure[] = [
    [
      'More than all the places that could be kept',
      KEEP_UNIT,
      keep ? `SUM(${NAMES.keep})+1` : '1',
      (keep ?? []).reduce((sum, { count }) => sum + count, 1)
    ],
    [
      'Rank of the plan: minus the worth of all that it fills and keeps',
      'PlanRank',
      `-SUMPRODUCT(${absolute(layout.tasks('worth'))},${absolute(layout.tasks('filled'))})-SUM(${layout.pairs('kept')})`,
      Number(sums.rank)
    ],
    [
      'Bound from the rank prices',
      'BoundRank',
      `SUM(${absolute(layout.grid(layout.rankRow))})-SUMPRODUCT(${NAMES.workerRankPrices},${extra})-SUMPRODUCT(${NAMES.taskRankPrices},${places})`,
      Number(sums.rank)
    ]
  ]
  const ofCut = (): Figure => [
    'The most places that the cut leaves room for',
    'MostPlaces',
    `SUMPRODUCT(${NAMES.workersInCut}*${parts.capacities})+SUMPRODUCT(${NAMES.tasksInCut},${places})+SUM(${extra})`,
    cut
      ? sums.filled
      : table.workers.reduce((sum, _, worker) => sum + Number(cutPart(context, worker)[1]), 0)
  ]
  const ofWorkers = rank
    ? `+SUM(${absolute(layout.workers('term'))})`
    : `-SUMPRODUCT(${workerPrices}*${parts.capacities})`
  return [
    [
      'Units in 1 (negative for scores, so that less is always better)',
      FACTOR,
      `IF(${NAMES.goal}="score",-1,1)*10^${NAMES.decimals}`,
      priced.sign * unitFactor(decimals)
    ],
    ['Places filled', 'PlacesFilled', `SUM(${layout.pairs('count')})`, sums.filled],
    ...(rank ? ofRank : [ofCut()]),
    ['Total of the plan, in units', 'PlanUnits', ofPairs('cost'), Number(sums.total)],
    ...(parts.hasDay ? ofDay : []),
    [
      'Bound from the prices, in units',
      'BoundUnits',
      `${NAMES.placePrice}*PlacesFilled${ofWorkers}-SUMPRODUCT(${taskPrices},${places})+SUM(${absolute(layout.grid(layout.workerRow))})`,
      Number(sums.total + sums.surcharges)
    ]
  ]
}
