// Gives each line of one axis its use, and says what was not read as a worker or task.
import { LIMITS } from '@shared/base/limits'
import type { Side } from '@shared/base/names'
import { isWhen } from '@shared/languages/dates'
import { hasClue, mentions, says, sideOfName } from '@shared/languages/headings'
import type { Findings } from '../findings'
import { shareOf, spread } from '../measures'
import type { Cell } from '../sheet'
import { isPersonName } from '../words/names'
import { contentsOf, likeness, usualOf, vocabularyOf, type Contents } from './contents'
import { NAME_TOO_LONG } from './layout'
import { cellsOf, chosenRoles, crossing, usedAs, useOfRole, type Line, type Lines } from './lines'
import { COMBINE, sumsUp } from './totals'
import { isFactHeading, isTellingHeading, verdictOn, type Evidence, type Verdict } from './verdict'

export interface AxisToJudge {
  group: Lines
  side: Side
  /** The positions on the other axis that may hold values. */
  across: number[]
  /** Those that hold facts, such as each person's team. */
  factsAt: number[]
  /** For a line whose use the layout itself fixes. */
  fixed?: (line: Line, evidence: Evidence) => Verdict | null
}

const SAMPLED_CELLS = 60
/** With more lines than this, fewer cells of each are looked at. */
const MANY_LINES = 300
/** From this share on, a sort of name is the habit of a side, and one of another sort stands out. */
const HABIT = 0.75

/** Returns the guess about each line, also where the user has chosen otherwise. */
export function assignUses(findings: Findings, axis: AxisToJudge): Map<Line, Verdict> {
  const { group, side } = axis
  const chosenRole = chosenRoles(findings.choices, group.axis)
  const evidences = evidenceFor(findings, axis)
  const verdicts = new Map<Line, Verdict>()
  let [hasCounts, isInKey] = [false, false]

  for (const line of group.lines) {
    const chosen = line.use === 'names' ? undefined : chosenRole(line)
    const evidence = evidences.get(line)
    if (evidence) {
      const { filled } = evidence.contents
      isInKey ||=
        group.axis === 'row' &&
        filled.length === 0 &&
        says(line.name, 'key') &&
        usedAs(group, 'data')[0] !== line
      let verdict =
        axis.fixed?.(line, evidence) ??
        (line.name === ''
          ? nameless(line, group, evidence)
          : isInKey && filled.length <= 1
            ? { use: 'left out', as: 'a key' }
            : verdictOn(evidence))
      if (verdict.use === 'counts' && hasCounts)
        verdict = { ...verdict, use: 'detail', isClose: true }
      verdicts.set(line, verdict)
      // With nobody to ask, numbers are dropped from the plan only on the word of a heading.
      const isRash =
        !findings.attended &&
        verdict.isClose &&
        evidence.likeness !== 'other' &&
        !isFactHeading(line.name, side) &&
        !says(line.name, 'capacity', 'places')
      line.use = isRash ? 'data' : verdict.use
      hasCounts ||= line.use === 'counts'
    }
    if (chosen && chosen !== 'names') line.use = useOfRole(chosen)

    const isUnnamed = line.name === '' || line.name.length > LIMITS.nameLength
    if (isUnnamed && line.use === 'data') {
      line.use = 'left out'
      const problem = line.name
        ? NAME_TOO_LONG
        : `is empty, but its ${group.axis} has values and needs a name`
      if (evidence && evidence.contents.filled.length > 0)
        findings.bad(...crossing(group.axis, line.at, group.namesAt), problem)
    }
  }
  return verdicts
}

