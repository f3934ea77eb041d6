import { afterEach, expect, test, vi } from 'vitest'
import { dayAt, MONDAY, TIMED_TYPES, typedRota } from '../testing/rotas'
import { tableOf } from '../testing/tables'
import { STARTING_RULES } from '../problem/rota/rule'
import { spanText } from '../base/clock'
import { hoursIn } from './code-meaning'
import { shiftAt, workedOn } from './hours'
import { NO_ROTA } from './rota'
import { Stretch } from './stretch'

const [EARLY, , NIGHT] = TIMED_TYPES

afterEach(() => vi.unstubAllEnvs())

test('a night on which the clocks change is as long as it really is, and so is the rest', () => {
  vi.stubEnv('TZ', 'Europe/London')
  expect(
    ['2027-03-26', '2027-03-27', '2027-10-30'].map((date) => workedOn(NIGHT, date, {}).minutes / 60)
  ).toEqual([8, 7, 9])
  const table = tableOf([[1]])
  const breachesFrom = (from) => {
    const rota = typedRota(table, ['LE'], { rules: [{ kind: 'rest', hours: 8 }] }, from)
    return new Stretch(table, rota, { from, to: from })
      .breachesOf(0)
      .map(({ amount }) => amount / 60)
  }
  expect(['2027-03-26', '2027-03-27'].map(breachesFrom)).toEqual([[], [7]])
})

test('hours leave out the unpaid break, and keep to someone’s own From and To', () => {
  const hoursOf = (type, ...details) =>
    workedOn({ ...type, unpaidMinutes: 30 }, MONDAY, { name: 'Ana', details }).minutes / 60
  expect([
    hoursOf(EARLY),
    hoursOf(EARLY, ['From', '09:00'], ['To', '13:00']),
    hoursOf(EARLY, ['To', '10:00']),
    hoursOf(NIGHT, ['From', '01:00'], ['To', '09:00']),
    hoursOf(EARLY, ['From', '05:00'], ['To', '17:00'])
  ]).toEqual([7.5, 4, 4, 5, 7.5])
})

test('the totals count hours, nights and each weekend once', () => {
  const table = tableOf([[1]])
  const totals = (settings) =>
    new Stretch(table, typedRota(table, ['EHD..NN......L'], settings), {
      from: MONDAY,
      to: dayAt(13)
    }).totalsOf(0)
  expect(totals({})).toEqual({ minutes: 48 * 60, shifts: 6, nights: 2, weekends: 2 })
  expect(totals({ types: NO_ROTA.types })).toMatchObject({ minutes: null, nights: 2 })
})

test.each([
  ['..?.', null],
  ['.N..', 'rest'],
  ['EE.EEEE', 'run'],
  ['DD.DE', 'total']
])('an Early on Wednesday, with %s, would break: %s', (letters, kind) => {
  const table = tableOf([[1]])
  const rules = kind === 'total' ? STARTING_RULES.slice(1) : STARTING_RULES
  const stretch = new Stretch(table, typedRota(table, [letters], { rules }), {
    from: dayAt(2),
    to: dayAt(2)
  })
  expect(stretch.standIn(0, { date: dayAt(2), name: 'Early' }).breaks?.kind ?? null).toBe(kind)
})

const WEEKDAYS_ONLY = TIMED_TYPES.map((type) => ({ ...type, weekdays: [0, 1, 2, 3, 4] }))

test.each([
  [1, '02:00', WEEKDAYS_ONLY, 'Early', false, [0, 'Night']],
  [1, '05:50', WEEKDAYS_ONLY, 'Night', false, [1, 'Early']],
  [1, '05:50', WEEKDAYS_ONLY, 'Night', true, [0, 'Night']],
  [1, '06:00', WEEKDAYS_ONLY, 'Night', true, [1, 'Early']],
  [5, '05:50', WEEKDAYS_ONLY, 'Early', false, [4, 'Night']],
  [5, '12:00', WEEKDAYS_ONLY, 'Late', false, [7, 'Early']],
  [1, '02:00', NO_ROTA.types, 'Night', false, [0, 'Night']],
  [1, '15:00', NO_ROTA.types, 'Early', false, [1, 'Early']],
  [1, '15:00', NO_ROTA.types, 'Gone', false, [1, 'Early']]
])(
  'on day %i at %s the app opens on the right shift (%#)',
  (day, time, types, last, isBusy, [at, name]) => {
    expect(shiftAt(types, new Date(`${dayAt(day)}T${time}`), last, () => isBusy)).toEqual({
      date: dayAt(at),
      name
    })
  }
)

test.each([
  ['06:00-14:00', '06:00–14:00'],
  ['Night 2200-0600', '22:00–06:00'],
  ['2pm to 10pm', '14:00–22:00'],
  ['9:00-5:30', '09:00–17:30'],
  ['7am-7.30pm', '07:00–19:30'],
  ['20-8', '20:00–08:00'],
  ['08:00-08:00', '08:00–08:00'],
  ['2-10', undefined]
])('the code %s has the hours %s', (code, hours) => {
  expect(hoursIn(code) ? spanText(hoursIn(code)) : undefined).toBe(hours)
})
