// Some days of the rota as rows and columns, for the grid and for paper.
import { datesIn, weekdayOf } from '@shared/base/calendar'
import { groupBy } from '@shared/base/group-by'
import { listed } from '@shared/base/names'
import { wishText, writtenOf, writtenText } from '@shared/rota/cell-text'
import { isIn, isRostered, isUnknown, type Duty } from '@shared/rota/duties'
import { entryAt, typeOf, type RotaCell, type RotaSettings } from '@shared/rota/rota'
import { rotaRows, type RotaRow } from '@shared/rota/rows'
import type { ShiftType } from '@shared/rota/shift-types'
import { Stretch, type RotaBreach } from '@shared/rota/stretch'
import type { PublishedTasks, RotaView } from '@shared/shift/staffing'
import { outsideDays } from '@shared/table/staff'
import type { Table, Worker } from '@shared/table/table'
import { AWAY_REMARKS, typeText } from '@shared/words/rota'
import type { Position } from '../grid/selection'

export interface DayLook {
  text: string
  /** A CSS colour or gradient, for one shift or for several. */
  fill?: string
  kind: 'work' | 'off' | 'away' | 'unknown' | 'not-on-staff'
  /** Those of the published plans. */
  tasks: string
  isByHand: boolean
  wish?: 'open' | 'granted' | 'refused'
  hasBreach: boolean
}

export function fillOf(types: ShiftType[]): string | undefined {
  const colours = types.map(({ colour }) => `var(--shift-${colour})`)
  return colours.length > 1 ? `linear-gradient(90deg, ${colours.join()})` : colours[0]
}

export class RotaSheet {
  readonly stretch: Stretch
  readonly dates: string[]
  readonly rows: RotaRow[]
  private readonly tasks: Map<string, PublishedTasks[]>
  private readonly duties: Duty[][]

  constructor(
    readonly table: Table,
    readonly view: RotaView
  ) {
    this.stretch = new Stretch(table, view.rota, view.range)
    this.dates = datesIn(view.range)
    this.duties = this.dates.map((date) => this.stretch.dutiesOn(date))
    this.rows = rotaRows(this.stretch)
    this.tasks = groupBy(view.published, ({ worker, date }) => `${worker} ${date}`)
  }

  get settings(): RotaSettings {
    return this.view.rota.settings
  }

  /** Those that someone has in these days. In an empty rota, all. */
  get types(): ShiftType[] {
    const { types } = this.settings
    const had = types.filter(({ name }) => this.duties.some((day) => isRostered(day, name)))
    return had.length > 0 ? had : types
  }

  /** The types without the weekdays on which they have nobody in these days, or null if that changes none. */
  get typesAsWorked(): ShiftType[] | null {
    const { types } = this.settings
    const isIdle = (name: string, weekday: number): boolean =>
      this.duties.every(
        (day, at) => weekdayOf(this.dates[at]) !== weekday || !isRostered(day, name)
      ) &&
      this.duties.some(
        (day, at) =>
          weekdayOf(this.dates[at]) === weekday && day.every(({ open }) => !open.includes(name))
      )
    const worked = types.map((type) => ({
      ...type,
      weekdays: type.weekdays.filter((day) => !isIdle(type.name, day))
    }))
    // A rota that is still being typed has many such days.
    const isFew = ({ name, weekdays }: ShiftType, at: number): boolean =>
      this.duties.some((day) => isRostered(day, name)) &&
      weekdays.length > 3 &&
      weekdays.length < types[at].weekdays.length
    return this.dates.length > 7 && worked.some(isFew)
      ? worked.map((type, at) => (isFew(type, at) ? type : types[at]))
      : null
  }

  workerAt(row: number): Worker {
    return this.table.workers[this.rows[row].worker]
  }

  cellAt({ row, column }: Position): RotaCell {
    return { worker: this.workerAt(row).id, date: this.dates[column] }
  }

  dutyAt({ row, column }: Position): Duty {
    return this.duties[column][this.rows[row].worker]
  }

  wishAt(position: Position): string[] | undefined {
    return entryAt(this.view.rota, this.cellAt(position)).wish
  }

  breachesAt({ row, column }: Position): RotaBreach[] {
    return this.stretch
      .breachesOf(this.rows[row].worker)
      .filter(({ dates }) => dates.includes(this.dates[column]))
  }

  lookAt(position: Position): DayLook {
    const [duty, { worker, date }] = [this.dutyAt(position), this.cellAt(position)]
    const written = writtenOf(duty)
    const isOut = duty.works.length === 0 && !duty.away && duty.unticked.length > 0
    const planned = (this.tasks.get(`${worker} ${date}`) ?? []).filter(({ shift }) =>
      isIn(duty, shift)
    )
    const kinds = [
      ['not-on-staff', duty.lacking === 'not-on-staff'],
      ['work', duty.works.length > 0],
      ['away', duty.away !== undefined || isOut],
      ['unknown', written === null]
    ] as const
    const wish = this.wishAt(position)
    const isGranted = wish?.length
      ? duty.works.some((name) => wish.includes(name))
      : duty.works.length === 0
    const text = isOut ? 'Out' : written === null ? '' : writtenText(this.settings, written)
    return {
      text: wish && !duty.source ? wishText(this.settings, wish) : text,
      wish: wish && (!duty.source ? 'open' : isGranted ? 'granted' : 'refused'),
      fill: fillOf(duty.works.map((name) => typeOf(this.settings, name))),
      kind: kinds.find(([, is]) => is)?.[0] ?? 'off',
      tasks: planned.flatMap(({ tasks }) => tasks).join(', '),
      isByHand: duty.source === 'hand',
      hasBreach: this.breachesAt(position).length > 0
    }
  }

  /** What a cell holds and where that is from, in words. */
  say(position: Position): string {
    const duty = this.dutyAt(position)
    const { works, due, away, unticked, source, lacking } = duty
    if (lacking === 'not-on-staff')
      return `No shift: ${outsideDays(this.workerAt(position.row), this.dates[position.column])}`
    if (lacking) return 'Not in the imported rota'
    const from = source ? `, ${SOURCES[source]}` : ''
    const missed = due.length > 0 && works.length === 0 ? ` instead of ${listed(due)}` : ''
    if (works.length > 0)
      return listed(works.map((name) => typeText(typeOf(this.settings, name)))) + from
    if (away) return AWAY_REMARKS[away] + missed + from
    if (unticked.length > 0) return `Out of ${listed(unticked)}${from}`
    return isUnknown(duty) ? 'Nothing is said, so they count as in on every shift' : `Off${from}`
  }

  /** The first cell of each breach, row by row. */
  breachCells(): Position[] {
    return this.rows.flatMap(({ worker }, row) => {
      const columns = this.stretch
        .breachesOf(worker)
        .map(({ dates }) => this.dates.findIndex((date) => dates.includes(date)))
      return columns.sort((a, b) => a - b).map((column) => ({ row, column }))
    })
  }
}

const SOURCES = {
  pattern: 'from the pattern',
  import: 'imported',
  filled: 'from Fill',
  hand: 'by hand'
}
