// The daily routine in the real window, on 200 × 200 with three years of three shifts a day stored.
import { addDays, today } from '@shared/base/calendar'
import { onDay } from '@shared/problem/problem'
import { USUAL_SHIFTS } from '@shared/rota/shift-types'
import { CARRIED } from '@shared/shift/shift'
import { createTable, type Table } from '@shared/table/table'
import type { RunningApp } from '../e2e/running-app'
import { makePlan } from '../src-main/solver/make-plan'
import type { Stores } from '../src-main/store/stores'
import { figure, medianOf, printRow } from './measure'
import { startWith } from './start-with'
import { generate, type Shape } from './tables'
import { timeUntil } from './time-until'

const DAYS = 3 * 365
const TICKS = 9

export async function benchRoutine(): Promise<void> {
  printRow(
    [
      '200 × 200, in ms',
      'Start to plan',
      'Edit',
      'Tick',
      'Tick, repairing',
      'History',
      'Database, MB'
    ],
    true
  )
  for (const family of ['uniform', 'wage × hours'] as Shape['family'][]) {
    const table = createTable('Bench', generate({ family, workers: 200, tasks: 200 }))
    const { app, startMs, megabytes } = await startWith((stores) => storeYears(stores, table))
    printRow([family, ...[startMs, ...(await useApp(app)), megabytes].map(figure)])
  }
}

function storeYears({ tables, shifts, plans, together }: Stores, table: Table): void {
  const id = tables.add(table)
  const days = Array.from({ length: 20 }, (_, at) => onDay(table, { absent: [at, 2 * at + 50] }))
  const solved = days.map((problem) => makePlan(problem).plan)
  together(() => {
    for (let at = 0; at < DAYS * USUAL_SHIFTS.length; at++) {
      const shift = shifts.load(
        id,
        addDays(today(), Math.floor(at / 3) - DAYS),
        USUAL_SHIFTS[at % 3]
      )
      shifts.save(id, { ...shift, settled: [...CARRIED] })
      plans.publish(id, shift, table, days[at % 20], solved[at % 20])
    }
  })
}

async function useApp(app: RunningApp): Promise<number[]> {
  const { page } = app
  // Each step changes the number of places filled, so the status line shows when its plan is there.
  await app.button('Table').click()
  await app.cell(1, 2).click()
  const edit = await medianOf(TICKS, async (run) => {
    await page.keyboard.type('0')
    return timeUntil(
      page,
      () => page.keyboard.press('Tab'),
      '[role=status]',
      `${199 - run} of ${199 - run}`
    )
  })
  await app.button('Today').click()
  const tick = (first: number): Promise<number> =>
    medianOf(TICKS, (run) => {
      const box = page.getByLabel(`W${first + run} is in`)
      return timeUntil(page, () => box.click(), '[role=status]', `${200 - first - run} of`)
    })
  for (let worker = 1; worker <= TICKS; worker++)
    await page.getByLabel(`W${worker} is in`).uncheck()
  const plain = await tick(TICKS + 1)
  await app.button('Publish').click()
  await page.getByText('Published').waitFor()
  const repairing = await tick(2 * TICKS + 1)
  const history = await timeUntil(
    page,
    () => app.button('History').click(),
    '[aria-label="The published plan"]',
    'checked again'
  )
  await app.electron.close()
  return [edit, plain, repairing, history]
}
