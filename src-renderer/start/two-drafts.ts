// Whether two pasted lists are more than names.
import {
  hasAmounts,
  textAt,
  type ListDraft,
  type ListSheet,
  type ListSide
} from '@shared/list/draft'
import { guessList } from '@shared/list/guess'
import { readNameList } from './name-list'

/** Null if both are only names. `open` splits a text into cells. */
export async function draftsOf(
  peopleText: string,
  tasksText: string,
  open: (text: string) => Promise<ListSheet>
): Promise<Record<'people' | 'tasks', ListDraft> | null> {
  // A single line is a whole list of names.
  const hasColumns = (text: string): boolean => /\n/.test(text.trim()) && /[\t;,|]/.test(text)

  const people = hasColumns(peopleText) ? guessList(await open(peopleText), 'workers') : null
  // A column of the people, such as Deep clean, may say who can do tasks of that kind.
  const kinds = people?.roles.flatMap(
    (role, at) => (role === 'detail' && textAt(people, people.header, at)) || []
  )
  const tasks = hasColumns(tasksText) ? guessList(await open(tasksText), 'tasks', kinds) : null
  // "Li, Ana" is one name, so it takes a heading or an amount to tell.
  const [ofPeople, ofTasks] = [people, tasks].map((one) =>
    one && (hasAmounts(one) || one.header >= 0) ? one : null
  )
  if (!ofPeople && !ofTasks) return null
  const named = (text: string, side: ListSide): ListDraft => {
    const rows = readNameList(text).names.map((name) => ({ cells: [{ text: name }] }))
    return guessList({ name: '', rows }, side)
  }
  return {
    people: ofPeople ?? named(peopleText, 'workers'),
    tasks: ofTasks ?? named(tasksText, 'tasks')
  }
}
