// What a workbook that Shiftproof exported says about itself, through its defined names.
import type { Settings } from '@shared/problem/problem'
import { SettingsSchema } from '@shared/problem/schema'
import * as v from 'valibot'
import type { Block } from '../../sheets/find/blocks'
import { cellAt, textOf, type Book, type Cell } from '../../sheets/sheet'
import { NAMES } from '../layout/names'

/** The whole sheet that holds the costs, since the user may have added to it. */
export function exportedTable(book: Book): Block | null {
  const costs = book.names.get(NAMES.costs)
  if (!costs || !book.names.has(NAMES.format)) return null
  const { sheet, range } = costs
  const top = Math.max(range.top - 2, 0)
  const bottom = sheet.rows.findLastIndex((row) => row?.some((cell) => cell !== undefined))
  const right = (sheet.rows[top] ?? []).findLastIndex((cell) => cell !== undefined)
  return { sheet, range: { top, left: Math.max(range.left - 2, 0), bottom, right } }
}

export function namedCell(book: Book, name: string): Cell {
  const named = book.names.get(name)
  return named && cellAt(named.sheet, named.range.top, named.range.left)
}

export function exportedRules(book: Book): Settings | null {
  const text = (name: string): string => textOf(namedCell(book, name)).toLowerCase()
  const settings = {
    goal: text(NAMES.goal),
    fill: text(NAMES.fill),
    repeats: { yes: true, no: false }[text(NAMES.repeats)]
  }
  return v.is(SettingsSchema, settings) ? settings : null
}
