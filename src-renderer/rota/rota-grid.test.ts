import { applyRotaEdit } from '@shared/rota/edit'
import { lettersOf } from '@shared/testing/rotas'
import { expect, test } from 'vitest'
import { selectionOf } from '../grid/selection'
import { RotaGridState } from './rota-grid.svelte'
import { sheetFor, table, typedSheet } from './testing/sheets'

function opened() {
  const told = []
  const host = {
    sheet: typedSheet(['ELN....', '.......', '.......', '.......']),
    edit: async (edit) => (host.sheet = sheetFor(applyRotaEdit(table, host.sheet.view.rota, edit))),
    refuse: ({ message }) => told.push(message),
    importText: () => told.push('import')
  }
  const grid = new RotaGridState(host, { row: 0, column: 0 })
  const select = (top, left, bottom = top, right = left) =>
    grid.select(selectionOf({ top, left, bottom, right }))
  return { grid, told, select, rows: () => lettersOf(table, host.sheet.view.rota, 4).join(' ') }
}

test.each([
  ['l', 'L'],
  ['night', 'N'],
  ['e + L', 'D'],
  ['holiday', 'H'],
  ['Sick leave', 'S'],
  ['off', '.']
])('typing %s', (text, letter) => {
  const { grid, rows } = opened()
  grid.startTyping(text)
  expect([grid.commit(), rows()[0]]).toEqual([true, letter])
})

test('a text that is no shift stays to be corrected, and in a paste stops all of it', () => {
  const { grid, told, rows } = opened()
  grid.paste('N\tN\nN\tX9')
  grid.startTyping('Q')
  expect([grid.commit(), grid.draft.text, rows()]).toEqual([false, 'Q', 'ELN. .... .... ....'])
  expect(told[0]).toBe(
    'Ben, Tue, Mar 2, 2027: “X9” is no shift. Type E, L, N, Leave or Sick, or nothing for a day off. A wish ends in a question mark.'
  )
})

test('a copy fills a selection that is a multiple of it, and so does Ctrl+D', () => {
  const { grid, select, rows } = opened()
  select(0, 0, 0, 1)
  const text = grid.copy()
  select(1, 0, 1, 3)
  grid.paste(text)
  select(1, 1, 3, 2)
  grid.fill('down')
  expect(rows()).toBe('ELN. ELEL .LE. .LE.')
})

test('rows with names go to those people, a whole rota to the import, and none past the edge', () => {
  const { grid, select, told, rows } = opened()
  select(0, 1)
  grid.paste('Di\tN\tN\nben\tL\t\n')
  grid.paste('Name\t1 Mar\nAna\tE\n')
  select(0, 6)
  grid.paste('E\tE')
  expect([rows(), told]).toEqual([
    'ELN. .L.. .... .NN.',
    ['import', expect.stringContaining('reaches past Sun, Mar 7')]
  ])
})

test('weekdays on which a month has nobody are offered as closed, but not in a rota that is just begun', () => {
  const weekdaysOf = (week) =>
    typedSheet(Array(4).fill(week + week), {}, 14).typesAsWorked?.[0].weekdays
  expect([weekdaysOf('EEEEE..'), weekdaysOf('EEEEEEE'), weekdaysOf('EE.....')]).toEqual([
    [0, 1, 2, 3, 4],
    undefined,
    undefined
  ])
})
