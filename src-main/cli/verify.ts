import { listed } from '@shared/base/names'
import { claimedStatus } from '@shared/proof/proof-file'
import type { RotaVerdict } from '@shared/proof/rota/check-rota'
import { WEAK_BOUND } from '@shared/words/evenness'
import { rotaStatus } from '@shared/words/made-rota'
import { plainStatus } from '@shared/words/status'
import { readBytes } from '../sheets/open/open-book'
import { rotaVerdictOn, verifyFile } from '../workbook/verify/judge-file'
import { provisosOf } from '../workbook/verify/misleading'
import { EXIT, printable, type Console } from './console'
import { roundingJson } from './print-plan'

export async function verifyCommand(
  file: string,
  options: { json?: boolean },
  console: Console
): Promise<number> {
  const bytes = await readBytes(file)
  const ofRota = rotaVerdictOn(bytes)
  if (ofRota) return printRotaVerdict(ofRota, options, console)
  const { claim, verdict, table, unchecked } = await verifyFile(bytes)
  const notes = verdict.holds ? provisosOf(claim.problem, claim.solution.assignments) : []
  if (options.json) {
    const found = verdict.holds
      ? {
          status: claimedStatus(verdict),
          open: verdict.open,
          bound: verdict.open?.bound,
          total: verdict.status === 'optimal' ? verdict.total : null,
          filled: verdict.filled,
          rounded: verdict.rounded,
          rounding: roundingJson(claim.problem, verdict),
          ...(notes.length > 0 && { notes }),
          ...(unchecked.length > 0 && { unchecked })
        }
      : { reason: verdict.reason }
    console.out(`${JSON.stringify({ verified: verdict.holds, ...found }, null, 2)}\n`)
  } else if (verdict.holds) {
    console.out(
      `The proof holds: ${printable(plainStatus(table ?? claim.problem, { proven: verdict }))}\n`
    )
    for (const note of notes) console.out(`${printable(note)}\n`)
    if (verdict.open?.isWeak) console.out(`${WEAK_BOUND}\n`)
    if (unchecked.length > 0) console.out(`Not checked: ${printable(listed(unchecked))}.\n`)
  } else console.error(`The proof does not hold. ${printable(verdict.reason)}\n`)
  return verdict.holds ? EXIT.done : EXIT.negative
}

function printRotaVerdict(
  verdict: RotaVerdict,
  options: { json?: boolean },
  console: Console
): number {
  if (options.json) {
    const { holds: verified, ...found } = verdict
    const amounts = 'cost' in verdict && {
      cost: String(verdict.cost),
      bound: String(verdict.bound)
    }
    console.out(`${JSON.stringify({ verified, ...found, ...amounts }, null, 2)}\n`)
  } else if (verdict.holds) console.out(`The proof holds: ${rotaStatus(verdict)}\n`)
  else console.error(`The proof does not hold. ${printable(verdict.reason)}\n`)
  return verdict.holds ? EXIT.done : EXIT.negative
}
