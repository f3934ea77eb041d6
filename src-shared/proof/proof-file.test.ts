import { expect, test } from 'vitest'
import { check } from './check'
import { readProofFile, writeProofFile } from './proof-file'

// Format 1 as it was released. This text must go on verifying: add to it, never change it.
const VERSION_1 = `{"format":"shiftproof-proof","version":1,"problem":{"rules":{"goal":"cost","fill":"most","repeats":false},"workers":[{"name":"Ana","capacity":1},{"name":"Ben","capacity":1}],"tasks":[{"name":"Dock","places":1},{"name":"Till","places":1}],"rows":[{"tasks":[0,1],"values":[1.5,4]},{"tasks":[0],"values":[2]}]},"plan":{"status":"optimal","total":"6","assignments":[{"worker":0,"task":1,"count":1},{"worker":1,"task":0,"count":1}]},"proof":{"decimals":1,"placePrice":"4.5","workerPrices":["0.5","0"],"taskPrices":["2.5","0"],"cut":{"workers":[0,1],"tasks":[]}}}\n`

test('a proof file of format 1 holds, and is written back the same', () => {
  const claim = readProofFile(VERSION_1)
  expect(check(claim.problem, claim.solution)).toMatchObject({ holds: true, total: '6' })
  expect(writeProofFile(claim)).toBe(VERSION_1)
})

test.each([
  ['"version":1', '"version":4', 'needs a newer Shiftproof'],
  ['shiftproof-proof', 'other', 'not a Shiftproof proof file'],
  ['"cut"', '"cut', 'not a Shiftproof proof file'],
  ['"capacity":1', '"capacity":-1', 'problem.workers.0.capacity'],
  ['"tasks":[0,1]', '"tasks":[1,0]', 'ascending tasks'],
  ['"tasks":[0]', '"tasks":[65536]', 'ascending tasks'],
  ['[1.5,4]', '[1.5]', 'one value each'],
  ['[1.5,4]', '[1.5,1e99]', 'problem.rows.0.values.1'],
  [',{"tasks":[0],"values":[2]}', '', 'one row a worker']
])('with %s changed to %s it is refused', (from, to, message) => {
  expect(() => readProofFile(VERSION_1.replace(from, to))).toThrow(message)
})

test('a price finer than the unit does not hold', () => {
  const { problem, solution } = readProofFile(VERSION_1.replace('"0.5"', '"0.51"'))
  expect(check(problem, solution).reason).toContain('whole number of units')
})

test('cases that are nested without end are refused, and are no fault of ours', () => {
  const leaf = '{"constraints":[],"prices":[]}'
  const cases = `${`{"variable":0,"at":0,"high":${leaf},"low":`.repeat(50_000)}${leaf}${'}'.repeat(50_000)}`
  const proof = `"proof":{"kind":"cases","decimals":0,"aims":[{"aim":"filled","bound":0,"cases":${cases}}]}}`
  expect(() => readProofFile(VERSION_1.replace(/"proof":\{.*/s, proof))).toThrow(
    'nested too deeply'
  )
})
