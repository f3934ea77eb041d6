// Who is in the rows of a sheet: the workers or the tasks. Each clue has a weight, and they are added.
import { listed, quoted, type Side } from '@shared/base/names'
import type { Choices } from '@shared/import/choices'
import { isWhen } from '@shared/languages/dates'
import { isHeading, says, sideOf, sideOfName, type Heading } from '@shared/languages/headings'
import type { Findings } from '../findings'
import { shareOf, spread } from '../measures'
import { isPersonName, isWorkName } from '../words/names'

export interface SideClues {
  corner: string
  /** The labels of the rows and of the columns, also of those that are no worker or task. */
  down: string[]
  across: string[]
  /** What stands to the left of the rows' labels, and above the columns'. */
  beside: string[]
  above: string[]
}

const WEIGHTS = {
  /** Most sheets have the people down the side. */
  habit: 1,
  /** "Employee" or "Skill" in the corner. People also use it to label the top row. */
  corner: 3,
  /** "Name" says less: tasks have names too. */
  nameInCorner: 0.75,
  heading: 2.5,
  /** For a side on which all are "Task 1" and so on, all are people's names, and so on. */
  numbered: 5,
  people: 9,
  times: 6,
  work: 3.5,
  /** A column such as "Needed" or "Age", which is about one side only. */
  fact: 1.5
}
/** Below this the other way round is about as likely. */
const CLEAR_LEAD = 1.5
const OVERWHELMING_LEAD = 6
const SAMPLE = 60

const BY_ROWS: Record<Side, Choices> = {
  workers: { rowsAre: 'workers' },
  tasks: { rowsAre: 'tasks' }
}

/** `answers` are the choices that put each side in the rows. */
export function sideInRows(findings: Findings, clues: SideClues, answers = BY_ROWS): Side {
  const [down, across] = [clues.down, clues.across].map((labels) =>
    spread(labels, SAMPLE).filter((label) => label !== '' && !isHeading(label))
  )
  const lead = (test: (name: string) => boolean): number =>
    shareOf(down, test) - shareOf(across, test)
  /** Two names may be like people's by chance, as Victoria and Austin are. */
  const surely = (names: string[], test: (name: string) => boolean): number =>
    (shareOf(names, test) * names.length) / (names.length + 1)
  const isPerson = (name: string): boolean => isPersonName(name) && !isWhen(name)
  const vote = (side: Side | null | undefined): number => (side ? (side === 'workers' ? 1 : -1) : 0)
  const firstSaid = (texts: string[]): number =>
    vote(texts.slice(0, SAMPLE).map(sideOf).find(Boolean))
  const has = (labels: string[], ...headings: Heading[]): number =>
    Number(labels.some((label) => says(label, ...headings)))

  // What the sheet says outright, from the plainest.
  const stated = [
    WEIGHTS.corner * vote(sideOf(clues.corner)),
    WEIGHTS.nameInCorner * Number(says(clues.corner, 'name')),
    WEIGHTS.heading * (firstSaid(clues.beside) || -firstSaid(clues.above)),
    WEIGHTS.numbered *
      Math.max(
        -1,
        Math.min(
          1,
          lead((name) => sideOfName(name) === 'workers') -
            lead((name) => sideOfName(name) === 'tasks')
        )
      ),
    WEIGHTS.fact *
      Math.sign(
        has(clues.across, 'capacity', 'workerDetail') +
          has(clues.down, 'places') -
          has(clues.down, 'capacity', 'workerDetail') -
          has(clues.across, 'places')
      )
  ]
  const seen = [
    WEIGHTS.people * (surely(down, isPerson) - surely(across, isPerson)),
    -WEIGHTS.times * lead(isWhen),
    -WEIGHTS.work * lead(isWorkName)
  ]
  const sum = [...stated, ...seen].reduce((total, weight) => total + weight, WEIGHTS.habit)
  const likelier: Side = sum >= 0 ? 'workers' : 'tasks'
  const said: Side = (stated.find((weight) => weight !== 0) ?? 0) >= 0 ? 'workers' : 'tasks'
  // With nobody to ask, only a very clear case overrules what the sheet says, and none its corner.
  const hasCorner = sideOf(clues.corner) !== null
  const needed = findings.attended
    ? Number(hasCorner) * WEIGHTS.corner
    : hasCorner
      ? Infinity
      : OVERWHELMING_LEAD
  const mayOverrule = Math.abs(sum) > needed
  const isClose = Math.abs(sum) < CLEAR_LEAD || (likelier !== said && !mayOverrule)

  const { rowsAre } = findings.choices
  const isChosen = rowsAre === 'workers' || rowsAre === 'tasks'
  const side = isChosen ? rowsAre : isClose && !findings.attended ? said : likelier
  const isOverruled = side !== said && !findings.attended
  if (
    (isClose || isOverruled) &&
    down.length > 0 &&
    across.length > 0 &&
    (findings.attended || !isChosen)
  ) {
    const some = (names: string[]): string => listed(names.map(quoted), 3)
    findings.questions.push({
      about: 'sides',
      ask: 'Which are the people?',
      text: `The sheet does not make clear which side has the people. They are taken to be ${some(side === 'workers' ? down : across)}.`,
      option: '--rows',
      answers: [
        { label: some(down), choices: answers.workers },
        { label: some(across), choices: answers.tasks }
      ],
      chosen: side === 'workers' ? 0 : 1
    })
  }
  return side
}
