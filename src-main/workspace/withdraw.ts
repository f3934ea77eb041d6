import type { Stores } from '../store/stores'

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
