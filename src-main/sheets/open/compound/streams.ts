// The container of an .xls or an encrypted .xlsx, as [MS-CFB] describes it: a small file system of
// chained sectors. SheetJS's own reader follows a damaged chain until the memory is full. Here no
// sector is visited twice, so no stream can be larger than the file.
import { Refusal } from '@shared/base/refusal'
import { DAMAGED } from '../zip-guard'

const HEADER = {
  shift: 30,
  tableCount: 44,
  directory: 48,
  smallTable: 60,
  moreTables: 68,
  tables: 76,
  end: 512
}
const ENTRY = { nameBytes: 64, left: 68, right: 72, child: 76, start: 116, size: 120, end: 128 }
/** Streams under this size lie in small sectors, within the root's own stream. */
const SMALL = { under: 4096, sectorBytes: 64 }

/** A stream at the top of the container, by its name in lower case. */
export type Streams = (name: string) => Buffer | undefined

/** Reading past the end of a damaged container throws a RangeError. */
export function streamsOf(file: Buffer): Streams {
  const shift = file.readUInt16LE(HEADER.shift)
  if (shift !== 9 && shift !== 12) throw new Refusal(DAMAGED)
  const size = 2 ** shift
  const body = file.subarray(size)
  const table = allocationTable(file, size)
  const read = (start: number, length?: number): Buffer => chain(body, size, table, start, length)

  const directory = read(file.readInt32LE(HEADER.directory))
  const entries = topEntries(directory)
  return (name) => {
    const entry = entries.get(name)
    if (!entry) return undefined
    const [start, length] = [entry.readInt32LE(ENTRY.start), entry.readUInt32LE(ENTRY.size)]
    if (length >= SMALL.under) return read(start, length)
    const smallBody = read(directory.readInt32LE(ENTRY.start))
    const smallTable = read(file.readInt32LE(HEADER.smallTable))
    return chain(smallBody, SMALL.sectorBytes, smallTable, start, length)
  }
}

/** For each sector, the number of the next. Its own sectors are listed in the header, then in a chain. */
function allocationTable(file: Buffer, size: number): Buffer {
  const sector = (at: number): Buffer => file.subarray((at + 1) * size, (at + 2) * size)
  const count = Math.min(file.readUInt32LE(HEADER.tableCount), file.length / size)
  const parts: Buffer[] = []
  let list = file.subarray(HEADER.tables, HEADER.end)
  let next = file.readInt32LE(HEADER.moreTables)
  while (parts.length < count) {
    if (list.length === 0) {
      if (next < 0) break
      list = sector(next).subarray(0, size - 4)
      next = sector(next).readInt32LE(size - 4)
    }
    const at = list.readInt32LE(0)
    if (at < 0) break
    parts.push(sector(at))
    list = list.subarray(4)
  }
  return Buffer.concat(parts)
}

function chain(
  body: Buffer,
  size: number,
  table: Buffer,
  start: number,
  length = Infinity
): Buffer {
  const sectors = new Set<number>()
  for (let at = start; at >= 0 && sectors.size * size < length; at = table.readInt32LE(4 * at)) {
    if (sectors.has(at) || at * size >= body.length) throw new Refusal(DAMAGED)
    sectors.add(at)
  }
  const parts = Array.from(sectors, (at) => body.subarray(at * size, (at + 1) * size))
  return Buffer.concat(parts).subarray(0, length)
}

/** Those further down belong to embedded objects, which may be workbooks too. */
function topEntries(directory: Buffer): Map<string, Buffer> {
  const entries = new Map<string, Buffer>()
  const ids = new Set([directory.readInt32LE(ENTRY.child)])
  for (const id of ids) {
    const entry = directory.subarray(id * ENTRY.end, (id + 1) * ENTRY.end)
    if (id <= 0 || entry.length < ENTRY.end) continue
    const [name] = entry.toString('utf16le', 0, ENTRY.nameBytes).split('\0')
    entries.set(name.toLowerCase(), entry)
    ids.add(entry.readInt32LE(ENTRY.left)).add(entry.readInt32LE(ENTRY.right))
  }
  return entries
}
