// Whether the edges of a block are names, where they hold numbers.
import { quoted } from '@shared/base/names'
import type { Range } from '@shared/cells/address'
import { isHeading, sideOf } from '@shared/languages/headings'
import type { Findings } from '../findings'
import { cellAt, isValue, kindOf, span } from '../sheet'

/** Whether the first row and the column `left` are names. They may be numbers, such as machines 1 to 4. */
export function whereNamesAre(
  findings: Findings,
  { top, bottom, right }: Range,
  left: number
): { onTop: boolean; onLeft: boolean } {
  const { sheet, choices } = findings
  const corner = cellAt(sheet, top, left)
  const cornerText = findings.text(top, left)
  const across = span(left + 1, right).map((column) => cellAt(sheet, top, column))
  const down = span(top + 1, bottom).map((row) => cellAt(sheet, row, left))
  const isBare = (cells: typeof across): boolean =>
    cells.some((cell) => ['number', 'time'].includes(kindOf(cell))) &&
    cells.every((cell) => cell === undefined || isValue(cell))
  const countsUp = (cells: typeof across): boolean =>
    cells.every(
      (cell, at) =>
        Number.isInteger(cell) && (at === 0 || (cell as number) > (cells[at - 1] as number))
    )

  // Two costs are in rising order half of the time, so across the top they must be evenly spaced too.
  const steps = across.slice(1).map((cell, at) => (cell as number) - (across[at] as number))
  const isEven = steps.every((step) => step === (steps.length > 1 ? steps[0] : 1))

  const hasHeading = corner === undefined || sideOf(cornerText) !== null || isHeading(cornerText)
  const isLabelled = (cells: typeof across): boolean =>
    hasHeading ||
    !isBare(cells) ||
    (kindOf(corner) !== 'number' && countsUp(cells) && (cells === down || isEven))
  const onTop = choices.namesOnTop ?? isLabelled(across)
  const onLeft = choices.namesOnLeft ?? isLabelled(down)

  const doubts = [
    ['row', 'namesOnTop', across, onTop],
    ['column', 'namesOnLeft', down, onLeft]
  ] as const
  for (const [axis, choice, cells, named] of doubts) {
    if (hasHeading || !isBare(cells)) continue
    const fact = `The first ${axis}, from ${quoted(cornerText)} on, holds numbers`
    findings.questions.push({
      about: 'range',
      ask: `${fact}. Are they names or values?`,
      text: `${fact}, which are read as ${named ? 'names' : 'values'}.`,
      option: '--names',
      answers: [
        { label: 'Names', choices: { [choice]: true } },
        { label: 'Values', choices: { [choice]: false } }
      ],
      chosen: named ? 0 : 1
    })
  }
  return { onTop, onLeft }
}
