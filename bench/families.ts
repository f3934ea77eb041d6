import { figure, geometricMean, printRow } from './measure'
import { findScipy, inChild, scipy, shiftproof, type Timed } from './solvers'
import { FAMILIES, generate, type Shape } from './tables'

export function benchFamilies(): void {
  const found = findScipy()
  console.log(
    found
      ? `2000 × 2000, in ms, with SciPy ${found.version}\n`
      : 'SciPy is not installed (python3-scipy), so it is skipped.\n'
  )
  printRow(['Family', 'Shiftproof', 'Checking', 'SciPy', 'munkres', 'SciPy ÷ Shiftproof'], true)
  const ratios: number[] = []
  for (const family of Object.keys(FAMILIES) as Shape['family'][]) {
    const shape = { family, workers: 2000, tasks: 2000 }
    const problem = generate(shape)
    const ours = shiftproof(problem)
    const others = [found && scipy(found.python, problem), inChild<Timed>('munkres', shape)]
    // The others add in floating point. Two plans' totals differ by a cent or more.
    const differing = others.find((other) => other && !(Math.abs(other.total - ours.total) < 0.001))
    if (differing)
      throw new Error(`On ${family} the totals differ: ${ours.total} and ${differing.total}.`)
    if (others[0]) ratios.push(others[0].ms / ours.ms)
    const times = others.map((other) => (other ? figure(other.ms) : '–'))
    printRow([
      family,
      figure(ours.ms),
      figure(ours.verifyMs),
      ...times,
      found ? ratios.at(-1)!.toFixed(1) : '–'
    ])
  }
  if (found) printRow(['Geometric mean', '', '', '', '', geometricMean(ratios).toFixed(1)])
}
