import { commandForKey, COMMANDS, type Command, type CommandId } from '@shared/commands'
import { pairCount } from '@shared/model/table'
import type { AppState, Tab } from './app-state.svelte'

interface Action {
  enabled(app: AppState): boolean
  run(app: AppState): unknown
}

const always = (): boolean => true
const hasTable = (app: AppState): boolean => app.shown !== null
/** A plan that is on its way counts, so that the buttons do not flicker: the commands wait for it. */
const isComing = ({ shown, tab }: AppState): boolean =>
  tab !== 'history' && shown?.outcome.state === 'solving'
const hasProof = (app: AppState): boolean => isComing(app) || app.planOnScreen !== null
const hasPlan = (app: AppState): boolean =>
  isComing(app) || app.planOnScreen?.plan.proven.status === 'optimal'
const canPublish = (app: AppState): boolean =>
  app.tab !== 'history' &&
  hasPlan(app) &&
  !app.shown!.view.published?.isCurrent &&
  pairCount(app.shown!.table.rows) > 0
const show = (tab: Tab): Action => ({ enabled: hasTable, run: (app) => (app.tab = tab) })

const ACTIONS: Record<CommandId, Action> = {
  newTable: { enabled: always, run: (app) => app.createTable('empty') },
  import: { enabled: always, run: (app) => app.pickFile() },
  allTables: { enabled: always, run: (app) => app.goHome() },
  template: { enabled: always, run: (app) => app.exportFile('template') },
  exportWorkbook: { enabled: hasPlan, run: (app) => app.exportFile('plan-xlsx') },
  exportCsv: { enabled: hasPlan, run: (app) => app.exportFile('plan-csv') },
  exportPdf: { enabled: hasPlan, run: (app) => app.exportFile('plan-pdf') },
  exportTable: { enabled: hasTable, run: (app) => app.exportFile('table-csv') },
  exportProof: { enabled: hasProof, run: (app) => app.exportFile('proof') },
  print: { enabled: hasPlan, run: (app) => app.print() },
  backups: { enabled: always, run: (app) => (app.dialog = 'backups') },
  shortcuts: { enabled: always, run: (app) => (app.dialog = 'shortcuts') },
  // Always enabled, because in a text field they are the field's own.
  undo: { enabled: always, run: (app) => travel(app, 'undo') },
  redo: { enabled: always, run: (app) => travel(app, 'redo') },
  showPlan: show('plan'),
  showTable: show('table'),
  showProof: show('proof'),
  showDispatch: show('dispatch'),
  showHistory: show('history'),
  publish: {
    enabled: canPublish,
    run: (app) => app.shown?.editor?.commit() !== false && app.shown?.publish()
  }
}

export function isEnabled(app: AppState, command: CommandId): boolean {
  return ACTIONS[command].enabled(app)
}

export function enabledCommands(app: AppState): CommandId[] {
  return (Object.keys(ACTIONS) as CommandId[]).filter((command) => isEnabled(app, command))
}

export function runCommand(app: AppState, command: CommandId): void {
  if (isEnabled(app, command)) void ACTIONS[command].run(app)
}

export function handleShortcut(app: AppState, event: KeyboardEvent): void {
  // Ctrl with Alt is AltGr, which types a character.
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return
  const command = commandForKey(event.key, event.shiftKey)
  if (!command) return
  event.preventDefault()
  runCommand(app, command)
}

export const MODIFIER = globalThis.navigator?.userAgent.includes('Mac') ? '⌘' : 'Ctrl+'

export function shortcutOf(command: CommandId): string {
  const { key, shift }: Command = COMMANDS[command]
  return key ? `${MODIFIER}${shift ? 'Shift+' : ''}${key}` : ''
}

/** Whether keys go to a text field. The grid's field counts only while a cell is being typed. */
export function isTyping(): boolean {
  return Boolean(
    document.activeElement?.matches('input:not([type=checkbox], [type=radio]), textarea.editing')
  )
}

function travel(app: AppState, direction: 'undo' | 'redo'): void {
  if (isTyping()) document.execCommand(direction)
  else void app.shown?.travel(direction)
}
