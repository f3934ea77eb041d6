// 200 workers in three turning crews on 200 tasks, with a year's rota and with none.
import type { Page } from '@playwright/test'
import { addDays, datesIn, today } from '@shared/base/calendar'
import { STARTING_RULES } from '@shared/problem/rota/rule'
import { usualHours } from '@shared/rota/code-meaning'
import { NO_ROTA, withEntries, type Rota } from '@shared/rota/rota'
import { USUAL_SHIFTS } from '@shared/rota/shift-types'
import { createTable, type Table } from '@shared/table/table'
import { figure, medianOf, printRow } from './measure'
import { startWith } from './start-with'
import { generate } from './tables'
import { timeUntil } from './time-until'

const RUNS = 21

function yearOf({ workers }: Table): Rota {
  const types = NO_ROTA.types.map((type) => ({ ...type, hours: usualHours(type.name) }))
  const cells = datesIn({ from: addDays(today(), -182), to: addDays(today(), 182) }).flatMap(
    (date, day) =>
      workers.map(({ id }, at) => ({
        worker: id,
        date,
        shifts:
          (day + at) % 7 < 2
            ? []
            : [USUAL_SHIFTS[(Math.floor(at / 67) + Math.floor((day + at) / 7)) % 3]]
      }))
  )
  const settings = { ...NO_ROTA, types, rules: STARTING_RULES }
  return withEntries({ settings, days: new Map() }, cells, (_, { shifts }) => ({
    given: { source: 'import', shifts }
  }))
}

export async function benchRota(): Promise<void> {
  printRow(['200 × 200, in ms', 'Tick', 'Month', 'Its cover', 'Typed cell', 'Week’s plans'], true)
  const table = createTable('Bench', generate({ family: 'uniform', workers: 200, tasks: 200 }))
  for (const hasRota of [false, true]) {
    const { app } = await startWith(({ tables, rotas }) => {
      const id = tables.add(table)
      if (!hasRota) return
      const { settings, days } = yearOf(table)
      rotas.saveSettings(id, settings)
      rotas.saveDays(id, days)
    })
    const { page } = app
    // There are more places than people, so each tick shows in the number that are filled.
    const filled = Number(/\d+(?= of)/.exec((await app.status.textContent())!)![0])
    const tick = await medianOf(RUNS, (run) => {
      const box = page.getByRole('checkbox', { name: / is in$/, checked: true }).first()
      return timeUntil(page, () => box.click(), '[role=status]', `${filled - run - 1} of`)
    })
    const show = async (selector: string, text: string): Promise<number> => {
      await app.button('Today').click()
      return timeUntil(page, () => app.button('Rota').click(), selector, text)
    }
    const times = [tick]
    if (hasRota) {
      times.push(await medianOf(RUNS, () => show('[aria-label=Rota]', table.workers[0].name)))
      times.push(await medianOf(RUNS, () => show('main', 'shifts short')))
      times.push(await medianOf(RUNS, () => typeDouble(page)))
      times.push(
        await timeUntil(
          page,
          () => page.getByText('Shifts', { exact: true }).click(),
          '[aria-label="The week"]',
          'filled'
        )
      )
    }
    printRow([hasRota ? 'A year’s rota' : 'No rota', ...times.map(figure)])
    await app.electron.close()
  }
}

/** From Enter until the cell shows with its breach. */
async function typeDouble(page: Page): Promise<number> {
  const row = await page
    .locator('[role=row]:has([aria-selected=true])')
    .getAttribute('aria-rowindex')
  await page.keyboard.type('E+N')
  const time = await timeUntil(
    page,
    () => page.keyboard.press('Enter'),
    `[aria-rowindex="${row}"]`,
    'E+N!'
  )
  await page.waitForTimeout(500)
  return time
}
