import { addDays } from '@shared/base/calendar'
import { tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { appendFileSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readFollowed } from '../arrivals/followed-file'
import { openDatabase } from '../store/database'
import { storesOf } from '../store/stores'
import { scratchPath } from '../testing/scratch'
import { Workspace } from '../workspace/workspace'
import { Follower } from './follower'
import { ShiftDispatch } from './shift-dispatch'

const HEADER = 'Ref,Task,Status,Note\n'

async function desk(text = HEADER, skip = []) {
  const path = scratchPath('tickets.csv', text)
  const database = openDatabase(':memory:')
  const stores = storesOf(database)
  let revision = 0
  const workspace = new Workspace(stores, { solve: (next) => (revision = next), cancel() {} })
  workspace.add(tableOf([[1, 2]]))
  const own = {
    path,
    database,
    restart() {
      own.dispatching = new ShiftDispatch(stores.runs, workspace, null)
      own.follower = new Follower(stores, workspace, own.dispatching, readFollowed)
    },
    goTo(name, date = '2027-03-01') {
      workspace.goToShift(revision, date, name)
      if (!own.dispatching.apply([], 0))
        own.dispatching.start({ policy: 'cheapest', overrun: false, usePlan: false })
    },
    /** Read twice, so that the file is at rest. */
    async look() {
      await own.follower.poll()
      await own.follower.poll()
      return own.follower.status()
    },
    write: (content) => (writeFileSync(path, content), own.look()),
    append: (content) => (appendFileSync(path, content), own.look()),
    /** Of every shift, as stored. */
    taken: () =>
      database
        .prepare('SELECT event FROM dispatch_log ORDER BY run_id, position')
        .pluck()
        .all()
        .map((event) => JSON.parse(event))
        .map(({ reference = '', task, note = '' }) => `${reference},T${task + 1},${note}`)
  }
  own.restart()
  own.goTo('Early')
  await own.follower.follow(path, null, skip)
  return own
}

test('each row is taken once, whatever happens to the file, the app and the shift', async () => {
  const kinds = [
    'add',
    'add',
    'twin',
    'sort',
    'drop',
    'status',
    'cut',
    'lose',
    'restart',
    'fail',
    'shift'
  ]
  const steps = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(999)), {
    minLength: 10,
    maxLength: 30
  })
  await fc.assert(
    fc.asyncProperty(fc.boolean(), steps, async (hasReferences, script) => {
      const own = await desk()
      const written = []
      let rows = []
      const text = () =>
        Buffer.from(
          HEADER +
            rows.map(({ ref, task, status, note }) => `${ref},${task},${status},${note}\n`).join('')
        )
      const add = (row) => {
        rows.push({ ...row })
        written.push(`${row.ref},${row.task},${row.note}`)
      }
      for (const [step, [kind, number]] of script.entries()) {
        const fresh = {
          ref: hasReferences ? `R${step}` : '',
          task: `T${1 + (number % 2)}`,
          status: 'new',
          note: `Zoë ${step}`
        }
        const some = rows[number % rows.length]
        if (['add', 'cut', 'lose', 'fail'].includes(kind)) add(fresh)
        if (kind === 'twin' && some) add(some)
        if (kind === 'sort') rows = [...rows.splice(number % (rows.length + 1)).reverse(), ...rows]
        if (kind === 'drop') rows = rows.filter(({ note }) => note !== some.note)
        if (kind === 'status' && hasReferences && some) some.status = `seen ${step}`
        if (kind === 'restart') own.restart()
        if (kind === 'shift') {
          own.goTo('Early', addDays('2027-03-02', step))
          await own.follower.moveHere()
        }
        if (kind === 'cut') {
          writeFileSync(own.path, text().subarray(0, Math.max(text().length - (number % 60), 0)))
          await own.follower.poll()
        }
        if (kind === 'lose') {
          rmSync(own.path)
          await own.look()
        }
        if (kind === 'fail') {
          const table = number % 2 ? 'dispatch_log' : 'followed_rows'
          own.database.exec(
            `CREATE TRIGGER full BEFORE INSERT ON ${table} BEGIN SELECT raise(ABORT, 'full'); END`
          )
          expect((await own.write(text())).problem).toContain('full')
          own.database.exec('DROP TRIGGER full')
        }
        writeFileSync(`${own.path}.new`, text())
        renameSync(`${own.path}.new`, own.path)
        expect(await own.look()).toMatchObject({ problem: null, heldCount: 0 })
        expect(own.taken().sort()).toEqual(written.toSorted())
      }
    }),
    { seed: 16, numRuns: 20 }
  )
})

test('the rows that the user saw and did not want are left, and no others', async () => {
  const own = await desk(`${HEADER}B,T2\nA,T1\nA,T1\n`, [['A', 'T1']])
  expect(own.taken()).toEqual(['B,T2,', 'A,T1,'])
})

test('an unknown task is named until it is mended or left out, and blocks nothing', async () => {
  const own = await desk(`${HEADER}A,Lunch\nB,T1\nC,T9\n`)
  const { held } = await own.look()
  expect(held[0].text).toBe('Line 2 (A) has “Lunch”, which is not a task of the table.')
  own.follower.settle(held[0].id, false)
  own.restart()
  expect((await own.write(`${HEADER}A,Lunch\nB,T1\nC,T2\n`)).heldCount).toBe(0)
  expect(own.taken()).toEqual(['B,T1,', 'C,T2,'])
})

