import { Worker } from 'node:worker_threads'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Thread } from '../threads/thread'
import { Questions } from './questions'

// A real thread that names what it was asked, or never ends, or crashes.
const SOLVER = `
  const { parentPort } = require('node:worker_threads')
  parentPort.on('message', ({ id, input }) => {
    const value = input.about.worker ?? input.about.pair
    while (value === 'endless');
    if (value === 'crash') process.exit(1)
    parentPort.postMessage({ id, result: { ok: true, value } })
  })`

function asking() {
  const thread = new Thread(() => new Worker(SOLVER, { eval: true }))
  onTestFinished(() => thread.stop())
  const run = vi.spyOn(thread, 'run')
  const questions = new Questions(thread, (revision) => {
    if (revision === 0) throw new Error('not up to date')
    return {}
  })
  return {
    questions,
    cover: (id, worker, revision = 1) =>
      questions.ask({ id, revision, about: { kind: 'cover', worker } }),
    started: () => vi.waitUntil(() => thread.isBusy, 60_000),
    solved: () => run.mock.calls.map(([, input]) => input.about.worker ?? input.about.pair)
  }
}

test('a new revision drops the question being solved and those that wait', async () => {
  const { questions, cover, started, solved } = asking()
  const answers = [cover(1, 'endless'), cover(2, 'Ana'), cover(3, 'Ben', 2)]
  await started()
  questions.dropBefore(2)
  expect(await Promise.all(answers)).toEqual([null, null, 'Ben'])
  expect(solved()).toEqual(['endless', 'Ben'])
})

test('a question that has left the screen is dropped, and the others are answered', async () => {
  const { questions, cover, started, solved } = asking()
  const answers = [cover(1, 'endless'), cover(2, 'Ana'), cover(3, 'Ben')]
  await started()
  questions.drop(1)
  questions.drop(2)
  expect(await Promise.all(answers)).toEqual([null, null, 'Ben'])
  expect(solved()).toEqual(['endless', 'Ben'])
})

test('"why not" does not wait for a list of cover', async () => {
  const { questions, cover, solved } = asking()
  await Promise.all([
    cover(1, 'Ana'),
    cover(2, 'Ben'),
    questions.ask({ id: 3, revision: 1, about: { kind: 'whyNot', pair: 'Cy on Dock' } })
  ])
  expect(solved()).toEqual(['Cy on Dock', 'Ana', 'Ben'])
})

test('a question that fails says so, and costs no other its answer', async () => {
  const { cover } = asking()
  const [old, crashed, next] = [cover(1, 'Ana', 0), cover(2, 'crash'), cover(3, 'Ben')]
  await expect(old).rejects.toThrow('not up to date')
  await expect(crashed).rejects.toThrow('cut short')
  expect(await next).toBe('Ben')
})
