// A row as the blobs of `worker_cells`. Typed arrays have the machine's byte order, which is
// little-endian wherever Electron runs.
import { firstPositions, hasDates, noDates, type Row } from '@shared/problem/row'

export interface RowBlobs {
  tasks: Buffer | null
  cells: Buffer
  noted: Buffer | null
  marks: Buffer | null
  until: Buffer | null
}

/** In the order of the columns, to select them and to bind them. */
export const BLOB_COLUMNS = 'tasks, cells, noted, marks, until'
export const BLOB_PARAMETERS = ':tasks, :cells, :noted, :marks, :until'

export function toBlobs(row: Row): RowBlobs {
  const { tasks, values, notes } = row
  const bytes = (array: ArrayBufferView): Buffer =>
    Buffer.from(array.buffer, array.byteOffset, array.byteLength)
  const positions = (list: Uint16Array): Buffer | null =>
    (list.at(-1) ?? -1) === list.length - 1 ? null : bytes(list)
  return {
    tasks: positions(tasks),
    cells: bytes(values),
    noted: notes ? positions(notes.tasks) : null,
    marks: notes ? bytes(notes.marks) : null,
    until: notes && hasDates(row) ? bytes(notes.until) : null
  }
}

export function fromBlobs({ tasks, cells, noted, marks, until }: RowBlobs): Row {
  // Copied, because a blob need not start at a multiple of eight bytes.
  const copy = (blob: Buffer): ArrayBuffer => new Uint8Array(blob).buffer
  const positions = (blob: Buffer | null, count: number): Uint16Array =>
    blob ? new Uint16Array(copy(blob)) : firstPositions(count)
  const values = new Float64Array(copy(cells))
  const row = { tasks: positions(tasks, values.length), values }
  if (!marks) return row
  const notes = {
    tasks: positions(noted, marks.length),
    marks: new Uint8Array(marks),
    until: until ? new Uint32Array(copy(until)) : noDates(marks.length)
  }
  return { ...row, notes }
}
