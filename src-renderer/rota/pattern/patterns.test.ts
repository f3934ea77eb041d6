import { crewDetails, turnOn } from '@shared/rota/crews'
import { turnsOf } from '@shared/rota/patterns'
import { NO_ROTA } from '@shared/rota/rota'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { firstCrews, patternOf, patternWarnings, shiftOf, turnStarts, withShift } from './patterns'

const SHIFTS = ['Early', 'Late', 'Night']
const grid = (turns, crews) => turns.map((turn) => crews.map((crew) => shiftOf(turn, crew)))
const plain = tableOf(Array.from({ length: 21 }, () => [1]))
const table = {
  ...plain,
  workers: plain.workers.map((worker, at) => ({
    ...worker,
    details: [
      ['Clock no', at],
      ['Grade', at % 2],
      ['Team', 'ABC'[at % 3]]
    ]
  }))
}
const first = (crews) => firstCrews(table, { ...NO_ROTA, crews }, '2026-03-08')
const OFF = ['', '', '', '']

test('each of four crews turning weekly has every shift, weekends off, and a week off', () => {
  expect(grid(turnsOf('weekly', [...'ABCD'], SHIFTS), [...'ABCD'])).toEqual(
    [
      ['Early', 'Late', 'Night', ''],
      ['Late', 'Night', '', 'Early'],
      ['Night', '', 'Early', 'Late'],
      ['', 'Early', 'Late', 'Night']
    ].flatMap((week) => [week, OFF])
  )
})

test('a crew that is called like a shift starts on it', () => {
  expect(grid(turnsOf('fixed', ['Days', 'Nights'], SHIFTS), ['Days', 'Nights'])[0]).toEqual([
    'Early',
    'Night'
  ])
})

test('four on, four off changes crew every fourth day', () => {
  const crews = { detail: 'Team', start: '2026-03-15', turns: turnsOf('four', [...'AB'], SHIFTS) }
  const days = Array.from({ length: 12 }, (_, day) => `2026-03-${day + 14}`)
  expect(days.map((date) => turnOn(crews, date)?.works[0].crew ?? '?').join('')).toBe(
    '?AAAABBBBAAA'
  )
  expect(turnStarts(crews.start, crews.turns)).toEqual(['2026-03-15', '2026-03-19', '2026-03-23'])
})

test('no pattern on offer breaks the starting rules, and one without days off is warned of', () => {
  const warnings = (turns, settings = NO_ROTA) =>
    patternWarnings(table, settings, { detail: 'Team', start: '2026-03-02', turns })
  for (const pattern of ['weekly', 'fixed', 'four'])
    expect(warnings(turnsOf(pattern, [...'ABC'], SHIFTS))).toEqual([])
  const weekly = turnsOf('weekly', [...'ABC'], SHIFTS)
  const relentless = weekly.flatMap((turn) => (turn.days === 5 ? { ...turn, days: 7 } : []))
  expect(warnings(relentless).filter((text) => text.startsWith('Team C'))).toEqual([
    expect.stringMatching(/no rest between Night on .* and Early/),
    'Team C works more than 6 days in a row.',
    'Team C works 56 hours that week, which is more than 48.'
  ])
  const types = NO_ROTA.types.with(2, { ...NO_ROTA.types[2], weekdays: [0, 1, 2, 3] })
  expect(warnings(weekly, { ...NO_ROTA, types })).toEqual([
    'Night does not run on Fri, so its crew is off then.'
  ])
})

test('a pattern with a changed cell is the user’s own', () => {
  const turns = turnsOf('fixed', [...'AB'], SHIFTS)
  expect(patternOf(turns, [...'AB'], SHIFTS)).toBe('fixed')
  const changed = [withShift(turns[0], 'b', '')]
  expect(grid(changed, [...'AB'])).toEqual([['Early', '']])
  expect(patternOf(changed, [...'AB'], SHIFTS)).toBeNull()
})

test('Team is suggested from this week’s Monday, and a clock number is not offered', () => {
  expect(crewDetails(table)).toEqual(['Team', 'Grade'])
  expect(first(null)).toMatchObject({ detail: 'Team', start: '2026-03-02' })
})

test('a pattern is offered again from its latest round, also after its detail has gone', () => {
  const old = { detail: 'Gang', start: '2026-02-01', turns: turnsOf('four', [...'ABC'], SHIFTS) }
  expect(first(old)).toEqual({ ...old, detail: 'Team', start: '2026-03-05' })
})
