// The rules and a proof by cases, from the Record sheet.
import { describeIssue } from '@shared/base/limits'
import { Refusal } from '@shared/base/refusal'
import { RulesSchema, type Rule } from '@shared/problem/rules/schema'
import type { CaseProof } from '@shared/proof/proof'
import { CaseProofSchema } from '@shared/proof/proof-file-schema'
import * as v from 'valibot'
import type { Book } from '../../sheets/sheet'
import { NAMES } from '../layout/names'
import { exactText, rowsOf } from './named-cells'

export function readRules(book: Book): Rule[] {
  return readRecord(book, NAMES.ruleRecord, RulesSchema, 'rules')
}

export function readCases(book: Book): CaseProof {
  return readRecord(book, NAMES.caseRecord, CaseProofSchema, 'cases of the proof')
}

function readRecord<T>(
  book: Book,
  name: string,
  schema: v.GenericSchema<unknown, T>,
  what: string
): T {
  const chunks = [...rowsOf(book, name)].flat()
  try {
    return v.parse(schema, JSON.parse(chunks.map(({ cell }) => exactText(cell)).join('')))
  } catch (error) {
    // A RangeError is a tree too deep for the stack.
    if (!(v.isValiError(error) || error instanceof SyntaxError || error instanceof RangeError))
      throw error
    const detail = v.isValiError(error) ? ` (${describeIssue(error.issues[0])})` : ''
    throw new Refusal(
      `The ${what} from ${chunks[0].where()} cannot be read. They have been changed, or need a newer Shiftproof.${detail}`
    )
  }
}
