import { crewsByPattern } from '@shared/rota/crews'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import {
  crewDetails,
  firstCrews,
  patternOf,
  shiftOf,
  turnsOf,
  turnStarts,
  withShift
} from './patterns'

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
const view = (crews) => ({ attendance: { crews }, names: SHIFTS, shift: { date: '2026-03-08' } })

test('each of four crews turning weekly has every shift, and a week off', () => {
  expect(grid(turnsOf('weekly', [...'ABCD'], SHIFTS), [...'ABCD'])).toEqual([
    ['Early', 'Late', 'Night', ''],
    ['Late', 'Night', '', 'Early'],
    ['Night', '', 'Early', 'Late'],
    ['', 'Early', 'Late', 'Night']
  ])
})

test('four on, four off changes crew every fourth day, also before its first day', () => {
  const crews = { detail: 'Team', start: '2026-03-15', turns: turnsOf('four', [...'AB'], SHIFTS) }
  const days = Array.from({ length: 16 }, (_, day) => `2026-03-${day + 10}`)
  expect(days.map((date) => crewsByPattern(crews, date, 'Early')).join('')).toBe('ABBBBAAAABBBBAAA')
  expect(turnStarts(crews.start, crews.turns)).toEqual(['2026-03-15', '2026-03-19', '2026-03-23'])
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
  expect(firstCrews(table, view(null))).toMatchObject({ detail: 'Team', start: '2026-03-02' })
})

test('a pattern is offered again after its detail has been renamed', () => {
  const old = { detail: 'Gang', start: '2026-01-01', turns: turnsOf('four', [...'ABC'], SHIFTS) }
  expect(firstCrews(table, view(old))).toEqual({ ...old, detail: 'Team' })
})
