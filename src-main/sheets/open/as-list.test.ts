import { guessList } from '@shared/list/guess'
import { readList } from '@shared/list/read'
import { expect, test } from 'vitest'
import * as XLSX from 'xlsx'
import { listSheets } from './as-list'
import { openBook } from './open-book'

test('a workbook gives times and sizes by their values, merged areas, and no hidden rows', async () => {
  const number = (v, z) => ({ t: 'n', v, z })
  const sheet = XLSX.utils.aoa_to_sheet([
    ['Room', 'Floor', 'Size', 'From', 'To'],
    [
      number(7, '000'),
      'East',
      number(12.5, '0'),
      number(0.5625, 'mm:ss'),
      number(0.625, 'h:mm AM/PM')
    ],
    [8, null, number(45 / 1440, '[mm]'), number(46000.25, 'd/m/yy h:mm'), number(0.3125, 'h:mm')],
    [9, 'West', 10]
  ])
  sheet['!merges'] = [XLSX.utils.decode_range('B2:B3')]
  sheet['!rows'] = [{}, {}, {}, { hidden: true }]
  const bytes = XLSX.write(XLSX.utils.book_new(sheet, 'Rooms'), {
    type: 'buffer',
    bookType: 'xlsx'
  })
  const { entries, notes } = readList(guessList(listSheets(await openBook(bytes))[0], 'tasks'))
  expect(entries.map(({ name, details }) => [name, ...details.map(([, value]) => value)])).toEqual([
    ['007', 12.5, '13:30', '15:00', 'East'],
    ['8', 45, '06:00', '07:30', 'East']
  ])
  expect(notes).toEqual(['Left out: row 4 (hidden).'])
})
