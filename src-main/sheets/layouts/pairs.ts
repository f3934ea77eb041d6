// A list with one row for each pair. Its memory goes with the pairs, not with workers × tasks.
import { LIMITS } from '@shared/base/limits'
import { listed, nameKey, otherSide, quoted, type Side } from '@shared/base/names'
import type { Range } from '@shared/cells/address'
import { keyByPosition, type Choices, type Role } from '@shared/import/choices'
import type { Answer } from '@shared/import/report'
import { says, sideOf } from '@shared/languages/headings'
import type { Findings } from '../findings'
import { shownAt } from '../merges'
import { cellAt, span } from '../sheet'
import { asInputs, readHeads, type AmountStyle, type Head } from './details'
import { hiddenToSkip } from './hidden'
import { NAME_TOO_LONG, TICK, type Layout, type Recogniser } from './layout'
import { giveRole, lineLabel, lineTitles, type Line } from './lines'
import { pairColumns, type PairColumns } from './pair-columns'
import type { Column } from './pair-roles'
import { Roster } from './roster'
import { sideInRows } from './sides'

export const pairs: Recogniser = ({ range }, findings, insists) => {
  const found = pairColumns(findings, range, insists)
  return found && { fit: found.fit, layout: () => pairsLayout(findings, range, found) }
}

function pairsLayout(findings: Findings, range: Range, found: PairColumns): Layout {
  const { sheet } = findings
  const { columns, hasHeader } = found
  const withRole = (role: Role): Column[] => columns.filter((column) => column.role === role)
  if (!found.isHeaded) settleSides(findings, columns)
  const [[task], [given], [until], [capacity], [places]] = (
    ['task', 'value', 'until', 'capacity', 'places'] as const
  ).map(withRole)
  const body = span(range.top + Number(hasHeader), range.bottom)
  // A column for values that nobody filled in says nothing.
  const value =
    given && body.some((row) => cellAt(sheet, row, given.at) !== undefined) ? given : undefined
  const workers = new Roster(findings, 'worker', capacity?.at)
  const tasks = new Roster(findings, 'task', places?.at)
  const { byWorker, skipped } = enterPairs(findings, found, body, value, workers, tasks)
  tellColumns(findings, found)

  const headsOf = (side: Side, roster: Roster, style: AmountStyle): Head[] => {
    const lines = columns
      .filter((column) => column.side === side)
      .map(({ at, name, key }): Line => ({ at, name, key, path: [], use: 'detail' }))
    const firsts = roster.names.map((name, at) => ({ name, at: roster.firstRows[at] }))
    return readHeads(
      findings,
      firsts,
      side,
      { axis: 'column', lines, namesAt: range.top },
      style
    ).map((head, at) => ({ ...head, count: roster.counts[at] ?? 1 }))
  }
  return {
    kind: 'pairs',
    shape: 'one row for each pair',
    workers: workers.names,
    tasks: tasks.names,
    hasCounts: { workers: capacity !== undefined, tasks: places !== undefined },
    heading: value?.name ?? '',
    swap: swapOf(withRole('worker'), [task]),
    offered: {
      row: ['value', 'names', 'left out'],
      column: ['worker', 'task', 'value', 'until', 'detail', 'capacity', 'places', 'left out']
    },
    lineAt(axis, at) {
      if (axis === 'column') {
        const { role, key } = columns[at - range.left]
        return { role, key }
      }
      const role = at === range.top && hasHeader ? 'names' : skipped.has(at) ? 'left out' : 'value'
      return { role, key: keyByPosition(axis, at) }
    },
    eachCell(worker, visit) {
      const own = byWorker[worker]
      for (let at = 0; at < own.tasks.length; at++) {
        const row = own.rows[at]
        const cell = value ? shownAt(sheet, row, value.at) : TICK
        visit(own.tasks[at], cell, row, (value ?? task).at, until && cellAt(sheet, row, until.at))
      }
    },
    readHeads(decimal) {
      const style = { decimal, unit: '' }
      return asInputs(headsOf('workers', workers, style), headsOf('tasks', tasks, style))
    }
  }
}

function swapOf(workers: Column[], tasks: Column[]): Choices {
  const roles = [
    giveRole(workers.slice(1), 'left out'),
    giveRole(workers.slice(0, 1), 'task'),
    giveRole(tasks, 'worker')
  ]
  return { roles: roles.flatMap((some) => some.roles!) }
}

/** Without headings that tell, the first column has the people unless its names say otherwise. */
function settleSides(findings: Findings, columns: Column[]): void {
  const [workers, tasks] = (['worker', 'task'] as const).map((role) =>
    columns.filter((column) => column.role === role)
  )
  const isChosen = findings.choices.roles?.some(([, role]) => role === 'worker' || role === 'task')
  if (isChosen || workers.length > 1 || [...workers, ...tasks].some(({ name }) => sideOf(name)))
    return
  const [down, across] = [workers[0], tasks[0]].map(({ texts }) => [...new Set(texts)])
  const clues = { corner: workers[0].name, down, across, beside: [], above: [] }
  const answers = { workers: swapOf(tasks, workers), tasks: swapOf(workers, tasks) }
  if (sideInRows(findings, clues, answers) === 'workers') return
  workers[0].role = 'task'
  tasks[0].role = 'worker'
  for (const column of columns) column.side &&= otherSide(column.side)
}

