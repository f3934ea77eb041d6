// The daily routine in the real window, on 200 × 200 with three years of three shifts a day stored.
import { addDays, today } from '@shared/model/calendar'
import { onDay } from '@shared/model/day'
import { CARRIED, USUAL_SHIFTS } from '@shared/model/shift'
import { createTable, type Table } from '@shared/model/table'
import Sqlite from 'better-sqlite3'
import { mkdtempSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { RunningApp } from '../e2e/running-app'
import { makePlan } from '../src-main/solver/make-plan'
import { storesOf } from '../src-main/store/stores'
import { scratch } from './files'
import { figure, median, printRow } from './measure'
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
    const folder = mkdtempSync(scratch('data'))
    // The app makes the schema.
    await (await RunningApp.start(folder)).electron.close()
    const path = join(folder, 'shiftproof.db')
    storeYears(path, createTable('Bench', generate({ family, workers: 200, tasks: 200 })))
    // The first start checks a file that the app did not close itself.
    await (await RunningApp.start(folder)).electron.close()
    const times = await useApp(folder)
    printRow([family, ...[...times, statSync(path).size / 2 ** 20].map(figure)])
  }
}

function storeYears(path: string, table: Table): void {
  const database = new Sqlite(path)
  const { tables, shifts, plans, together } = storesOf(database)
  const id = tables.add(table)
  const days = Array.from({ length: 20 }, (_, at) => onDay(table, { absent: [at, 2 * at + 50] }))
  const solved = days.map((inputs) => makePlan(inputs).plan)
  together(() => {
    for (let at = 0; at < DAYS * USUAL_SHIFTS.length; at++) {
      const duty = shifts.load(
        id,
        addDays(today(), Math.floor(at / 3) - DAYS),
        USUAL_SHIFTS[at % 3]
      )
      shifts.save(id, { ...duty, shift: { ...duty.shift, settled: [...CARRIED] } })
      plans.publish(id, duty.shift, table, days[at % 20], solved[at % 20])
    }
  })
  database.close()
}

async function useApp(folder: string): Promise<number[]> {
  const launched = performance.now()
  const app = await RunningApp.start(folder)
  const { page } = app
  await app.button('proven best').waitFor()
  const start = performance.now() - launched
  const medianOf = async (once: (run: number) => Promise<number>): Promise<number> => {
    const times: number[] = []
    while (times.length < TICKS) times.push(await once(times.length))
    return median(times)
  }

  // Each step changes the number of places filled, so the status line shows when its plan is there.
  await app.button('Table').click()
  await app.cell(1, 2).click()
  const edit = await medianOf(async (run) => {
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
    medianOf((run) => {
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
  return [start, edit, plain, repairing, history]
}
