// Moving a task by hand, through the workspace, the stores and the real solver.
import { loadTable } from '@shared/testing/loads'
import { planStatus } from '@shared/words/status'
import { beforeAll, expect, test } from 'vitest'
import { tryMove } from '../solver/explain/try-move'
import { loadHighs } from '../solver/search/highs'
import { solvingWorkspaces } from '../testing/workspaces'

beforeAll(() => loadHighs())

const EVEN = { kind: 'even', load: 'size' }

function hotel(...rules) {
  const { now, start } = solvingWorkspaces()
  let workspace = start()
  const rooms = [30, 30, 30, 20, 20, 20].map((Size, at) => [`Room ${at + 1}`, { Size }])
  const { id } = workspace.add(loadTable({ Ana: {}, Ben: {}, Cy: {} }, Object.fromEntries(rooms)))
  const act = (method, ...args) => workspace[method](now.revision, ...args).view
  const goTo = (date = '2027-03-01') => act('goToShift', date, 'Early')
  goTo()
  for (const rule of rules) act('edit', { kind: 'rule', rule })
  const owners = () =>
    rooms.map((_, at) => now.plan.assignments.find(({ task }) => task === at)?.worker)
  const ask = (task, to) =>
    tryMove(now.problem, now.plan, { task, from: owners()[task], to }, false)
  const move = (task, to) => {
    const { workers, tasks } = now.problem
    const { assignments } = ask(task, to)
    const held = assignments.map((one) => ({
      ...one,
      worker: workers[one.worker].id,
      task: tasks[one.task].id
    }))
    const from = workers[owners()[task]].id
    act('editShift', { kind: 'move', task: tasks[task].id, from, to: workers[to].id, held })
    return assignments
  }
  return {
    act,
    goTo,
    now,
    owners,
    ask,
    move,
    restart: () => ((workspace = start()).open(id), goTo())
  }
}

test('a move changes one task, lasts over a restart, and is not handed on to the next day', () => {
  const { owners, move, restart, goTo, now } = hotel(EVEN)
  const before = owners()
  move(0, before[1])
  restart()
  expect(owners()).toEqual(before.with(0, before[1]))
  goTo('2027-03-02')
  expect(now.problem.day.keep).toBeNull()
})

test('a second move of a task takes its pin along, and each is undone in one step', () => {
  const { owners, move, act, now } = hotel(EVEN)
  const before = owners()
  move(0, before[1])
  move(0, before[2])
  expect(now.problem.day.pins).toEqual([{ worker: before[2], task: 0 }])
  act('undo')
  expect(owners()).toEqual(before.with(0, before[1]))
})

test('planning afresh keeps the pin and evens the rest, and so does removing the last pin', () => {
  const { owners, move, act, now } = hotel(EVEN)
  const to = owners()[1]
  move(0, to)
  expect(now.plan.proven.loads.heaviest).toBe('80')
  act('editShift', { kind: 'release' })
  expect([owners()[0], now.plan.proven.loads.heaviest]).toEqual([to, '50'])
  move(0, (to + 1) % 3)
  const [{ worker, task }] = now.problem.day.pins
  act('editShift', {
    kind: 'pair',
    worker: now.problem.workers[worker].id,
    task: now.problem.tasks[task].id,
    as: 'free'
  })
  expect(now.plan.proven.loads.heaviest).toBe('50')
})

test('under a limit one other task makes way, exactly as was shown beforehand', () => {
  const { owners, move, now } = hotel({ kind: 'limit', load: 'size', most: 50 })
  const before = owners()
  const shown = move(0, before[1])
  expect(owners()).toEqual(before.with(0, before[1]).with(1, before[0]))
  expect(new Set(now.plan.assignments)).toEqual(new Set(shown))
})

test('a move that no plan allows names the rule', () => {
  const { owners, move, ask } = hotel({ kind: 'limit', load: 'size', most: 50 })
  const to = owners()[1]
  move(0, to)
  expect(ask(2, to).reason).toContain('Nobody gets a load of more than 50')
})

test('a move is called a repair only when a published plan is changed', () => {
  const { owners, move, act, now, restart } = hotel(EVEN)
  const status = () => planStatus(now.problem, now.plan, String).proven
  move(0, owners()[1])
  expect(status()).toMatch(/^proven smallest change that keeps \w+ on Room 1/)
  act('publish')
  restart()
  expect(status()).toMatch(/^proven smallest change/)
  act('editShift', {
    kind: 'pair',
    worker: now.problem.workers[owners()[0]].id,
    task: now.problem.tasks[2].id,
    as: 'pin'
  })
  expect(status()).toMatch(/^proven best repair/)
})
