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

/** `wanted` is the caller's own choice of a table, whatever the file seems to be. */
export function readBook(
  book: Book,
  choices: Choices,
  context: ReadContext,
  wanted?: 'table'
): BookRead {
  const rota = rotaIn(book, choices, context)
  if (choices.kind === 'rota' && !wanted) {
    if (rota) return { kind: 'rota', report: rota.report }
    throw new Refusal(
      'There is no rota here. A rota has names down the side, dates across the top, and a shift where they meet.'
    )
  }
  let read: TableRead
  try {
    read = readTable(book, choices, context)
  } catch (error) {
    if (rota && !wanted && error instanceof Refusal) return { kind: 'rota', report: rota.report }
    throw error
  }
  if (!rota) return { kind: 'table', ...read }
  const { sheet, questions } = read.report
  const isBoth = rotaIn(book, { ...choices, sheet }, context) !== null
  // Numbers under dates may be costs, which a script has always had solved.
  const isSure = rota.cells === 'shifts' || (rota.cells === 'hours' && context.attended)
  // A workbook may hold both, and then the table comes first if it is on an earlier sheet.
  const position = (name: string): number => book.sheets.findIndex((one) => one.name === name)
  if (!wanted && isSure && (isBoth || position(rota.sheet) < position(sheet)))
    return { kind: 'rota', report: rota.report }
  if (isBoth) questions.unshift(mayBeRota('The sheet has people and dates.'))
  else if (rota.cells === 'shifts') questions.unshift(mayBeRota('The workbook also has a rota.'))
  return { kind: 'table', ...read }
}

/** Null if the file is rather a table. */
export function asRota(book: Book, choices: Choices, context: ReadContext): RotaReport | null {
  if (choices.kind !== 'rota' && !rotaIn(book, choices, context)) return null
  const read = readBook(book, choices, context)
  return read.kind === 'rota' ? read.report : null
}

export function asTable(book: Book, choices: Choices, context: ReadContext): TableRead {
  return readBook(book, choices, context, 'table') as TableRead
}

/** The window first asks whether a file is a rota, and then for its table. */
const lastRota = new WeakMap<Book, { asked: string; rota: RotaReading | null }>()

function rotaIn(book: Book, choices: Choices, { name }: ReadContext): RotaReading | null {
  // Whoever has said what the cells mean has a table in mind.
  const isTable =
    choices.kind === 'table' ||
    (choices.kind === undefined && (Boolean(choices.marks?.length) || exportedTable(book) !== null))
  if (isTable) return null
  const asked = JSON.stringify([choices, name])
  if (lastRota.get(book)?.asked !== asked)
    lastRota.set(book, { asked, rota: readRota(book, choices, name) })
  return lastRota.get(book)!.rota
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
