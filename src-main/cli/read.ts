// `shiftproof read`: the import screen's first suggestion.
import { today } from '@shared/base/calendar'
import { counted } from '@shared/base/names'
import { exampleSentence } from '@shared/import/example'
import type { Question, Report } from '@shared/import/report'
import type { Details } from '@shared/problem/details'
import { unpackRow } from '@shared/problem/row'
import { onDate } from '@shared/table/expiry'
import type { Table } from '@shared/table/table'
import { EXIT, printable, type Console } from './console'
import type { ReadOptions } from './read-options'
import { guessesOf, readFileAs } from './read-problem'

export interface ReadCommandOptions extends ReadOptions {
  date?: string
  json?: boolean
}

export async function readCommand(
  file: string,
  options: ReadCommandOptions,
  console: Console
): Promise<number> {
  const read = await readFileAs(file, { ...options, suggested: true })
  if (read.kind === 'rota') {
    const { entries, summary, questions } = read.report
    const json = { kind: 'rota', entries, questions: questions.map(asked) }
    const text = [summary, ...guessesOf({ notes: [], questions })].join('\n')
    console.out(`${options.json ? JSON.stringify(json, null, 2) : printable(text)}\n`)
    return EXIT.done
  }
  const { table, report } = read
  if (options.json) printJson(onDate(table, options.date ?? today()), report, console)
  else {
    const marks = report.marks.map(({ text, meaning }) => `${text} = ${meaning ?? '?'}`)
    const lines = [
      report.summary,
      exampleSentence(table, report),
      `The cells are ${report.goal}s.${marks.length > 0 ? ` Marks: ${marks.join(', ')}.` : ''}`,
      ...guessesOf(report),
      report.badCellCount > 0 && `${counted(report.badCellCount, 'cell')} cannot be read.`,
      ...report.badCells.map(({ address, problem }) => `  ${address} ${problem}.`)
    ]
    console.out(printable(`${lines.filter(Boolean).join('\n')}\n`))
  }
  return EXIT.done
}

function asked({ about, ask, option }: Question): object {
  return { about, ask, option }
}

/** A row of cells at a time, since those of a large list would not fit in one string. */
function printJson(table: Table, report: Report, console: Console): void {
  const named = (details: Details = []): object => Object.fromEntries(details)
  const fields = {
    kind: 'table',
    goal: report.goal,
    sheet: report.sheet,
    layout: report.layout,
    workers: table.workers.map(({ name, capacity, details }) => ({
      name,
      capacity,
      details: named(details)
    })),
    tasks: table.tasks.map(({ name, places, details }) => ({
      name,
      places,
      details: named(details)
    })),
    marks: report.marks.map(({ text, meaning, label }) => ({ mark: text, meaning, label })),
    questions: report.questions.map(asked),
    notes: report.notes.map(({ text }) => text),
    badCells: report.badCellCount
  }
  console.out(`${JSON.stringify(fields, null, 2).slice(0, -2)},\n  "cells": [`)
  // JSON writes NaN as null.
  table.rows.forEach((row, at) =>
    console.out(
      `${at > 0 ? ',' : ''}\n    ${JSON.stringify([...unpackRow(row, table.tasks.length)])}`
    )
  )
  console.out('\n  ]\n}\n')
}
