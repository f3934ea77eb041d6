// Whether two pasted lists are more than names.
import { hasAmounts, type ListDraft, type ListSheet } from '@shared/list/draft'
import { guessList } from '@shared/list/guess'
import { readNameList } from './name-list'

/** Null if the tasks have no sizes or times. `open` splits a text into cells. */
export async function draftsOf(
  peopleText: string,
  tasksText: string,
  open: (text: string) => Promise<ListSheet>
): Promise<Record<'people' | 'tasks', ListDraft> | null> {
  // A single line is a whole list of names.
  const hasColumns = (text: string): boolean => /\n/.test(text.trim()) && /[\t;,|]/.test(text)
  if (!hasColumns(tasksText) || !/\d/.test(tasksText)) return null
  const tasks = guessList(await open(tasksText), 'tasks')
  if (!hasAmounts(tasks)) return null
  const people = hasColumns(peopleText) ? guessList(await open(peopleText), 'workers') : null
  if (people && (hasAmounts(people) || people.header >= 0)) return { people, tasks }
  const rows = readNameList(peopleText).names.map((text) => ({ cells: [{ text }] }))
  return { people: guessList({ name: '', rows }, 'workers'), tasks }
}
