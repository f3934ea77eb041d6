import { expect, test } from 'vitest'
import { neededRowOf } from './needed-rows'

test.each([
  ['Needed Late', 'Late', 7],
  ['Night shift - people needed', 'Night', 7],
  ['Required (Early)', 'Early', 7],
  ['Needed on Long day Sat', 'Long day', 1],
  ['Needed late weekend', 'Late', 2],
  ['Bedarf Spät', 'Spät', 7]
])('“%s” is for %s, on %i weekdays', (heading, shift, count) => {
  expect(neededRowOf(heading)).toMatchObject({ shift, weekdays: { length: count } })
})

test.each(['Needed', 'People needed', 'Needed Sat', 'Ana Late'])(
  '“%s” names no shift',
  (heading) => {
    expect(neededRowOf(heading)).toBeNull()
  }
)
