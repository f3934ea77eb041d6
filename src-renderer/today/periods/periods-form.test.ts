import { newShift } from '@shared/shift/shift'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { formOf, lossSentence, resultOf } from './periods-form'

const night = newShift('2026-03-02', 'Night')
const withPeriods = (...names) => ({
  ...night,
  periods: names.map((name) => ({ name, places: [] }))
})
const typed = (change) => resultOf({ ...formOf(night), ...change })

test('a night shift is offered four periods that pass midnight', () => {
  expect(typed({})).toEqual({ names: ['22:00', '00:00', '02:00', '04:00'] })
  expect(typed({ start: '7', minutes: 90, count: 2 })).toEqual({ names: ['07:00', '08:30'] })
})

test('the dialog opens on the periods as they are', () => {
  for (const [by, ...names] of [
    ['clock', '23:30', '00:15', '01:00'],
    ['name', '06:00', '08:00', '11:00'],
    ['name', 'Before lunch', 'After lunch']
  ]) {
    const form = formOf(withPeriods(...names))
    expect([form.by, resultOf(form)]).toEqual([by, { names }])
  }
})

test.each([
  [{ start: 'soon' }, 'Type the start as a time'],
  [{ count: null }, 'how many'],
  [{ count: 13 }, 'more than 24 hours'],
  [{ by: 'name', text: '\n' }, 'Type a name'],
  [{ by: 'name', text: 'A' }, 'at least two'],
  [{ by: 'name', text: 'Lunch\tlunch ' }, 'Two periods are called “lunch”.']
])('%o is refused with its cause', (change, fault) => {
  expect(typed(change).fault).toContain(fault)
})

test('what goes with a period is named first', () => {
  const table = tableOf([[1]])
  const shift = {
    ...withPeriods('A', 'B', 'C'),
    outDuring: [{ worker: table.workers[0].id, period: 2 }]
  }
  expect(lossSentence(table, shift, ['A', 'B'])).toContain('the absence of W1')
  expect(lossSentence(table, shift, ['B', 'C'])).toBeNull()
})
