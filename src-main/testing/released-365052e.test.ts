// What release 365052e stored, and in as-shown.json what it showed of it.
import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { ShiftDispatch } from '../desk/shift-dispatch'
import { loadHighs } from '../solver/search/highs'
import { openDatabase } from '../store/database'
import { verifyFile } from '../workbook/verify/judge-file'
import shown from './released/365052e/as-shown.json'
import { scratchPath } from './scratch'
import { solvingWorkspaces } from './workspaces'

const bytesOf = (name) => readFileSync(new URL(`released/365052e/${name}`, import.meta.url))

function opened() {
  const database = openDatabase(scratchPath('shiftproof.db', bytesOf('schema-12.db')))
  onTestFinished(() => void database.close())
  return solvingWorkspaces(database)
}

beforeAll(loadHighs)

test.each(Object.keys(shown.plans))('the workbook and the proof file “%s” verify', async (name) => {
  for (const file of [`${name}.xlsx`, `${name}.json`]) {
    const { verdict } = await verifyFile(bytesOf(file))
    expect(verdict, file).toMatchObject({ holds: true, ...shown.plans[name] })
  }
})

// Today a better plan exists: its Y, its one-ended hours and its partner with no capacity are read otherwise.
test.each(['literal.xlsx', 'literal.json'])(
  '%s holds as its rules were read then',
  async (file) => {
    expect((await verifyFile(bytesOf(file))).verdict).toMatchObject({ holds: true, total: '10' })
  }
)

test('every shift of the database has the people, the periods and the plan that it had', () => {
  const { now, start } = opened()
  const workspace = start()
  for (const shift of shown.shifts) {
    workspace.open(shift.table)
    const { view } = workspace.goToShift(now.revision, shift.date, shift.name)
    const { workers, day } = now.problem
    expect({
      ...shift,
      present: workers.flatMap(({ name }, at) => (day?.absent.includes(at) ? [] : name)).join(', '),
      periods: (day?.periods ?? []).map(({ name }) => name).join(', '),
      version: view.published?.isCurrent ? view.published.version : null,
      filled: now.plan.proven.filled,
      total: now.plan.proven.total
    }).toEqual(shift)
  }
})

// Each is 45 random acts: ticks, lists, leave, crews, rotas, temps, places, periods, publishing and undo.
test.each([1, 2, 3, 4, 5, 6])(
  'every shift of random database %i is as the release showed it',
  (number) => {
    const database = openDatabase(
      scratchPath('random.db', gunzipSync(bytesOf(`random/${number}.db.gz`)))
    )
    onTestFinished(() => void database.close())
    const { now, start } = solvingWorkspaces(database)
    const workspace = start()
    workspace.open(1)
    for (const line of String(bytesOf(`random/${number}.txt`))
      .trim()
      .split(/\r?\n/)) {
      const [date, name] = line.split(' | ')
      const { published } = workspace.goToShift(now.revision, date, name).view
      const { workers, tasks, day } = workspace.now().draft
      const shown = [
        ...[date, name, workers.flatMap((one, at) => (day?.absent.includes(at) ? [] : one.name))],
        ...[tasks.map(({ places }) => places), day?.must, day?.optional],
        day?.periods?.map((one) => one.name + JSON.stringify(one.places)),
        published && (published.isCurrent ? 'current' : 'changed'),
        now.plan.proven.filled
      ]
      expect(shown.join(' | ')).toBe(line)
    }
  }
)

test('the desk keeps its log, its followed file and its import choices', () => {
  const { stores, start } = opened()
  const log = new ShiftDispatch(stores.runs, start(), null).logOf(3, {
    date: '2027-01-04',
    name: 'Early'
  })
  expect(log.map(({ what, task, worker }) => [what, task, worker].join(' | '))).toEqual(shown.log)
  expect(stores.followed.current()).toMatchObject({ path: 'tickets.csv', taken: 2 })
  expect(stores.tables.source(3)).toEqual({
    fileName: 'desk.csv',
    choices: { goal: 'cost', decimal: 'comma', marks: [['n/a', 'cannot']] }
  })
})
