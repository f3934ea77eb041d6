import { onDay } from '@shared/problem/problem'
import { packRow } from '@shared/problem/row'
import { shiftWith } from '@shared/testing/loaded-shift'
import { coverSentences, differencePhrases, whyNotSentence } from '@shared/words/changes'
import { ruleCostText } from '@shared/words/rule-cost'
import { beforeAll, expect, test } from 'vitest'
import { planText } from '../../cli/print-plan'
import { makePlan } from '../make-plan'
import { ruleCost } from '../rule-cost'
import { loadHighs } from '../search/highs'
import { cover } from './questions'

beforeAll(loadHighs)

const EVEN = { kind: 'even', id: 1, load: 'size' }
const sized = (...sizes) => sizes.map((Size) => ({ Size }))
const pair = (worker, task) => ({ worker, task, count: 1 })
const costOf = (table, id) => ruleCostText(table, ruleCost(table, makePlan(table).plan, id), String)

test('sharing evenly costs some total, and says how the loads would run without it', () => {
  expect(costOf(shiftWith([{}, {}], sized(30, 30), EVEN), 1)).toBe(
    'costs 1; without it, loads would run from 0 to 60'
  )
})

test('a rule that makes the loads less even says so, whatever it does to the total', () => {
  const rooms = [1, 1, 1, 2].map((Floor) => ({ Floor, Size: 10 }))
  const table = shiftWith([{}, {}], rooms, EVEN, { kind: 'one-area', id: 2, detail: 'Floor' })
  expect(costOf(table, 2)).toBe('makes the loads less even; without it, loads would be level at 20')
})

test('loads are compared before the total, and not where both plans are even enough', () => {
  const pinned = (rule) => {
    const table = shiftWith([{}, {}], sized(10, 10, 20), rule)
    const other = onDay(table, { pins: [pair(1, 0), pair(1, 2)] })
    const [base, own] = [table, other].map((one) => makePlan(one).plan.proven)
    return differencePhrases(table, base, own, String)
  }
  expect(pinned(EVEN)).toEqual([
    'is less even (loads from 10 to 30, not level at 20)',
    'costs 1 more'
  ])
  expect(pinned({ ...EVEN, within: 20 })).toEqual(['costs 2 more'])
})

test('kept places are named before loads in a repair, and after them for last time’s plan', () => {
  const table = shiftWith([{}], sized(10), EVEN)
  const base = { ...makePlan(table).plan.proven, kept: 1 }
  const proven = { ...base, kept: 0, evenness: [base.evenness[0] + 1, 0] }
  const said = (problem) => whyNotSentence(problem, base, { proven, emptied: [] }, String)
  expect(said(table)).toMatch(/changes 1 more published place and is less even/)
  expect(said({ ...table, keepsLast: true })).toMatch(/less even .* 1 more place from last time/)
})

test('cover keeps the others’ tasks before it evens out, also where people are kept in place', () => {
  const table = { ...shiftWith([{}, {}, {}], sized(10, 10, 10, 10, 20), EVEN), keepsLast: true }
  const plan = { assignments: [pair(0, 0), pair(0, 1), pair(1, 2), pair(1, 3), pair(2, 4)] }
  const answer = cover(table, plan, 2)
  expect(answer.proven.kept).toBe(4)
  expect(coverSentences(table, 2, answer)).toEqual([
    'W1 takes T5.',
    'Loads would run from 20 to 40.'
  ])
})

test('the command line gives each person’s load, the range, and a bound that is weak', () => {
  const table = {
    ...shiftWith([{}, {}], sized(30, 45), EVEN),
    rows: [
      [1, 2],
      [2, 1]
    ].map(packRow)
  }
  const { plan } = makePlan(table)
  expect(planText(table, plan)).toContain(
    'Worker  Load\nW1        30\nW2        45\n\n2 of 2 places filled · loads 30 to 45'
  )
  const open = { aim: 'heaviest', gap: '5', isWeak: true }
  expect(planText(table, { ...plan, proven: { ...plan.proven, open } })).toMatch(/the weaker one/)
})
