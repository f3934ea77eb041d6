import { afterEach, expect, test, vi } from 'vitest'
import { addDays, isDate, today } from './calendar'
import { formatDate } from './locale'

afterEach(() => vi.unstubAllEnvs())

test.each(['Pacific/Kiritimati', 'America/Los_Angeles', 'Europe/Berlin'])(
  'dates are the same in %s, also when the clocks change',
  (zone) => {
    vi.stubEnv('TZ', zone)
    expect(['2026-03-08', '2026-03-29', '2028-02-28'].map((date) => addDays(date, 1))).toEqual([
      '2026-03-09',
      '2026-03-30',
      '2028-02-29'
    ])
    expect([today(new Date(2026, 2, 5, 0, 10)), today(new Date(2026, 2, 5, 23, 50))]).toEqual([
      '2026-03-05',
      '2026-03-05'
    ])
    expect(formatDate('2026-03-05')).toMatch(/\b5\b/)
  }
)

test.each(['2026-02-30', '2026-13-01', '0002-01-01', '1.3.2026', ''])('"%s" is no date', (text) => {
  expect(isDate(text)).toBe(false)
})
