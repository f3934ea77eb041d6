// A table of 1000 × 1000 in the real window, from choosing the file to the plan.
import { createTable } from '@shared/table/table'
import { mkdtempSync, writeFileSync } from 'node:fs'
import * as XLSX from 'xlsx'
import { RunningApp } from '../e2e/running-app'
import { numbersOf, tableRows } from '../src-main/sheets/write/table-rows'
import { scratch, writeCsv } from './files'
import { figure, median, printRow, RUNS } from './measure'
import { generate } from './tables'
import { timeUntil } from './time-until'

export async function benchWindow(): Promise<void> {
  const problem = generate({ family: 'wage × hours', workers: 1000, tasks: 1000 })
  const book = XLSX.utils.book_new(
    XLSX.utils.aoa_to_sheet(tableRows(createTable('Bench', problem), numbersOf), { dense: true })
  )
  writeFileSync(
    scratch('table.xlsx'),
    XLSX.write(book, { type: 'buffer', compression: true, bookSST: true })
  )

  printRow(
    [
      '1000 × 1000, in ms',
      'File to import screen',
      'Import to proven plan',
      'Edit to stored and shown'
    ],
    true
  )
  for (const [title, path] of [
    ['CSV', writeCsv(problem)],
    ['Workbook', scratch('table.xlsx')]
  ]) {
    const runs: number[][] = []
    while (runs.length < RUNS) runs.push(await importOnce(path))
    printRow([title, ...runs[0].map((_, step) => figure(median(runs.map((run) => run[step]))))])
  }
}

async function importOnce(path: string): Promise<number[]> {
  const app = await RunningApp.start(mkdtempSync(scratch('data')))
  const { page } = app
  const time = (key: string, selector: string, text: string): Promise<number> =>
    timeUntil(page, () => page.keyboard.press(key), selector, text)
  await app.answerDialogs(path)
  const read = await time('ControlOrMeta+O', '[role=status]', '1,000 people')
  const planned = await time('Enter', '[role=status]', 'proven best')
  await app.button('Table').click()
  await page.keyboard.type('4321')
  const edited = await time('Enter', '[aria-rowindex="3"] > [aria-colindex="3"]', '4,321')
  await app.electron.close()
  return [read, planned, edited]
}