test('a last line without its end waits, and is taken once if the user says so', async () => {
  const own = await desk(`${HEADER}A,T1,new,Lap`)
  const [row] = (await own.look()).held
  expect([own.taken(), row.text]).toEqual([[], expect.stringContaining('may be half written')])
  own.follower.settle(row.id, true)
  await own.append('\nB,T2\n')
  expect(own.taken()).toEqual(['A,T1,Lap', 'B,T2,'])
})

test('a row that may be old or new is put to the user', async () => {
  const own = await desk(`${HEADER},T1\n7,T1,,Mouse\n`)
  await own.write(HEADER)
  const { held } = await own.append(',T1\n7,T2,,Screen\n')
  expect(held.map(({ text }) => text)).toEqual([
    expect.stringContaining('is the same as an earlier row'),
    expect.stringContaining('has the reference of an earlier row')
  ])
  own.follower.settle(held[0].id, true)
  own.follower.settle(held[1].id, false)
  own.restart()
  expect((await own.look()).heldCount).toBe(0)
  expect(own.taken()).toEqual([',T1,', '7,T1,Mouse', ',T1,'])
})

test('columns are followed by their headings, and nothing is read without them', async () => {
  const own = await desk(`${HEADER}A,T1,new,x\n`)
  await own.write('Note;Ref;Status;Task\nx;A;new;T1\ny;B;new;T2\n')
  expect((await own.write('Id,Kind\nC,T1\n')).problem).toContain('no longer has the headings')
  expect(own.taken()).toEqual(['A,T1,x', 'B,T2,y'])
})

test('under another shift the rows wait, and then go to the shift that follows the file', async () => {
  const own = await desk(`${HEADER}A,T1\n`)
  own.goTo('Late')
  expect(await own.append('B,T1\n')).toMatchObject({ isPaused: true, taken: 1 })
  await own.follower.moveHere()
  expect(own.dispatching.apply([], 9).log.map(({ reference }) => reference)).toEqual(['B'])
})

test('a reading that ends after the shift was left is not used', async () => {
  const own = await desk()
  appendFileSync(own.path, 'A,T1\n')
  const polled = own.follower.poll()
  own.goTo('Late')
  await polled
  expect(own.taken()).toEqual([])
})

test('a ticket that is both typed and in the file goes out once, whichever comes first', async () => {
  const own = await desk()
  own.dispatching.apply([{ kind: 'arrive', task: 0, reference: 'inc-1' }], 0)
  const { held } = await own.append('INC-1,T1,new,\nINC-2,T2,new,\n')
  expect(held.map(({ text }) => text)).toEqual([expect.stringContaining('entered by hand')])
  own.follower.settle(held[0].id, false)
  expect([(await own.look()).held, own.taken()]).toEqual([[], ['inc-1,T1,', 'INC-2,T2,']])
  const typed = (task) => () =>
    own.dispatching.requireNew([{ kind: 'arrive', task, reference: 'INC-2' }])
  expect(typed(1)).toThrow('T2 INC-2 is waiting already')
  expect(typed(0)).not.toThrow()
})

test('a row in a code page leaves the UTF-8 rows before it as they were', async () => {
  const own = await desk()
  await own.append(',T1,new,Zoë\n')
  const { held } = await own.append(Buffer.from(',T2,new,André à Orléans\n', 'latin1'))
  expect([held, own.taken()]).toEqual([[], [',T1,Zoë', ',T2,André à Orléans']])
})

test.each([
  ['000123,T1,new,a', '123,T1,new,a'],
  ['123456789012345,T1,new,a', '1.23457E+14,T1,new,a'],
  [',T1,2027-03-01 08:15:07,0042', ',T1,3/1/2027 8:15,42'],
  [',T1,2027-03-01T14:15:07,1.50', ',T1,01.03.2027 2:15 PM,1.5']
])('%s, saved from Excel as %s, is held', async (before, after) => {
  const own = await desk()
  await own.append(`${before}\n`)
  const { held } = await own.write(`${HEADER}${after}\n124,T2,new,\n`)
  expect(held.map(({ text }) => text)).toEqual([expect.stringContaining('Excel has saved')])
  expect(own.taken()).toHaveLength(2)
})

test('a row of an unknown kind is given one, and the log keeps what it came in as', async () => {
  const own = await desk()
  const [held] = (await own.append('R1,Printer,new,jammed\n')).held
  expect(held.needsKind).toBe(true)
  own.follower.settle(held.id, true, 1)
  expect([(await own.look()).held, own.taken()]).toEqual([
    [],
    ['R1,T2,Came in as “Printer”. jammed']
  ])
})

test('a new ticket does not overtake one that waits, unless it is urgent', async () => {
  const { dispatching } = await desk()
  const send = (...events) =>
    dispatching.apply(events, 0).workers[0].doing.map(({ reference }) => reference)
  const arrive = (reference, urgent) => ({ kind: 'arrive', task: 0, reference, urgent })
  send(arrive('first'), arrive('second'), arrive('third'))
  send({ kind: 'finish', arrival: 0 })
  expect(send(arrive('fourth'))).toEqual(['second'])
  send({ kind: 'finish', arrival: 1 })
  expect(send(arrive('fifth'), arrive('urgent', true))).toEqual(['urgent'])
})

test('a file whose size and time stay the same is not read again', async () => {
  const own = await desk()
  const rewrite = (row) => {
    writeFileSync(own.path, HEADER + row)
    utimesSync(own.path, 1000, 1000)
    return own.look()
  }
  await rewrite('R1,T1,new,\n')
  await rewrite('R2,T1,new,\n')
  expect(own.taken()).toEqual(['R1,T1,'])
  await own.append('R3,T1,new,\n')
  expect(own.taken()).toEqual(['R1,T1,', 'R2,T1,', 'R3,T1,'])
})
