// Kills the app in the middle of a write, again and again on one database. KILLS sets how often.
import Sqlite from 'better-sqlite3'
import { cpSync, existsSync, rmSync, chmodSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { seededRandom } from '../bench/random'
import { expect, test } from './fixtures'
import { RunningApp } from './running-app'

const KILLS = Number(process.env.KILLS ?? 8)
const SIDE = 30
const KINDS = ['edit', 'import', 'publish', 'dispatch']

/**
 * Runs in the window. Does what leads up to a write, and leaves the write itself as `window.write`.
 * An edit fills the table with `n`, and a dispatch hands out five tasks, so a torn write would show.
 */
async function prepare({ kind, n, side }) {
  const ask = async (channel, request) => {
    const reply = await window.shiftproof.invoke(channel, request)
    if (!reply.ok) throw new Error(reply.message)
    return reply.value
  }
  if (kind === 'import') {
    const line = (first, cell) =>
      [first, ...Array.from({ length: side }, (_, at) => cell(at))].join('\t')
    const rows = Array.from({ length: side }, (_, at) => line(`W${n}x${at}`, () => 0))
    await ask('openImport', {
      source: { text: [line('Worker', (at) => `T${n}x${at}`), ...rows].join('\n') }
    })
    await ask('chooseImport', { choices: { marks: [['0', 0]] }, target: null })
    window.write = () => ask('finishImport', { name: `Table ${n}` })
    return
  }
  let { revision } = await ask('openTable', { id: 1 })
  if (kind === 'edit') {
    const block = { worker: 0, task: 0, height: side, width: side, pattern: [Float64Array.of(n)] }
    window.write = () =>
      ask('edit', { revision, edit: { kind: 'write', workers: [], tasks: [], block } })
  } else if (kind === 'publish') {
    const solved = new Promise((resolve) =>
      window.shiftproof.on(
        'outcome',
        (outcome) => outcome.state === 'solved' && outcome.revision === wanted && resolve()
      )
    )
    const wanted = revision + 2
    ;({ revision } = await ask('edit', { revision, edit: { kind: 'settings', unit: `u${n}` } }))
    ;({ revision } = await ask('editShift', { revision, edit: { kind: 'revise' } }))
    await solved
    window.write = () => ask('publish', { revision })
  } else {
    await ask('startDispatch', { policy: 'ranking', overrun: false, usePlan: false })
    window.write = () =>
      ask('dispatch', { events: Array(5).fill({ kind: 'arrive', task: 0 }), logLength: 0 })
  }
}

/** From a copy, so that it is the app that recovers the real one. */
function stored(path) {
  for (const suffix of ['', '-wal', '-shm']) rmSync(path(`copy.db${suffix}`), { force: true })
  for (const suffix of ['', '-wal']) {
    const file = path(`data/shiftproof.db${suffix}`)
    if (existsSync(file)) cpSync(file, path(`copy.db${suffix}`))
  }
  const database = new Sqlite(path('copy.db'))
  const all = (sql) => database.prepare(sql).pluck().all()
  const count = (table) => all(`SELECT count(*) FROM ${table}`)[0]
  expect([all('PRAGMA integrity_check'), all('PRAGMA foreign_key_check')]).toEqual([['ok'], []])
  const rows = all('SELECT DISTINCT cells FROM worker_cells WHERE table_id = 1')
  const state = {
    edit: rows.length === 1 ? rows[0].readDoubleLE() : 'torn',
    import: count('worker_cells') / SIDE,
    publish: count('plan_pairs') / SIDE,
    dispatch: count("dispatch_log WHERE event ->> 'kind' = 'arrive'") / 5
  }
  expect([count('tables'), count('plans')]).toEqual([state.import, state.publish])
  database.close()
  return state
}

test('whenever the app is killed, the database is whole and holds all that was acknowledged', async ({
  start,
  path
}) => {
  test.setTimeout(60_000 + KILLS * 20_000)
  const random = seededRandom(1)
  const outcomes = { acknowledged: 0, 'stored unacknowledged': 0, 'not stored': 0 }
  let known = { edit: 0, import: 0, publish: 0, dispatch: 0 }
  let n = 0

  for (let round = 0; round < KILLS; round++) {
    const app = await start()
    const ready = async (kind) => {
      await app.page.evaluate(prepare, { kind, n: ++n, side: SIDE })
      return { ...known, [kind]: kind === 'edit' ? n : known[kind] + 1 }
    }
    const write = () => app.page.evaluate(() => window.write().then(() => true))
    const kind = KINDS[round % KINDS.length]
    let took = 0
    for (const each of round === 0 ? ['import', kind] : [kind]) {
      known = await ready(each)
      const started = performance.now()
      await write()
      took = performance.now() - started
    }

    const wanted = await ready(kind)
    const answered = write().catch(() => false)
    await sleep(random() * took)
    await app.kill()
    const isAcknowledged = await answered
    const found = stored(path)
    expect(isAcknowledged ? [wanted] : [known, wanted]).toContainEqual(found)
    outcomes[
      isAcknowledged
        ? 'acknowledged'
        : found[kind] === wanted[kind]
          ? 'stored unacknowledged'
          : 'not stored'
    ]++
    known = found
  }
  console.log(outcomes)
})

test('it is Electron that is killed, also when a shell has started it', async ({ file, path }) => {
  test.skip(process.platform === 'win32', 'There every start is through a shell')
  const options = RunningApp.launchOptions(path('data'))
  const shell = file('shell', `#!/bin/sh\n"${options.executablePath}" "$@"\nexit\n`)
  chmodSync(shell, 0o755)
  const app = await RunningApp.launch({ ...options, executablePath: shell })
  const pid = await app.electron.evaluate(() => process.pid)
  await app.kill()
  await expect(async () => expect(() => process.kill(pid, 0)).toThrow('ESRCH')).toPass()
})
