// A row as the two blobs of `worker_cells`. Typed arrays have the machine's byte order, which is
// little-endian wherever Electron runs.
import { firstPositions, type Row } from '@shared/model/table'

export interface RowBlobs {
  tasks: Buffer | null
  cells: Buffer
}

export function toBlobs({ tasks, values }: Row): RowBlobs {
  const bytes = (array: Uint16Array | Float64Array): Buffer =>
    Buffer.from(array.buffer, array.byteOffset, array.byteLength)
  const hasNoGaps = (tasks.at(-1) ?? -1) === tasks.length - 1
  return { tasks: hasNoGaps ? null : bytes(tasks), cells: bytes(values) }
}

export function fromBlobs({ tasks, cells }: RowBlobs): Row {
  // Copied, because a blob need not start at a multiple of eight bytes.
  const values = new Float64Array(new Uint8Array(cells).buffer)
  return {
    tasks: tasks ? new Uint16Array(new Uint8Array(tasks).buffer) : firstPositions(values.length),
    values
  }
}
