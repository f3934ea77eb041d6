import type { BrowserWindow } from 'electron'
import type { Worker } from 'node:worker_threads'
import { dispatchTally } from '../desk/dispatch-tally'
import { ShiftDispatch } from '../desk/shift-dispatch'
import type { DispatchJobs } from '../dispatch/thread'
import createDispatchThread from '../dispatch/thread?nodeWorker'
import { Importer } from '../import/importer'
import { addTable } from '../samples/new-tables'
import type { SheetJobs } from '../sheets/thread'
import createSheetThread from '../sheets/thread?nodeWorker'
import type { RotaJobs } from '../solver/rota/jobs'
import createRotaThread from '../solver/rota/thread?nodeWorker'
import type { SolverJobs } from '../solver/thread'
import createSolverThread from '../solver/thread?nodeWorker'
import { storesOf } from '../store/stores'
import type { UserData } from '../store/user-data'
import type { Jobs } from '../threads/serve'
import type { Thread } from '../threads/thread'
import { ExportSources } from '../workspace/export-sources'
import { checkOn } from '../workspace/file-checker'
import { Planner } from '../workspace/planner'
import { Questions } from '../workspace/questions'
import { RotaMaker } from '../workspace/rota-maker'
import { viewRota } from '../workspace/rota-sources'
import { WeekPlanner } from '../workspace/week-planner'
import { Workspace } from '../workspace/workspace'
import { serveArrivals } from './arrivals'
import { Files } from './files'
import { enableCommands } from './menu'
import { answerRequests, type Handlers } from './requests'
import { loggedThread } from './threads'
import { send } from './window'

