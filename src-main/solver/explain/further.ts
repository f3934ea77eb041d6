// A task can be short for two reasons at once. Each counts only its own places, so the second has to
// say that they are more of them.
import type { Shortfall } from '@shared/shift/plan'

/**
 * The reason that holds in more periods is said first. One that is the second in only some of its
 * periods is split.
 */
export function withFurtherLast(shortfalls: Shortfall[]): Shortfall[] {
  const periodsOf = ({ periods }: Shortfall): number[] => periods ?? [0]
  const said = new Set<string>()
  const secondIn = new Map<Shortfall, number[]>()
  for (const one of shortfalls.toSorted((a, b) => periodsOf(b).length - periodsOf(a).length)) {
    const keys = (period: number): string[] => one.empty!.map((task) => `${task} ${period}`)
    secondIn.set(
      one,
      periodsOf(one).filter((period) => keys(period).some((key) => said.has(key)))
    )
    for (const key of periodsOf(one).flatMap(keys)) said.add(key)
  }
  const parts = (isFurther: boolean): Shortfall[] =>
    shortfalls.flatMap((one) => {
      const periods = periodsOf(one).filter((at) => secondIn.get(one)!.includes(at) === isFurther)
      if (periods.length === 0) return []
      return { ...one, ...(one.periods && { periods }), ...(isFurther && { isFurther }) }
    })
  return [...parts(false), ...parts(true)]
}
