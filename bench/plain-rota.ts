// The baseline for rotas: the model that a textbook would write, given to HiGHS's integer solver. It
// takes no account of days worked before the first, and knows neither `together` nor runs on some days.
import { mondayOf, weekdayOf } from '@shared/base/calendar'
import { DAY_MINUTES } from '@shared/base/clock'
import { groupBy } from '@shared/base/group-by'
import { Frame } from '@shared/problem/rota/frame'
import { isWorkRule } from '@shared/problem/rota/rule'
import type { RotaProblem, RuleOf, WorkRule } from '@shared/problem/rota/schema'
import { demandsOf } from '@shared/problem/rota/team'
import { newModel, sparse, type SparseVector } from '../src-main/solver/search/highs'

type Terms = [at: number, factor: number][]

const times = (factor: number, terms: Terms): Terms => terms.map(([at, own]) => [at, factor * own])

class PlainRota {
  readonly costs: number[] = []
  readonly rows: (SparseVector & { least: number; most: number })[] = []
  readonly cellCount: number

  constructor(private readonly frame: Frame) {
    const { workers, rules } = frame.problem
    this.cellCount = workers.length * frame.dates.length * frame.options.length
    this.costs = Array(this.cellCount).fill(0)
    for (const worker of workers.keys())
      for (const day of frame.dates.keys())
        this.bound(
          this.on(
            worker,
            day,
            frame.options.map(() => true)
          ),
          1,
          1
        )
    for (const rule of rules)
      if (isWorkRule(rule)) for (const worker of frame.workersOf(rule)) this.addOwn(rule, worker)
      else if (rule.kind === 'fill') this.addFill(rule)
      else if (rule.kind === 'cover')
        for (const { day, option } of frame.slotsOf(rule))
          this.bound(
            frame.workersOf(rule).map((worker) => [this.cell(worker, day, option), 1]),
            rule.least,
            rule.most,
            rule.weight
          )
      else throw new Error('The plain model has no people together.')
  }

  private cell(worker: number, day: number, option: number): number {
    return (worker * this.frame.dates.length + day) * this.frame.options.length + option
  }

  private on(worker: number, day: number, counts: (boolean | number)[]): Terms {
    return counts.flatMap((count, option): Terms =>
      count ? [[this.cell(worker, day, option), Number(count)]] : []
    )
  }

  private bound(terms: Terms, least = -Infinity, most = Infinity, weight?: number): void {
    const sides = weight
      ? [...(least > -Infinity ? [1] : []), ...(most < Infinity ? [-1] : [])]
      : []
    const all = [...terms, ...sides.map((side) => [this.costs.push(weight!) - 1, side])]
    this.rows.push({
      indices: all.map(([at]) => at),
      values: all.map(([, factor]) => factor),
      least,
      most
    })
  }

  private addFill(rule: RuleOf<'fill'>): void {
    for (const { day, option, places, able } of demandsOf(rule, this.frame)) {
      const pairs = able.flatMap((own, task) =>
        own.map((worker) => ({ worker, task, at: this.costs.push(0) - 1 }))
      )
      const sumOf = (own: typeof pairs): Terms => own.map(({ at }) => [at, 1])
      places.forEach(
        (count, task) =>
          count > 0 &&
          this.bound(sumOf(pairs.filter((one) => one.task === task)), count, undefined, rule.weight)
      )
      for (const [worker, own] of groupBy(pairs, ({ worker }) => worker))
        this.bound([...sumOf(own), [this.cell(worker, day, option), -1]], undefined, 0)
    }
  }

