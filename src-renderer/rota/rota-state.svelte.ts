// The days of the rota that are on screen. Call these while a component starts.
import type { DateRange } from '@shared/base/calendar'
import { groupBy } from '@shared/base/group-by'
import { outdatedPlans, staffingOf, type Outdated, type Staffing } from '@shared/shift/staffing'
import { AppState } from '../app/app-state.svelte'
import { TableState } from '../app/table-state.svelte'
import type { Position } from '../grid/selection'
import { RotaSheet } from './rota-sheet'

/** The last sheet stays until the next has come, so that nothing flickers while one types. */
export function sheetOf(
  app: AppState,
  open: TableState,
  range: () => DateRange | null
): { readonly value: RotaSheet | null } {
  let value = $state.raw<RotaSheet | null>(null)
  $effect(() => {
    const [wanted, { table }] = [range(), open]
    void open.state.revision
    if (!wanted) return void (value = null)
    let isWanted = true
    app.main.ask('rota', { from: wanted.from, to: wanted.to }).then(
      (view) => isWanted && (value = new RotaSheet(table, view)),
      (error) => isWanted && app.notices.problem(error)
    )
    return () => (isWanted = false)
  })
  return {
    get value() {
      return value
    }
  }
}

/** So long at a time, so that typing is not held up. */
const SLICE_MS = 12

export interface Checks {
  sheet: RotaSheet
  staffing: Map<string, Staffing[]>
  breaches: Position[]
  outdated: Outdated[]
}

/** What takes longer than showing the cells, and so follows them. `staffing` is by date. */
export function checksOf(sheet: () => RotaSheet): { readonly value: Checks | null } {
  let value = $state.raw<Checks | null>(null)
  $effect(() => {
    const own = sheet()
    const { types } = own
    const keys = own.dates.flatMap((date) => types.map(({ name }) => ({ date, name })))
    const done: Staffing[] = []
    const work = (): void => {
      const until = performance.now() + SLICE_MS
      while (done.length < keys.length && performance.now() < until)
        done.push(staffingOf(own.stretch, own.view.shifts, keys[done.length]))
      if (done.length < keys.length) timer = setTimeout(work)
      else
        value = {
          sheet: own,
          staffing: groupBy(done, ({ date }) => date),
          breaches: own.breachCells(),
          outdated: outdatedPlans(own.table, own.view.rota, own.view.published)
        }
    }
    let timer = setTimeout(work, SLICE_MS)
    return () => clearTimeout(timer)
  })
  return {
    get value() {
      return value?.sheet.view.range.from === sheet().view.range.from ? value : null
    }
  }
}
