import { listed, quoted } from '@shared/base/names'
import { pairCount, type Row } from '@shared/problem/row'
import type { Findings } from '../findings'
import type { Layout } from '../layouts/layout'
import { giveRole } from '../layouts/lines'

/** Tells of what the sheet leaves unsaid, since the plan will look fine without it. */
export function noteGaps(findings: Findings, layout: Layout, rows: Row[]): void {
  // A row whose cells are all bad is empty too, until they are mended.
  const isWhole = findings.badCellCount === 0 || findings.choices.skipBadCells
  if (pairCount(rows) === 0 && isWhole) {
    const advice = 'Check the marks, and the role of each row and column.'
    findings.askToConfirm('marks', 'As it is read, nobody can do any task.', advice, '--mark')
  }
  if (layout.isOwn || !layout.workerKeys) return
  // Headings between groups of people, such as "Nights", stand where names do.
  const idle = [...rows.keys()].filter((at) => rows[at].tasks.length === 0)
  if (idle.length > 0 && idle.length < rows.length && isWhole) {
    const isOne = idle.length === 1
    findings.notes.push({
      text: `${listed(idle.map((at) => quoted(layout.workers[at])))} ${isOne ? 'is read as a worker' : 'are read as workers'} who can do nothing.`,
      option: '--exclude',
      undo: {
        label: `Leave ${isOne ? 'it' : 'them'} out`,
        choices: giveRole(
          idle.map((at) => ({ key: layout.workerKeys![at] })),
          'left out'
        )
      }
    })
  }
  if (findings.attended && !layout.hasCounts.tasks) {
    findings.notes.push({
      text: 'Nothing is headed like “Needed”, so a new task gets one person. You can change that in the table.'
    })
  }
}
