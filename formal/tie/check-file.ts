// `npm run prove -- FILE`: the proved checker's verdict on a proof file or an exported workbook.
import { formatUnits } from '@shared/base/decimal'
import { messageOf } from '@shared/base/refusal'
import { isOver } from '@shared/problem/periods'
import { readFileSync } from 'node:fs'
import { verifyFile } from '../../src-main/workbook/verify/judge-file'
import { provedFindings } from './proved-checker'

async function checkFile(path: string): Promise<number> {
  const { claim, verdict } = await verifyFile(readFileSync(path))
  const { problem } = claim
  console.log(
    verdict.holds
      ? 'Shiftproof’s checker accepts the file.'
      : `Shiftproof’s checker refuses the file. ${verdict.reason}`
  )
  const [finding] = provedFindings([claim])
  const sentences = {
    best: 'accepts it: the plan is valid, and no valid plan is better.',
    bounded: isOver(problem)
      ? 'accepts its cases. Some periods are past, so it has not checked the plan, nor that the constraints follow from the rules.'
      : 'accepts it: the plan is valid, and no valid plan is better than the proof’s bounds. The plan does not meet them all.',
    refused: 'refuses it.'
  }
  console.log(`The proved checker ${sentences[finding]}`)
  const unit = formatUnits(1, claim.solution.proof.decimals)
  if (!verdict.holds || verdict.rounded)
    console.log(`It judges the table in the proof’s own unit of ${unit}.`)
  return verdict.holds && finding !== 'refused' ? 0 : 1
}

process.exitCode = await checkFile(process.argv[2]).catch((error) => {
  console.error(messageOf(error))
  return 2
})
