import type { PlanSummary } from '@shared/ipc/history'

/** What becomes of the shift if this version is withdrawn. `plans` has all of the shift's versions. */
export function afterWithdrawal(plan: PlanSummary, plans: PlanSummary[]): string {
  const others = plans.filter(
    ({ id, date, shift, withdrawnAt }) =>
      id !== plan.id && date === plan.date && shift === plan.shift && withdrawnAt === null
  )
  if (others.length === 0) return 'The shift becomes a draft, which you can publish again.'
  const latest = Math.max(...others.map(({ version }) => version))
  return latest > plan.version
    ? `Version ${latest} stays the published plan of this shift.`
    : `Version ${latest} becomes the published plan of this shift again.`
}
