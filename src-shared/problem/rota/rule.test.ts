import fc from 'fast-check'
import { expect, test } from 'vitest'
import { dayAt } from '../../testing/rotas'
import { workKindOf, workRuleSentence } from './rule'

const HOURS = { E: [6, 14], L: [14, 22], N: [22, 30], X: [0, 24], s: [2, 4] }

function scheduleOf(letters, first = 0) {
  const worked = (shift, day) => {
    const [from, to] = HOURS[shift].map((hour) => 60 * (24 * day + hour))
    return { shift, times: { from, to }, minutes: to - from }
  }
  return {
    dates: [...letters].map((_, day) => dayAt(first + day)),
    days: [...letters].map((own, day) =>
      own === '?' ? null : own === '.' ? [] : [...own].map((one) => worked(one, day))
    )
  }
}

/** An x on each day that shows a breach. */
function marks(rule, letters, first) {
  const schedule = scheduleOf(letters, first)
  const shown = workKindOf(rule)
    .breaches(rule, schedule)
    .flatMap(({ dates }) => dates)
  return schedule.dates.map((date) => (shown.includes(date) ? 'x' : '-')).join('')
}

const work = (bounds) => ({ kind: 'run', of: 'work', ...bounds })
const off = (bounds) => ({ kind: 'run', of: 'off', ...bounds })
const total = (hours) => ({ kind: 'total', of: 'minutes', per: 'week', most: 60 * hours })

test.each([
  [{ kind: 'rest', hours: 11 }, 'ELE.NE.NL', '-xx-xx-xx'],
  [{ kind: 'rest', hours: 8 }, 'LENL', '----'],
  [{ kind: 'rest', hours: 25 }, 'N.E', 'x-x'],
  [work({ most: 3 }), 'EEE.EEEEE?EEE', '-------xx----'],
  [off({ least: 2 }), '.E.E..E?.E.', '--x--------'],
  [total(16), 'EE.EE..EE', '---xx----']
])('%j on %s', (rule, letters, expected) => {
  expect(marks(rule, letters)).toBe(expected)
})

test('a week is from Monday to Sunday, wherever the days begin', () => {
  expect(marks(total(16), 'EEEEE', 5)).toBe('----x')
})

test('rest begins when the longest of two shifts has ended', () => {
  expect(marks({ kind: 'rest', hours: 11 }, [['X', 's'], 'E'])).toBe('xx')
})

test('the days within a rule’s reach decide whether a day shows a breach', () => {
  const count = fc.integer({ min: 1, max: 5 })
  const rules = fc.oneof(
    fc.integer({ min: 0, max: 72 }).map((hours) => ({ kind: 'rest', hours })),
    ...[work, off].flatMap((kind) => [
      count.map((most) => kind({ most })),
      count.map((least) => kind({ least }))
    ]),
    count.map((days) => total(8 * days))
  )
  const days = fc.array(fc.constantFrom(...'ELNX...?'), { minLength: 21, maxLength: 21 })
  fc.assert(
    fc.property(rules, days, (rule, letters) => {
      const reach = workKindOf(rule).reach(rule)
      expect(marks(rule, letters.slice(10 - reach, 11 + reach), 10 - reach)[reach]).toBe(
        marks(rule, letters)[10]
      )
    }),
    { seed: 1, numRuns: 1500 }
  )
})

test('a rule reads as a sentence', () => {
  expect(
    [off({ least: 2 }), { ...total(37.5), who: { names: ['Ana'] } }].map((rule) =>
      workRuleSentence(rule)
    )
  ).toEqual(['For everyone: at least 2 days off in a row.', 'For Ana: at most 37.5 hours a week.'])
})
