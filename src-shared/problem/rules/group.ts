// Workers or tasks, chosen by name, by a detail, or (workers) by their cell on the task in question.
import { formatNumber } from '../../base/locale'
import { anyOf, listed, nameKey } from '../../base/names'
import { writtenNumber, type Mark } from '../../cells/marks'
import { isSameAnswer } from '../../languages/answers'
import { detailOf, type Head } from '../details'
import type { Pair, Problem } from '../problem'
import { cellOf } from '../row'
import type { FixedGroup, Group } from './schema'

/** What a rule's sentence can draw on. */
export type Worded = Problem & { marks?: Mark[] }

/** For each worker or task, whether it is in the group. With no group, all are. */
export function membersOf(group: FixedGroup | undefined, heads: Head[]): boolean[] {
  if (!group) return heads.map(() => true)
  if ('names' in group) {
    const keys = new Set(group.names.map(nameKey))
    return heads.map(({ name }) => keys.has(nameKey(name)))
  }
  const wanted = nameKey(String(group.is))
  return heads.map((head) => {
    const value = detailOf(head, group.detail)
    if (value === undefined) return false
    return (
      nameKey(String(value)) === wanted || (!head.isLiteral && isSameAnswer(String(value), wanted))
    )
  })
}

/** Whether a pair's worker is in the group, on that pair's task. */
export function among(group: Group, { workers, rows }: Problem): (pair: Pair) => boolean {
  if (!('cell' in group)) {
    const members = membersOf(group, workers)
    return ({ worker }) => members[worker]
  }
  const [least, most] = group.cell
  return ({ worker, task }) => {
    const cell = cellOf(rows[worker], task)
    return cell !== null && least <= cell && cell <= most
  }
}

/** "Ana or Ben", "anyone at level 1 or 2". `who` is the word before a description. */
export function oneOfText(group: Group, table: Worded, who: string): string {
  return 'names' in group ? anyOf(group.names, Infinity) : `${who} ${description(group, table)}`
}

/** "Ana and Ben", "people whose Team is A". */
export function allOfText(group: Group, table: Worded): string {
  return 'names' in group ? listed(group.names, 12) : `people ${description(group, table)}`
}

/** "Welding and Cutting", "tasks whose Area is Ward". */
export function tasksText(group: FixedGroup): string {
  return 'names' in group ? listed(group.names, 12) : `tasks whose ${group.detail} is ${group.is}`
}

function description(group: Exclude<Group, { names: string[] }>, table: Worded): string {
  if ('detail' in group) return `whose ${group.detail} is ${group.is}`
  const [least, most] = group.cell
  const marks = (table.marks ?? []).filter(
    ({ value }) => value !== null && least <= value && value <= most
  )
  const texts = marks.map(({ text }) => text)
  if (marks.some((mark) => writtenNumber(mark) === null)) return `marked ${anyOf(texts, Infinity)}`
  const [from, to] = [formatNumber(least), formatNumber(most)]
  const isLevel = table.settings.goal === 'score' && group.cell.every(Number.isInteger)
  const range =
    least === most ? from : `${from} ${isLevel && most === least + 1 ? 'or' : 'to'} ${to}`
  return `${isLevel ? 'at level' : 'whose cell is'} ${range}`
}
