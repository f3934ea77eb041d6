import { Refusal } from '@shared/base/refusal'
import type { FileCheck } from '@shared/ipc/files'
import { rotaStatus } from '@shared/words/made-rota'
import { plainStatus } from '@shared/words/status'
import { basename } from 'node:path'
import { readBytes } from '../../sheets/open/open-book'
import { rotaVerdictOn, verifyFile } from './judge-file'
import { provisosOf } from './misleading'

/** The verdict on a file, in words for the window. */
export async function checkFile(path: string): Promise<FileCheck> {
  const file = basename(path)
  try {
    const bytes = await readBytes(path)
    const rota = rotaVerdictOn(bytes)
    if (rota && !rota.holds) return { file, state: 'fails', reason: rota.reason }
    if (rota)
      return {
        file,
        state: 'holds',
        title: 'A rota',
        status: rotaStatus(rota),
        isOpen: rota.status !== 'optimal',
        notes: [],
        unchecked: []
      }
    const { claim, verdict, table, unchecked } = await verifyFile(bytes)
    if (!verdict.holds) return { file, state: 'fails', reason: verdict.reason }

    return {
      file,
      state: 'holds',
      title: [table?.name, table?.occasion].filter(Boolean).join(' · '),
      status: plainStatus(table ?? claim.problem, { proven: verdict }),
      ...(verdict.open && { isOpen: true }),
      notes: provisosOf(claim.problem, claim.solution.assignments),
      unchecked
    }
  } catch (error) {
    if (error instanceof Refusal) return { file, state: 'unreadable', reason: error.message }
    throw error
  }
}
