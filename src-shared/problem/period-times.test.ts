import { expect, test } from 'vitest'
import { startOfPeriod, runningPeriod } from './period-times'

test('times are read as people write them, and other names are not times', () => {
  const times = ['6:30', '06.30', '6h30', '0630', '6:30 am', '06:30–08:00', '6:30 to 8']
  expect(times.map(startOfPeriod)).toEqual(times.map(() => 390))
  expect(['2pm', '12 a.m.', '24:00', '8h'].map(startOfPeriod)).toEqual([840, 0, 0, 480])
  for (const name of ['1', 'Round 2', '25:00', '06:75', '13pm', '100 m'])
    expect(startOfPeriod(name)).toBeNull()
})

test('the period that is running is found past midnight, and not outside the shift', () => {
  const at = (time) => runningPeriod(['22:00', '00:00', '02:00'], '2026-03-02', new Date(time))
  const times = ['02T01:00', '02T21:59', '02T22:00', '03T00:00', '03T03:59', '03T04:00']
  expect(times.map((time) => at(`2026-03-${time}`))).toEqual([null, null, 0, 1, 2, null])
  expect(runningPeriod(['06:00', 'Lunch'], '2026-03-02', new Date('2026-03-02T07:00'))).toBeNull()
})
