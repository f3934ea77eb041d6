// Each rule's sentence, and beside it the formula that says whether the plan meets it.
import { evenRuleOf } from '@shared/problem/rules/even'
import { ruleSentence } from '@shared/problem/rules/rule'
import type { Table } from '@shared/table/table'
import { heightFor, styled, STYLES } from '../../sheets/write/styles'
import type { OutCell, OutSheet } from '../../sheets/write/xlsx'
import type { Source } from '../formulas/as-exported'
import type { RuledFormulas } from '../formulas/ruled/ruled-formulas'
import { NAMES } from '../layout/names'
import { SHEETS } from '../layout/sheets'

const FIRST_RULE = 4
const WIDTH = 110
/** Excel calls a workbook with more in one cell damaged. The Record sheet has the whole rule. */
const LONGEST_SENTENCE = 30_000

export function rulesSheet(table: Table, formulas: RuledFormulas): (OutSheet & Source) | null {
  const rules = table.day?.rules
  if (!rules) return null
  const isLive = formulas.kind !== 'none'
  const note = isLive
    ? `Beside each rule is a live formula, which reads the sheet “${SHEETS.byTask}” and the table.${evenRuleOf(table) ? ' Sharing evenly is an aim, and so is always met.' : ''}`
    : `${formulas.obstacle}, so no formulas check them. File › Check a Plan File in Shiftproof does.`
  const verdict = (at: number): OutCell[] =>
    isLive
      ? [
          {
            formula: formulas.rules[at],
            value: true,
            style: { ...STYLES.ruledName, align: 'right' }
          }
        ]
      : []
  const met = { top: FIRST_RULE, bottom: FIRST_RULE + rules.length - 1, left: 1, right: 1 }
  return {
    name: SHEETS.rules,
    rows: [
      [styled('The rules of this shift', STYLES.title)],
      [styled(note, STYLES.quiet)],
      [],
      [styled('Rule', STYLES.header), ...(isLive ? [styled('Met', STYLES.numberHeader)] : [])],
      ...rules.map((rule, at) => [sentenceCell(ruleSentence(rule, table)), ...verdict(at)])
    ],
    widths: [WIDTH, 12],
    names: isLive ? [[NAMES.rulesMet, met]] : [],
    typed: { top: 0, bottom: met.bottom, left: 0, right: 0 },
    titleRow: FIRST_RULE - 1,
    gridLines: false
  }
}

function sentenceCell(sentence: string): OutCell {
  return styled(shortened(sentence), {
    ...STYLES.ruled,
    wrap: true,
    height: heightFor([sentence], WIDTH)
  })
}

function shortened(sentence: string): string {
  if (sentence.length <= LONGEST_SENTENCE) return sentence
  return `${sentence.slice(0, sentence.lastIndexOf(' ', LONGEST_SENTENCE))} …`
}
