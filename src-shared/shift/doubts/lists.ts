// What a shift's list leaves unsaid, so that the plan asks less of it than of the lists before.
import { nameKey } from '../../base/names'
import { kindPositions } from '../task-list'
import { atWork, keyOf, type Doubt, type Given } from './doubt'

/** A column that is filled in for no more than this share is one for special cases, such as Deep clean. */
const USUALLY_FILLED = 2 / 3

export function listDoubts(given: Given): Doubt[] {
  const { table, shift } = given
  if (!shift?.list) return []
  const { tasks, standing, lacks = [] } = shift.list
  const [fix, shape] = [{ kind: 'list' } as const, shapeOf(given)]
  const isUnsaid = {
    places: tasks.every(({ places }) => places === 1),
    priority: tasks.every(({ priority }) => !priority)
  }
  const doubts = lacks.flatMap(([heading, role]): Doubt | [] =>
    isUnsaid[role]
      ? { kind: 'column-gone', heading, role, key: keyOf('column', role, shape), fix }
      : []
  )

  const kinds = kindPositions(table, tasks)
  const names = tasks.flatMap(({ name, kind }, at) => (kind || kinds[at] >= 0 ? [] : name))
  const isSkilled = atWork(given, 'workers').some(
    (at) => table.rows[at].tasks.length < table.tasks.length
  )
  if (!isSkilled || names.length === 0) return doubts
  if (names.length === tasks.length && standing.length === 0)
    doubts.push({ kind: 'no-kinds', key: keyOf('no-kinds', shape), fix })
  else if (names.length <= (1 - USUALLY_FILLED) * tasks.length)
    doubts.push({ kind: 'without-kind', names, key: keyOf('without-kind', ...names), fix })
  return doubts
}

/** The details that the shift's list has. What is fine for one export is not for another, or for a shift with none. */
export function shapeOf({ shift }: Given): string {
  if (!shift?.list) return ''
  const names = shift.list.tasks.flatMap(({ details }) => details.map(([name]) => nameKey(name)))
  return ['list', ...[...new Set(names)].sort()].join()
}
