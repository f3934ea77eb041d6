// What the import screen shows of a rota.
import type { Table } from '../table/table'
import type { RotaReport } from './rota-report'
import type { RotaUpdate } from './rota-update'

export interface RotaView
  extends Omit<RotaUpdate, 'rota'>, Pick<RotaReport, 'from' | 'to' | 'questions'> {
  workers: Pick<Table['workers'][number], 'id' | 'name'>[]
  /** The table's own, to choose from. */
  shifts: string[]
  /** A stretch of the rota as it was read: for each of `people`, a text for each date. */
  sample: { dates: string[]; cells: string[][] }
  isSettled: boolean
}
