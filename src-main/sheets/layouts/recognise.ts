// Tries each recogniser on each block of a book, and suggests the best reading.
import { quoted } from '@shared/base/names'
import { LAYOUT_NAMES, type Choices, type LayoutKind } from '@shared/import/choices'
import type { Question } from '@shared/import/report'
import { blocksAt, isEmptyRow, isPlainHeader, type Block } from '../find/blocks'
import { Findings } from '../findings'
import type { Sheet } from '../sheet'
import { form } from './form'
import { grid } from './grid'
import { FIT, type Reading, type Recogniser } from './layout'
import { lists } from './lists'
import { isOwnLayout, own } from './own'
import { pairs } from './pairs'

export interface Suggestion extends Reading {
  block: Block
  kind: LayoutKind
  findings: Findings
}

export interface Asking {
  choices: Choices
  /** See `Findings`. */
  attended: boolean
}

/** The first of a kind that gives a reading speaks for it. Between equal fits, the earlier kind wins. */
const RECOGNISERS: [LayoutKind, Recogniser[]][] = [
  ['lists', [lists]],
  ['pairs', [pairs]],
  ['grid', [own, form, grid]]
]
/** How far down a table may start, and how many blocks of a sheet are tried. */
const HEADER_ROWS = 300
const MOST_BLOCKS = 40

/** The best reading of a block. With `insists` there is one if it can be read at all. */
export function readBlock(
  block: Block,
  { choices, attended }: Asking,
  insists: boolean
): Suggestion | null {
  const chosen = choices.layout ?? (choices.rowsAre === 'pairs' ? 'pairs' : undefined)
  const isGrid = isOwnLayout(block)
  const readings = RECOGNISERS.flatMap(([kind, recognisers]): Suggestion[] => {
    // Saying who is in the rows has always ruled out a list of pairs.
    const isRuledOut =
      kind !== 'grid' && (isGrid || (kind === 'pairs' && choices.rowsAre !== undefined))
    if (chosen ? kind !== chosen : isRuledOut) return []
    for (const recogniser of recognisers) {
      const findings = new Findings(block.sheet, choices, attended)
      const reading = recogniser(block, findings, insists && (kind === chosen || kind === 'grid'))
      if (reading) return [{ ...reading, block, kind, findings }]
    }
    return []
  })
  const [best, ...others] = readings.toSorted((a, b) => b.fit - a.fit)
  // A column of lists also reads as one of odd names, and a plain list of pairs as a narrow grid.
  const isEcho = (kind: LayoutKind): boolean =>
    best.kind === 'lists' ? kind === 'pairs' : best.kind === 'pairs' && best.fit === FIT.sure
  const rival = others.find(({ fit, kind }) => fit === best.fit && !isEcho(kind))
  if (rival) askLayout(best, rival)
  return best ?? null
}

/** The first sure reading on a sheet, or else the best. */
function readSheet(sheet: Sheet, asking: Asking): Suggestion | null {
  let best: Suggestion | null = null
  let [rows, blocks, readUpTo] = [0, 0, -1]
  for (let top = 0; top < sheet.rows.length && rows < HEADER_ROWS && blocks < MOST_BLOCKS; top++) {
    if (isEmptyRow(sheet, top)) continue
    rows++
    for (const { block, isBeside } of blocksAt(sheet, top, top <= readUpTo)) {
      blocks++
      const reading = readBlock(block, asking, false)
      if (reading || isPlainHeader(sheet, block.range))
        readUpTo = Math.max(readUpTo, block.range.bottom)
      if (!reading) continue
      if (isBeside) reading.fit = Math.min(reading.fit, FIT.probable)
      if (reading.fit === FIT.sure) return reading
      if (!best || reading.fit > best.fit) best = reading
    }
  }
  return best
}

/** The first of the best, on a visible sheet if there is one. */
export function readSheets(
  sheets: Sheet[],
  asking: Asking
): { best: Suggestion; otherSheets?: Question } | null {
  const readings: Suggestion[] = []
  for (const sheet of sheets.toSorted((a, b) => Number(a.hidden) - Number(b.hidden))) {
    const reading = readSheet(sheet, asking)
    if (reading) readings.push(reading)
    if (reading?.fit === FIT.sure && !asking.attended) break
  }
  const [best, ...others] = readings.toSorted((a, b) => b.fit - a.fit)
  if (!best) return null
  const rivals = others.filter(({ fit, block }) => fit === best.fit && !block.sheet.hidden)
  if (rivals.length === 0 || !asking.attended) return { best }
  const otherSheets: Question = {
    about: 'range',
    ask: 'Several sheets hold a table. Which one is it?',
    text: `Several sheets hold a table, and that on ${quoted(best.block.sheet.name)} is read.`,
    option: '--sheet',
    answers: [best, ...rivals].map(({ block: { sheet } }) => ({
      label: sheet.name,
      choices: { sheet: sheet.name }
    })),
    chosen: 0
  }
  return { best, otherSheets }
}

function askLayout(best: Suggestion, rival: Suggestion): void {
  best.findings.questions.push({
    about: 'roles',
    ask: 'The sheet can be read in two ways. What does it have?',
    text: `The sheet is read as having ${LAYOUT_NAMES[best.kind].toLowerCase()}, but may have ${LAYOUT_NAMES[rival.kind].toLowerCase()}.`,
    option: '--layout',
    answers: [best, rival].map(({ kind }) => ({
      label: LAYOUT_NAMES[kind],
      choices: { layout: kind }
    })),
    chosen: 0
  })
}
