// From a tick to the proven plan, in the window, for the two smaller shifts with rules.
import { today } from '@shared/base/calendar'
import { onDay } from '@shared/problem/problem'
import { USUAL_SHIFTS } from '@shared/rota/shift-types'
import { newShift } from '@shared/shift/shift'
import type { Table } from '@shared/table/table'
import { setRule } from '@shared/table/table-rules'
import { makePlan } from '../src-main/solver/make-plan'
import { loadHighs } from '../src-main/solver/search/highs'
import { figure, median, printRow } from './measure'
import { RULED } from './ruled-shifts'
import { startWith } from './start-with'
import { timeUntil } from './time-until'

const PEOPLE = 5

const totalOf = (table: Table): string => makePlan(table).plan.proven.total

export async function benchRuledTicks(): Promise<void> {
  await loadHighs()
  printRow(['A tick, in ms', 'Median', 'Slowest'], true)
  for (const [name, make] of Object.entries(RULED).slice(0, 2)) {
    const problem = make(1)
    const { day, ...plain } = problem
    const { app } = await startWith(({ tables, shifts }) => {
      const id = tables.add(day!.rules!.reduce(setRule, plain))
      const periods = (day!.periods ?? []).map(({ name }) => ({ name, places: [] }))
      const shift = {
        ...newShift(today(), USUAL_SHIFTS[0]),
        periods,
        settled: ['periods' as const]
      }
      shifts.save(id, shift)
    })
    // Only a tick that changes the total can be seen to have arrived.
    const usual = totalOf(problem)
    const changes = problem.workers
      .map(({ name }, at) => ({ name, total: totalOf(onDay(problem, { absent: [at] })) }))
      .filter(({ total }) => total !== usual)
    const times: number[] = []
    for (const { name, total } of changes.slice(0, PEOPLE)) {
      const box = app.page.getByRole('checkbox', { name: `${name} is in`, exact: true })
      for (const after of [total, usual])
        times.push(
          await timeUntil(
            app.page,
            () => box.click(),
            '[role=status]',
            `score ${after}`,
            'proven best'
          )
        )
    }
    printRow([name, figure(median(times)), figure(Math.max(...times))])
    await app.electron.close()
  }
}
