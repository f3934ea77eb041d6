// The verdict on a plan file, which is an exported workbook or a proof file.
import { check } from '@shared/proof/check'
import type { Verdict } from '@shared/proof/proof'
import { claimedStatus, readProofFile, type Claim } from '@shared/proof/proof-file'
import type { RotaVerdict } from '@shared/proof/rota/check-rota'
import { isRotaProof, judgeRotaProof } from '@shared/proof/rota/proof-file'
import type { Table } from '@shared/table/table'
import { roundingNote } from '@shared/words/rounding'
import { decode } from '../../sheets/open/encoding'
import { isWorkbook, openBook } from '../../sheets/open/open-book'
import { readWorkbookClaim } from '../read/claim'
import { misleadingFault } from './misleading'

export interface Judgement {
  claim: Claim
  verdict: Verdict
  /** Of a workbook that holds: its table with name and unit, and what else it shows. */
  table?: Table
  unchecked: string[]
}

/** Whether the file's plan is proven best. Refuses a file in which no proof can be found. */
export async function verifyFile(bytes: Buffer): Promise<Judgement> {
  const judgement = await judgeFile(bytes)
  return { ...judgement, verdict: asBest(judgement.claim, judgement.verdict) }
}

/** As `verifyFile`, but it passes a plan whose rounding could be noticed. */
export async function judgeFile(bytes: Buffer): Promise<Judgement> {
  if (isWorkbook(bytes)) return judgeWorkbook(bytes)
  const claim = readProofFile(decode(bytes).text)
  return { claim, verdict: judge(claim), unchecked: [] }
}

async function judgeWorkbook(bytes: Buffer): Promise<Judgement> {
  // These load SheetJS, which takes longer than checking most proof files.
  const [{ shownBook }, { shownTable, compareWorkbook }] = await Promise.all([
    import('./shown-book'),

    import('./verify-workbook')
  ])
  const book = shownBook(await openBook(bytes))
  const claim = readWorkbookClaim(book)
  const proven = judge(claim)
  if (!proven.holds) return { claim, verdict: proven, unchecked: [] }

  const table = shownTable(book, claim.problem)
  const refuse = (reason: string): Judgement => ({ claim, verdict: refusal(reason), unchecked: [] })
  if (table.rows.some(({ tasks }, at) => tasks.length !== claim.problem.rows[at].tasks.length))
    return refuse('The dates in the workbook do not fit the empty cells of its table.')
  const plan = { ...claim.solution, proven }
  const { difference, unchecked } = compareWorkbook(book, table, plan)
  if (!difference) return { claim, verdict: proven, table, unchecked }
  // Coarse rounding is the graver fault, and its amounts are no measure for the sheets.
  const best = asBest(claim, proven)
  return refuse(best.holds ? difference : best.reason)
}

/** The checker's verdict, unless the file says something else of itself than the checker found. */
function judge({
  problem,
  solution,
  status,
  total,
  mismatch
}: Claim & { mismatch?: string | null }): Verdict {
  const misleading = misleadingFault(problem)
  if (misleading) return refusal(misleading)
  const verdict = check(problem, solution)
  if (!verdict.holds) return verdict
  if (mismatch) return refusal(mismatch)
  if (claimedStatus(verdict) !== status)
    return refusal(`The file says “${status}”, but the proof shows “${claimedStatus(verdict)}”.`)
  if (verdict.total !== total)
    return refusal(
      `The file gives the total as ${total}, but the plan adds up to ${verdict.total}.`
    )
  return verdict
}

function refusal(reason: string): Verdict {
  return { holds: false, reason }
}

/** The verdict on the claim that a plan is the best of its table as written, not just as rounded. */
export function asBest({ problem, solution }: Claim, verdict: Verdict): Verdict {
  if (!verdict.holds || !verdict.rounding?.noticeable) return verdict
  return { holds: false, reason: roundingNote(problem, { ...solution, proven: verdict })! }
}

/** Null unless the file is the proof of a rota. */
export function rotaVerdictOn(bytes: Buffer): RotaVerdict | null {
  const text = isWorkbook(bytes) ? '' : decode(bytes).text
  return isRotaProof(text) ? judgeRotaProof(text) : null
}
