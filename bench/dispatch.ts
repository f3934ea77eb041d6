// Dispatch among 1000 workers, at the start of a run and after 25,000 arrivals.
import { POLICIES, POLICY_WORDS } from '@shared/dispatch/policies'
import { withDetails } from '@shared/problem/details'
import type { Problem } from '@shared/problem/problem'
import { mkdtempSync } from 'node:fs'
import { RunningApp } from '../e2e/running-app'
import { Dispatcher } from '../src-main/dispatch/dispatcher'
import { RunTable, termsOf } from '../src-main/dispatch/run-table'
import { scratch, writeCsv } from './files'
import { figure, median, medianOf, printRow } from './measure'
import { generate } from './tables'
import { timeUntil } from './time-until'

const ARRIVALS = 25_000
const TASKS = 50
const SAMPLE = { decisions: 1000, keys: 15 }

export async function benchDispatch(): Promise<void> {
  const plain = generate({
    family: 'ratings',
    workers: 1000,
    tasks: TASKS,
    capacity: [30, 30],
    settings: { goal: 'score' }
  })
  const problem = {
    ...plain,
    workers: plain.workers.map((worker, at) =>
      withDetails(worker, [
        ['Weight', 1 + (at % 5)],
        ['Budget', 150]
      ])
    )
  }
  printRow(['1000 workers, in ms', 'At the start', `After ${figure(ARRIVALS)} arrivals`], true)
  const runTable = new RunTable(problem, termsOf(problem))
  for (const policy of POLICIES) {
    const run = new Dispatcher(runTable, { policy, overrun: false, seed: 1 })
    const times = Array.from({ length: ARRIVALS + SAMPLE.decisions }, (_, at) => {
      const started = performance.now()
      run.apply({ kind: 'arrive', task: at % TASKS })
      return performance.now() - started
    })
    printRow([
      `A decision, \`${policy}\``,
      ...[0, ARRIVALS].map((from) => median(times.slice(from, from + SAMPLE.decisions)).toFixed(3))
    ])
  }
  printRow(['Enter to the screen, `ranking`', ...(await inWindow(problem)).map(figure)])
}

async function inWindow(problem: Problem): Promise<number[]> {
  const app = await RunningApp.start(mkdtempSync(scratch('data')))
  const { page } = app
  await app.importFile(writeCsv(problem))
  await app.button('Dispatch').click()
  await page.getByLabel(POLICY_WORDS.ranking.name).check()
  await app.button('Start dispatch').click()
  let count = 0
  const timeKeys = (): Promise<number> =>
    medianOf(SAMPLE.keys, async () => {
      await page.getByLabel('Next task').fill('T7')
      return timeUntil(
        page,
        () => page.keyboard.press('Enter'),
        '[aria-label=Answer]',
        `no. ${++count}`
      )
    })
  const first = await timeKeys()
  // As the list dialog would send them. The next ones are timed while hindsight is catching up.
  const events = `Array.from({ length: ${ARRIVALS} }, (_, at) => ({ kind: 'arrive', task: at % ${TASKS} }))`
  await page.evaluate(
    `window.shiftproof.invoke('dispatch', { events: ${events}, logLength: 0 }).then(() => {})`
  )
  count += ARRIVALS
  const later = await timeKeys()
  await app.electron.close()
  return [first, later]
}
