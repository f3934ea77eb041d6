// What the menu and the keyboard can ask of the window. The window handles the keys itself, so that
// they mean the right thing inside a text field; the menu only shows them.

export interface Command {
  label: string
  /** With Ctrl, or Command on a Mac. */
  key?: string
  shift?: boolean
}

export const COMMANDS = {
  newTable: { label: 'New Table', key: 'N' },
  newFromLists: { label: 'New Table from Two Lists…' },
  import: { label: 'Import Spreadsheet…', key: 'O' },
  allTables: { label: 'All Tables', key: 'T' },
  template: { label: 'Save a Template Workbook…' },
  exportWorkbook: { label: 'Export Plan to Excel…', key: 'E' },
  exportCsv: { label: 'Export Plan as CSV…' },
  exportPdf: { label: 'Export as PDF…', key: 'P', shift: true },
  exportSlips: { label: 'Export Slips as PDF…' },
  exportTable: { label: 'Export Table as CSV…' },
  exportProof: { label: 'Export Proof File…' },
  check: { label: 'Check a Plan File…' },
  print: { label: 'Print…', key: 'P' },
  printPrivate: { label: 'Print with Private Notes…' },
  printSlips: { label: 'Print Slips…' },
  backups: { label: 'Backups…', key: 'B', shift: true },
  shortcuts: { label: 'Keyboard Shortcuts', key: 'K' },
  undo: { label: 'Undo', key: 'Z' },
  redo: { label: 'Redo', key: 'Y' },
  find: { label: 'Find a Name', key: 'F' },
  publish: { label: 'Publish Plan', key: 'M', shift: true },
  showPlan: { label: 'Today', key: '1' },
  showTable: { label: 'Table', key: '2' },
  showProof: { label: 'Proof', key: '3' },
  showDispatch: { label: 'Dispatch', key: '4' },
  showHistory: { label: 'History', key: '5' },
  showRota: { label: 'Rota', key: '6' }
} satisfies Record<string, Command>

export type CommandId = keyof typeof COMMANDS

/** The key in capitals. A layout without Latin letters or plain digits goes by the key's place. */
export function latinKey({ key, code }: { key: string; code: string }): string {
  const [, letter, digit] = /^(?:Key(\w)|Digit(\d))$/.exec(code) ?? []
  // Plus and minus zoom, wherever they are.
  if (digit && !/[+-]/.test(key)) return digit
  return letter && !/^[ -~]$/.test(key) ? letter : key.toUpperCase()
}

/** `key` is from `latinKey`. */
export function commandForKey(key: string, shift: boolean): CommandId | undefined {
  if (key === 'Z' && shift) return 'redo'
  const all = Object.entries(COMMANDS) as [CommandId, Command][]
  // On some keyboards a digit needs Shift.
  const matches = (command: Command): boolean =>
    command.key === key && (Boolean(command.shift) === shift || /\d/.test(key))
  return all.find(([, command]) => matches(command))?.[0]
}