/** `takeFile` gives the file that the app was asked to open before the window could listen. */
export function handleRequests(
  window: BrowserWindow,
  userData: UserData,
  takeFile: () => string | null
): void {
  const { database } = userData
  const stores = storesOf(database)
  const { tables: store, history } = stores
  const threads: { stop(): void }[] = []
  const thread = <T extends Jobs>(create: (options: object) => Worker): Thread<T> => {
    const made = loggedThread<T>(create)
    threads.push(made)
    return made
  }
  const solverThread = thread<SolverJobs>(createSolverThread)
  solverThread.start()
  // Plans, questions and published plans each have a thread, so that none waits for another.
  const questions: Questions = new Questions(
    thread<SolverJobs>(createSolverThread),
    (revision) => ({
      problem: workspace.problemToAsk(revision),
      plan: planner.planAt(revision),
      isDraft: !workspace.now().stored
    })
  )
  const checker = thread<SolverJobs>(createSolverThread)
  const planner = new Planner(
    solverThread,
    (outcome) => {
      questions.dropBefore(outcome.revision)
      send(window, 'outcome', outcome)
    },
    thread<SolverJobs>(createSolverThread)
  )
  const workspace = new Workspace(stores, planner)
  const importer = new Importer(thread<SheetJobs>(createSheetThread), stores, workspace, (stage) =>
    send(window, 'importStage', stage)
  )
  const dispatching = new ShiftDispatch(
    stores.runs,
    workspace,
    thread<DispatchJobs>(createDispatchThread)
  )
  const weekThread = thread<SolverJobs>(createSolverThread)
  const weeks = new WeekPlanner(stores, workspace, (job) => weekThread.run('plan', job))
  const exportSources = new ExportSources(workspace, planner, stores, checker, dispatching)
  const files = new Files(window, thread<SheetJobs>(createSheetThread), exportSources)
  const checks = thread<SheetJobs>(createSheetThread)

  const rotaMaker = new RotaMaker(
    () => loggedThread<RotaJobs>(createRotaThread),
    (progress) => send(window, 'filling', progress)
  )
  threads.push(rotaMaker)

  const arrivals = serveArrivals(
    { stores, workspace, dispatching, files },
    thread<SheetJobs>(createSheetThread),
    (status) => send(window, 'following', status)
  )
  threads.push(arrivals)
  window.once('closed', arrivals.stop)

  /** Nothing that was made for the old database outlives it, the page included. */
  async function restore(path: string | null): Promise<void> {
    try {
      if (path !== null) await userData.restore(path)
    } finally {
      if (userData.database !== database) {
        for (const each of threads) each.stop()
        handleRequests(window, userData, takeFile)
        window.webContents.reload()
      }
    }
  }

  const handlers: Handlers = {
    start() {
      const last = store.list().find(({ removed }) => !removed)
      return {
        open: last ? workspace.open(last.id) : null,
        file: takeFile(),
        news: userData.takeNews()
      }
    },
    listTables: () => store.list(),
    openTable: ({ id }) => workspace.open(id),
    createTable: (request) => addTable(stores, workspace, request),
    removeTable: ({ id }) => workspace.remove(id),
    edit: ({ revision, edit }) => workspace.edit(revision, edit),
    editShift: ({ revision, edit }) => workspace.editShift(revision, edit),
    rota: (range) => viewRota(stores, workspace.now().id, range),
    absences: ({ worker, from }) => stores.rotas.absences(workspace.now().id, worker, from),
    editRota: ({ revision, edit }) => workspace.editRota(revision, edit),
    makeRota: ({ problem, gap }) => rotaMaker.make(problem, gap),
    endRota: ({ keepsBest }) => (keepsBest ? rotaMaker.finish() : rotaMaker.stop()),
    addTemp: ({ revision, temp }) => workspace.addTemp(revision, temp),
    setList: ({ revision, list, rules, kinds, columns }) =>
      workspace.setList(revision, list, rules, kinds, columns),
    openList: (source) => files.openList(source),
    goToShift: ({ revision, date, name }) => workspace.goToShift(revision, date, name),
    publish: ({ revision }) => workspace.publish(revision),
    withdraw: ({ revision, planId }) => workspace.withdraw(revision, planId),
    week: ({ revision, from }) => weeks.look(revision, from),
    publishWeek: ({ revision, shifts }) => weeks.publish(revision, shifts),
    whatIf: (request) => questions.ask(request),
    dropQuestion: ({ id }) => questions.drop(id),
    startDispatch: (options) => dispatching.start(options),
    dispatch({ events, logLength }) {
      dispatching.requireNew(events)
      return dispatching.apply(events, logLength)
    },
    dispatchLog: () => dispatching.logOf(workspace.now().id, workspace.now().view.shift),
    printLog: () =>
      files.printPage('The log was not printed', 'You can export it as a PDF instead.'),
    handoverTasks: () => dispatching.handoverTasks(),
    takeOver: (choice) => dispatching.takeOver(choice),
    dispatchTally: (range) => dispatchTally(stores.runs, range.tableId, range),
    dispatchChart: () => dispatching.ask('chart'),
    comparePolicies: () => dispatching.ask('compare'),
    readArrivals: () => files.pickText(),
    ...arrivals.handlers,
    listPlans: (range) => history.list(range.tableId, range),
    tally: (range) => history.tally(range.tableId, range),
    openPlan: ({ planId }) => exportSources.pastPlan(planId),
    undo: ({ revision }) => workspace.undo(revision),
    redo: ({ revision }) => workspace.redo(revision),
    solveAgain: () => workspace.solveAgain(),
    cancelSolve: () => planner.cancel(),
    pickFile: () => files.pick(),
    openImport: ({ source, target }) => importer.open(source, target),
    chooseImport: ({ choices, target }) => importer.choose(choices, target),
    finishImport: ({ name }) => importer.finish(name),
    cancelImport: () => importer.cancel(),
    exportFile: ({ kind, source }) => files.export(kind, source),
    showLastExport: () => files.showLastExport(),
    pickPlanFile: () => files.pickPlan(),
    checkPlanFile: ({ path }) => checkOn(checks, path),
    cancelCheck: () => checks.stop(),
    print: (source) => files.print(source),
    listBackups: () => userData.backups.list(),
    saveBackup: () => files.saveBackup((path) => userData.backUpTo(path)),
    restoreBackup: async ({ file }) =>
      restore(file === null ? await files.pickBackup() : userData.backups.pathOf(file)),
    clipboard: (action) => window.webContents[action](),
    enableCommands
  }
  answerRequests(handlers, (error) => userData.noteFailure(error))
}
