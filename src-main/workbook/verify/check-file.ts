import { Refusal } from '@shared/base/refusal'
import type { FileCheck } from '@shared/ipc/files'
import { amountWithUnit } from '@shared/words/amounts'
import { statusParts } from '@shared/words/plan'
import { basename } from 'node:path'
import { readBytes } from '../../sheets/open/open-book'
import { verifyFile } from './judge-file'

/** The verdict on a file, in words for the window. */
export async function checkFile(path: string): Promise<FileCheck> {
  const file = basename(path)
  try {
    const { claim, verdict, table, unchecked } = await verifyFile(await readBytes(path))
    if (!verdict.holds) return { file, state: 'fails', reason: verdict.reason }
    // As the workbook's own headline has it, so that the two can be compared.
    const show = (amount: string): string => amountWithUnit(table ?? { unit: '' }, amount, String)
    return {
      file,
      state: 'holds',
      title: [table?.name, table?.occasion].filter(Boolean).join(' · '),
      status: statusParts(table ?? claim.problem, { proven: verdict }, show).join(' · '),
      ...(verdict.open && { isOpen: true }),
      unchecked
    }
  } catch (error) {
    if (error instanceof Refusal) return { file, state: 'unreadable', reason: error.message }
    throw error
  }
}
