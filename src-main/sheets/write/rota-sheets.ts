// Some days of the rota as a workbook, which the import reads back as it is.
import { datesIn } from '@shared/base/calendar'
import { OWN_ROTA_SHEETS } from '@shared/cells/own-layout'
import { writtenOf, writtenText, type WrittenDay } from '@shared/rota/cell-text'
import { typeOf } from '@shared/rota/rota'
import { rotaRows } from '@shared/rota/rows'
import { Stretch } from '@shared/rota/stretch'
import type { RotaView } from '@shared/shift/staffing'
import type { Table } from '@shared/table/table'
import { typeText } from '@shared/words/rota'
import { dateCell, fitted, styled, STYLES } from './styles'
import type { OutCell, OutSheet, Style } from './xlsx'

/** In the order of `COLOURS`. */
const FILLS = [
  '#FDF0B8',
  '#CFE4FB',
  '#E0D5F7',
  '#D3EFCB',
  '#FDDBBE',
  '#FBD5E5',
  '#C6EDEA',
  '#E6DACB'
]
const [ROTA, KEY, TOTALS] = OWN_ROTA_SHEETS
const CELL: Style = { align: 'center', borderStyle: 'thin', borderColor: '#D5DADD' }

export function rotaSheets(table: Table, { rota, range }: RotaView): OutSheet[] {
  const stretch = new Stretch(table, rota, range)
  const { settings } = rota
  const [dates, rows] = [datesIn(range), rotaRows(stretch)]
  const names = rows.map(({ worker }) => table.workers[worker].name)
  const hasCrews = rows.some(({ crew }) => crew !== '')
  const written = rows.map(({ worker }) =>
    dates.map((date) => writtenOf(stretch.dutiesOn(date)[worker]))
  )
  const cellOf = (own: WrittenDay): OutCell => {
    const type = Array.isArray(own) && own.length > 0 ? typeOf(settings, own[0]) : null
    return styled(writtenText(settings, own) || undefined, {
      ...CELL,
      ...(type && { backgroundColor: FILLS[type.colour] })
    })
  }
  const heads = (titles: string[]): OutCell[] => titles.map((title) => styled(title, STYLES.header))
  return [
    {
      name: ROTA,
      rows: [
        [styled(`Rota: ${table.name}, ${range.from} to ${range.to}`, STYLES.title)],
        [
          ...heads(hasCrews ? ['Name', 'Crew'] : ['Name']),
          ...dates.map((date) => dateCell(Date.parse(date), 'ddd d', STYLES.header))
        ],
        ...rows.map(({ crew }, at) => [
          styled(names[at], STYLES.ruledName),
          ...(hasCrews ? [styled(crew || undefined, STYLES.ruled)] : []),
          ...written[at].map(cellOf)
        ])
      ],
      widths: [
        fitted(names),
        ...(hasCrews ? [fitted(rows.map(({ crew }) => crew))] : []),
        ...dates.map(() => 8)
      ],
      frozen: { rows: 2, columns: 1 },
      titleRow: 1
    },
    {
      name: KEY,
      rows: [
        ...settings.types.map((type) => [
          styled(`${type.code} = ${typeText(type)}`, { backgroundColor: FILLS[type.colour] })
        ]),
        ['An empty cell is a day off.'],
        [`A question mark is a day of which the rota says nothing.`]
      ],
      widths: [60]
    },
    {
      name: TOTALS,
      rows: [
        heads(['Name', 'Shifts', 'Hours', 'Nights', 'Weekends']),
        ...rows.map(({ worker }, at) => {
          const { shifts, minutes, nights, weekends } = stretch.totalsOf(worker)
          return [
            names[at],
            shifts,
            minutes === null ? undefined : Math.round(minutes / 0.6) / 100,
            nights,
            weekends
          ]
        })
      ],
      widths: [fitted(names), 10, 10, 10, 10]
    }
  ]
}