function evidenceFor(
  findings: Findings,
  { group, side, across, factsAt }: AxisToJudge
): Map<Line, Evidence> {
  const lines = usedAs(group, 'data')
  const sample = spread(across, lines.length > MANY_LINES ? SAMPLED_CELLS / 4 : SAMPLED_CELLS)
  const cellsIn = ({ at }: Line): Cell[] => cellsOf(findings.sheet, group.axis, at, sample)
  const isHeaded = lines.map(({ name }) => name === '' || isTellingHeading(name, side))
  const cells = lines.map(cellsIn)
  const vocabulary = vocabularyOf(cells.filter((_, at) => !isHeaded[at]))
  for (const [key] of findings.choices.marks ?? []) vocabulary.add(key)
  const contents = cells.map((some) => contentsOf(some, vocabulary))

  const hasFacts = lines.map(({ at }) =>
    cellsOf(findings.sheet, group.axis, at, factsAt).some((cell) => cell !== undefined)
  )
  const mustHaveFacts = side === 'workers' && shareOf(hasFacts, Boolean) >= HABIT
  const lacksFacts = lines.map(
    ({ name }, at) => mustHaveFacts && !hasFacts[at] && !isPersonName(name)
  )
  const standsOut = standingOut(lines, side).map((does, at) => does || lacksFacts[at])
  const plainOf = (test: (at: number) => boolean): Contents[] =>
    contents.filter((_, at) => !isHeaded[at] && test(at))
  const ordinary = plainOf((at) => !standsOut[at])
  const usual = usualOf(ordinary.length > 0 ? ordinary : plainOf(() => true))
  const likenesses = contents.map((one) => likeness(one, usual))
  // The last plain line may yet be a total, so it is not its own bound.
  const isPlain = lines.map(
    (_, at) =>
      !isHeaded[at] &&
      !standsOut[at] &&
      likenesses[at] === 'alike' &&
      contents[at].family !== 'blank'
  )
  const [first, last] = [isPlain.indexOf(true), isPlain.lastIndexOf(true)]
  let plainCount = 0
  const plainBefore = isPlain.map((is) => (is ? plainCount++ : plainCount))

  return new Map(
    lines.map((line, at) => [
      line,
      {
        name: line.name,
        side,
        contents: contents[at],
        usual,
        likeness: likenesses[at],
        isOutside: first < 0 || at < first || at > last || (at === last && at > first + 2),
        peers: Math.min(plainBefore[at], plainCount - plainBefore[at]),
        standsOut: standsOut[at],
        lacksFacts: lacksFacts[at],
        combines: (how) =>
          // Excel's AutoSum takes in the counts too, where they stand right before the rest.
          [['data'], ['data', 'counts']].some((uses) => {
            const before = cells.filter((_, other) => other < at && uses.includes(lines[other].use))
            return sumsUp(cells[at], before, COMBINE[how])
          })
      }
    ])
  )
}

/** "Shifts wanted" among dates, "max_days" among stations, "People to cover" among people. */
function standingOut(lines: Line[], side: Side): boolean[] {
  const names = lines.map(({ name }) => name)
  const sample = spread(
    names.filter((name) => name && !isTellingHeading(name, side)),
    SAMPLED_CELLS
  )
  const habits: ((name: string) => boolean)[] = [
    isWhen,
    (name) => sideOfName(name) === side,
    (name) => !hasClue(name, 'fact'),
    (name) => !/\?$/.test(name),
    (name) => !says(name, 'value'),
    (name) =>
      side === 'tasks' ||
      !(['worker', 'task', 'places'] as const).some((word) => mentions(name, word))
  ]
  // Facts are few, so that not being one is the habit of any side on which half are none.
  const kept = habits.filter((has, at) => shareOf(sample, has) >= (at < 2 ? HABIT : 0.5))
  return names.map((name) => kept.some((has) => !has(name)))
}

function nameless(line: Line, group: Lines, evidence: Evidence): Verdict {
  const { contents, likeness, combines } = evidence
  const names = group.lines.find(({ use }) => use === 'names')
  if (contents.filled.length === 0) return { use: 'left out' }
  if (names && line.at < names.at && contents.numbers.length === 0) return { use: 'detail' }
  if (combines('sum')) return { use: 'left out', as: 'totals' }
  const isSerial = names !== undefined && line.at < names.at
  const isFirstAndWords =
    line === group.lines[0] && contents.numbers.length === 0 && likeness !== 'alike'
  const isApart = isSerial || isFirstAndWords || contents.family === 'text' || likeness === 'other'
  return isApart ? { use: 'left out', as: 'there is no name' } : { use: 'data' }
}
