import { expect, test } from 'vitest'
import { comingFaults } from './table-edited'

test('a shift that is over needs no repair', () => {
  const published = { tableEdited: { faults: ['Broken.'] } }
  const on = (date) => comingFaults({ shift: { date }, published }, '2026-03-04').length
  expect(['2026-03-02', '2026-03-03', '2026-03-04', '2026-03-09'].map(on)).toEqual([0, 1, 1, 1])
})