  private addOwn(rule: WorkRule, worker: number): void {
    const { frame } = this
    const [days, counts] = [frame.daysOf(rule), frame.among(rule.shifts)]
    const atMost = (most: number, ...parts: Terms[]): void =>
      this.bound(parts.flat(), undefined, most, rule.weight)
    const on = (day: number, some: (boolean | number)[] = counts): Terms =>
      this.on(worker, day, some)
    switch (rule.kind) {
      case 'wish':
        return days.forEach((day) =>
          atMost(
            0,
            on(
              day,
              counts.map((is) => is !== rule.works)
            )
          )
        )
      case 'never-after':
        return days.forEach(
          (day) =>
            day > 0 &&
            atMost(1, on(day - 1, frame.among(rule.first)), on(day, frame.among(rule.then)))
        )
      case 'rest':
        return frame.options.forEach((first, option) => {
          const isTooSoon = frame.options.map(
            (then) =>
              Boolean(first && then) &&
              DAY_MINUTES + then!.hours!.from - first!.hours!.to < 60 * rule.hours
          )
          if (isTooSoon.includes(true))
            for (const day of days.slice(1))
              atMost(1, [[this.cell(worker, day - 1, option), 1]], on(day, isTooSoon))
        })
      case 'run': {
        const inRun = (day: number): Terms =>
          on(
            day,
            counts.map((is) => is === (rule.of === 'work'))
          )
        for (const day of days) {
          if (day >= (rule.most ?? Infinity))
            atMost(rule.most!, ...days.slice(day - rule.most!, day + 1).map(inRun))
          for (const next of day > 0 ? days.slice(day + 1, day + (rule.least ?? 0)) : [])
            atMost(0, inRun(day), times(-1, inRun(day - 1)), times(-1, inRun(next)))
        }
        return
      }
      case 'total':
        for (const span of groupBy(days, (day) => rule.per && mondayOf(frame.dates[day])).values())
          this.bound(this.totalOf(rule, span, on), rule.least, rule.most, rule.weight)
    }
  }

  private totalOf(
    rule: RuleOf<'total'>,
    days: number[],
    on: (day: number, amounts?: number[]) => Terms
  ): Terms {
    const { dates, options } = this.frame
    const amounts = this.frame
      .among(rule.shifts)
      .map((is, option) => (!is ? 0 : rule.of === 'minutes' ? options[option]!.minutes : 1))
    if (rule.of !== 'weekends') return days.flatMap((day) => on(day, amounts))
    const weekends = groupBy(
      days.filter((day) => weekdayOf(dates[day]) >= 5),
      (day) => mondayOf(dates[day])
    )
    return [...weekends.values()].map((own) => {
      const worked: Terms[number] = [this.costs.push(0) - 1, 1]
      for (const day of own) this.bound([worked, ...times(-1, on(day))], 0)
      this.bound([worked, ...own.flatMap((day) => times(-1, on(day)))], undefined, 0)
      this.bound([worked], undefined, 1)
      return worked
    })
  }
}

/** The cost is infinite where it has found no rota. Nothing checks either number. */
export function solvePlainRota(
  problem: RotaProblem,
  seconds: number
): { cost: number; bound: number } {
  const { costs, rows, cellCount } = new PlainRota(new Frame(problem))
  const model = newModel()
  try {
    model.options.set({ time_limit: seconds, mip_rel_gap: 0 })
    model.passModel({
      ...{
        numCols: costs.length,
        numRows: rows.length,
        colCost: costs,
        matrix: sparse('csr', rows, costs.length)
      },
      colLower: costs.map(() => 0),
      colUpper: costs.map((_, at) => (at < cellCount ? 1 : Infinity)),
      rowLower: rows.map(({ least }) => least),
      rowUpper: rows.map(({ most }) => most),
      integrality: costs.map((_, at) => (at < cellCount ? 1 : 0))
    })
    model.run()
    const hasRota = model.info.get('primal_solution_status') === 2
    return {
      cost: hasRota ? Math.round(model.getObjectiveValue()) : Infinity,
      bound: Math.max(Math.ceil(Number(model.info.get('mip_dual_bound')) - 1e-6), 0)
    }
  } finally {
    model.dispose()
  }
}
