import { expect, test } from 'vitest'
import { scratchPath } from '../testing/scratch'
import { run } from './program'

const LIST =
  'Ref;Task;Note;Urgent\r\nA-1;Call;Zoë;yes\r\n\r\nA-2;Visit;;\r\nA-3;Call;;\r\nA-4;Visit;;'

async function dispatch(list, input?) {
  const team = scratchPath('team.csv', 'Worker,Call,Visit\nAna,5,50\nBen,4,\nCy,6,40\n')
  const args = [
    'dispatch',
    team,
    '--arrivals',
    list,
    '--policy',
    'ranking',
    '--seed',
    '3',
    '--json'
  ]
  const out = []
  const code = await run(args, {
    input: () => input(out),
    out: (text) => out.push(text),
    error() {}
  })
  return { code, answers: out.map((text) => JSON.parse(text)) }
}

test.each([
  ['UTF-8', Buffer.from(`\uFEFF${LIST}`)],
  ['UTF-16', Buffer.from(`\uFEFF${LIST}`, 'utf16le')],
  ['a code page', Buffer.from(LIST, 'latin1')]
])('standard input in %s, in pieces, is decided as the same file is', async (_, bytes) => {
  const [{ decisions }] = (await dispatch(scratchPath('list.csv', bytes))).answers
  const live = await dispatch('-', async function* () {
    for (let at = 0; at < bytes.length; at += 3) yield bytes.subarray(at, at + 3)
  })
  expect(decisions[0]).toMatchObject({ task: 'Call', reference: 'A-1', note: 'Zoë', urgent: true })
  expect(live).toEqual({
    code: 0,
    answers: [2, 4, 5, 6].map((line, at) => ({ line, ...decisions[at] }))
  })
})

test('each line is answered before the next comes, a bad one too', async () => {
  const counts = []
  const { code, answers } = await dispatch('-', async function* (out) {
    for (const line of ['Call', 'Lunch', '"Call', 'Visit,INC-7']) {
      yield Buffer.from(`${line}\n`)
      counts.push(out.length)
    }
  })
  expect([code, counts]).toEqual([2, [1, 2, 3, 4]])
  expect(answers[1].error).toContain('Line 2 of the arrivals has “Lunch”')
  expect(answers[3]).toMatchObject({ task: 'Visit', reference: 'INC-7' })
})
