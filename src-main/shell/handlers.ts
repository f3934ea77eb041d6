import { REQUESTS, type Channel, type Replies, type Request } from '@shared/ipc'
import { describeIssue } from '@shared/model/schemas'
import { seal } from '@shared/refusal'
import { ipcMain, type BrowserWindow } from 'electron'
import * as v from 'valibot'
import createSheetThread from '../sheets/thread?nodeWorker'
import type { SheetJobs } from '../sheets/thread'
import createSolverThread from '../solver/thread?nodeWorker'
import type { SolverJobs } from '../solver/thread'
import type { TableStore } from '../store/tables'
import { Thread } from '../threads/thread'
import { Importer } from '../workspace/importer'
import { emptyTable, sampleTable } from '../workspace/new-tables'
import { Planner } from '../workspace/planner'
import { Workspace } from '../workspace/workspace'
import { Files, type Shown } from './files'
import { enableCommands } from './menu'
import { PAGE_URL } from './page'
import { send } from './window'

type Handlers = { [C in Channel]: (request: Request<C>) => Replies[C] | Promise<Replies[C]> }

/** `takeFile` gives the file that the app was asked to open before the window could listen. */
export function handleRequests(
  window: BrowserWindow,
  store: TableStore,
  takeFile: () => string | null
): void {
  const sheetThread = (): Thread<SheetJobs> => new Thread(() => createSheetThread({}))
  const solverThread = new Thread<SolverJobs>(() => createSolverThread({}))
  solverThread.start()
  const planner = new Planner(solverThread, (outcome) => send(window, 'outcome', outcome))
  const workspace = new Workspace(store, planner)
  const importer = new Importer(sheetThread(), store, workspace, (stage) =>
    send(window, 'importStage', stage)
  )
  const files = new Files(window, sheetThread())
  const shownAt = (revision = -1): Shown => ({
    table: () => workspace.tableAt(revision),
    plan: () => planner.planAt(revision)
  })

  const handlers: Handlers = {
    start() {
      const last = store.list().find(({ removed }) => !removed)
      return { open: last ? workspace.open(last.id) : null, file: takeFile() }
    },
    listTables: () => store.list(),
    openTable: ({ id }) => workspace.open(id),
    createTable: ({ kind }) => workspace.add(kind === 'sample' ? sampleTable() : emptyTable()),
    removeTable: ({ id }) => workspace.remove(id),
    edit: ({ revision, edit }) => workspace.edit(revision, edit),
    undo: ({ revision }) => workspace.undo(revision),
    redo: ({ revision }) => workspace.redo(revision),
    solveAgain: () => workspace.solveAgain(),
    cancelSolve: () => planner.cancel(),
    pickFile: () => files.pick(),
    openImport: ({ source, target }) => importer.open(source, target),
    chooseImport: ({ choices, target }) => importer.choose(choices, target),
    finishImport: ({ name }) => importer.finish(name),
    cancelImport: () => importer.cancel(),
    exportFile: ({ kind, revision }) => files.export(kind, shownAt(revision)),
    showLastExport: () => files.showLastExport(),
    print: ({ revision }) => files.print(shownAt(revision)),
    clipboard: (action) => window.webContents[action](),
    enableCommands
  }

  for (const channel of Object.keys(REQUESTS) as Channel[]) {
    ipcMain.handle(channel, ({ senderFrame }, request: unknown) =>
      seal(() => {
        if (senderFrame?.url !== PAGE_URL)
          throw new Error('The request did not come from the window.')
        const parsed = v.safeParse(REQUESTS[channel], request, { abortEarly: true })
        if (!parsed.success)
          throw new Error(`Invalid request ${channel}: ${describeIssue(parsed.issues[0])}`)
        return handlers[channel](parsed.output as never)
      })
    )
  }
}
