// Fill colours and strikethrough as marks. Most are only for show, so each is weighed first.
import { counted, quoted } from '@shared/base/names'
import { markKey } from '@shared/cells/marks'
import type { Findings } from '../findings'
import type { Layout } from '../layouts/layout'
import { cellAt, textOf, type Look } from '../sheet'
import { senseOfPhrase, type Sense } from '../words/marks'
import { colourName } from './colours'
import type { Surroundings } from './key'

const STRUCK = 'struck through'
const USUAL: Record<string, Sense['kind']> = {
  [STRUCK]: 'cannot',
  'red fill': 'cannot',
  'black fill': 'cannot',
  'grey fill': 'cannot',
  'yellow fill': 'maybe',
  'orange fill': 'maybe'
}
/** With more different values than this in a table, a colour cannot just repeat what is written. */
const FEW_VALUES = 12

export interface Formats {
  /** The formats that are marks, by name, with what the sheet's key says or else their usual sense. */
  marks: Map<string, { sense: Sense | null; label?: string }>
  /** Those, and the ones that were asked about. */
  shown: Set<string>
}

export function formatName(look: Look | undefined): string | undefined {
  return look?.struck ? STRUCK : look?.fill && `${colourName(look.fill)} fill`
}

interface Use {
  blanks: number
  written: number
  /** Cells whose row or column has this format from its name on, which is a stripe. */
  striped: number
  texts: Set<string>
}

export function weighFormats(
  findings: Findings,
  layout: Layout,
  around: Surroundings,
  corner: [number, number]
): Formats {
  const formats: Formats = { marks: new Map(), shown: new Set() }
  const { sheet, choices, attended } = findings
  if (sheet.looks.length === 0 || layout.kind === 'lists') return formats
  const uses = usesOf(findings, layout, corner)
  const isBare = [...uses.values()].every(({ written }) => written === 0)
  const labels = swatchLabels(around)
  const [chosen, given] = [new Map(choices.formats), new Map(choices.marks)]

  for (const [name, use] of uses) {
    if (name === undefined) continue
    const label = labels.get(name)
    const keyed = label === undefined ? null : senseOfPhrase(markKey(label))
    const sense = keyed ?? { kind: USUAL[name] ?? 'can' }
    const others = [...uses].flatMap(([other, { texts }]) => (other === name ? [] : [...texts]))
    const repeatsValues =
      use.texts.size + new Set(others).size <= FEW_VALUES &&
      !others.some((text) => use.texts.has(text))
    const isStripe = use.striped === use.blanks + use.written && name !== STRUCK && !keyed
    const barsValues =
      sense.kind === 'cannot' &&
      use.written > 0 &&
      (name === STRUCK || ((keyed !== null || name !== 'grey fill') && !repeatsValues))
    const fillsBlanks =
      sense.kind !== 'cannot' &&
      use.written === 0 &&
      (isBare || keyed !== null || name === 'green fill')
    const isTelling = !isStripe && (barsValues || fillsBlanks || isBare)
    // A scale of colours runs from red to green over the numbers, and bars nothing.
    const isScale =
      name !== STRUCK &&
      !keyed &&
      [...uses].filter(([one, { written }]) => one && written > 0).length > 2
    const isLikely =
      isTelling && (isBare || (attended && !isScale && (barsValues || keyed !== null)))
    const isMark = chosen.get(name) ?? (given.has(name) || isLikely)
    if (isMark) formats.marks.set(name, { sense: sense as Sense, label })
    if (isMark || isTelling) formats.shown.add(name)
    if (isTelling && !isBare && (attended || !(chosen.has(name) || given.has(name))))
      ask(findings, name, use, sense as Sense, isMark)
  }
  if (isBare && formats.marks.size > 0) {
    findings.questions.push({
      about: 'formats',
      ask: 'The cells hold only colours. Check what each one means.',
      text: 'The cells hold only colours, which are read as marks.',
      option: '--mark',
      answers: [
        {
          label: 'The colours are marks',
          choices: { formats: [...formats.marks.keys()].map((name) => [name, true]) }
        }
      ],
      chosen: 0
    })
  }
  return formats
}

/** By format. Cells with none are under undefined. */
function usesOf(
  { sheet }: Findings,
  layout: Layout,
  [top, left]: [number, number]
): Map<string | undefined, Use> {
  const uses = new Map<string | undefined, Use>()
  const names = new Map<Look | undefined, string | undefined>()
  const nameAt = (row: number, column: number): string | undefined => {
    const look = sheet.looks[row]?.[column]
    if (!names.has(look)) names.set(look, formatName(look))
    return names.get(look)
  }
  layout.workers.forEach((_, worker) =>
    layout.eachCell(worker, (_task, cell, row, column) => {
      const name = nameAt(row, column)
      let use = uses.get(name)
      if (!use) uses.set(name, (use = { blanks: 0, written: 0, striped: 0, texts: new Set() }))
      if (cell === undefined) use.blanks++
      else use.written++
      if (name && (nameAt(row, left) === name || nameAt(top, column) === name)) use.striped++
      if (cell !== undefined && use.texts.size <= FEW_VALUES) use.texts.add(textOf(cell))
    })
  )
  return uses
}

/** A key has a patch of each colour, with its label beside it or in it. */
function swatchLabels({ sheet, cells }: Surroundings): Map<string, string> {
  const labels = new Map<string, string>()
  for (const [row, column] of cells) {
    const text = textOf(cellAt(sheet, row, column))
    const own = formatName(sheet.looks[row]?.[column])
    const beside =
      cellAt(sheet, row, column - 1) === undefined
        ? formatName(sheet.looks[row]?.[column - 1])
        : undefined
    const name = own ? (senseOfPhrase(markKey(text)) ? own : undefined) : beside
    if (name && !labels.has(name)) labels.set(name, text.replace(/^[=:–-] ?/, ''))
  }
  return labels
}

function ask(findings: Findings, name: string, use: Use, sense: Sense, isMark: boolean): void {
  const count = use.blanks + use.written
  const cells = `${counted(count, use.written > 0 ? 'cell' : 'empty cell')} ${count === 1 ? 'is' : 'are'}`
  const fact = `${cells} ${name === STRUCK ? name : name.replace(' fill', '')}`
  const meaning = sense.kind === 'cannot' ? 'cannot' : 'can'
  findings.questions.push({
    about: 'formats',
    ask: `${fact}. Does that mean ${quoted(meaning)}?`,
    text: `${fact}, which is ${isMark ? `read as ${quoted(meaning)}` : 'ignored'}.`,
    option: `${meaning === 'cannot' ? `--cannot "${name}"` : `--mark "${name}=0"`}, --ignore-format "${name}"`,
    answers: [
      { label: `Yes, it means ${quoted(meaning)}`, choices: { formats: [[name, true]] } },
      { label: 'No, it is only for show', choices: { formats: [[name, false]] } }
    ],
    chosen: isMark ? 0 : 1
  })
}
