// What each person is handed: their tasks in order, on as many slips as those need.
import { spanText } from '@shared/base/clock'
import { compareText, formatNumber } from '@shared/base/locale'
import { counted, nameKey } from '@shared/base/names'
import { detailOf, TIME_NAMES } from '@shared/problem/details'
import { placesIn } from '@shared/problem/problem'
import { KIND_DETAIL } from '@shared/shift/task-list'
import type { Table } from '@shared/table/table'
import { loadNumber, loadWithUnit } from '@shared/words/loads'
import { areaDetailOf, type Job, type Workloads } from '../today/loads/workloads'
import { hasPrivateLoads } from './paper'

export interface SlipLine {
  when: string
  name: string
  /** Its area and its kind, which share the line of its name. */
  about: string
  size: string
  /** The task's other details. */
  notes: string
}

export interface Slip {
  name: string
  /** Of all the person's slips. */
  total: string
  part: number
  parts: number
  lines: SlipLine[]
}

/** So many lines of text fit on a slip as high as a page that lies on its side. */
const SLIP_LINES = 26
/** About how many characters fit on a line, beside the box and the size. */
const LINE_CHARACTERS = 38

/** In the order of the alphabet. Someone with no task gets no slip. */
export function slipsOf(table: Table, { people, measure }: Workloads): Slip[] {
  const areaDetail = areaDetailOf(table) ?? []
  const lineOf = ({ task, name, count, period, span, area, load }: Job): SlipLine => {
    const showsLoad = measure.load === 'size' && load !== null
    const shown = [areaDetail, KIND_DETAIL, span ? TIME_NAMES : [], showsLoad ? 'Size' : []]
      .flat()
      .map(nameKey)
    const others = (table.tasks[task].details ?? []).filter(
      ([key]) => !shown.includes(nameKey(key))
    )
    const kind = String(detailOf(table.tasks[task], KIND_DETAIL) ?? '')
    return {
      when: span ? spanText(span) : period === undefined ? '' : table.day!.periods![period].name,
      name: count > 1 ? `${name} × ${formatNumber(count)}` : name,
      about: [area, nameKey(kind) !== nameKey(name) && kind].filter(Boolean).join(' · '),
      size: showsLoad ? loadNumber(load) : '',
      notes: others.map(([key, value]) => `${key}: ${value}`).join(' · ')
    }
  }
  return people
    .toSorted((a, b) => compareText(a.name, b.name))
    .flatMap(({ name, load, jobs }) => {
      const tasks = counted(placesIn(jobs), 'task')
      const total =
        measure.load === 'count' || hasPrivateLoads(table)
          ? tasks
          : `${tasks}, total ${loadWithUnit(load, measure)}`
      const parts = inParts(jobs.map(lineOf))
      return parts.map((lines, at) => ({ name, total, part: at + 1, parts: parts.length, lines }))
    })
}

function inParts(lines: SlipLine[]): SlipLine[][] {
  const parts: SlipLine[][] = []
  let room = 0
  for (const line of lines) {
    const width = LINE_CHARACTERS - Math.min(line.when.length, LINE_CHARACTERS / 3)
    const heightOf = (text: string): number => Math.ceil(text.length / width)
    const height = heightOf(`${line.name} ${line.about}`) + heightOf(line.notes)
    if (height > room) {
      parts.push([])
      room = SLIP_LINES
    }
    parts.at(-1)!.push(line)
    room -= height
  }
  return parts
}
