// Shifts with rules, beside HiGHS's integer solver on the plain model. Both have run before, as the
// solver has in the window after the first tick.
import type { Plan } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { makePlan } from '../src-main/solver/make-plan'
import { loadHighs } from '../src-main/solver/search/highs'
import { LOADED } from './loaded-shifts'
import { figure, geometricMean, median, printRow } from './measure'
import { solvePlainly } from './plain-model'
import { RULED } from './ruled-shifts'

const SEEDS = [1, 2, 3]
const BASELINE_SECONDS = 15
/** The window takes the best plan so far about this often. */
const LOOK_MS = 250

/** How far the total may be from the best, as a part of it. Infinite while an earlier aim is open. */
function gapOf({ proven: { open } }: Plan): number {
  return !open
    ? 0
    : open.aim === 'total'
      ? Number(open.gap) / Math.abs(Number(open.value))
      : Infinity
}

interface Timed {
  first: number
  near: number
  end: number
  gap: number
  baseline: number
}

function timed(table: Table): Timed {
  let started = performance.now()
  const now = (): number => performance.now() - started
  let [first, near, looked] = [Infinity, Infinity, -Infinity]
  const { plan } = makePlan(table, {
    onProgress(_, sofar) {
      if (!sofar || near < Infinity || now() - looked < LOOK_MS) return
      const gap = gapOf(sofar())
      looked = now()
      first = Math.min(first, looked)
      if (gap <= 0.01) near = looked
    }
  })
  const [end, gap] = [now(), gapOf(plan)]
  started = performance.now()
  const plain = solvePlainly(table, BASELINE_SECONDS)
  if (
    plain &&
    gap === 0 &&
    (plain.filled !== plan.proven.filled || plain.total !== Number(plan.proven.total))
  )
    throw new Error(
      `The baseline fills ${plain.filled} for ${plain.total}, unlike our proven plan.`
    )
  return {
    ...{
      first: Math.min(first, end),
      near: gap <= 0.01 ? Math.min(near, end) : Infinity,
      end,
      gap
    },
    baseline: plain ? now() : Infinity
  }
}

async function benchShifts(shifts: Record<string, (seed: number) => Table>): Promise<void> {
  await loadHighs()
  for (const shift of Object.values(shifts).slice(0, 2)) {
    makePlan(shift(0))
    solvePlainly(shift(0), 1)
  }
  printRow(
    ['Workers × tasks, in ms', 'Valid', 'Within 1%', 'Proven', 'HiGHS', 'HiGHS ÷ Shiftproof'],
    true
  )
  const ratios: number[] = []
  for (const [name, shift] of Object.entries(shifts)) {
    const runs = SEEDS.map((seed) => timed(shift(seed)))
    const each = (text: (run: Timed) => string): string => runs.map(text).join(' / ')
    const ms = (time: number): string => (time < Infinity ? figure(time) : '–')
    // A baseline that ran out counts at its limit. Where neither finished, there is no ratio.
    const own = runs.flatMap(({ end, gap, baseline }) =>
      gap === 0 || baseline < Infinity ? Math.min(baseline, 1000 * BASELINE_SECONDS) / end : []
    )
    ratios.push(...own)
    printRow([
      name,
      figure(median(runs.map(({ first }) => first))),
      each(({ near }) => ms(near)),
      each(({ end, gap }) =>
        gap === 0 ? ms(end) : gap < Infinity ? `${figure(100 * gap)}%` : '–'
      ),
      each(({ baseline }) => ms(baseline)),
      own.length > 0 ? figure(geometricMean(own)) : '–'
    ])
  }
  printRow(['Geometric mean', '', '', '', '', figure(geometricMean(ratios))])
}

export const benchRules = (): Promise<void> => benchShifts(RULED)
export const benchLoads = (): Promise<void> => benchShifts(LOADED)
