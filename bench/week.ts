// 200 workers in three turning crews on 200 tasks, with a year's rota and with none.
import { addDays, today } from '@shared/base/calendar'
import type { Rota } from '@shared/rota/rota'
import { USUAL_SHIFTS } from '@shared/rota/shift-types'
import { createTable, type Table } from '@shared/table/table'
import { figure, medianOf, printRow } from './measure'
import { startWith } from './start-with'
import { generate } from './tables'
import { timeUntil } from './time-until'

const TICKS = 9

function yearOf({ workers }: Table): Rota {
  const entries = Array.from({ length: 365 }, (_, day) =>
    workers.map(({ id }, at) => ({
      worker: id,
      date: addDays(today(), day - 182),
      code: USUAL_SHIFTS[(Math.floor(at / 67) + Math.floor((day - 182) / 7) + 27) % 3]
    }))
  ).flat()
  return { entries, meanings: USUAL_SHIFTS.map((name) => [name, { kind: 'shift', name }]) }
}

export async function benchWeek(): Promise<void> {
  printRow(['200 × 200, in ms', 'Tick', 'Week, first', 'Week, again'], true)
  const table = createTable('Bench', generate({ family: 'uniform', workers: 200, tasks: 200 }))
  for (const hasRota of [false, true]) {
    const { app } = await startWith(({ tables, rotas }) => {
      const id = tables.add(table)
      if (hasRota) rotas.save(id, yearOf(table))
    })
    const { page } = app
    // There are more places than people, so each tick shows in the number that are filled.
    const filled = Number(/\d+(?= of)/.exec((await app.status.textContent())!)![0])
    const tick = await medianOf(TICKS, (run) => {
      const box = page.getByRole('checkbox', { name: / is in$/, checked: true }).first()
      return timeUntil(page, () => box.click(), '[role=status]', `${filled - run - 1} of`)
    })
    const show = async (): Promise<number> => {
      await app.button('Today').click()
      return timeUntil(page, () => app.button('Week').click(), '[aria-label="The week"]', 'filled')
    }
    const times = [tick, await show(), await medianOf(3, show)]
    printRow([hasRota ? 'A year’s rota, 21 shifts' : 'No rota, 7 shifts', ...times.map(figure)])
    await app.electron.close()
  }
}
