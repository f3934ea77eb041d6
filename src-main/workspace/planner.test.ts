import { Worker } from 'node:worker_threads'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Thread } from '../threads/thread'
import { Planner } from './planner'

// A real thread whose "solve" never ends, crashes, or hands its input back.
const SOLVER = `
  const { parentPort, workerData } = require('node:worker_threads')
  parentPort.on('message', ({ id, input: { problem: input } }) => {
    if (input === 'improving' || input === 'comparing') {
      parentPort.postMessage({ id, news: { plan: 'first', isFinal: input === 'comparing' } })
      while (true);
    }
    while (input === 'endless');
    if (input === 'crash') throw new Error('Out of memory')
    if (input === 'crash once' && workerData === 0) process.exit(1)
    parentPort.postMessage({ id, result: { ok: true, value: { plan: input } } })
  })`

function planning() {
  let started = 0
  const thread = new Thread(() => new Worker(SOLVER, { eval: true, workerData: started++ }))
  onTestFinished(() => thread.stop())
  const heard = []
  const planner = new Planner(thread, ({ revision, state, sofar }) =>
    heard.push(`${revision} ${sofar ?? state}`)
  )
  return { planner, heard, until: (last) => vi.waitUntil(() => heard.at(-1) === last, 60_000) }
}

test('a newer revision stops the solve before it, and only its own plan is given out', async () => {
  const { planner, heard, until } = planning()
  planner.solve(1, { problem: 'endless' })
  planner.solve(2, { problem: 'plan' })
  expect(() => planner.planAt(2)).toThrow('not up to date')
  await until('2 solved')
  expect(heard).toEqual(['1 solving', '2 solving', '2 solved'])
  expect(planner.planAt(2)).toBe('plan')
  expect(() => planner.planAt(1)).toThrow('not up to date')
})

test('after a cancel or a crash, solving works again', async () => {
  const { planner, heard, until } = planning()
  planner.solve(1, { problem: 'endless' })
  planner.cancel()
  planner.solve(1, { problem: 'crash' })
  await until('1 failed')
  planner.solve(1, { problem: 'plan' })
  await until('1 solved')
  expect(heard).toEqual([
    '1 solving',
    '1 cancelled',
    '1 solving',
    '1 failed',
    '1 solving',
    '1 solved'
  ])
})

test('a single crash is not noticed', async () => {
  const { planner, heard, until } = planning()
  planner.solve(1, { problem: 'crash once' })
  await until('1 solved')
  expect(heard).toEqual(['1 solving', '1 solved'])
})

test('the best plan so far is shown, and becomes the plan on a cancel', async () => {
  const { planner, until } = planning()
  planner.solve(1, { problem: 'improving' })
  await until('1 first')
  expect(() => planner.planAt(1)).toThrow('not up to date')
  planner.cancel()
  expect(planner.planAt(1)).toBe('first')
})

test('a cancel never keeps the plan of an earlier revision', async () => {
  const { planner, heard, until } = planning()
  planner.solve(1, { problem: 'improving' })
  await until('1 first')
  planner.solve(2, { problem: 'endless' })
  planner.cancel()
  expect(heard.at(-1)).toBe('2 cancelled')
})

test('the plan does not wait for its comparisons', async () => {
  const { planner, until } = planning()
  planner.solve(1, { problem: 'comparing' })
  await until('1 solved')
  expect(planner.planAt(1)).toBe('first')
})

test('under rules, a prepared thread takes over from one that is stopped', async () => {
  const jobs = []
  const thread = (name) => ({
    isBusy: false,
    stop() {
      this.isBusy = false
    },
    async run(job, _input, _onProgress, onNews) {
      jobs.push(`${name} ${job}`)
      if (job === 'prepare') return
      this.isBusy = true
      onNews({ plan: 'first', isFinal: false })
      await new Promise(() => {})
    }
  })
  const planner = new Planner(thread('one'), () => {}, thread('other'))
  const job = { problem: { day: { rules: [{}] } } }
  planner.solve(1, job)
  await vi.waitUntil(() => jobs.length === 2, 60_000)
  planner.solve(2, job)
  await vi.waitUntil(() => jobs.length === 4, 60_000)
  expect(jobs).toEqual(['one solve', 'other prepare', 'other solve', 'one prepare'])
})
