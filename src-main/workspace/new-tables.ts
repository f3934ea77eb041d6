import { applyEdit } from '@shared/model/edit'
import { createTable, DEFAULT_RULES, type Table } from '@shared/model/table'
import warehouse from '../../samples/warehouse.csv?raw'
import { openDelimited } from '../sheets/open/delimited'
import { readTable } from '../sheets/read/read-table'

export function emptyTable(): Table {
  const blank = createTable('New table', { workers: [], tasks: [], rows: [], rules: DEFAULT_RULES })
  return applyEdit(blank, { kind: 'write', workers: [{ at: 3 }], tasks: [{ at: 2 }] })
}

export function sampleTable(): Table {
  const { table } = readTable(
    openDelimited(warehouse),
    {},
    { name: 'Sample warehouse', attended: false }
  )
  return { ...table, unit: 'min' }
}
