// Whether less is better, or more. Getting this wrong turns the best plan into the worst.
import type { Goal } from '@shared/problem/problem'
import type { Row } from '@shared/problem/row'
import type { Findings } from '../findings'
import { FEW_NUMBERS, isLevel } from './stand-ins'
import type { Values } from './values'

const TIME_OR_DISTANCE = /^(min|h|s|days|km|m|miles)$/
const MONEY = /^([A-Z]{3}|kr\.?)$|\p{Sc}/u

/** The command line minimises unless it is told otherwise. The import screen suggests, and asks. */
export function guessGoal(
  findings: Findings,
  titled: Goal | undefined,
  values: Pick<Values, 'goal' | 'unit' | 'numberStyle'>,
  rows: Row[]
): Goal {
  const chosen = findings.choices.goal
  if (!findings.attended) {
    if (!chosen && (values.goal ?? titled) === 'score' && fewNumbers(rows).length > 1) {
      findings.notes.push({
        text: 'The cells may be scores, but are read as costs, where less is better.',
        option: '--maximize'
      })
    }
    return chosen ?? 'cost'
  }
  const evident = values.goal ?? titled
  const isCostUnit = TIME_OR_DISTANCE.test(values.unit) || MONEY.test(values.unit)
  if (isCostUnit && evident === 'score') {
    // Sales are money too, but a "skills matrix" in minutes holds the time that each one takes.
    const goal = chosen ?? (MONEY.test(values.unit) ? 'score' : 'cost')
    return askGoal(
      findings,
      `The title speaks of scores, but the cells are in ${values.unit}`,
      goal
    )
  }
  if (evident || isCostUnit) return chosen ?? evident ?? 'cost'
  const distinct = fewNumbers(rows)
  // With one number there is no better end. A 1 for “can” adds up as a score.
  if (distinct.length < 2) return chosen ?? (distinct[0] === 1 ? 'score' : 'cost')

  // Nobody gives two tasks the same rank.
  const areRanks =
    rows.some(({ values }) => values.includes(2)) &&
    rows.every(
      ({ values }) =>
        !values.includes(0) && new Set(values).size === values.length && values.includes(1)
    )
  const areRatings =
    values.numberStyle?.kind === 'percent' || values.unit === 'points' || distinct.every(isLevel)
  const goal = chosen ?? (areRatings && !areRanks ? 'score' : 'cost')
  const fact = areRatings
    ? 'The numbers look like ratings or ranks'
    : 'The sheet does not say what the numbers are'
  return askGoal(findings, fact, goal)
}

function askGoal(findings: Findings, fact: string, goal: Goal): Goal {
  findings.questions.push({
    about: 'goal',
    ask: `${fact}. Which end is better?`,
    text: `${fact}, and ${goal === 'cost' ? 'lower' : 'higher'} is taken as better.`,
    answers: [
      { label: 'Higher, as with skill', choices: { goal: 'score' } },
      { label: 'Lower, as with minutes or a first choice', choices: { goal: 'cost' } }
    ],
    chosen: goal === 'score' ? 0 : 1
  })
  return goal
}

/** The table's different numbers, up to one more than ratings can have. */
function fewNumbers(rows: Row[]): number[] {
  const found = new Set<number>()
  for (const { values } of rows)
    for (const value of values) if (found.add(value).size > FEW_NUMBERS) return [...found]
  return [...found]
}
