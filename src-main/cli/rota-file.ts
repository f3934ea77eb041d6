// The problem of `shiftproof rota`, as JSON.
import { DateSchema, ShiftNameSchema } from '@shared/base/limits'
import { quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { rotaProblemFault } from '@shared/problem/rota/faults'
import { RotaProblemSchema, type RotaProblem } from '@shared/problem/rota/schema'
import { takeNeededRows } from '@shared/rota/needed-rows'
import { needOn, withTypes } from '@shared/rota/shift-types'
import { skilledWorkers } from '@shared/rota/skilled'
import { dirname, resolve } from 'node:path'
import * as v from 'valibot'
import { issueText, readJson } from './json-file'
import { readProblem } from './read-problem'

const WithTable = v.looseObject({
  table: v.string(),
  from: DateSchema,
  shifts: v.array(v.looseObject({ name: ShiftNameSchema }))
})

export async function readRotaProblem(path: string, warnings: string[]): Promise<RotaProblem> {
  const fail = (problem: string): never => {
    throw new Refusal(`${path}: ${problem}`)
  }
  let json = await readJson(path)
  if (v.is(WithTable, json)) {
    const { table, ...rest } = json
    if ('workers' in rest || 'tasks' in rest)
      fail('“table” stands for “workers” and “tasks”, so give either.')
    json = { ...rest, ...(await ofTable(resolve(dirname(path), table), json, warnings)) }
  }
  const file = v.safeParse(RotaProblemSchema, json, { abortEarly: true })
  if (!file.success) return fail(issueText(file.issues[0]))
  const fault = rotaProblemFault(file.output)
  if (fault) fail(`${fault}.`)
  const { tasks = [], rules } = file.output
  if (tasks.length > 0 && !rules.some(({ kind }) => kind === 'fill'))
    warnings.push('No rule is of the kind “fill”, so the tasks are not used.')
  return file.output
}

/** A shift has the places of its row, such as "Needed Late", or else the table's. */
async function ofTable(
  file: string,
  { from, shifts }: v.InferOutput<typeof WithTable>,
  warnings: string[]
): Promise<Pick<RotaProblem, 'workers' | 'tasks'>> {
  const read = await readProblem(file, { date: from }, false)
  warnings.push(...read.warnings)
  const { table, types, rows } = takeNeededRows(
    read.table,
    withTypes(
      [],
      shifts.map(({ name }) => name)
    ),
    from
  )
  const partial = rows.find(({ weekdays }) => weekdays.length < 7)
  if (partial)
    throw new Refusal(
      `${file}: ${quoted(partial.detail)} is for some weekdays only. Give those places in a “fill” rule with days.`
    )
  return {
    workers: skilledWorkers(table),
    tasks: table.tasks.map(({ id, name, places }) => ({
      name,
      places: shifts.map((shift, at) => [
        shift.name,
        needOn(types[at], id, from).places[0] ?? places
      ])
    }))
  }
}
