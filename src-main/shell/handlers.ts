import { REQUESTS, type Channel, type Replies, type Request } from '@shared/ipc'
import type { Plan } from '@shared/model/plan'
import { describeIssue } from '@shared/model/schemas'
import type { Table } from '@shared/model/table'
import { seal } from '@shared/refusal'
import { ipcMain, type BrowserWindow } from 'electron'
import * as v from 'valibot'
import createDispatchThread from '../dispatch/thread?nodeWorker'
import type { DispatchJobs } from '../dispatch/thread'
import createSheetThread from '../sheets/thread?nodeWorker'
import type { SheetJobs } from '../sheets/thread'
import createSolverThread from '../solver/thread?nodeWorker'
import type { SolverJobs } from '../solver/thread'
import type { Stores } from '../store/stores'
import { Thread } from '../threads/thread'
import { Desk } from '../workspace/desk'
import { Importer } from '../workspace/importer'
import { emptyTable, sampleTable } from '../workspace/new-tables'
import { Planner } from '../workspace/planner'
import { Subjects } from '../workspace/subjects'
import { Workspace } from '../workspace/workspace'
import { Files } from './files'
import { enableCommands } from './menu'
import { PAGE_URL } from './page'
import { send } from './window'

type Handlers = { [C in Channel]: (request: Request<C>) => Replies[C] | Promise<Replies[C]> }

/** `takeFile` gives the file that the app was asked to open before the window could listen. */
export function handleRequests(
  window: BrowserWindow,
  stores: Stores,
  takeFile: () => string | null
): void {
  const { tables: store, plans } = stores
  const sheetThread = (): Thread<SheetJobs> => new Thread(() => createSheetThread({}))
  const solverThread = new Thread<SolverJobs>(() => createSolverThread({}))
  solverThread.start()
  const planner = new Planner(solverThread, (outcome) => send(window, 'outcome', outcome))
  const workspace = new Workspace(stores, planner)
  const importer = new Importer(sheetThread(), store, workspace, (stage) =>
    send(window, 'importStage', stage)
  )
  // Questions have a thread of their own, so that an edit never waits for one.
  const questions = new Thread<SolverJobs>(() => createSolverThread({}))
  const desk = new Desk(
    stores.runs,
    workspace,
    new Thread<DispatchJobs>(() => createDispatchThread({}))
  )
  const subjects = new Subjects(workspace, planner, stores, questions, desk)
  const asked = (revision: number): { inputs: Table; plan: Plan } => ({
    inputs: workspace.tablesAt(revision).inputs,
    plan: planner.planAt(revision)
  })
  const files = new Files(window, sheetThread(), subjects)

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
    editShift: ({ revision, edit }) => workspace.editShift(revision, edit),
    goToShift: ({ revision, date, name }) => workspace.goToShift(revision, date, name),
    publish: ({ revision }) => workspace.publish(revision),
    cover: ({ revision, worker }) => questions.run('cover', { ...asked(revision), worker }),
    whyNot: ({ revision, pair }) => questions.run('whyNot', { ...asked(revision), pair }),
    startDispatch: (options) => desk.start(options),
    dispatch: ({ events, logLength }) => desk.apply(events, logLength),
    dispatchChart: () => desk.ask('chart'),
    comparePolicies: () => desk.ask('compare'),
    readArrivals: () => files.pickText(),
    listPlans: (range) => plans.list(range.tableId, range),
    tally: (range) => plans.tally(range.tableId, range),
    openPlan: (subject) => subjects.plan(subject),
    undo: ({ revision }) => workspace.undo(revision),
    redo: ({ revision }) => workspace.redo(revision),
    solveAgain: () => workspace.solveAgain(),
    cancelSolve: () => planner.cancel(),
    pickFile: () => files.pick(),
    openImport: ({ source, target }) => importer.open(source, target),
    chooseImport: ({ choices, target }) => importer.choose(choices, target),
    finishImport: ({ name }) => importer.finish(name),
    cancelImport: () => importer.cancel(),
    exportFile: ({ kind, subject }) => files.export(kind, subject),
    showLastExport: () => files.showLastExport(),
    print: (subject) => files.print(subject),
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
