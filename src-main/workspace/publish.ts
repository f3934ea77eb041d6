import type { Plan } from '@shared/shift/plan'
import { CARRIED, type ShiftSetup } from '@shared/shift/shift'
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
): ShiftSetup {
  // The next change is a repair of this version, and none made to an earlier shift reaches it.
  const shift = {
    ...setup.shift,
    replan: false,
    over: problem.day?.over ?? 0,
    settled: [...CARRIED]
  }
  const settled = { ...setup, shift }
  stores.together(() => {
    stores.shifts.save(id, settled)
    stores.plans.publish(id, settled.shift, table, problem, plan)
  })
  return settled
}

/** A shift that is left without a plan takes over places and priorities again, as any draft does. */
export function withdrawPlan(stores: Stores, tableId: number, planId: number): void {
  const { plans, shifts } = stores
  stores.together(() => {
    const key = plans.withdraw(tableId, planId)
    const { shift, leave } = shifts.load(tableId, key.date, key.name)
    // In a shift of version 0.1.0, what was set on it cannot be told from what it took over.
    if (plans.latest(tableId, key) || shift.carriesAllTasks) return
    const settled = shift.settled.filter((part) => part !== 'places' && part !== 'priorities')
    shifts.save(tableId, { shift: { ...shift, settled, replan: false, over: 0 }, leave })
  })
}
