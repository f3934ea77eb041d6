import type { Problem } from '@shared/problem/problem'
import { pairCount } from '@shared/problem/row'
import { createTable } from '@shared/table/table'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { tableCsv } from '../src-main/sheets/write/csv'

const folder = mkdtempSync(join(tmpdir(), 'shiftproof-bench-'))
process.on('exit', () => rmSync(folder, { recursive: true, force: true }))

export function scratch(name: string): string {
  return join(folder, name)
}

/** A sparse table as a list of pairs, and any other as a grid. */
export function writeCsv(problem: Problem, name = 'table.csv'): string {
  const { workers, tasks, rows } = problem
  const list = (): string[] =>
    rows.flatMap((row, i) =>
      Array.from(row.tasks, (j, at) => `${workers[i].name},${tasks[j].name},${row.values[at]}\n`)
    )
  const isSparse = pairCount(rows) * 10 < workers.length * tasks.length
  writeFileSync(
    scratch(name),
    isSparse ? `Worker,Task,Cost\n${list().join('')}` : tableCsv(createTable(name, problem))
  )
  return scratch(name)
}
