// The rules and a proof by cases as JSON, in the form of a proof file. `verify` reads them here.
import type { Day } from '@shared/problem/problem'
import { RulesSchema } from '@shared/problem/rules/schema'
import type { Proof } from '@shared/proof/proof'
import { CaseProofSchema } from '@shared/proof/proof-file-schema'
import * as v from 'valibot'
import { SheetBuilder } from '../../sheets/write/sheet-builder'
import { styled, STYLES } from '../../sheets/write/styles'
import type { OutSheet } from '../../sheets/write/xlsx'
import { NAMES } from '../layout/names'
import { SHEETS } from '../layout/sheets'

/** A cell holds 32,767 characters. */
const CHUNK = 30_000

export function recordSheet({ rules = [] }: Day, proof: Proof): OutSheet {
  const sheet = new SheetBuilder()
  sheet.rows.push(
    [styled('Record', STYLES.title)],
    [styled('Shiftproof reads this when it checks the workbook. Leave it as it is.', STYLES.quiet)]
  )
  const add = (title: string, name: string, data: unknown): void => {
    const top = sheet.rows.push([], [styled(title, STYLES.section)])
    const text = asciiJson(data)
    for (let at = 0; at < text.length; at += CHUNK) sheet.rows.push([text.slice(at, at + CHUNK)])
    sheet.names.push([name, { top, bottom: sheet.rows.length - 1, left: 0, right: 0 }])
  }
  // The schemas put the fields in one order, so that what is read is written alike again.
  add('Rules', NAMES.ruleRecord, v.parse(RulesSchema, rules))
  if (proof.kind === 'cases') add('Cases', NAMES.caseRecord, v.parse(CaseProofSchema, proof))
  return {
    name: SHEETS.record,
    rows: sheet.rows,
    names: sheet.names,
    widths: [120],
    gridLines: false
  }
}

/** It can be cut anywhere, and has no character that a workbook cannot hold. */
function asciiJson(data: unknown): string {
  return JSON.stringify(data).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}
