// What the user is told, and asked, about the lines that were not plainly workers or tasks.
import { counted, type Side } from '@shared/base/names'
import { hasClue } from '@shared/languages/headings'
import { tasksNamedIn } from '@shared/table/date-columns'
import type { Findings } from '../findings'
import {
  chosenRoles,
  giveRole,
  lineTitles,
  roleOfUse,
  usedAs,
  type Line,
  type Lines,
  type LineUse
} from './lines'
import type { Verdict } from './verdict'

const capital = (text: string): string => text[0].toUpperCase() + text.slice(1)

export function tellUses(
  findings: Findings,
  group: Lines,
  side: Side,
  verdicts: Map<Line, Verdict>
): void {
  const { axis } = group
  const chosenRole = chosenRoles(findings.choices, axis)
  const [noun, other] = side === 'workers' ? ['worker', 'task'] : ['task', 'worker']
  const meanings: Partial<Record<LineUse, string>> = {
    counts:
      side === 'workers'
        ? 'how many people each task needs'
        : 'how many tasks each worker may take',
    detail: `a detail of each ${other}`,
    data: `a ${noun}`
  }
  const outcomeOf = (line: Line): string => {
    if (line.use === 'detail') return `kept with each ${other}, and not planned`
    if (line.use !== 'left out') return meanings[line.use] ? `read as ${meanings[line.use]}` : ''
    const as = chosenRole(line) ? 'chosen' : verdicts.get(line)?.as
    return as ? `left out, as ${as}` : ''
  }
  const sentence = (lines: Line[]): string =>
    capital(
      `${lineTitles(axis, lines)} ${lines.length > 1 ? 'are' : 'is'} ${outcomeOf(lines[0]) || 'left out'}.`
    )

  const isClose = (line: Line): boolean =>
    verdicts.get(line)?.isClose === true && (findings.attended || !chosenRole(line))
  for (const lines of grouped(group.lines.filter(isClose), (line) => verdicts.get(line)!.use)) {
    const uses: LineUse[] = [
      'data',
      'detail',
      ...(lines.length === 1 ? ['counts' as const] : []),
      'left out'
    ]
    findings.questions.push({
      about: 'roles',
      ask: `What ${lines.length > 1 ? 'are' : 'is'} ${lineTitles(axis, lines)}?`,
      text: `${sentence(lines)} That is a guess.`,
      option: '--role',
      answers: uses.map((use) => ({
        label: capital(meanings[use] ?? 'nothing that the plan needs'),
        choices: giveRole(lines, roleOfUse(use, side))
      })),
      chosen: Math.max(uses.indexOf(lines[0].use), 0)
    })
  }

  // A column of last valid days gets a note of its own.
  const isDated = ({ use, name }: Line): boolean =>
    use === 'detail' &&
    side === 'tasks' &&
    hasClue(name, 'validUntil') &&
    tasksNamedIn(name, usedAs(group, 'data')).length > 0
  const told = group.lines.filter(
    (line) => line.use !== 'data' && !isClose(line) && !isDated(line) && outcomeOf(line)
  )
  for (const lines of grouped(told, outcomeOf)) {
    const label = `Read as ${lines.length > 1 ? `${noun}s` : `a ${noun}`}`
    const undo = { label, choices: giveRole(lines, roleOfUse('data', side)) }
    const canUndo = lines[0].use === 'left out' && lines.every(({ name }) => name !== '')
    findings.notes.push({
      text: sentence(lines),
      option: '--role',
      undo: canUndo ? undo : undefined
    })
  }

  const dropped = group.lines.filter(
    (line) => line.use !== 'data' && verdicts.get(line)?.isUnexplained && !chosenRole(line)
  )
  const kept = usedAs(group, 'data').length
  if (dropped.length > kept) {
    const fact = `Only ${counted(kept, axis)} ${kept === 1 ? `is read as a ${noun}` : `are read as ${noun}s`}, and ${dropped.length} are not.`
    findings.askToConfirm('roles', fact, `Look at the role of each ${axis} on the sheet.`, '--role')
  }
}

function grouped(lines: Line[], keyOf: (line: Line) => string): Line[][] {
  const groups = new Map<string, Line[]>()
  for (const line of lines) {
    if (!groups.has(keyOf(line))) groups.set(keyOf(line), [])
    groups.get(keyOf(line))!.push(line)
  }
  return [...groups.values()]
}
