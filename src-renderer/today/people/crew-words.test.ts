// The list of who is in, with its remarks and warnings.
import { dueOn } from '@shared/shift/due'
import { newShift } from '@shared/shift/shift'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { crewOf, ownAndOthers } from './crew'
import { sourceWarnings, unfollowedSentence } from './crew-words'

const table = tableOf([[1], [1], [1], [1], [1]], { workers: ['Ana', 'Ben', 'Cy', 'Di', 'Ed'] })
const ids = table.workers.map(({ id }) => id)
const ROTA = {
  workers: ids,
  codes: [...'E-LH?'].map((code, at) => [ids[at], code]),
  nearby: () => [[ids[3], 'E']],
  meanings: [
    ['E', { kind: 'shift', name: 'Early' }],
    ['L', { kind: 'shift', name: 'Late' }],
    ['-', { kind: 'off' }],
    ['H', { kind: 'leave' }]
  ]
}

function viewOf(rota, ticks = {}, attendance = {}) {
  const shift = { ...newShift('2026-03-02', 'Early'), ...ticks }
  const due = dueOn(table, shift, rota, null)
  return { shift: { ...shift, due }, leave: [], elsewhere: [], attendance }
}

function listOf(view) {
  const { own, others } = ownAndOthers(crewOf(table, view), view)
  return [own, others].map((part) => part.map(({ name, remark }) => `${name}: ${remark}`))
}

test('under a rota, the shift’s own people come first and the others say why they are not in', () => {
  expect(listOf(viewOf(ROTA))).toEqual([
    ['Ana: ', 'Di: On leave'],
    ['Cy: On Late', 'Ben: Off', 'Ed: Unknown code “?”']
  ])
})

test('only a tick that goes against the rota is marked', () => {
  const crew = crewOf(table, viewOf(ROTA, { out: [ids[0], ids[1]], calledIn: [ids[2]] }))
  expect(crew.filter((one) => one.isAgainstRota).map(({ remark }) => remark)).toEqual([
    'Unticked by hand',
    'Ticked by hand. Rota: On Late'
  ])
})

test('with no rota or crews, a pasted list folds nobody away', () => {
  const [own, others] = listOf(viewOf(null, { offCrew: [ids[0]] }))
  expect([own[0], others]).toEqual(['Ana: Not on this crew', []])
})

test('a date, a shift or a detail that is not there is warned of', () => {
  const warnings = (attendance) => sourceWarnings(table, viewOf(null, {}, attendance)).join()
  expect(warnings({ rota: { coversDate: true, shifts: ['early'] } })).toBe('')
  expect(warnings({ rota: { coversDate: false } })).toContain('does not cover this date')
  expect(warnings({ rota: { coversDate: true, shifts: ['Day'] } })).toContain('called “Early”')
  expect(warnings({ crews: { detail: 'Team' } })).toContain('Nobody has a “Team”')
})

test('a published shift names whom the rota would change', () => {
  const unfollowed = { comes: [ids[0]], goes: [ids[1], ids[2]] }
  expect(unfollowedSentence(table, { rota: { coversDate: true }, unfollowed })).toContain(
    'By the rota as it is now, Ana would be in, and Ben and Cy would be out.'
  )
})
