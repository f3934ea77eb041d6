import { counted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import type { ListedArrival } from '@shared/dispatch/arrivals/read'
import { ticketOf, type Ticket } from '@shared/dispatch/events'
import { goesBy, POLICY_WORDS, type Policy } from '@shared/dispatch/policies'
import type { Hindsight } from '@shared/dispatch/view'
import { amountOf } from '@shared/problem/details'
import { randomInt } from 'node:crypto'
import { Dispatcher, hindsightOf, valueOf } from '../dispatch/dispatcher'
import { RunTable, termsOf } from '../dispatch/run-table'
import { promiseOf } from '../dispatch/words'
import { arrivalsAsTheyCome, arrivalsInFile, problemText } from './arrivals'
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

  const runTable = new RunTable(table, termsOf(table))
  const byBudget = goesBy(policy, 'budget')
  const tasks = table.tasks.map(({ name }, task) => ({
    name,
    needsSize: byBudget && !runTable.demandOf({ kind: 'arrive', task }).bidOf
  }))
  const start = (trial: number): Dispatcher =>
    new Dispatcher(runTable, { policy, overrun, seed: seed + trial })
  const run = start(0)
  const arrivals: ListedArrival[] = []
  const isLive = options.arrivals === '-'
  const tell = (text: string): void => console.error(`Note: ${printable(text)}\n`)
  const warn = (text: string): void => {
    if (warnings.includes(text)) return
    warnings.push(text)
    if (isLive) tell(text)
  }
  const decide = (arrival: ListedArrival): Decision => {
    if (byBudget && table.settings.goal === 'score' && arrival.size !== undefined)
      warn('The sizes in the list are not used: in a table of scores, a task uses up its cell.')
    arrivals.push(arrival)
    const { worker } = run.apply(arrival)
    return {
      task: tasks[arrival.task].name,
      worker: worker === null ? null : table.workers[worker].name,
      ...ticketOf(arrival)
    }
  }
  const sumUp = (): Summary => {
    if (arrivals.length === 0) warn('The list of arrivals is empty.')
    let sum = 0
    for (let trial = 0; trial < (trials ?? 0); trial++) {
      const again = start(trial)
      for (const arrival of arrivals) again.apply(arrival)
      sum += Number(valueOf(again))
    }
    const meanValue = trials && sum / trials
    return {
      value: valueOf(run),
      hindsight: hindsightOf(run),
      meanValue,
      seed,
      guarantee: promiseOf(run)
    }
  }

  if (isLive) {
    warnings.forEach(tell)
    let exitCode: number = EXIT.done
    for await (const row of arrivalsAsTheyCome(console.input(), tasks, warn)) {
      const answer = row.arrival ? decide(row.arrival) : { error: problemText(row) }
      if (!row.arrival) exitCode = EXIT.badInput
      const text = 'error' in answer ? answer.error : decisionText(answer)
      console.out(
        `${options.json ? JSON.stringify({ line: row.line, ...answer }) : printable(text)}\n`
      )
    }
    // Whoever reads the answers gets nothing else.
    console.error(summaryText(sumUp(), options))
    return exitCode
  }

  const decisions = (await arrivalsInFile(options.arrivals, tasks, warnings)).map(decide)
  const summary = sumUp()
  if (options.json) console.out(`${JSON.stringify({ decisions, ...summary, warnings }, null, 2)}\n`)
  else {
    warnings.forEach(tell)
    const lines = [...decisions.map(decisionText), `\n${summaryText(summary, options)}`]
    console.out(printable(lines.join('\n')))
  }
  return EXIT.done
}

interface Decision extends Ticket {
  task: string
  worker: string | null
}

interface Summary {
  value: string
  hindsight: Hindsight
  meanValue?: number
  seed: number
  guarantee: string
}

function decisionText({ task, worker, reference, note, urgent }: Decision): string {
  const what = [task, reference, urgent && '(urgent)'].filter(Boolean).join(' ')
  return `${what} → ${worker ?? '(nobody)'}${note ? ` · ${note}` : ''}`
}

function summaryText(
  { value, hindsight, meanValue, seed, guarantee }: Summary,
  { policy, trials }: DispatchCommandOptions
): string {
  return [
    `${POLICY_WORDS[policy].counts}: ${value}. In hindsight: ${hindsight.exact ? '' : 'at most '}${hindsight.value}. Seed ${seed}.`,
    ...(trials ? [`Mean of ${trials} trials: ${meanValue}.`] : []),
    `${guarantee}\n`
  ].join('\n')
}
