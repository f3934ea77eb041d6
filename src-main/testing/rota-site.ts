// A table with a rota, through the workspace, the stores and the real solver.
import { attendanceOf } from '@shared/shift/attendance'
import { cellsTyped, dayAt, lettersOf, MONDAY, TIMED_TYPES } from '@shared/testing/rotas'
import { tableOf } from '@shared/testing/tables'
import { ALL_DATES } from '@shared/rota/edit'
import { findingSentence } from '@shared/words/doubts'
import { openDatabase } from '../store/database'
import { solvingWorkspaces } from './workspaces'

const works = (A, B) => [
  { crew: 'A', shift: A },
  { crew: 'B', shift: B }
]

export const WEEKLY = {
  detail: 'Team',
  start: MONDAY,
  turns: [works('Early', 'Late'), works('Late', 'Early')].flatMap((own) => [
    { days: 5, works: own },
    { days: 2, works: [] }
  ])
}

/** Ana and Ben are in team A, Cy and Di in B, and Ed in none. All can do Dock, and only Ana and Cy Till. */
export function rotaSite() {
  const database = openDatabase(':memory:')
  const { stores, now, start } = solvingWorkspaces(database)
  const workspace = start()
  const cells = [
    [1, 1],
    [2, null],
    [3, 3],
    [4, null],
    [5, null]
  ]
  const { id } = workspace.add(
    tableOf(cells, { workers: ['Ana', 'Ben', 'Cy', 'Di', 'Ed'], tasks: ['Dock', 'Till'] })
  )
  const act = (method, ...args) => workspace[method](now.revision, ...args).view
  act('edit', {
    kind: 'write',
    workers: [...'AaBB'].map((team, at) => ({ at, details: [['Team', team]] })),
    tasks: []
  })
  act('goToShift', MONDAY, 'Early')

  const table = () => workspace.now().table
  const idOf = (name) => table().workers.find((one) => one.name === name).id
  const edit = (kind, rest) => act('editRota', { kind, ...rest })
  const named = (is) => {
    const attendance = attendanceOf(table(), workspace.now().view)
    return table()
      .workers.flatMap((one) => (is(attendance, one.id) ? one.name : []))
      .join(' ')
  }
  const present = () => named(({ absent }, one) => !absent.has(one))
  return {
    ...{ database, stores, now, start, workspace, id, act, table, idOf, edit, present },
    missing: () =>
      named(
        ({ absent, others, offStaff }, one) =>
          absent.has(one) && !others.has(one) && !offStaff.has(one)
      ),
    on: (day, name) => (act('goToShift', dayAt(day), name), present()),
    tick: (name, isIn) => act('editShift', { kind: 'presence', worker: idOf(name), isIn }),
    type: (rows, from) => edit('write', { cells: cellsTyped(table(), rows, from) }),
    pattern: (crews = WEEKLY, replaces = false) => edit('pattern', { crews, replaces }),
    timed: () => edit('types', { types: TIMED_TYPES, renamed: [] }),
    away: (name, from, to, away = 'leave') =>
      edit('away', { worker: idOf(name), from: dayAt(from), to: dayAt(to), away }),
    letters: (count, from) => lettersOf(table(), stores.rotas.load(id, ALL_DATES), count, from),
    doubts: () => workspace.now().view.doubts.map((doubt) => findingSentence(doubt, table()))
  }
}
