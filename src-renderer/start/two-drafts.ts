// Whether two pasted lists are more than names.
import { hasAmounts, textAt, type ListDraft, type ListSheet } from '@shared/list/draft'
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
  const people = hasColumns(peopleText) ? guessList(await open(peopleText), 'workers') : null
  // A column of the people, such as Deep clean, may say who can do tasks of that kind.
  const kinds = people?.roles.flatMap(
    (role, at) => (role === 'detail' && textAt(people, people.header, at)) || []
  )
  const tasks = guessList(await open(tasksText), 'tasks', kinds)
  if (!hasAmounts(tasks)) return null
  if (people && (hasAmounts(people) || people.header >= 0)) return { people, tasks }
  const rows = readNameList(peopleText).names.map((text) => ({ cells: [{ text }] }))
  return { people: guessList({ name: '', rows }, 'workers'), tasks }
}
