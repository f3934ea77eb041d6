import { today } from '@shared/base/calendar'
import { paperOf } from '@shared/base/locale'
import { Refusal } from '@shared/base/refusal'
import { openDoubts } from '@shared/shift/doubts/doubts'
import { findingSentence } from '@shared/words/doubts'
import { roundingNote } from '@shared/words/rounding'
import { extname, resolve } from 'node:path'
import { makePlan } from '../solver/make-plan'
import { prepareFor } from '../solver/search/highs'
import { EXIT, printable, type Console } from './console'
import { withDay, type DayOptions } from './day-options'
import { planJson, planText } from './print-plan'
import type { ReadOptions } from './read-options'
import { readProblem, type RuleOptions } from './read-problem'
import { terminalRegion } from './region'
import { withRulesFile } from './rules-file'

export interface SolveOptions extends ReadOptions, RuleOptions, DayOptions {
  rules?: string
  timeLimit?: number
  out?: string
  proof?: string
  json?: boolean
  timing?: boolean
}

export async function solveCommand(
  file: string,
  options: SolveOptions,
  console: Console
): Promise<number> {
  const { out, proof } = options
  const outKind = out === undefined ? undefined : planKind(out)
  const paths = [
    file,
    out,
    proof,
    options.rules,
    ...(options.rota === file ? [] : [options.rota])
  ].flatMap((path) => (path === undefined ? [] : resolve(path)))
  if (new Set(paths).size < paths.length) {
    throw new Refusal(
      'The spreadsheet, --out and --proof must be different files, or one would be overwritten.'
    )
  }

  const started = performance.now()
  const { table: whole, warnings } = await readProblem(file, options)
  const ruled =
    options.rules === undefined ? whole : await withRulesFile(whole, options.rules, warnings)
  const table = await withDay(ruled, options, warnings)
  await prepareFor(table)
  const readMs = performance.now() - started
  const { plan, solveMs, verifyMs } = makePlan(table, { seconds: options.timeLimit })
  const rounding = roundingNote(table, plan)
  if (rounding) warnings.push(rounding)

  const isPlan = plan.proven.status === 'optimal'
  if (out !== undefined && !isPlan) warnings.push(`${out} was not written, since there is no plan.`)
  if (out !== undefined || proof !== undefined) {
    const { exportFile } = await import('../sheets/write/export')
    if (out !== undefined && outKind && isPlan)
      await exportFile(out, { kind: outKind, table, plan, paper: paperOf(terminalRegion()) })
    if (proof !== undefined) await exportFile(proof, { kind: 'proof', table, plan })
  }

  const doubts = openDoubts({ table, problem: table, seen: table, date: options.date ?? today() })
  const said = doubts.map((doubt) => ({ kind: doubt.kind, message: findingSentence(doubt, table) }))
  const tenths = (ms: number): number => Math.round(ms * 10) / 10
  const timing = options.timing
    ? { readMs: tenths(readMs), solveMs: tenths(solveMs), verifyMs: tenths(verifyMs) }
    : undefined
  if (options.json)
    console.out(
      `${JSON.stringify({ ...planJson(table, plan), warnings, doubts: said, timing }, null, 2)}\n`
    )
  else {
    for (const warning of warnings) console.error(`Note: ${printable(warning)}\n`)
    // A rule's doubts are among the warnings.
    for (const { kind, message } of said)
      if (kind !== 'rule') console.error(`Check: ${printable(message)}\n`)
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
