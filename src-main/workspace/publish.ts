import { attendanceOf } from '@shared/shift/attendance'
import type { Plan } from '@shared/shift/plan'
import { CARRIED, type Shift, type ShiftSetup } from '@shared/shift/shift'
import type { Table } from '@shared/table/table'
import type { Stores } from '../store/stores'

interface Publication {
  id: number
  table: Table
  setup: ShiftSetup
  problem: Table
}

/** Stores a plan as its shift's next version, and gives the shift as it is then. */
export function publishPlan(
  stores: Stores,
  { id, table, setup, problem }: Publication,
  plan: Plan
): Shift {
  // The next change is a repair of this version, and none made to its type reaches it.
  const shift = {
    ...setup.shift,
    replan: false,
    over: problem.day?.over ?? 0,
    settled: [...CARRIED]
  }
  const { absent, others } = attendanceOf(table, setup)
  stores.together(() => {
    stores.shifts.save(id, shift)
    stores.plans.publish(
      id,
      { ...shift, others: [...others].filter((one) => absent.has(one)) },
      table,
      problem,
      plan
    )
  })
  return shift
}

/** A shift that is left without a plan takes its type's places and priorities again, as any draft does. */
export function withdrawPlan(stores: Stores, tableId: number, planId: number): void {
  const { plans, shifts } = stores
  stores.together(() => {
    const key = plans.withdraw(tableId, planId)
    if (plans.latest(tableId, key)) return
    const shift = shifts.load(tableId, key.date, key.name)
    const settled = shift.settled.filter((part) => part !== 'places')
    shifts.save(tableId, { ...shift, settled, replan: false, over: 0 })
  })
}
