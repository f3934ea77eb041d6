import { isDuring } from '@shared/base/clock'
import { Refusal } from '@shared/base/refusal'
import { inPeriod, ofPeriod, placeCount } from '@shared/problem/periods'
import { samePair } from '@shared/problem/problem'
import { cellOf } from '@shared/problem/row'
import { limitsOf } from '@shared/problem/rules/limit'
import { loadsOf } from '@shared/problem/rules/load'
import { busySpans } from '@shared/problem/rules/no-overlap'
import { breachesOf } from '@shared/problem/rules/rule'
import { pinConflict } from '@shared/shift/pins'
import { shiftWith } from '@shared/testing/loaded-shift'
import { anyLoadTable, anyRuledDay, LOAD_KINDS } from '@shared/testing/ruled-days'
import { shortfallText } from '@shared/words/shortfall'
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { makePlan } from '../make-plan'
import { loadHighs } from '../search/highs'
import { withChain } from './chains'

beforeAll(loadHighs)

function told(...given) {
  const table = shiftWith(...given)
  const { plan } = makePlan(table)
  return plan.shortfalls.map((one) => shortfallText(table, plan, one))
}
const at = (From, To) => ({ From, To })
const sized = (...sizes) => sizes.map((Size) => ({ Size }))
const HOURS = { kind: 'limit', load: 'size', most: 'hours' }
const APART = { kind: 'no-overlap' }

test('names the moment at which more tasks overlap than people are in', () => {
  const runs = [at('9:00', '10:00'), at('9:15', '10:00'), at('9:30', '11:00'), at('9:30', '9:45')]
  expect(told([{}, {}], runs, APART)).toEqual([
    'T3 and T4 are left over. At 09:30, 4 tasks overlap. 2 people are in.'
  ])
  expect(told([{}], [at('23:00', '0:10'), at('0:20', '1:00')], { ...APART, gap: 15 })).toEqual([
    'T2 is left over. At 00:20, 2 tasks overlap. That counts the 15 minutes between tasks. 1 person is in.'
  ])
})

test('says how many minutes are missing, once for all tasks', () => {
  expect(told([at('8:00', '9:00')], sized(30, 30, 40, 45), HOURS)).toEqual([
    'T3 and T4 are left over. The tasks come to 145 min, and the people who are in have 60 min: 85 min too little.'
  ])
})

test('tells a task that fits nobody from one that fits in no remaining room', () => {
  const hour = at('8:00', '9:00')
  expect(told([hour, hour], sized(70), HOURS)[0]).toMatch(/larger than the limit.* 60 min at most/)
  expect(told([hour, hour], sized(40, 40, 40), HOURS)[0]).toMatch(/has more than 20 min left/)
})

test('tells a task that ends too late from one that starts too early', () => {
  expect(told([at('6:00', '14:00')], [at('13:30', '14:30'), at('5:00', '7:00')], APART)).toEqual([
    'T1 is left over. It ends after the hours of everyone who could take it.',
    'T2 is left over. It is outside the hours of everyone who could take it.'
  ])
})

test('names the area for which nobody is left', () => {
  const rooms = [1, 1, 1, 2, 2].map((Floor) => ({ Floor }))
  expect(told([{}], rooms, { kind: 'one-area', detail: 'Floor' })).toEqual([
    'T4 and T5 are left over. Nobody is left for Floor 2. Everyone who could do this work has another Floor.'
  ])
})

test('too few hours are told before any other cause', () => {
  const rooms = [2, 1, 1, 1].map((Floor) => ({ Floor, Size: 30 }))
  expect(told([at('8:00', '9:00')], rooms, HOURS, { kind: 'one-area', detail: 'Floor' })).toEqual([
    expect.stringContaining('60 min too little'),
    expect.stringContaining('Nobody is left for Floor 2')
  ])
})