/** For each worker, the task and the sheet row of each of their pairs, by ascending task. */
function enterPairs(
  findings: Findings,
  { columns, hasHeader }: PairColumns,
  body: number[],
  value: Column | undefined,
  workers: Roster,
  tasks: Roster
): { byWorker: { tasks: number[]; rows: number[] }[]; skipped: Set<number> } {
  const nameColumns = (['worker', 'task'] as const).map((role) =>
    columns.filter((column) => column.role === role).map(({ at }) => at)
  )
  const namesAt = (row: number): string[] =>
    nameColumns.map((some) =>
      some
        .map((column) => findings.text(row, column))
        .join(' ')
        .trim()
    )
  const titles = hasHeader ? namesAt(body[0] - 1) : []
  const skipped = hiddenToSkip(findings, body, []).row
  for (const [key, role] of findings.choices.roles ?? [])
    if (key.startsWith('row@') && role === 'left out') skipped.add(Number(key.slice(4)))

  const ids = columns.find(
    ({ role, name }) => role === 'detail' && says(name, 'id') && sideOf(name) === 'workers'
  )
  const firstIds = new Map<string, string>()
  /** Someone with a known name and another id is another person. */
  const withId = (name: string, row: number): string => {
    const id = ids ? findings.text(row, ids.at) : ''
    if (id !== '' && !firstIds.has(nameKey(name))) firstIds.set(nameKey(name), id)
    return id === '' || firstIds.get(nameKey(name)) === id ? name : `${name} (${id})`
  }

  const byWorker: { tasks: number[]; rows: number[] }[] = []
  // A grouped list, or one with merged cells, gives the first column's name only once.
  const grouped = nameColumns[0][0] < nameColumns[1][0] ? 0 : 1
  let groupName = ''
  let inherits = false
  for (const row of body) {
    const names = namesAt(row)
    const hasValue = value !== undefined && cellAt(findings.sheet, row, value.at) !== undefined
    const isAside = names[1 - grouped] === '' && (!hasValue || says(names[grouped], 'total'))
    if (isAside) groupName = names[grouped]
    if (isAside || (names[0] === titles[0] && names[1] === titles[1])) skipped.add(row)
    else if (names[grouped] === '') {
      names[grouped] = groupName
      inherits = true
    } else groupName = names[grouped]
    if (skipped.has(row)) continue

    const wrong = names.findIndex((name) => name === '' || name.length > LIMITS.nameLength)
    if (wrong >= 0) {
      const problem =
        names[wrong] === '' ? 'is empty, but its row needs a name there' : NAME_TOO_LONG
      findings.bad(row, nameColumns[wrong][0], problem)
      continue
    }
    const own = (byWorker[workers.enter(withId(names[0], row), row)] ??= { tasks: [], rows: [] })
    own.tasks.push(tasks.enter(names[1], row))
    own.rows.push(row)
  }
  workers.noteLookalikes()
  tasks.noteLookalikes()
  if (inherits) findings.notes.push({ text: 'A row without a name belongs to the name above it.' })
  const sorted = byWorker.map((own) => {
    const order = [...own.tasks.keys()].sort((a, b) => own.tasks[a] - own.tasks[b])
    return { tasks: order.map((at) => own.tasks[at]), rows: order.map((at) => own.rows[at]) }
  })
  return { byWorker: sorted, skipped }
}

function tellColumns(findings: Findings, { columns, hasHeader, rivals, dated }: PairColumns): void {
  const nouns = {
    worker: 'workers',
    task: 'tasks',
    value: 'values',
    until: 'last valid days',
    capacity: 'capacities',
    places: 'places',
    detail: 'details'
  }
  const parts = Object.entries(nouns).flatMap(([role, noun]) => {
    const letters = columns
      .filter((column) => column.role === role)
      .map(({ at }) => lineLabel('column', at))
    return letters.length > 0 ? `${noun} from ${listed(letters)}` : []
  })
  if (columns.length > 3 || !hasHeader || columns.some(({ role }) => role === 'left out'))
    findings.notes.push({
      text: `The list gives ${parts.join('; ')}. Any other column is left out.`,
      option: '--role'
    })
  if (rivals.length > 0) {
    const [first, ...others] = rivals
    findings.questions.push({
      about: 'roles',
      ask: 'Which column should the plan go by?',
      text: `The values are read from ${lineTitles('column', [first])}, ${others.length > 0 ? `but may be in ${lineTitles('column', others)}` : 'which is a guess'}.`,
      option: '--role',
      answers: [
        ...oneOf(rivals, 'value'),
        { label: 'None: each row means “can”', choices: giveRole(rivals, 'left out') }
      ],
      chosen: 0
    })
  }
  if (dated.length > 0) {
    findings.questions.push({
      about: 'roles',
      ask: 'Does one of the dates say how long a skill is valid?',
      text: `The dates in ${lineTitles('column', dated)} are left out, but may be last valid days.`,
      option: '--role',
      answers: [...oneOf(dated, 'until'), { label: 'No', choices: giveRole(dated, 'left out') }],
      chosen: dated.length
    })
  }
}

function oneOf(columns: Column[], role: Role): Answer[] {
  return columns.map((column) => ({
    label: quoted(column.name),
    choices: giveRole([column], role)
  }))
}
