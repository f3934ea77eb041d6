// A reason that holds in several periods is given once.
import { isCause, type Reason, type Remedy, type Shortfall } from '@shared/shift/shortfall'

/**
 * Periods agree if their reasons do. Who else happens to be free, or could help, may differ. Where the
 * same rules stop different people in different periods, the first stand for all.
 */
export function saidOnce(shortfalls: Shortfall[]): Shortfall[] {
  const othersOf = ({ reason }: Shortfall): number[] => ('others' in reason ? reason.others : [])
  const alike = merged(shortfalls, ['others'], (first, later) =>
    'others' in first.reason
      ? {
          ...first.reason,
          others: first.reason.others.filter((one) => othersOf(later).includes(one))
        }
      : first.reason
  )
  return merged(withFurtherLast(alike), ['others', 'chain', 'onlyIn'], ({ reason, periods }) =>
    reason.kind === 'rules' ? { ...reason, onlyIn: reason.onlyIn ?? periods } : null
  )
}

/** Joins those that agree in all but the `ignored` fields of their reasons, if `join` gives a reason for both. */
function merged(
  shortfalls: Shortfall[],
  ignored: string[],
  join: (first: Shortfall, later: Shortfall) => Reason | null
): Shortfall[] {
  const all: Shortfall[] = []
  const positions = new Map<string, number>()
  for (const later of shortfalls) {
    const facts = { ...later, periods: null, remedies: later.remedies.filter(isCause) }
    const key = JSON.stringify(facts, (field, value) => (ignored.includes(field) ? null : value))
    const at = positions.get(key) ?? -1
    const reason = at >= 0 && join(all[at], later)
    if (reason) {
      const periods = [...all[at].periods!, ...later.periods!].sort((a, b) => a - b)
      const helpers = (['call', 'train'] as const).flatMap((kind) =>
        helpersOf(kind, all[at], later)
      )
      all[at] = { ...later, periods, reason, remedies: [...helpers, ...facts.remedies] }
    } else positions.set(key, all.push(later) - 1)
  }
  return all
}

/** Those who help in both periods, or failing that in either. */
function helpersOf(kind: Remedy['kind'], ...both: [Shortfall, Shortfall]): Remedy[] {
  const [first, later] = both.map(({ remedies }) => remedies.filter((one) => one.kind === kind))
  const inBoth = first.filter(({ worker }) => later.some((one) => one.worker === worker))
  return inBoth.length > 0 ? inBoth : [...first, ...later]
}

/**
 * A task can be short for two reasons at once, each with its own places. The one that holds in more
 * periods is said first. One that is the second in only some of its periods is split.
 */
function withFurtherLast(shortfalls: Shortfall[]): Shortfall[] {
  const periodsOf = ({ periods }: Shortfall): number[] => periods ?? [0]
  const said = new Set<string>()
  const secondIn = new Map<Shortfall, number[]>()
  for (const one of shortfalls.toSorted((a, b) => periodsOf(b).length - periodsOf(a).length)) {
    const keys = (period: number): string[] => one.empty.map((task) => `${task} ${period}`)
    const isSecond = (period: number): boolean => keys(period).some((key) => said.has(key))
    secondIn.set(one, periodsOf(one).filter(isSecond))
    for (const key of periodsOf(one).flatMap(keys)) said.add(key)
  }
  return [false, true].flatMap((isFurther) =>
    shortfalls.flatMap((one) => {
      const periods = periodsOf(one).filter((at) => secondIn.get(one)!.includes(at) === isFurther)
      return periods.length > 0 ? { ...one, periods: one.periods && periods, isFurther } : []
    })
  )
}
