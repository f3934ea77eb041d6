import { Refusal } from '@shared/base/refusal'
import {
  commandForKey,
  COMMANDS,
  latinKey,
  type Command,
  type CommandId
} from '@shared/ipc/commands'
import { pairCount } from '@shared/problem/row'
import { measureOf } from '@shared/words/loads'
import { tick } from 'svelte'
import { isDialogOpen, isTyping } from '../keyboard/focus'
import type { AppState, Tab } from './app-state.svelte'

interface Action {
  enabled(app: AppState): boolean
  run(app: AppState): unknown
}

const always = (): boolean => true
const hasTable = (app: AppState): boolean => app.shown !== null
/** A plan that is on its way counts, so that the buttons do not flicker: the commands wait for it. */
const isComing = ({ shown, showsShift }: AppState): boolean =>
  showsShift && shown?.outcome.state === 'solving'
const hasProof = (app: AppState): boolean => {
  const table = isComing(app) ? app.shown?.table : app.planOnScreen?.table
  return table !== undefined && pairCount(table.rows) > 0
}
const hasPlan = (app: AppState): boolean =>
  hasProof(app) && app.planOnScreen?.plan.proven.status !== 'infeasible'
const canPrint = (app: AppState): boolean => hasPlan(app) || app.rota !== null || app.showsLog
const hasSlips = (app: AppState): boolean => {
  const solved = app.showsShift ? app.shown?.solved : app.planOnScreen
  return hasPlan(app) && Boolean(solved && measureOf(solved.table))
}
const canPublish = (app: AppState): boolean =>
  app.showsShift && hasPlan(app) && !app.shown!.view.published?.isCurrent
const show = (tab: Tab): Action => ({ enabled: hasTable, run: (app) => (app.tab = tab) })

const ACTIONS: Record<CommandId, Action> = {
  newTable: { enabled: always, run: (app) => app.createTable({ kind: 'empty' }) },
  newFromLists: { enabled: always, run: (app) => (app.dialog = 'lists') },
  import: { enabled: always, run: (app) => app.pickFile() },
  allTables: { enabled: always, run: (app) => app.goHome() },
  template: { enabled: always, run: (app) => app.exportFile('template') },
  exportWorkbook: {
    enabled: (app) => hasPlan(app) || app.rota !== null,
    run: (app) => app.exportFile(app.rota ? 'rota' : 'plan-xlsx')
  },
  exportCsv: { enabled: hasPlan, run: (app) => app.exportFile('plan-csv') },
  exportPdf: {
    enabled: canPrint,
    run: (app) => app.exportFile(app.showsLog ? 'log-pdf' : app.rota ? 'rota-pdf' : 'plan-pdf')
  },
  exportSlips: { enabled: hasSlips, run: (app) => app.exportFile('slips-pdf') },
  exportTable: { enabled: hasTable, run: (app) => app.exportFile('table-csv') },
  exportProof: { enabled: hasProof, run: (app) => app.exportFile('proof') },
  check: { enabled: always, run: (app) => app.checkFile() },
  print: { enabled: canPrint, run: (app) => app.print() },
  printPrivate: { enabled: hasPlan, run: (app) => app.print('private') },
  printSlips: { enabled: hasSlips, run: (app) => app.print('slips') },
  backups: { enabled: always, run: (app) => (app.dialog = 'backups') },
  shortcuts: { enabled: always, run: (app) => (app.dialog = 'shortcuts') },
  // Always enabled, because in a text field they are the field's own.
  undo: { enabled: always, run: (app) => travel(app, 'undo') },
  redo: { enabled: always, run: (app) => travel(app, 'redo') },
  find: { enabled: hasTable, run: find },
  showPlan: show('plan'),
  showTable: show('table'),
  showProof: show('proof'),
  showDispatch: show('dispatch'),
  showHistory: show('history'),
  showRota: show('rota'),
  publish: { enabled: canPublish, run: publish }
}

export function isEnabled(app: AppState, command: CommandId): boolean {
  return ACTIONS[command].enabled(app)
}

export function enabledCommands(app: AppState): CommandId[] {
  return (Object.keys(ACTIONS) as CommandId[]).filter((command) => isEnabled(app, command))
}

export function runCommand(app: AppState, command: CommandId): void {
  // A dialog holds up everything behind it.
  if (isDialogOpen() && !(isTyping() && (command === 'undo' || command === 'redo'))) return
  if (isEnabled(app, command)) void ACTIONS[command].run(app)
}

export function handleShortcut(app: AppState, event: KeyboardEvent): void {
  // Ctrl with Alt is AltGr, which types a character, and Ctrl with Command is the system's.
  if (event.ctrlKey === event.metaKey || event.metaKey !== IS_MAC || event.altKey) return
  const key = latinKey(event)
  if (key === 'S') return void reassure(app)
  const command = commandForKey(key, event.shiftKey)
  if (!command) return
  event.preventDefault()
  runCommand(app, command)
}

const IS_MAC = Boolean(globalThis.navigator?.userAgent.includes('Mac'))
export const MODIFIER = IS_MAC ? '⌘' : 'Ctrl+'

export function shortcutOf(command: CommandId): string {
  const { key, shift }: Command = COMMANDS[command]
  return key ? `${MODIFIER}${shift ? 'Shift+' : ''}${key}` : ''
}

/** Excel's users press Ctrl+S by habit. It enters what is being typed, and covers no other notice. */
async function reassure({ shown, notices }: AppState): Promise<void> {
  if (!shown || isDialogOpen() || shown.editor?.commit() === false) return
  await shown.settled()
  if (!notices.current && !isTyping())
    notices.done('Every change is saved as you make it. For a file, use Export.')
}

async function publish(app: AppState): Promise<void> {
  const { shown } = app
  if (!shown || shown.editor?.commit() === false) return
  await shown.publish((about) => (app.dialog = about))
}

async function find(app: AppState): Promise<void> {
  if (app.tab !== 'table') app.tab = 'plan'
  await tick()
  const field = document.querySelector<HTMLInputElement>('input[type=search]')
  field?.focus()
  field?.select()
}

/** Never a change that this screen would not show. */
function travel(app: AppState, direction: 'undo' | 'redo'): void {
  if (isTyping()) document.execCommand(direction)
  else if (direction === 'undo' && app.notices.current?.action?.isUndo) app.notices.act()
  else if (app.showsEdits) void app.travel(direction)
  else if (app.shown && app.tab === 'dispatch')
    app.notices.problem(
      new Refusal(
        'Undo works on Today, Table and Rota. A decision here is changed with Override or Void, and a wrong Done with Take back.'
      )
    )
}
