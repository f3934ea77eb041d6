// Two made-up sites whose tasks change daily: a hotel's rooms by minutes, and drivers' timed runs.
import type { Details } from '@shared/problem/details'
import { DEFAULT_SETTINGS } from '@shared/problem/problem'
import { packRow } from '@shared/problem/row'
import type { Rule } from '@shared/problem/rules/schema'
import type { ListedTask, TaskList } from '@shared/shift/task-list'
import { createTable, type Table } from '@shared/table/table'
import { setRule } from '@shared/table/table-rules'

interface Sample {
  table: Table
  list: TaskList
}

/** Someone's name and hours, and the kinds that they cannot do. */
type Person = [name: string, from: string, to: string, ...cannot: string[]]

function sampleOf(
  name: string,
  people: Person[],
  kinds: [name: string, details?: Details][],
  rules: Rule[],
  tasks: ListedTask[]
): Sample {
  const table = createTable(name, {
    workers: people.map(([name, from, to]) => ({ name, capacity: 1, details: hours(from, to) })),
    tasks: kinds.map(([name, details]) => ({ name, places: 0, ...(details && { details }) })),
    rows: people.map(([, , , ...cannot]) =>
      packRow(kinds.map(([kind]) => (cannot.includes(kind) ? NaN : 0)))
    ),
    settings: DEFAULT_SETTINGS
  })
  return {
    table: rules.reduce(setRule, table),
    list: { tasks, standing: [], keepsCapacity: false }
  }
}

function hours(from: string, to: string): Details {
  return [
    ['From', from],
    ['To', to]
  ]
}

export function sampleHotel(): Sample {
  const kinds = { S: 'Stayover', D: 'Departure', C: 'Deep clean' }
  const floors = ['DSSDDSCDSDDSDS', 'SDDSDCSDDSSDDS', 'DDSSDSDCSDS']
  const rooms = floors.flatMap((floor, level) =>
    [...floor].map((letter, at): ListedTask => ({
      name: `Room ${100 * (level + 1) + at + 1}`,
      kind: kinds[letter as keyof typeof kinds],
      places: 1,
      details: [['Floor', String(level + 1)]]
    }))
  )
  return sampleOf(
    'Sample hotel',
    [
      ['Amara Okoye', '08:00', '14:00'],
      ['Bruno Teles', '08:00', '14:00', kinds.C],
      ['Celia Marsh', '08:00', '14:00'],
      ['Dina Farouk', '08:00', '14:00'],
      ['Emil Varga', '08:00', '14:00', kinds.C],
      ['Flora Quist', '09:00', '12:00', kinds.C]
    ],
    [
      [kinds.S, [['Size', 20]]],
      [kinds.D, [['Size', 35]]],
      [kinds.C, [['Size', 60]]]
    ],
    [
      { kind: 'even', load: 'size', share: 'hours', within: 15 },
      { kind: 'limit', load: 'size', most: 'hours' },
      { kind: 'one-area', detail: 'Floor' }
    ],
    rooms
  )
}

export function sampleDrivers(): Sample {
  const runs = [
    ['Bakery round', 'Van', '06:00', '07:30'],
    ['Airport early', 'Minibus', '06:15', '08:00'],
    ['Timber yard', 'Lorry', '06:30', '09:30'],
    ['School north', 'Minibus', '07:45', '09:00'],
    ['Pharmacies', 'Van', '08:00', '10:00'],
    ['Day centre out', 'Minibus', '09:15', '10:15'],
    ['Market stalls', 'Van', '09:30', '11:00'],
    ['Harbour depot', 'Lorry', '10:00', '12:30'],
    ['Lab samples', 'Van', '10:45', '11:45'],
    ['Meals round', 'Van', '11:30', '13:30'],
    ['Airport noon', 'Minibus', '12:00', '13:45'],
    ['Garden centre', 'Lorry', '13:00', '15:30'],
    ['Parcels east', 'Van', '14:00', '16:00'],
    ['School home', 'Minibus', '15:00', '16:15'],
    ['Day centre back', 'Minibus', '16:30', '17:30'],
    ['Post office', 'Van', '16:45', '17:45']
  ]
  return sampleOf(
    'Sample drivers',
    [
      ['Gus Halloran', '06:00', '14:00'],
      ['Hana Brandt', '06:00', '14:00', 'Lorry'],
      ['Idris Nwosu', '06:00', '12:00', 'Lorry', 'Minibus'],
      ['Jo Lindqvist', '09:00', '18:00'],
      ['Kit Moreau', '07:30', '16:30', 'Lorry'],
      ['Lena Sorel', '10:00', '18:00', 'Minibus']
    ],
    [['Van'], ['Minibus'], ['Lorry']],
    [
      { kind: 'no-overlap', gap: 15 },
      { kind: 'even', load: 'size', share: 'hours', within: 30 }
    ],
    runs.map(([name, kind, from, to]) => ({ name, kind, places: 1, details: hours(from, to) }))
  )
}