test('every cause is true by the rules’ own breaches, and each empty place has one', () => {
  const seen = { outside: 0, 'too-large': 0, 'no-room': 0, overlap: 0, total: 0, blocked: 0 }
  const holds = (table) => {
    let plan
    try {
      plan = makePlan(table, { work: 200_000 }).plan
    } catch (error) {
      if (error instanceof Refusal) return
      throw error
    }
    const { rules } = table.day
    let explained = 0
    for (const { reason: shortage, tasks, places, filled, periods } of plan.shortfalls) {
      explained += (places - filled) * (periods?.length ?? 1)
      if (!('rule' in shortage)) continue
      seen[shortage.kind]++
      const [rule, period] = [rules[shortage.rule], periods?.[0]]
      const { absent = [], bars = [] } = inPeriod(table, period ?? 0).day ?? {}
      const own = ofPeriod(plan.assignments, period ?? 0)
      const present = [...table.workers.keys()].filter(
        (worker) => !absent.includes(worker) && table.workers[worker].capacity > 0
      )
      const able = (task) =>
        present
          .map((worker) => ({ worker, task, count: 1, period }))
          .filter((pair) => cellOf(table.rows[pair.worker], task) !== null)
          .filter((pair) => !bars.some((bar) => samePair(bar, pair)))
      const breaksAlone = (pair) => breachesOf(rule, table, [pair]).length > 0

      if (shortage.kind === 'outside' || shortage.kind === 'too-large')
        expect(tasks.flatMap(able).every(breaksAlone)).toBe(true)
      if (shortage.kind === 'overlap') {
        const spans = busySpans(rule, table)
        const during = [...spans.keys()].filter(
          (task) => table.tasks[task].places && spans[task] && isDuring(shortage.time, spans[task])
        )
        const takers = during.flatMap(able).filter((pair) => !breaksAlone(pair))
        expect(during).toEqual(expect.arrayContaining(tasks))
        expect(shortage.tasks).toBe(during.length)
        expect(shortage.people).toBe(new Set(takers.map(({ worker }) => worker)).size)
        expect(shortage.places - shortage.people).toBeGreaterThanOrEqual(places - filled)
      }
      if (shortage.kind === 'total') {
        const limits = limitsOf(rule, table)
        expect(shortage.have).toBe(present.reduce((sum, worker) => sum + limits[worker], 0))
        const all = table.tasks.map((one, task) => ({ worker: 0, task, count: one.places }))
        if (rule.load !== 'cell') expect(shortage.need).toBe(loadsOf(rule.load, table, all)[0])
        expect(shortage.need).toBeGreaterThan(shortage.have)
      }
      const barriers = shortage.kind === 'no-room' ? ['room'] : shortage.barriers
      if (!barriers) continue
      const kinds = { hours: 'no-overlap', busy: 'no-overlap', area: 'one-area', room: 'limit' }
      const named = rules.filter(({ kind }) => barriers.some((one) => kinds[one] === kind))
      for (const { worker, task } of tasks.flatMap(able)) {
        if (!table.settings.repeats && own.some((one) => samePair(one, { worker, task }))) continue
        const fuller = withChain(plan.assignments, [{ worker, to: task }], period)
        const taken = own.reduce((sum, one) => sum + (one.worker === worker ? one.count : 0), 0)
        expect(
          named.some((one) => breachesOf(one, table, fuller).length > 0) ||
            (barriers.includes('capacity') && taken >= table.workers[worker].capacity)
        ).toBe(true)
      }
    }
    if (table.settings.fill !== 'worthwhile' && !table.day.over)
      expect(explained).toBe(placeCount(table) - plan.proven.filled)
  }
  const days = anyRuledDay({ kinds: LOAD_KINDS, tables: anyLoadTable(), periods: [0, 0, 0, 2] })
  fc.assert(
    fc.property(
      days.filter((table) => !pinConflict(table)),
      holds
    ),
    { numRuns: 150, seed: 15 }
  )
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(0)
})
