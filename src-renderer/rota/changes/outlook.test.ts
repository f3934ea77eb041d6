import { STARTING_RULES } from '@shared/problem/rota/rule'
import { dayAt, EMPTY_ROTA, MONDAY } from '@shared/testing/rotas'
import { expect, onTestFinished, test, vi } from 'vitest'
import { applyRotaEdit } from '@shared/rota/edit'
import { sheetFor, table, typedSheet } from '../testing/sheets'
import { outlookOf } from './outlook'

const leave = (worker) => ({ kind: 'away', worker, from: dayAt(1), to: dayAt(3), away: 'leave' })

test('leave names the shifts that it leaves short, and who is able and rested, the best first', () => {
  expect(outlookOf(typedSheet(['EEEE', 'EEEE', 'L.E.', '.N..']), leave(1), [1]).short).toEqual([
    'Early, Tue, Mar 2: short of Till. Nobody who is free and rested could stand in.',
    'Early, Thu, Mar 4: short of Till. Di (8 → 16 hours that week) or Cy (16 → 24 hours that week) could stand in.'
  ])
})

test('without a rota only the open shift counts', () => {
  const sheet = sheetFor(
    [3, 4].reduce((rota, id) => applyRotaEdit(table, rota, leave(id)), EMPTY_ROTA)
  )
  expect(outlookOf(sheet, leave(1), [1], 'Late').short).toEqual(
    Array(3).fill(expect.stringMatching(/^Late, .*: short of Till/))
  )
})

test('a swap names its new breaches, also on the day after it, and not the old ones', () => {
  const sheet = typedSheet(['EEE.LE', 'EE', 'LLL'], { rules: STARTING_RULES })
  const { changes, breaches } = outlookOf(
    sheet,
    { kind: 'swap', workers: [1, 3], from: dayAt(1), to: dayAt(1) },
    [1, 3]
  )
  expect(changes).toEqual(['Ana, Tue, Mar 2: Early → Late', 'Cy, Tue, Mar 2: Late → Early'])
  expect(breaches).toEqual([
    expect.stringMatching(/^Ana .* Late on Tue, Mar 2 and Early on Wed, Mar 3/),
    expect.stringMatching(/^Cy .* Late on Mon, Mar 1/)
  ])
})

test('days without a rota are not called fine, and a published plan that loses someone is named', () => {
  vi.setSystemTime(new Date(MONDAY))
  onTestFinished(() => void vi.useRealTimers())
  const sheet = typedSheet(['EE', 'EE', 'EE'])
  sheet.view.published.push({ date: dayAt(1), shift: 'Early', worker: 1, tasks: ['Dock'] })
  expect(outlookOf(sheet, leave(1), [1])).toMatchObject({
    short: [],
    notes: [
      'The rota says nothing of 2 days from Wed, Mar 3, so what would be short then is not known.',
      'Early, Tue, Mar 2: the published plan has Ana, and will need repair.'
    ]
  })
})
