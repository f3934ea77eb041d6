// The shift types while they are being edited.
import { WEEKDAYS } from '@shared/base/calendar'
import { clockText, minutesOf, spanBetween, type Span } from '@shared/base/clock'
import { holdingOn } from '@shared/base/dated'
import { isCount } from '@shared/base/limits'
import { formatDay } from '@shared/base/locale'
import { quoted, tidyName } from '@shared/base/names'
import { splitClipboard } from '@shared/cells/clipboard-text'
import { hoursIn, usualHours } from '@shared/rota/code-meaning'
import type { RotaEdit } from '@shared/rota/edit'
import { placesText } from '@shared/rota/needed-rows'
import type { RotaSettings } from '@shared/rota/rota'
import {
  needOn,
  needsOf,
  newType,
  withNeeds,
  withPlaces,
  type Need,
  type ShiftType
} from '@shared/rota/shift-types'
import { typesFault, type Renamed } from '@shared/rota/type-edit'
import type { Task } from '@shared/table/table'
import type { Position } from '../../grid/selection'

export interface TypeDraft {
  /** Its name so far. None for a new one. */
  was?: string
  type: ShiftType
  /** As typed. */
  from: string
  to: string
}

export class TypesForm {
  drafts = $state<TypeDraft[]>([])
  /** The weekdays whose places are shown. */
  days = $state.raw(WEEKDAYS)

  constructor(
    private readonly settings: RotaSettings,
    /** Places are shown as they are on this date. */
    readonly date: string
  ) {
    this.drafts = settings.types.map((type) => ({
      was: type.name,
      type: structuredClone(type),
      ...textsOf(type.hours)
    }))
  }

  /** The edit, or why there is none. */
  get result(): Extract<RotaEdit, { kind: 'types' }> | { fault: string } {
    const types: ShiftType[] = []
    for (const { type, from, to } of $state.snapshot(this.drafts)) {
      const [start, end] = [from, to].map(minutesOf)
      const bad = [from, to].find((text) => text.trim() !== '' && minutesOf(text) === null)
      if (bad !== undefined)
        return { fault: `${type.name} has ${quoted(bad)}, where a time such as 14:30 is needed.` }
      if ((start === null) !== (end === null))
        return { fault: `${type.name} needs both a From and a To, or neither.` }
      const hours = start === null ? null : spanBetween(start, end!)
      types.push({
        ...type,
        name: tidyName(type.name),
        code: tidyName(type.code),
        hours,
        unpaidMinutes: type.unpaidMinutes ?? 0
      })
    }
    const fault = typesFault(types)
    const renamed = this.drafts.flatMap(({ was }, at): Renamed =>
      was && was !== types[at].name ? [[was, types[at].name]] : []
    )
    return fault ? { fault } : { kind: 'types', types, renamed }
  }

  add(): void {
    const types = this.drafts.map(({ type }) => type)
    this.drafts.push({
      type: { ...structuredClone(newType('New', types)), name: '', code: '' },
      from: '',
      to: ''
    })
  }

  /** A code that was only the name's first letter follows it. */
  rename({ type }: TypeDraft, name: string): void {
    const others = this.drafts.flatMap((one) => (one.type === type ? [] : one.type))
    const follows = type.code === '' || type.code === newType(type.name, others).code
    type.name = name
    if (follows) type.code = name.trim() === '' ? '' : newType(name, others).code
  }

  /** For one without hours: from an imported code such as 6-14, or else from its name. */
  suggested({ was, type, from, to }: TypeDraft): Span | null {
    if (from + to !== '') return null
    const codes = this.settings.codes.filter(
      ([, meaning]) => meaning.kind === 'shift' && meaning.name === was
    )
    return codes.map(([code]) => hoursIn(code)).find(Boolean) ?? usualHours(type.name)
  }

  takeSuggested(): void {
    for (const draft of this.drafts)
      if (this.suggested(draft)) Object.assign(draft, textsOf(this.suggested(draft)))
  }

  toggleDay({ type }: TypeDraft, day: number): void {
    type.weekdays = WEEKDAYS.filter((one) => type.weekdays.includes(one) !== (one === day))
  }

  /** Null where the table's number holds, or where the days differ. */
  placesAt({ type }: TypeDraft, task: Task): { value: number | null; hint: string } {
    const need = needOn(type, task.id, this.date)
    if (this.days.some((day) => need.places[day] !== need.places[this.days[0]]))
      return { value: null, hint: placesText(need, task.places) }
    return { value: need.places[this.days[0]], hint: String(task.places) }
  }

  setPlaces(draft: TypeDraft, task: Task, count: number | null): void {
    const { places } = needOn(draft.type, task.id, this.date)
    const changed = places.map((old, day) => (this.days.includes(day) ? count : old))
    draft.type.needs = withPlaces(draft.type, task.id, this.date, changed).needs
  }

  /** Cells from Excel, down the tasks and across the shifts. Says why if it cannot. */
  paste(text: string, tasks: Task[], { row, column }: Position): string | null {
    const cells = splitClipboard(text).flatMap((line, down) =>
      line.map((cell, across) => ({
        task: tasks[row + down],
        draft: this.drafts[column + across],
        cell: cell.trim()
      }))
    )
    if (cells.some(({ task, draft }) => !task || !draft))
      return 'That reaches past the last task or shift, so nothing was pasted.'
    const bad = cells.find(({ cell }) => !isCount(Number(cell)))
    if (bad)
      return `${bad.task.name} on ${bad.draft.type.name}: ${quoted(bad.cell)} is no whole number, so nothing was pasted.`
    for (const { task, draft, cell } of cells)
      this.setPlaces(draft, task, cell === '' ? null : Number(cell))
    return null
  }

  /** What the numbers do not show: priorities, and what Today has set from a later date. */
  remarks(tasks: Task[]): { text: string; remove(): void }[] {
    return this.drafts.flatMap(({ type }) =>
      tasks.flatMap((task) => {
        const needs = needsOf(type, task.id)
        const now = holdingOn(needs, this.date)
        const shown = needs.filter((need) =>
          need === now ? need.priority !== 'normal' : (need.from ?? '') > this.date
        )
        return shown.map((need) => ({
          text: `${task.name} on ${type.name}${need === now ? '' : `, from ${formatDay(need.from!)}`}: ${[
            ...(need === now ? [] : [`needs ${placesText(need, task.places)}`]),
            ...(need.priority === 'normal'
              ? []
              : [need.priority === 'must' ? 'must be filled' : 'optional'])
          ].join(', ')}.`,
          remove() {
            const kept = needs.flatMap((one): Need | [] =>
              one !== need ? one : need === now ? { ...one, priority: 'normal' } : []
            )
            type.needs = withNeeds(type, task.id, kept).needs
          }
        }))
      })
    )
  }
}

function textsOf(hours: Span | null): Pick<TypeDraft, 'from' | 'to'> {
  return hours ? { from: clockText(hours.from), to: clockText(hours.to) } : { from: '', to: '' }
}
