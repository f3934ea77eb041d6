// A draft's entries, with each cell that cannot be read and all that was done to the rest.
import { clockText, DAY_MINUTES, onClock } from '../base/clock'
import { isAmount, isCount, LIMITS } from '../base/limits'
import { formatNumber } from '../base/locale'
import { listed, nameKey, quoted, tidyName } from '../base/names'
import { addressOf, columnLetters } from '../cells/address'
import { areaNameAmong, type Details } from '../problem/details'
import type { ListedTask } from '../shift/task-list'
import { filledCount, textAt, type ListDraft, type Role } from './draft'
import {
  clockOf,
  dateIn,
  decimalOf,
  dotsAreMinutes,
  priorityIn,
  quantityOf,
  rangeOf
} from './values'

export interface CellProblem {
  row: number
  column: number
  text: string
}

export interface ListReading {
  entries: ListedTask[]
  /** A list with any of these is not taken. */
  problems: CellProblem[]
  notes: string[]
  /** By address, what a cell was taken to mean, where that is not how it is written. */
  readAs: Map<string, string>
}

/** More likely a time written without "pm" than a task. */
const LONG_MINUTES = 12 * 60
/** The rules go by details of these names, so a column that is only a remark must not have one. */
const RESERVED = ['size', 'budget', 'weight', 'from', 'to', 'start', 'end', 'kind']

/** `areaName` is the detail that areas must be kept as, to match others. */
export function readList(draft: ListDraft, areaName?: string): ListReading {
  const { rows, roles, side } = draft
  const reading: ListReading = { entries: [], problems: [], notes: [], readAs: new Map() }
  const used = [...rows.keys()].filter(
    (row) => row !== draft.header && !rows[row].leftOut && filledCount(rows[row]) > 0
  )
  if (!roles.includes('name')) {
    const problem = { row: -1, column: -1, text: 'Choose the column that has the names.' }
    return { ...reading, problems: used.length > 0 ? [problem] : [] }
  }
  const textsOf = (...wanted: Role[]): string[] =>
    roles.flatMap((role, column) =>
      wanted.includes(role) ? used.map((row) => textAt(draft, row, column)).filter(Boolean) : []
    )
  const times = textsOf('from', 'to', 'times')
  const context: Context = {
    draft,
    reading,
    hasDots: dotsAreMinutes(times),
    sizeOf: sizeReader(draft, textsOf('size', 'hours')),
    names: detailNames(draft, areaName ?? ownAreaName(draft))
  }
  const read = used.map((row) => readRow(context, row))
  reading.entries = read.map(({ entry }) => entry)
  nameApart(context, read)

  const note = (test: (one: Entry) => boolean, say: (names: string) => string): void => {
    const names = read.filter(test).map(({ entry }) => entry.name)
    if (names.length > 0) reading.notes.push(say(listed(names, 4)))
  }
  note(
    ({ isEndAdded }) => isEndAdded,
    (names) => `With no To, the size is taken as the minutes after From: ${names}.`
  )
  note(
    ({ from, to }) =>
      from !== undefined && to !== undefined && (onClock(to - from) || DAY_MINUTES) > LONG_MINUTES,
    (names) => `More than 12 hours from From to To: ${names}. Is a “pm” missing?`
  )
  if (side === 'tasks' && read.some(({ size }) => size !== undefined))
    note(
      ({ size, from, entry }) => size === undefined && from === undefined && !entry.kind,
      (names) => `No size is given for ${names}.`
    )
  const placesColumn = roles.indexOf('places')
  if (2 * textsOf('places').length > used.length)
    note(
      ({ row }) => textAt(draft, row, placesColumn) === '',
      (names) => `No number of people is given, so one is planned: ${names}.`
    )
  const dates = new Set(textsOf('from', 'times').flatMap((text) => dateIn(text) ?? []))
  if (dates.size > 1)
    reading.notes.push(
      `The times are of ${listed([...dates], 3)}, and all are planned on this shift.`
    )
  if (draft.isEncodingGuessed)
    reading.notes.push(
      'Check the letters in the names. If they are wrong, open the file in Excel and copy the list.'
    )
  const skipped = rows.flatMap(({ leftOut }, row) =>
    leftOut && leftOut !== 'unticked' ? `row ${row + 1} (${leftOut})` : []
  )
  if (skipped.length > 0) reading.notes.push(`Left out: ${listed(skipped, 4)}.`)
  return reading
}

