// One measurement in a process of its own: `child.ts WHAT SHAPE`, with the shape as JSON.
import { munkres } from 'munkres'
import { readFileSync } from 'node:fs'
import { makePlan } from '../src-main/solver/make-plan'
import { median } from './measure'
import { busyShift, withSpread } from './shifts'
import { generate, type Shape } from './tables'

const shape: Shape = JSON.parse(process.argv[3])

/** On Linux, `maxRSS` starts at the peak of the parent process. */
function peakBytes(): number {
  const own =
    process.platform === 'linux' && /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))
  return 1024 * (own ? Number(own[1]) : process.resourceUsage().maxRSS)
}

const MEASUREMENTS = {
  munkres(): object {
    const matrix = generate(shape).rows.map((row) => row.values)
    const started = performance.now()
    const pairs = munkres(matrix)
    const ms = performance.now() - started
    return { ms, total: pairs.reduce((sum, [row, column]) => sum + matrix[row][column], 0) }
  },

  plain: (): object => ({ ms: makePlan(generate(shape)).solveMs }),

  spread: (): object => ({ ms: makePlan(withSpread(generate(shape))).solveMs }),

  busy: (): object => ({ ms: makePlan(busyShift(generate(shape))).solveMs }),

  /** As in the window, whose solver thread lives on from one edit to the next. */
  warm(): object {
    const problem = generate(shape)
    return { ms: median(Array.from({ length: 60 }, () => makePlan(problem).solveMs).slice(30)) }
  },

  /** The growth of the process from before the table exists to its peak, with the plan checked. */
  memory(): object {
    const before = process.memoryUsage.rss()
    makePlan(generate(shape))
    return { bytes: peakBytes() - before }
  }
}

export type Measurement = keyof typeof MEASUREMENTS
console.log(JSON.stringify(MEASUREMENTS[process.argv[2] as Measurement]()))
