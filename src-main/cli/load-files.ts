// A rule's `{ "file": "loads.csv" }`: a second table, matched to the first by name.
import { isAmount } from '@shared/base/limits'
import { nameKey } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { cellOf } from '@shared/problem/row'
import type { Table } from '@shared/table/table'
import { dirname, resolve } from 'node:path'
import * as v from 'valibot'
import { readProblem } from './read-problem'

const Rules = v.looseObject({ rules: v.array(v.unknown()) })
const WithFile = v.looseObject({ load: v.strictObject({ file: v.string() }) })

/** The JSON of a rules file, with the cells of each such table in place of its name. */
export async function withLoadFiles(json: unknown, table: Table, path: string): Promise<unknown> {
  if (!v.is(Rules, json)) return json
  const rules = json.rules.map(async (rule) => {
    if (!v.is(WithFile, rule)) return rule
    const { table: loads } = await readProblem(resolve(dirname(path), rule.load.file), {})
    return { ...rule, load: { cells: cellsFor(table, loads, rule.load.file) } }
  })
  return { ...json, rules: await Promise.all(rules) }
}

function cellsFor({ workers, tasks, rows }: Table, loads: Table, file: string): number[][] {
  const [workerAt, taskAt] = [loads.workers, loads.tasks].map(
    (heads) => new Map(heads.map(({ name }, at) => [nameKey(name), at]))
  )
  return workers.map((worker, at) =>
    tasks.map((task, column) => {
      if (cellOf(rows[at], column) === null) return 0
      const [row, own] = [workerAt.get(nameKey(worker.name)), taskAt.get(nameKey(task.name))]
      const load = row === undefined || own === undefined ? null : cellOf(loads.rows[row], own)
      if (load !== null && isAmount(load)) return load
      throw new Refusal(
        `${file} needs a load from 0 to a billion for ${worker.name} on ${task.name}.`
      )
    })
  )
}