interface Context {
  draft: ListDraft
  reading: ListReading
  hasDots: boolean
  sizeOf: ReturnType<typeof sizeReader>
  /** For each column, the detail that it would be kept as. */
  names: string[]
}

interface Entry {
  row: number
  entry: ListedTask
  size?: number
  from?: number
  to?: number
  isEndAdded: boolean
}

/** The column's heading, if the areas can be found again by it. */
function ownAreaName(draft: ListDraft): string {
  const headings = draft.roles.map((role, column) =>
    role === 'area' || role === 'detail' ? tidyName(textAt(draft, draft.header, column)) : ''
  )
  const own = headings[draft.roles.indexOf('area')]
  return own && areaNameAmong(headings) === own ? own : 'Area'
}

function detailNames(draft: ListDraft, areaName: string): string[] {
  const taken = new Set([...RESERVED, ...(draft.roles.includes('area') ? [nameKey(areaName)] : [])])
  return draft.roles.map((role, column) => {
    if (role !== 'detail') return areaName
    const letters = columnLetters(column)
    const heading =
      tidyName(textAt(draft, draft.header, column)).slice(0, 100) || `Column ${letters}`
    const name = taken.has(nameKey(heading)) ? `${heading} (column ${letters})` : heading
    taken.add(nameKey(name))
    return name
  })
}

/** Gives the size, or what is wrong with it. Durations become minutes. */
function sizeReader(
  draft: ListDraft,
  texts: string[]
): (row: number, column: number) => number | string {
  const mark = decimalOf(texts) ?? draft.decimal
  const units = texts.flatMap((text) => quantityOf({ text }, 'point')?.unit || [])
  const isTime = (unit: string): boolean => unit === 'min' || unit === 'h'
  return (row, column) => {
    const cell = draft.rows[row].cells[column]
    const read = quantityOf(cell, mark)
    if (!read)
      return quantityOf(cell, 'point')
        ? 'which could be read with a decimal mark or as thousands'
        : 'where a size such as 45, 45 min or 0:45 is needed'
    const inHours = draft.roles[column] === 'hours'
    if (read.unit !== '' && read.unit !== units[0] && !(isTime(read.unit) && isTime(units[0])))
      return `but other sizes are in “${units[0]}”`
    const saysMinutes = /\bmin(ute)?s?\b/i.test(textAt(draft, draft.header, column))
    if (read.unit === '' && !inHours && !saysMinutes && units.includes('h'))
      return 'which could be hours or minutes'
    const value = read.value * (read.unit === 'h' || (read.unit === '' && inHours) ? 60 : 1)
    return isAmount(value) ? Number(value.toFixed(4)) : 'where a size from 0 to a billion is needed'
  }
}

