import type { Report } from '@shared/import/report'
import type { FillRule, Table } from '@shared/model/table'
import { Refusal } from '@shared/refusal'
import { counted } from '@shared/words/lists'
import { roundingNote } from '@shared/words/plan'
import { extname, parse, resolve } from 'node:path'
import { openBook, readBytes } from '../sheets/open/open-book'
import { readTable } from '../sheets/read/read-table'
import { makePlan } from '../solver/make-plan'
import { EXIT, printable, type Console } from './console'
import { withDay, type DayOptions } from './day-options'
import { planJson, planText } from './print-plan'
import { choicesOf, type ReadOptions } from './read-options'

export interface SolveOptions extends ReadOptions, DayOptions {
  fill?: FillRule
  repeat?: boolean
  out?: string
  proof?: string
  json?: boolean
  timing?: boolean
}

const SHOWN_BAD_CELLS = 20

export async function solveCommand(
  file: string,
  options: SolveOptions,
  console: Console
): Promise<number> {
  const { out, proof } = options
  const outKind = out === undefined ? undefined : planKind(out)
  const paths = [file, out, proof].flatMap((path) => (path === undefined ? [] : resolve(path)))
  if (new Set(paths).size < paths.length) {
    throw new Refusal(
      'The spreadsheet, --out and --proof must be different files, or one would be overwritten.'
    )
  }

  const started = performance.now()
  const { table: whole, warnings } = await readProblem(file, options)
  const table = await withDay(whole, options, warnings)
  const readMs = performance.now() - started
  const { plan, solveMs, verifyMs } = makePlan(table)
  const rounding = roundingNote(plan)
  if (rounding) warnings.push(rounding)

  const isPlan = plan.proven.status === 'optimal'
  if (out !== undefined && !isPlan) warnings.push(`${out} was not written, since there is no plan.`)
  if (out !== undefined || proof !== undefined) {
    const { exportFile } = await import('../sheets/write/export')
    if (out !== undefined && outKind && isPlan)
      await exportFile(out, { kind: outKind, table, plan })
    if (proof !== undefined) await exportFile(proof, { kind: 'proof', table, plan })
  }

  const tenths = (ms: number): number => Math.round(ms * 10) / 10
  const timing = options.timing
    ? { readMs: tenths(readMs), solveMs: tenths(solveMs), verifyMs: tenths(verifyMs) }
    : undefined
  if (options.json)
    console.out(`${JSON.stringify({ ...planJson(table, plan), warnings, timing }, null, 2)}\n`)
  else {
    for (const warning of warnings) console.error(`Note: ${printable(warning)}\n`)
    console.out(printable(planText(table, plan)))
    if (timing)
      console.out(
        `Read in ${timing.readMs} ms, solved in ${timing.solveMs} ms, checked in ${timing.verifyMs} ms.\n`
      )
  }
  return isPlan ? EXIT.done : EXIT.negative
}

function planKind(path: string): 'plan-xlsx' | 'plan-csv' {
  const extension = extname(path).toLowerCase()
  if (extension !== '.xlsx' && extension !== '.csv')
    throw new Refusal(`--out must end in .xlsx or .csv, and “${path}” does not.`)
  return extension === '.xlsx' ? 'plan-xlsx' : 'plan-csv'
}

/** Returns the table alone, so that the sheet's memory is free for solving. */
async function readProblem(
  file: string,
  options: SolveOptions
): Promise<{ table: Table; warnings: string[] }> {
  const choices = choicesOf(options)
  const book = await openBook(await readBytes(file), choices.encoding)
  const { table, report } = readTable(book, choices, { name: parse(file).name, attended: false })
  if (report.badCellCount > 0) throw badCellRefusal(file, report)
  const { fill = table.rules.fill, repeat: repeats = table.rules.repeats } = options
  const guesses = [...report.notes, ...report.questions].map(({ text, option }) =>
    option ? `${text} (${option})` : text
  )
  return {
    table: { ...table, rules: { ...table.rules, fill, repeats } },
    warnings: [report.summary, ...guesses]
  }
}

function badCellRefusal(file: string, { sheet, badCells, badCellCount, marks }: Report): Refusal {
  const lines = badCells
    .slice(0, SHOWN_BAD_CELLS)
    .map(({ address, problem }) => `  ${address} ${problem}.`)
  if (badCellCount > lines.length) lines.push(`  … and ${badCellCount - lines.length} more.`)
  const word = marks.find(({ meaning }) => meaning === null)?.text
  if (word)
    lines.push(
      `Correct the file, or say what a word means: --cannot "${word}" or --mark "${word}=3".`
    )
  const where = `${file}${sheet && `, sheet “${sheet}”`}`
  return new Refusal(
    [`${where} has ${counted(badCellCount, 'cell')} that cannot be read:`, ...lines].join('\n')
  )
}
