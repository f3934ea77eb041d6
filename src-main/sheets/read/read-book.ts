// Whether a file is a table or a rota, and its reading as that.
import { Refusal } from '@shared/base/refusal'
import { FILE_KINDS, KIND_NAMES, type Choices } from '@shared/import/choices'
import type { Question } from '@shared/import/report'
import type { RotaReport } from '@shared/import/rota-report'
import { exportedTable } from '../../workbook/read/exported'
import { readRota, type RotaReading } from '../layouts/rota/rota'
import type { Book } from '../sheet'
import { readTable, type ReadContext, type TableRead } from './read-table'

export type BookRead = ({ kind: 'table' } & TableRead) | { kind: 'rota'; report: RotaReport }

export function readBook(book: Book, choices: Choices, context: ReadContext): BookRead {
  const report = asRota(book, choices, context)
  return report ? { kind: 'rota', report } : { kind: 'table', ...asTable(book, choices, context) }
}

/** Null if the file is rather a table. */
export function asRota(book: Book, choices: Choices, context: ReadContext): RotaReport | null {
  const rota = rotaIn(book, choices, context)
  if (choices.kind === 'rota' && !rota)
    throw new Refusal(
      'There is no rota here. A rota has names down the side, dates across the top, and a shift where they meet.'
    )
  if (!rota || choices.kind === 'rota') return rota && rota.report
  let sheet: string
  try {
    sheet = readTable(book, choices, context).report.sheet
  } catch (error) {
    if (error instanceof Refusal) return rota.report
    throw error
  }
  // Numbers under dates may be costs, which a script has always had solved.
  const isSure = rota.cells === 'shifts' || (rota.cells === 'hours' && context.attended)
  // A workbook may hold both, and then the table comes first if it is on an earlier sheet.
  const position = (name: string): number => book.sheets.findIndex((one) => one.name === name)
  const isFirst =
    position(rota.sheet) < position(sheet) || rotaIn(book, { ...choices, sheet }, context) !== null
  return isSure && isFirst ? rota.report : null
}

/** With a question, if the file could be a rota too. */
export function asTable(book: Book, choices: Choices, context: ReadContext): TableRead {
  const read = readTable(book, choices, context)
  const rota = rotaIn(book, choices, context)
  if (rota && rotaIn(book, { ...choices, sheet: read.report.sheet }, context))
    read.report.questions.unshift(mayBeRota('The sheet has people and dates.'))
  else if (rota?.cells === 'shifts')
    read.report.questions.unshift(mayBeRota('The workbook also has a rota.'))
  return read
}

function rotaIn(book: Book, choices: Choices, { name }: ReadContext): RotaReading | null {
  // Whoever has said what the cells mean has a table in mind.
  const isTable =
    choices.kind === 'table' ||
    (choices.kind === undefined && (Boolean(choices.marks?.length) || exportedTable(book) !== null))
  return isTable ? null : readRota(book, choices, name)
}

function mayBeRota(fact: string): Question {
  return {
    about: 'other',
    ask: `${fact} What should be imported?`,
    text: `${fact} It is read as a table of who can do what, and not as a rota.`,
    option: '--as',
    answers: FILE_KINDS.map((kind) => ({ label: KIND_NAMES[kind], choices: { kind } })),
    chosen: 0
  }
}
