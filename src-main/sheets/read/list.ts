// A list with one row for each pair. Its memory goes with the pairs, not with workers × tasks.
import type { Range } from '@shared/cells/address'
import { firstPositions, LIMITS, nameKey, type Row } from '@shared/model/table'
import { quoted } from '@shared/words/lists'
import type { ListColumns } from '../find/columns'
import { headingOf } from '../find/headings'
import { cellAt, span } from '../sheet'
import { readCount } from './counts'
import type { Findings } from './findings'
import { hiddenToSkip } from './hidden'
import { NAME_TOO_LONG, requireSize, type Layout } from './layout'

/** The workers or the tasks of a list, in the order in which they first appear. */
class Roster {
  readonly names: string[] = []
  /** Undefined until some row gives one. */
  readonly counts: (number | undefined)[] = []
  private readonly byText = new Map<string, number>()
  private readonly byKey = new Map<string, number>()

  constructor(
    private readonly findings: Findings,
    private readonly noun: 'worker' | 'task',
    private readonly countColumn: number | undefined
  ) {}

  enter(name: string, row: number): number {
    let position = this.byText.get(name)
    if (position === undefined) {
      position = this.byKey.get(nameKey(name)) ?? this.names.push(name) - 1
      this.byText.set(name, position)
      this.byKey.set(nameKey(name), position)
      requireSize(this.names.length, this.noun)
    }
    const { findings, countColumn } = this
    if (countColumn !== undefined && cellAt(findings.sheet, row, countColumn) !== undefined) {
      const count = readCount(findings, row, countColumn)
      const known = (this.counts[position] ??= count)
      if (known !== count)
        findings.bad(
          row,
          countColumn,
          `has ${count}, but an earlier row of this ${this.noun} has ${known}`
        )
    }
    return position
  }

  /** In a list, a stray full stop makes one more worker or task without anything looking wrong. */
  noteLookalikes(): void {
    const bare = new Map<string, string>()
    for (const name of this.names) {
      const key = nameKey(name).replace(/^\p{P}+|\p{P}+$|(?<=\p{L})[\p{P} ]+/gu, '')
      const twin = bare.get(key)
      if (twin !== undefined) {
        this.findings.notes.push({
          text: `${quoted(twin)} and ${quoted(name)} look alike, but are read as two ${this.noun}s.`
        })
        return
      }
      bare.set(key, name)
    }
  }
}

export function listLayout(findings: Findings, range: Range, columns: ListColumns): Layout {
  const { sheet } = findings
  const workers = new Roster(findings, 'worker', columns.capacity)
  const tasks = new Roster(findings, 'task', columns.places)
  const body = span(range.top + 1, range.bottom)
  const skipped = hiddenToSkip(findings, body, []).row
  const titles = [columns.worker, columns.task].map((column) => findings.text(range.top, column))
  const valueAt = (row: number): ReturnType<typeof cellAt> =>
    columns.value === undefined ? 0 : cellAt(sheet, row, columns.value)

  /** For each worker, the task and the sheet row of each of their pairs. */
  const pairs: { tasks: number[]; rows: number[] }[] = []
  // A grouped list, or one with merged cells, gives the first column's name only once.
  const grouped = columns.worker < columns.task ? 0 : 1
  let groupName = ''
  let inherits = false
  for (const row of body) {
    const names = [findings.text(row, columns.worker), findings.text(row, columns.task)]
    const hasValue = columns.value !== undefined && valueAt(row) !== undefined
    const isAside =
      names[1 - grouped] === '' && (!hasValue || headingOf(names[grouped]) === 'total')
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
      findings.bad(row, wrong === 0 ? columns.worker : columns.task, problem)
      continue
    }
    const own = (pairs[workers.enter(names[0], row)] ??= { tasks: [], rows: [] })
    own.tasks.push(tasks.enter(names[1], row))
    own.rows.push(row)
  }
  workers.noteLookalikes()
  tasks.noteLookalikes()
  if (inherits) findings.notes.push({ text: 'A row without a name belongs to the name above it.' })

  return {
    rowsAre: 'pairs',
    workers: workers.names.map((name, at) => ({ name, capacity: workers.counts[at] ?? 1 })),
    tasks: tasks.names.map((name, at) => ({ name, places: tasks.counts[at] ?? 1 })),
    hasCounts: { workers: columns.capacity !== undefined, tasks: columns.places !== undefined },
    isOwn: false,
    heading: columns.value === undefined ? '' : findings.text(range.top, columns.value),
    roleOfRow: (row) => (row === range.top ? 'names' : skipped.has(row) ? 'left out' : 'data'),
    roleOfColumn(column) {
      if (column === columns.worker || column === columns.task) return 'names'
      if (column === columns.capacity || column === columns.places) return 'counts'
      return column === columns.value ? 'data' : 'left out'
    },
    eachCell(visit) {
      for (const { rows } of pairs) {
        for (const row of rows) {
          const cell = valueAt(row)
          if (cell !== undefined) visit(cell)
        }
      }
    },
    readRows(values) {
      const column = columns.value ?? columns.task
      let conflicts = 0
      const rows = pairs.map((own): Row => {
        const cells = new Map<number, { value: number; row: number }>()
        own.rows.forEach((row, at) => {
          const value = values.read(valueAt(row))
          if (typeof value === 'string') return findings.bad(row, column, value)
          const earlier = cells.get(own.tasks[at])
          if (earlier && !Object.is(earlier.value, value)) {
            conflicts++
            if (findings.choices.repeated !== 'last') {
              return findings.bad(
                row,
                column,
                `gives a pair another value than row ${earlier.row + 1} does`
              )
            }
          }
          cells.set(own.tasks[at], { value, row })
        })
        const able = Uint16Array.from(cells.keys())
          .filter((task) => !Number.isNaN(cells.get(task)!.value))
          .sort()
        return {
          tasks: able.length === tasks.names.length ? firstPositions(able.length) : able,
          values: Float64Array.from(able, (task) => cells.get(task)!.value)
        }
      })
      if (conflicts > 0) askAboutConflicts(findings)
      return rows
    }
  }
}

function askAboutConflicts(findings: Findings): void {
  findings.questions.push({
    ask: 'Some pairs are listed twice with different values. Which should count?',
    text: 'Some pairs are listed twice with different values; the last counts.',
    option: '--repeated',
    answers: [
      { label: 'Show them as bad cells', choices: { repeated: 'separate' } },
      { label: 'The last one', choices: { repeated: 'last' } }
    ],
    chosen: findings.choices.repeated === 'last' ? 1 : 0
  })
}
