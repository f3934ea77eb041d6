// The checker of rotas. It weighs the rota rule by rule, and works out each case's bound from its
// prices, in whole numbers. It needs nothing of the solver.
import { rotaProblemFault } from '../../problem/rota/faults'
import { Frame, type Roster } from '../../problem/rota/frame'
import { costOfMisses, missesOf } from '../../problem/rota/rule'
import type { RotaProblem } from '../../problem/rota/schema'
import { caseFault } from '../cases/tree'
import type { Case } from '../proof'
import { boundOf, ceilingOf, HIGHEST_CEILING, PRICE_SCALE, pricesFor, weighed } from './bound'
import { ownOf, ownRulesOf, RotaProgram, type RotaChoices } from './program'
import { Schedules, ScheduleStore } from './schedules'

export interface RotaProof extends RotaChoices {
  /** No rota costs less. */
  bound: number
  cases: Case
}

/** Without a roster, the proof is that there is none. */
export interface RotaSolution {
  roster: Roster | null
  proof: RotaProof
}

export type RotaVerdict =
  | { holds: true; status: 'optimal' | 'feasible'; cost: number; bound: number }
  | { holds: true; status: 'infeasible' }
  | { holds: false; reason: string }

/** Of one worker's graph, and of all together. */
export const MOST_ARCS = { one: 6_000_000, all: 80_000_000 }

export function checkRota(problem: RotaProblem, { roster, proof }: RotaSolution): RotaVerdict {
  const refuse = (reason: string): RotaVerdict => ({ holds: false, reason })
  const fault = rotaProblemFault(problem)
  if (fault) return refuse(`The problem is faulty: ${fault}.`)
  const frame = new Frame(problem)
  const ceiling = ceilingOf(frame)
  if (ceiling >= HIGHEST_CEILING) return refuse('The weights are too large to be added up exactly.')

  const weight = roster && weigh(frame, roster)
  if (typeof weight === 'string') return refuse(weight)
  const { bound } = proof
  if (!Number.isSafeInteger(bound) || bound > (weight ?? Infinity))
    return refuse('The bound is no whole number, or the rota itself beats it.')
  if (weight === null && bound <= ceiling)
    return refuse('There is no rota, and no proof that there can be none.')
  const unproven = bound > 0 && boundFault(frame, proof)
  if (unproven) return refuse(`The bound is not proven: ${unproven}.`)
  if (weight === null) return { holds: true, status: 'infeasible' }
  return { holds: true, status: bound === weight ? 'optimal' : 'feasible', cost: weight, bound }
}

/** Its cost, or why it is no rota. */
function weigh(frame: Frame, roster: Roster): number | string {
  const { workers, days } = frame.problem
  const isOption = (option: number): boolean => Number.isInteger(option) && option in frame.options
  if (
    roster.length !== workers.length ||
    roster.some((own) => own.length !== days || !own.every(isOption))
  )
    return 'The rota needs one shift or a day off for each person and day.'
  const misses = missesOf(frame, roster)
  const broken = misses.find(({ rule }) => !rule.weight)
  if (!broken) return costOfMisses(misses)
  const where =
    'worker' in broken ? `for ${workers[broken.worker].name}` : `on ${frame.dates[broken.day]}`
  return `The rota breaks rule ${broken.position + 1} (${broken.rule.kind}) ${where}.`
}

function boundFault(frame: Frame, { tracked, sets, bound, cases }: RotaProof): string | null {
  const owns = ownRulesOf(frame).map((rules, worker) => ownOf(frame, worker, rules))
  if (tracked.length !== owns.length) return 'it needs a list of tracked sums for each person'
  const program = new RotaProgram(frame, owns, { tracked, sets: [] })
  for (const [filling, tasks] of sets) {
    const isTask = (task: number, at: number): boolean =>
      program.fillings[filling]?.places[task] !== undefined && tasks.indexOf(task) === at
    if (tasks.length === 0 || !tasks.every(isTask))
      return 'a set of tasks has one twice, or one that is not there'
    program.addSet(filling, tasks)
  }
  const store = new ScheduleStore(frame)
  const graphs: Schedules[] = []
  for (const trackers of program.trackers) {
    const graph = store.of(trackers, MOST_ARCS.one)
    if (!graph || store.arcs > MOST_ARCS.all) return 'it tracks more than can be checked'
    graphs.push(graph)
  }
  const box = { lower: [...program.lower], upper: [...program.upper] }
  return caseFault(box, cases, (leaf) => {
    const priced = weighed(program, box, leaf)
    if (!priced) return 'a price is too large, or of no row'
    const costs = graphs.map(
      (graph, worker) =>
        graph.cheapest(pricesFor(program, box, priced.weights, worker), PRICE_SCALE).cost
    )
    return boundOf(priced, costs) >= bound
      ? null
      : 'the prices of one case leave room for a better rota'
  })
}
