// Stored tables of three sizes in the real window, each with ten times the cells of the one before.
import { closeRow, noDates } from '@shared/problem/row'
import { createTable, type Table } from '@shared/table/table'
import type { RunningApp } from '../e2e/running-app'
import { figure, median, medianOf, printRow } from './measure'
import { startWith } from './start-with'
import { generate } from './tables'
import { timeUntil } from './time-until'

const TABLES = [
  { side: 316, hasMarks: false },
  { side: 1000, hasMarks: false },
  { side: 1000, hasMarks: true },
  { side: 3162, hasMarks: false }
]
const EDITS = 5

/** The times between 120 frames, each scrolled on by two rows and a little sideways. */
const SCROLL = `(async () => {
  let scroller = document.querySelector('[role=grid]')
  while (scroller.scrollHeight <= scroller.clientHeight) scroller = scroller.parentElement
  const times = []
  for (let last = await new Promise(requestAnimationFrame); times.length < 120; ) {
    scroller.scrollBy(20, 56)
    const now = await new Promise(requestAnimationFrame)
    times.push(now - last)
    last = now
  }
  if (scroller.scrollTop === 0) throw new Error('The grid did not scroll.')
  return times.sort((a, b) => a - b)
})()`

/** From the request for an edit of one cell to the reply that it is stored. */
const STORE = `(async () => {
  const { revision } = (await window.shiftproof.invoke('openTable', { id: 1 })).value
  await new Promise((done) => window.shiftproof.on('outcome', ({ state }) => state === 'solved' && done()))
  const block = { worker: 5, task: 5, height: 1, width: 1, pattern: [Float64Array.of(revision)] }
  const started = performance.now()
  const reply = await window.shiftproof.invoke('edit', { revision, edit: { kind: 'write', workers: [], tasks: [], block } })
  if (!reply.ok) throw new Error(reply.message)
  return performance.now() - started
})()`

export async function benchStored(): Promise<void> {
  printRow(
    [
      'Table, in ms',
      'Start',
      'Open',
      'Open to proven plan',
      'Frame',
      'Frame, 95%',
      'Edit stored',
      'Memory, MB'
    ],
    true
  )
  for (const { side, hasMarks } of TABLES) {
    const { app, startMs } = await startWith(({ tables }) => {
      const make = (name: string, size: number): Table =>
        createTable(name, generate({ family: 'uniform', workers: size, tasks: size }))
      tables.add(hasMarks ? withMarks(make('Large', side)) : make('Large', side))
      tables.markOpened(tables.add(make('Small', 20)))
    })
    const name = `${side} × ${side}${hasMarks ? ', all marks' : ''}`
    printRow([name, ...[startMs, ...(await useApp(app))].map(figure)])
  }
}

/** Every cell becomes one of four words. */
function withMarks(table: Table): Table {
  const marks = ['Trainee', 'Trained', 'Skilled', 'Expert'].map((text, at) => ({
    text,
    value: at + 1
  }))
  const rows = table.rows.map((row) => {
    const levels = row.values.map((value) => 1 + (Math.floor(value) % marks.length))
    return closeRow({
      values: levels,
      marks: new Uint8Array(levels),
      until: noDates(levels.length)
    })
  })
  return { ...table, marks, rows }
}

async function useApp(app: RunningApp): Promise<number[]> {
  const { page } = app

  const open = async (name: RegExp, selector: string, text: string): Promise<number> => {
    await page.keyboard.press('ControlOrMeta+T')
    const time = await timeUntil(page, () => app.button(name).click(), selector, text)
    await app.button('proven best').waitFor()
    return time
  }
  const opened = await open(/^Large/, 'h1', 'Large')
  const kilobytes = await app.electron.evaluate(({ app }) =>
    app.getAppMetrics().reduce((sum, { memory }) => sum + memory.workingSetSize, 0)
  )
  await open(/^Small/, 'h1', 'Small')
  const planned = await open(/^Large/, '[role=status]', 'proven best')

  await app.button('Table').click()
  await app.cell(2, 2).waitFor()
  const frames = await page.evaluate<number[]>(SCROLL)
  const edit = await medianOf(EDITS, () => page.evaluate<number>(STORE))
  await app.electron.close()
  return [
    opened,
    planned,
    median(frames),
    frames[Math.floor(0.95 * frames.length)],
    edit,
    kilobytes / 1024
  ]
}
