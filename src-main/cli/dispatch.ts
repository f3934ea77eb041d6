import { parseArrivals } from '@shared/dispatch/arrivals'
import { goesBy, POLICY_WORDS, type Policy } from '@shared/dispatch/dispatch'
import { amountOf } from '@shared/model/details'
import { Refusal } from '@shared/refusal'
import { counted } from '@shared/words/lists'
import { randomInt } from 'node:crypto'
import { Dispatcher } from '../dispatch/dispatcher'
import { hindsightOf } from '../dispatch/hindsight'
import { RunTable, termsOf } from '../dispatch/run-table'
import { valueOf } from '../dispatch/value'
import { promiseOf } from '../dispatch/words'
import { readAsText } from '../sheets/open/as-text'
import { EXIT, printable, type Console } from './console'
import { withDay } from './day-options'
import type { ReadOptions } from './read-options'
import { readProblem } from './read-problem'

export interface DispatchCommandOptions extends ReadOptions {
  arrivals: string
  policy: Policy
  overrun?: boolean
  date?: string
  absent?: string[]
  seed?: number
  trials?: number
  json?: boolean
}

export async function dispatchCommand(
  file: string,
  options: DispatchCommandOptions,
  console: Console
): Promise<number> {
  const { policy, overrun = false, seed = randomInt(2 ** 31), trials } = options
  if (overrun && !goesBy(policy, 'budget'))
    throw new Refusal('--overrun goes with --policy budget.')
  const { table: whole, warnings } = await readProblem(file, options)
  const table = await withDay(whole, { absent: options.absent, date: options.date }, warnings)
  const without = (field: 'weight' | 'budget'): number =>
    table.workers.filter((worker) => amountOf(worker, field) === undefined).length
  if (goesBy(policy, 'budget') && without('budget') === table.workers.length)
    throw new Refusal('--policy budget needs a column headed Budget.')
  if (goesBy(policy, 'budget') && without('budget') > 0)
    warnings.push(`Nothing goes to the ${counted(without('budget'), 'worker')} without a budget.`)
  if (goesBy(policy, 'weight') && without('weight') > 0)
    warnings.push(`The weight is 1 for the ${counted(without('weight'), 'worker')} without one.`)

  const arrivals = parseArrivals(await readAsText(options.arrivals), table.tasks)
  if (
    goesBy(policy, 'budget') &&
    table.settings.goal === 'score' &&
    arrivals.some(({ size }) => size !== undefined)
  )
    warnings.push(
      'The sizes in the list are not used: in a table of scores, a task uses up its cell.'
    )
  if (arrivals.length === 0) warnings.push('The list of arrivals is empty.')
  const runTable = new RunTable(table, termsOf(table))
  const play = (trial: number): Dispatcher => {
    const run = new Dispatcher(runTable, { policy, overrun, seed: seed + trial })
    for (const arrival of arrivals) run.apply(arrival)
    return run
  }
  const run = play(0)
  let sum = 0
  for (let trial = 0; trial < (trials ?? 0); trial++) sum += Number(valueOf(play(trial)))

  const decisions = run.jobs.map(({ demand, worker }) => ({
    task: demand.name,
    worker: worker === null ? null : table.workers[worker].name
  }))
  const result = {
    decisions,
    value: valueOf(run),
    hindsight: hindsightOf(run),
    meanValue: trials && sum / trials,
    seed,
    guarantee: promiseOf(run),
    warnings
  }
  if (options.json) console.out(`${JSON.stringify(result, null, 2)}\n`)
  else {
    const { value, hindsight, meanValue, guarantee } = result
    const lines = [
      ...decisions.map(({ task, worker }) => `${task} → ${worker ?? '(nobody)'}`),
      `\n${POLICY_WORDS[policy].counts}: ${value}. In hindsight: ${hindsight.exact ? '' : 'at most '}${hindsight.value}. Seed ${seed}.`,
      ...(trials ? [`Mean of ${trials} trials: ${meanValue}.`] : []),
      `${guarantee}\n`
    ]
    for (const warning of warnings) console.error(`Note: ${printable(warning)}\n`)
    console.out(printable(lines.join('\n')))
  }
  return EXIT.done
}
