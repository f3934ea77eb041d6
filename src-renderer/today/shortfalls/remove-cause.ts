// Removing what keeps a place empty, and going to a cell that needs a change.
import type { Pair } from '@shared/problem/problem'
import { rulesBehind, type Cause, type Shortfall } from '@shared/shift/shortfall'
import { kindsById } from '@shared/shift/task-list'
import type { AppState } from '../../app/app-state.svelte'
import type { Solved, TableState } from '../../app/table-state.svelte'
import { UNARRANGED } from '../../table/arrangement'
import { sheetView } from '../../table/sheet-view'

const CAPACITY_COLUMN = 1

type App = Pick<AppState, 'tab' | 'notices'>

/** The plan must be the current one, since a cause names positions in its table. */
export async function removeCause(
  app: App,
  open: TableState,
  { table }: Solved,
  cause: Cause
): Promise<void> {
  const who = table.workers[cause.worker]
  if (cause.kind === 'expiry') {
    showCell(app, open, cause)
    app.notices.done('To renew it, press F2 and change the date.')
  } else if (cause.kind === 'capacity') {
    const workers = [{ at: cause.worker, count: 1 }]
    if (await open.edit({ kind: 'write', workers, tasks: [] }))
      offerUndo(app, open, `${who.name} now has a capacity of 1 in the table, for every shift.`)
  } else {
    const what = table.tasks[cause.task]
    const was = cause.kind === 'pin' ? 'pinned to' : 'barred from'
    if (await open.editShift({ kind: 'pair', worker: who.id, task: what.id, as: 'free' }))
      offerUndo(app, open, `${who.name} is no longer ${was} ${what.name}.`)
  }
}

/** The id of the rule without which a place of the shortfall could be filled. */
export function ruleToLift({ table }: Solved, { reason }: Shortfall): number | undefined {
  const rules = 'rule' in reason ? [] : rulesBehind(reason)
  return rules.length === 1 ? table.day?.rules?.[rules[0]].id : undefined
}

export async function switchRuleOff(app: App, open: TableState, rule: number): Promise<void> {
  if (await open.editShift({ kind: 'rule', rule, isOn: false }))
    offerUndo(app, open, 'The rule is off for this shift only.')
}

function offerUndo(app: App, open: TableState, text: string): void {
  app.notices.done(text, { label: 'Undo', isUndo: true, run: () => void open.travel('undo') })
}

export function showCapacity(app: App, open: TableState, worker: number): void {
  const { first } = sheetView(open.table, UNARRANGED)
  open.remember({ row: first.row + worker, column: CAPACITY_COLUMN }, UNARRANGED)
  app.tab = 'table'
}

/** The grid keeps its order and filters, unless they hide the cell. */
export function showCell(app: App, open: TableState, { worker, task: planned }: Pair): void {
  // A listed task has its cells from its kind.
  const { id } = open.listed.tasks[planned]
  const own = kindsById(open.table, open.view.shift.list).get(id)?.id ?? id
  const task = open.table.tasks.findIndex((one) => one.id === own)
  for (const arrangement of [open.arrangement ?? UNARRANGED, UNARRANGED]) {
    const { workers, tasks, first } = sheetView(open.table, arrangement)
    const [down, across] = [workers.shown.indexOf(worker), tasks.shown.indexOf(task)]
    if (down < 0 || across < 0) continue
    open.remember({ row: first.row + down, column: first.column + across }, arrangement)
    break
  }
  app.tab = 'table'
}
