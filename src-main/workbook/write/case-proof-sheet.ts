// The Proof sheet of a proof by cases: what the formulas confirm, their checks, the settings, and the
// copy of what was exported. Only formulas that confirm all of it are given the name `ProofHolds`.
import { isProvenBest, type Checked } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import { SheetBuilder } from '../../sheets/write/sheet-builder'
import { styled, STYLES } from '../../sheets/write/styles'
import type { OutSheet } from '../../sheets/write/xlsx'
import { addCopy, UNCHANGED, type Source } from '../formulas/as-exported'
import { rulesCheck, type Check } from '../formulas/proof-checks'
import type { RuledFormulas } from '../formulas/ruled/ruled-formulas'
import { NAMES } from '../layout/names'
import { SHEETS } from '../layout/sheets'
import { addAllDigits } from './all-digits'
import { addSettings } from './settings'
import type { Wording } from './wording'

const VERDICT_ROW = 3
const HOW_TO_CHECK = 'choose File › Check a Plan File in Shiftproof, or run “shiftproof verify”.'

export function caseProofSheet(
  table: Table,
  plan: Checked,
  wording: Wording,
  others: Source[],
  formulas: RuledFormulas
): OutSheet {
  const sheet = new SheetBuilder()
  sheet.rows.push(
    [styled(titleOf(plan), STYLES.title)],
    ...notesOf(table, formulas).map((note) => [styled(note, STYLES.quiet)])
  )
  if (formulas.kind !== 'none') addVerdicts(sheet, table, formulas)
  const top = sheet.rows.length + 1
  let end = addSettings(sheet, top, table, plan, wording) + 1
  if (formulas.kind !== 'none')
    end = addCopy({ sheet, top: end, table, plan }, others, [
      { top: 0, bottom: top - 1, left: 0, right: 0 },
      { top, bottom: end - 1, left: 0, right: 1 }
    ])
  if (plan.proven.rounded) addAllDigits(sheet, end, table)
  return {
    name: SHEETS.proof,
    rows: sheet.rows,
    names: sheet.names,
    widths: [80, 14],
    gridLines: false
  }
}

function titleOf({ proven }: Checked): string {
  if (isProvenBest(proven)) return 'Proof that this plan is the best'
  return proven.open
    ? 'Proof of how near the best this plan is'
    : 'Proof for the rounded table only'
}

function notesOf({ day }: Table, formulas: RuledFormulas): [string, string] {
  if (formulas.kind === 'none')
    return [
      `${formulas.obstacle}, so there are no formulas.`,
      `To check the plan and its proof, ${HOW_TO_CHECK}`
    ]
  const confirmed = `Live formulas confirm that the plan is valid${day?.rules ? ' and meets every rule' : ''}`
  if (formulas.kind === 'valid')
    return [
      `${confirmed}, but not that it is the best. ${formulas.obstacle}.`,
      `To check the rest of the proof, ${HOW_TO_CHECK}`
    ]
  return [
    `${confirmed}, and that no plan is better.`,
    `They take the constraints on the sheet “${SHEETS.workings}” as given. To check those too, ${HOW_TO_CHECK}`
  ]
}

function addVerdicts(
  sheet: SheetBuilder,
  table: Table,
  formulas: Exclude<RuledFormulas, { kind: 'none' }>
): void {
  const validity: Check[] = [
    ['The plan, the table, the rules and the settings are as exported', UNCHANGED],
    ...formulas.validity,
    ...rulesCheck(table)
  ]
  const checks = [...validity, ...(formulas.kind === 'best' ? formulas.bound : [])]
  const verdicts: [label: string, name: string, checks: number][] = [
    ['The plan is valid', NAMES.valid, validity.length]
  ]
  if (formulas.kind === 'best') verdicts.unshift(['The proof holds', NAMES.holds, checks.length])

  const first = VERDICT_ROW + verdicts.length + 2
  verdicts.forEach(([label, name, count], at) => {
    const formula = `AND(B${first + 1}:B${first + count})`
    const style = { fontWeight: 'bold', fontSize: 13, align: 'right' } as const
    sheet.put(VERDICT_ROW + at, 0, styled(label, STYLES.section))
    sheet.put(VERDICT_ROW + at, 1, { formula, value: true, style }, name)
  })
  sheet.put(first - 1, 0, styled('Checks', STYLES.section))
  checks.forEach(([label, formula], at) => {
    sheet.put(first + at, 0, label)
    sheet.put(first + at, 1, {
      formula: `IFERROR(${formula},FALSE)`,
      value: true,
      style: { align: 'right' }
    })
  })
}
