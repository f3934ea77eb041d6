// Adding late tasks to a list.
import { nameKey } from '../base/names'
import type { ListedTask } from '../shift/task-list'

/** An added task takes the place of an earlier one of its name. */
export function addTasks(earlier: ListedTask[], added: ListedTask[]): ListedTask[] {
  return [...new Map([...earlier, ...added].map((task) => [nameKey(task.name), task])).values()]
}

export function namesInBoth(earlier: ListedTask[], added: ListedTask[]): string[] {
  const names = new Set(added.map(({ name }) => nameKey(name)))
  return earlier.flatMap(({ name }) => (names.has(nameKey(name)) ? name : []))
}
