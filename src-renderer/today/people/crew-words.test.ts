// The list of who is in, with its remarks and warnings.
import { withExactly, withTick } from '@shared/rota/ticks'
import { newShift } from '@shared/shift/shift'
import { dayAt, EMPTY_ROTA, MONDAY, TIMED_TYPES, typedRota } from '@shared/testing/rotas'
import { applyRotaEdit } from '@shared/rota/edit'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { crewOf, ownAndOthers } from './crew'
import { sourceWarnings } from './crew-words'

const table = tableOf([[1], [1], [1], [1], [1]], { workers: ['Ana', 'Ben', 'Cy', 'Di', 'Ed'] })
const ids = table.workers.map(({ id }) => id)
const shift = newShift(MONDAY, 'Early')
const ROTA = applyRotaEdit(table, typedRota(table, [...'E.LE.']), {
  kind: 'away',
  worker: ids[3],
  from: MONDAY,
  to: MONDAY,
  away: 'leave'
})

const viewOf = (rota, more) => ({
  ...{ shift, rota, hasRota: true, elsewhere: [], breaches: [] },
  ...{
    awayUntil: new Map([[ids[3], dayAt(20)]]),
    standIns: new Map([[ids[4], { breaks: { kind: 'rest' } }]]),
    ...more
  }
})

function listOf(view) {
  const { own, others } = ownAndOthers(crewOf(table, view))
  return [own, others].map((part) => part.map(({ name, remark }) => `${name}: ${remark}`))
}

test('the shift’s own people come first, then those who are free, and all say why they are not in', () => {
  expect(listOf(viewOf(ROTA))).toEqual([
    ['Ana: ', 'Di: On leave until Sun, Mar 21'],
    ['Ben: Off', 'Ed: Off · too little rest', 'Cy: On Late']
  ])
})

test('whoever is ticked in against the rota is marked, and keeps their place in the list', () => {
  const rota = [1, 2].reduce((sofar, at) => withTick(table, sofar, shift, ids[at], true), ROTA)
  expect(listOf(viewOf(rota))[1]).toEqual([
    'Ben: Called in',
    'Ed: Off · too little rest',
    'Cy: Borrowed from Late'
  ])
})

test('with no rota, a pasted list folds nobody away', () => {
  const [own, others] = listOf(
    viewOf(withExactly(table, EMPTY_ROTA, shift, ids.slice(1)), { hasRota: false })
  )
  expect([own.slice(0, 2), others]).toEqual([['Ana: Not on this crew', 'Ben: '], []])
})

test('a shift that does not run, or a detail that is not there, is warned of', () => {
  const warnings = (settings) =>
    sourceWarnings(table, viewOf({ settings: { ...ROTA.settings, ...settings } })).join()
  expect(warnings({})).toBe('')
  expect(warnings({ types: [{ ...TIMED_TYPES[0], weekdays: [1] }] })).toBe(
    'Early does not run on Mon.'
  )
  expect(warnings({ crews: { detail: 'Team' } })).toContain('Nobody has a “Team”')
})
