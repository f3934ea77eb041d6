// A row for each worker, whose cells name tasks: one list of all that they can do, or a column each for
// their first, second and third choice. Or the same with a row for each task.
import { LIMITS } from '@shared/base/limits'
import { nameKey, otherSide, quoted } from '@shared/base/names'
import { keyByName, type Role } from '@shared/import/choices'
import { mentions, says } from '@shared/languages/headings'
import type { Findings } from '../findings'
import { spread } from '../measures'
import type { Cell } from '../sheet'
import { hasNegation, meansAll, senseOf } from '../words/marks'
import { asInputs, readHeads } from './details'
import { answerOrder } from './form'
import { tooLarge } from './grid'
import { hiddenToSkip } from './hidden'
import { gridOf } from './labels'
import { FIT, NAME_TOO_LONG, requireSize, TICK, type Layout, type Recogniser } from './layout'
import {
  cellsOf,
  chosenRoles,
  giveRole,
  lineRoles,
  lineTitles,
  positions,
  roleOfUse,
  usedAs,
  useOfRole,
  type Grid,
  type Line
} from './lines'
import { dayOf, listColumns, type ListColumns } from './list-columns'
import { itemsOf, type Item } from './list-items'
import { settleRepeatedNames } from './repeated-names'
import { sideInRows } from './sides'
import { verdictBeside } from './verdict'

const SAMPLE_ROWS = 100
/** A block that is wider than this has a column for each task. */
const MOST_COLUMNS = 200

export const lists: Recogniser = (block, findings, insists) => {
  if (tooLarge(block) || (!insists && block.range.right - block.range.left > MOST_COLUMNS))
    return null
  const whole = gridOf(findings, block.range)
  const open = usedAs(whole.columns, 'data')
  const chosenRole = chosenRoles(findings.choices, 'column')
  const isData = (line: Line): boolean | undefined => {
    const role = chosenRole(line)
    return role && useOfRole(role) === 'data'
  }
  const rows = spread(positions(usedAs(whole.rows, 'data')), SAMPLE_ROWS)
  const found = listColumns(
    findings,
    open.filter((line) => isData(line) !== false),
    rows
  )
  if (!whole.isNamed.row || !(found || insists)) return null
  const lines = open.filter((line) => isData(line) ?? found?.lines.includes(line))
  const columns = {
    rivals: [],
    ...found,
    fit: found?.fit ?? FIT.possible,
    lines: lines.length > 0 ? lines : open.slice(-1),
    ranks:
      found?.ranks && lines.map((line, at) => found.ranks![found.lines.indexOf(line)] ?? at + 1)
  }
  return { fit: columns.fit, layout: () => listsLayout(findings, whole, columns) }
}

interface Entry {
  /** Positions among the rows and among the items. */
  row: number
  item: number
  cell: Cell
  column: number
}

function listsLayout(findings: Findings, whole: Grid, listing: ListColumns): Layout {
  const { rows, columns, corner } = whole
  settleLines(findings, whole, listing)
  const heads = usedAs(rows, 'data')
  const isRanked = listing.ranks !== undefined || areInOrder(findings, listing)
  const { names, entries } = readItems(findings, heads, listing, isRanked)
  const headings = listing.lines.map(({ name }) => name)
  const clues = {
    corner,
    down: heads.map(({ name }) => name),
    across: names,
    beside: [],
    above: headings
  }
  const rowsAre = sideInRows(findings, clues)
  const inRows = rowsAre === 'workers'
  const [workers, tasks] = inRows ? [clues.down, names] : [names, clues.down]
  requireSize(workers.length, 'worker')
  requireSize(tasks.length, 'task')

  const byWorker = workers.map((): Entry[] => [])
  for (const entry of entries) byWorker[inRows ? entry.row : entry.item].push(entry)
  const taskOf = (entry: Entry): number => (inRows ? entry.item : entry.row)
  for (const own of byWorker) own.sort((a, b) => taskOf(a) - taskOf(b))
  const sides = { row: rowsAre, column: otherSide(rowsAre) }
  const offered: Role[] = (['data', 'detail', 'counts', 'names', 'left out'] as const).map((use) =>
    roleOfUse(use, sides.column)
  )
  const hasCounts = usedAs(columns, 'counts').length > 0
  tell(findings, listing, sides.column)
  return {
    kind: 'lists',
    shape: `${rowsAre} in rows and ${sides.column} named in the cells`,
    workers,
    tasks,
    hasCounts: { workers: inRows && hasCounts, tasks: !inRows && hasCounts },
    heading: listing.lines.length === 1 ? listing.lines[0].name : '',
    goal: isRanked ? 'cost' : undefined,
    swap: { rowsAre: sides.column },
    offered: { row: [roleOfUse('data', rowsAre), 'names', 'left out'], column: offered },
    lineAt: lineRoles(whole, ({ use }, axis) => roleOfUse(use, sides[axis])),
    eachCell(worker, visit) {
      for (const entry of byWorker[worker])
        visit(taskOf(entry), entry.cell, heads[entry.row].at, entry.column)
    },
    readHeads(decimal) {
      const own = readHeads(findings, heads, rowsAre, columns, { decimal, unit: '' })
      const named = names.map((name) => ({ name, count: 1 }))
      return inRows ? asInputs(own, named) : asInputs(named, own)
    }
  }
}

