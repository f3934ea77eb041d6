import { Refusal } from '@shared/base/refusal'
import { DAMAGED, PROTECTED } from '../zip-guard'
import { decryptXls } from './decrypt-xls'
import { decryptXlsx } from './decrypt-xlsx'
import { streamsOf } from './streams'
import { guardXls } from './xls-guard'

/** Excel encrypts a workbook that is merely protected with this, and opens it without asking. */
const DEFAULT_PASSWORD = 'VelvetSweatshop'

/** What a compound file holds: the records of an .xls, or the zip archive of an .xlsx. */
export function unpackCompound(file: Buffer): Buffer {
  const { records, info, sealed } = refusing(DAMAGED, () => {
    const stream = streamsOf(file)
    const records = stream('workbook') ?? stream('book')
    return { records, info: stream('encryptioninfo'), sealed: stream('encryptedpackage') }
  })
  if (sealed) {
    const archive = info && refusing(PROTECTED, () => decryptXlsx(info, sealed, DEFAULT_PASSWORD))
    if (!archive) throw new Refusal(PROTECTED)
    return archive
  }
  if (!records) throw new Refusal(DAMAGED)
  refusing(DAMAGED, () => {
    if (!decryptXls(records, DEFAULT_PASSWORD)) throw new Refusal(PROTECTED)
    guardXls(records)
  })
  return records
}

function refusing<T>(message: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal(message, { cause: error })
  }
}
