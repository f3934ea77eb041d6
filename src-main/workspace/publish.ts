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