function settleLines(findings: Findings, whole: Grid, listing: ListColumns): void {
  const { rows, columns } = whole
  const [rowRole, columnRole] = [
    chosenRoles(findings.choices, 'row'),
    chosenRoles(findings.choices, 'column')
  ]
  const skipped = hiddenToSkip(findings, positions(usedAs(rows, 'data')), []).row
  for (const line of usedAs(rows, 'data')) {
    const hasItems = cellsOf(findings.sheet, 'row', line.at, positions(listing.lines)).some(
      (cell) => cell !== undefined
    )
    const isUnnamed = line.name === '' || line.name.length > LIMITS.nameLength
    const isWanted = rowRole(line) ? rowRole(line) !== 'left out' : !says(line.name, 'total')
    if (isUnnamed && hasItems && isWanted)
      findings.bad(
        line.at,
        rows.namesAt,
        line.name ? NAME_TOO_LONG : 'is empty, but its row needs a name there'
      )
    if (isUnnamed || !isWanted || skipped.has(line.at)) line.use = 'left out'
  }
  for (const line of usedAs(columns, 'data')) {
    const role = columnRole(line)
    if (listing.lines.includes(line)) continue
    const cells = cellsOf(findings.sheet, 'column', line.at, positions(usedAs(rows, 'data')))
    line.use = role ? useOfRole(role) : verdictBeside(line.name, cells)
  }
  const inOrder = answerOrder(findings, whole)
  settleRepeatedNames(
    [inOrder?.(usedAs(rows, 'data')) ?? usedAs(rows, 'data')],
    inOrder !== undefined,
    findings
  )
}

/** Under "Preferences", the first in a list may be the most wanted. */
function areInOrder(findings: Findings, { lines }: ListColumns): boolean {
  const isLikely = lines.length === 1 && mentions(lines[0].name, 'choice')
  const { ranked = isLikely } = findings.choices
  if (isLikely) {
    findings.questions.push({
      about: 'goal',
      ask: `Does the order under ${quoted(lines[0].name)} matter?`,
      text: `The lists under ${quoted(lines[0].name)} are read ${ranked ? 'as ranks, from the most wanted' : 'without their order'}.`,
      option: '--ranked, --no-ranked',
      answers: [
        { label: 'Yes, the first is the most wanted', choices: { ranked: true } },
        { label: 'No, all are as good', choices: { ranked: false } }
      ],
      chosen: ranked ? 0 : 1
    })
  }
  return ranked
}

function readItems(
  findings: Findings,
  heads: Line[],
  { lines, ranks }: ListColumns,
  isRanked: boolean
): { names: string[]; entries: Entry[] } {
  const names: string[] = []
  const known = new Map<string, number>()
  const entries: Entry[] = []
  const cells = lines.map(({ at }) => cellsOf(findings.sheet, 'column', at, positions(heads)))
  const items = cells.map(itemsOf)
  const prefixes = lines.map(({ name }) =>
    lines.length > 1 && dayOf(name) ? `${dayOf(name)} ` : ''
  )
  const unwanted = new Map(findings.choices.roles)
  const ableAtAll: Omit<Entry, 'item'>[] = []
  heads.forEach((head, row) => {
    const own = new Set<number>()
    lines.forEach(({ at: column }, position) => {
      const listed: Item[] = ranks
        ? [{ name: findings.text(head.at, column) }]
        : items[position][row]
      for (const { name: written, value } of listed) {
        const remark = /\((.+)\)$/.exec(written)?.[1] ?? written
        if (written === '' || senseOf(nameKey(remark))?.kind === 'cannot') continue
        const name = prefixes[position] + written
        if (unwanted.get(keyByName('column', name)) === 'left out') continue
        if (name.length > LIMITS.nameLength) findings.bad(head.at, column, NAME_TOO_LONG)
        else if (meansAll(written)) ableAtAll.push({ row, column, cell: isRanked ? 1 : TICK })
        else if (/ /.test(written) && meansAll(written.split(' ')[0]) && hasNegation(written))
          findings.bad(
            head.at,
            column,
            `has ${quoted(written)}, where the names themselves are needed`
          )
        else {
          if (!known.has(nameKey(name))) known.set(nameKey(name), names.push(name) - 1)
          const item = known.get(nameKey(name))!
          // A task that is chosen twice keeps its better rank.
          if (!own.has(item))
            entries.push({
              row,
              item,
              column,
              cell: ranks?.[position] ?? (isRanked ? own.size + 1 : (value ?? TICK))
            })
          own.add(item)
        }
      }
    })
  })
  const allRows = new Set(ableAtAll.map(({ row }) => row))
  const spelt = ableAtAll.flatMap((entry) => names.map((_, item) => ({ ...entry, item })))
  return { names, entries: [...entries.filter(({ row }) => !allRows.has(row)), ...spelt] }
}

function tell(findings: Findings, { lines, rivals, ranks }: ListColumns, side: string): void {
  const text = `The ${side} are read from the cells of ${lineTitles('column', lines)}${ranks ? ', as ranks' : ''}.`
  if (rivals.length === 0) {
    findings.notes.push({ text, option: '--role' })
    return
  }
  const all = [...new Set([...lines, ...rivals])].sort((a, b) => a.at - b.at)
  findings.questions.push({
    about: 'roles',
    ask: `Which column lists the ${side}?`,
    text: `${text} They may be in ${lineTitles('column', rivals)}.`,
    option: '--role',
    answers: all.map((line) => ({
      label: quoted(line.name),
      choices: {
        roles: [
          ...giveRole(all, 'detail').roles!.filter(([key]) => key !== line.key),
          [line.key, 'value']
        ]
      }
    })),
    chosen: all.indexOf(lines[0])
  })
}
