// SheetJS unzips without a limit and without checking sums, so a damaged workbook could be misread
// and a crafted one could fill the memory. This reads the archive once beforehand, as a stream.
import { Refusal } from '@shared/base/refusal'
import { crc32 } from 'node:zlib'
import yauzl from 'yauzl'
import { MEGABYTE, MOST_UNZIPPED_BYTES } from './limits'

export const DAMAGED = 'The file is damaged and cannot be read. Try saving it again from Excel.'
export const PROTECTED =
  'The file is locked with a password. In Excel, open it and choose File → Info → Protect Workbook. Clear the password under Encrypt with Password, turn off Protect Workbook Structure if it is on, and save a copy. Then import the copy.'

/** SheetJS makes an object for each column that a width is set for. Widths stand before the cells. */
const ENDLESS_COLUMNS = /<(?:\w+:)?col [^<>]*\b(?:max="\d{6}|min="-)/
const HEAD_BYTES = MEGABYTE

export async function guardZip(bytes: Buffer): Promise<void> {
  try {
    const zip = await yauzl.fromBufferPromise(bytes)
    const entries: yauzl.Entry[] = []
    for await (const entry of zip.eachEntry()) entries.push(entry)
    if (entries.some((entry) => entry.isEncrypted())) throw new Refusal(PROTECTED)
    if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > MOST_UNZIPPED_BYTES) {
      throw new Refusal(
        `The workbook is too large: it unzips to more than ${MOST_UNZIPPED_BYTES / MEGABYTE} MB.`
      )
    }
    for (const entry of entries) {
      // The stream fails as soon as it runs past the size that the entry declared.
      let sum = 0
      let head = ''
      for await (const chunk of await zip.openReadStreamPromise(entry)) {
        sum = crc32(chunk, sum)
        if (head.length < HEAD_BYTES) head += chunk.toString('latin1')
      }
      if (sum !== entry.crc32 || ENDLESS_COLUMNS.test(head)) throw new Refusal(DAMAGED)
    }
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(DAMAGED, { cause: error })
  }
}