function readRow({ draft, reading, hasDots, sizeOf, names }: Context, row: number): Entry {
  const entry: ListedTask = { name: '', places: 1, details: [] }
  const own: Entry = { row, entry, isEndAdded: false }
  const before = reading.problems.length
  const fail = (column: number, what: string): void =>
    void reading.problems.push({ row, column, text: `${addressOf(row, column)} ${what}.` })
  const others: Details = []

  draft.roles.forEach((role, column) => {
    const text = tidyName(textAt(draft, row, column))
    const { problem } = draft.rows[row].cells[column] ?? {}
    const bad = (why: string): void => fail(column, `has ${quoted(text)}, ${why}`)
    const understood = (as: string): void => {
      if (nameKey(as) !== nameKey(text)) reading.readAs.set(addressOf(row, column), as)
    }
    if (role === 'none') return
    if (problem) return fail(column, problem)
    if (text === '') return role === 'name' ? fail(column, 'has no name') : undefined
    if (text.includes('\uFFFD')) return bad('in which a letter could not be read')
    if (text.length > LIMITS.nameLength - 20) return fail(column, 'is too long')
    if (role === 'name' || role === 'kind') return void (entry[role] = text)
    if (role === 'area' || role === 'detail') return void others.push([names[column], text])
    if (/^[-–—]$/.test(text)) return
    if (role === 'size' || role === 'hours') {
      const size = sizeOf(row, column)
      if (typeof size === 'string') return bad(size)
      own.size = size
      understood(formatNumber(size))
    } else if (role === 'times') {
      const range = rangeOf(text, hasDots)
      if (!range) return bad('where times such as 08:00-09:30 are needed')
      ;[own.from, own.to] = range
      understood(range.map(clockText).join('-'))
    } else if (role === 'from' || role === 'to') {
      const time = clockOf(text, hasDots)
      if (time === null) return bad('where a time such as 14:30 is needed')
      own[role] = time
      understood(clockText(time))
    } else if (role === 'places') {
      const count = quantityOf({ text })
      if (!count || !isCount(count.value) || count.unit === 'min' || count.unit === 'h')
        return bad('where a whole number of people is needed')
      entry.places = count.value
    } else {
      const priority = priorityIn(text)
      if (!priority) return bad('where Must, Normal or Optional is needed')
      entry.priority = priority
      understood(priority)
    }
  })

  const timeColumn = draft.roles.findIndex((role) => ['from', 'to', 'times'].includes(role))
  if (draft.side === 'tasks' && reading.problems.length === before) {
    own.isEndAdded = own.from !== undefined && own.to === undefined && Boolean(own.size)
    if (own.isEndAdded) own.to = onClock(own.from! + Math.ceil(own.size!))
    if ((own.from === undefined) !== (own.to === undefined))
      fail(timeColumn, 'is of a task that needs both a From and a To, or neither')
  }

  if (own.size !== undefined)
    entry.details.push([draft.side === 'tasks' ? 'Size' : 'Budget', own.size])
  if (own.from !== undefined) entry.details.push(['From', clockText(own.from)])
  if (own.to !== undefined) entry.details.push(['To', clockText(own.to)])
  entry.details.push(...others)
  return own
}

/** By their times where they have any, since those tell them apart in the next paste too. */
function nameApart({ draft, reading }: Context, read: Entry[]): void {
  const column = draft.roles.indexOf('name')
  const counts = new Map<string, number>()
  for (const { entry } of read)
    counts.set(nameKey(entry.name), 1 + (counts.get(nameKey(entry.name)) ?? 0))
  const repeated = read.filter(({ entry }) => entry.name && counts.get(nameKey(entry.name))! > 1)
  const taken = new Set([...counts].flatMap(([key, count]) => (count === 1 ? key : [])))
  const names = new Set(repeated.map(({ entry }) => entry.name))
  for (const { row, entry, from } of repeated) {
    const address = addressOf(row, column)
    if (draft.side === 'workers') {
      reading.problems.push({
        row,
        column,
        text: `${address} has ${quoted(entry.name)}, who is listed more than once.`
      })
      continue
    }
    const stem = from === undefined ? entry.name : `${entry.name} ${clockText(from)}`
    let name = stem
    for (let number = 2; taken.has(nameKey(name)); number++) name = `${stem} (${number})`
    taken.add(nameKey(name))
    if (name !== entry.name) reading.readAs.set(address, name)
    entry.name = name
  }
  if (names.size > 0 && draft.side === 'tasks')
    reading.notes.push(`Listed more than once, and planned each time: ${listed([...names], 4)}.`)
}
