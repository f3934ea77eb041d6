// Sheets that give each task several columns, such as "Ability" and "Keen?". Only one is the cell.
import { listed, nameKey, quoted } from '@shared/base/names'
import { says } from '@shared/languages/headings'
import type { Findings } from '../findings'
import { spread } from '../measures'
import { contentsOf } from './contents'
import { cellsOf, chosenRoles, usedAs, type Line, type Lines } from './lines'

type Split = [stem: string, part: string]

/** Under a shared heading, over one, or within one: "Weld level", "Weld (level)". */
const SPLITS: ((line: Line) => Split | null)[] = [
  ({ path }) => (path.length > 1 ? [path.at(-2)!, path.at(-1)!] : null),
  ({ path }) => (path.length > 1 ? [path.at(-1)!, path.at(-2)!] : null),
  ({ name }) =>
    (/^(.+?)\s*[([](.+)[)\]]$/.exec(name) ?? /^(.+?)[\s_:-]+([^\s_:-]+)$/.exec(name))?.slice(
      1
    ) as Split
]
const SAMPLED_LINES = 10

/** Leaves the other parts out, and names the lines that stay by what they share. Returns the part. */
export function keepOnePart(findings: Findings, group: Lines, across: number[]): string {
  for (const [kind, split] of SPLITS.entries()) {
    const parts = partsBy(usedAs(group, 'data'), split)
    const titles = [...parts.keys()]
    const isBinary = (title: string): boolean => {
      const lines = spread([...parts.get(title)!.values()], SAMPLED_LINES)
      const cells = lines.flatMap(({ at }) => cellsOf(findings.sheet, group.axis, at, across))
      return contentsOf(cells).isBinary
    }
    const isKnown = titles.some((title) => says(title, 'value', 'aside'))
    // Two tasks under each of two shifts are all tasks, unless one of them is only a flag.
    const differ = kind === 0 && titles.length === 2 && isBinary(titles[0]) !== isBinary(titles[1])
    if (titles.length < 2 || !(isKnown || differ)) continue

    const plausible = titles.filter((title) => !says(title, 'aside'))
    const best =
      plausible.find((title) => says(title, 'value')) ??
      plausible.find((title) => !isBinary(title)) ??
      titles[0]
    const wanted = findings.choices.part ?? (isKnown || findings.attended ? best : '')
    const kept =
      wanted === '' ? '' : (titles.find((one) => nameKey(one) === nameKey(wanted)) ?? best)
    tell(findings, group, titles, kept, plausible.length !== 1)
    if (kept !== '') keep(findings, group, parts, kept)
    return kept
  }
  return ''
}

/** By part and by stem: the lines of the parts that most stems have. */
function partsBy(
  lines: Line[],
  split: (line: Line) => Split | null
): Map<string, Map<string, Line>> {
  const parts = new Map<string, Map<string, Line>>()
  for (const line of lines) {
    const [stem, part] = split(line) ?? []
    if (stem && part) parts.set(part, (parts.get(part) ?? new Map()).set(stem, line))
  }
  const shared = [...parts].filter(([, stems]) => stems.size > 1)
  const stems = new Set(shared.flatMap(([, own]) => [...own.keys()]))
  return new Map(shared.filter(([, own]) => own.size > stems.size / 2))
}

function keep(
  findings: Findings,
  group: Lines,
  parts: Map<string, Map<string, Line>>,
  kept: string
): void {
  const chosenRole = chosenRoles(findings.choices, group.axis)
  for (const [part, stems] of parts) {
    for (const [stem, line] of stems) {
      const own = parts.get(kept)!.get(stem)
      if (part === kept) Object.assign(line, { name: stem, group: undefined })
      else if (own && says(part, 'until') && chosenRole(line) === undefined) {
        line.use = 'until'
        own.untilAt = line.at
      } else line.use = 'left out'
    }
  }
}

function tell(
  findings: Findings,
  { axis }: Lines,
  titles: string[],
  kept: string,
  isClose: boolean
): void {
  const fact = `The ${axis}s come in sets: ${listed(titles.map(quoted))}.`
  const text = `${fact} ${kept === '' ? 'All are read.' : `The cells are read from ${quoted(kept)}.`}`
  const all = { label: `Read each ${axis} by itself`, choices: { part: '' } }
  if (!isClose && kept !== '') {
    findings.notes.push({ text, option: '--part', undo: all })
    return
  }
  findings.questions.push({
    about: 'roles',
    ask: `${fact} Which should the plan go by?`,
    text,
    option: '--part',
    answers: [...titles.map((part) => ({ label: part, choices: { part } })), all],
    chosen: [...titles, ''].indexOf(kept)
  })
}
