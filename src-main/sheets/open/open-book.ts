// Opens a spreadsheet by what it is, not by what it is called: many an .xls is HTML or text.
import { Refusal } from '@shared/base/refusal'
import type { Encoding } from '@shared/import/choices'
import { readFile, stat } from 'node:fs/promises'
import { fileRefusal } from '../file-errors'
import type { Book } from '../sheet'
import { openDelimited, openUnquoted } from './delimited'
import { decode } from './encoding'
import { MEGABYTE, MOST_FILE_BYTES } from './limits'
import { guardZip } from './zip-guard'

export async function readBytes(path: string): Promise<Buffer> {
  try {
    if ((await stat(path)).size <= MOST_FILE_BYTES) return await readFile(path)
  } catch (error) {
    throw fileRefusal(error, path, 'read')
  }
  throw new Refusal(`The file is too large: the limit is ${MOST_FILE_BYTES / MEGABYTE} MB.`)
}

export function isWorkbook(bytes: Buffer): boolean {
  return isZip(bytes) || bytes.toString('hex', 0, 4) === 'd0cf11e0'
}

/** With a `locale`, Excel's short date is shown as that region writes it, and otherwise month first. */
export async function openBook(bytes: Buffer, encoding?: Encoding, locale?: string): Promise<Book> {
  if (isWorkbook(bytes)) {
    const content = isZip(bytes) ? bytes : (await import('./compound/unpack')).unpackCompound(bytes)
    if (isZip(content)) await guardZip(content)
    return openWorkbook(content, locale)
  }

  const unquoted = openUnquoted(bytes)
  if (unquoted) return unquoted
  const { text, question } = decode(bytes, encoding)
  if (!/\S/.test(text)) throw new Refusal('The file is empty.')
  if (text.includes('\0') || text.startsWith('%PDF')) {
    throw new Refusal(
      'This is not a spreadsheet, or a damaged one: it holds bytes that are not text. Shiftproof reads .xlsx, .xls, .ods, .csv and .txt files.'
    )
  }
  const isMarkup = /^\s*<(!doctype|!--|\?xml|html|head|meta|style|body|div|table)/i.test(text)
  const isXmlWorkbook = isMarkup && /<(\w+:)?(Workbook|document)\s/.test(text.slice(0, 2000))
  const book = isXmlWorkbook
    ? await openWorkbook(text.trimStart(), locale)
    : isMarkup
      ? (await import('./html')).openHtml(text)
      : openDelimited(text)
  return { ...book, encodingQuestion: question }
}

function isZip(bytes: Buffer): boolean {
  return bytes.toString('hex', 0, 4) === '504b0304'
}

/** SheetJS is loaded only when needed, since that takes longer than reading most CSV files. */
async function openWorkbook(source: Buffer | string, locale?: string): Promise<Book> {
  return (await import('./workbook')).openWorkbook(source, locale)
}
