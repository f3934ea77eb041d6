// Whether less is better, or more. Getting this wrong turns the best plan into the worst.
import type { Goal, Row } from '@shared/model/table'
import type { Findings } from './findings'
import type { ValueReader } from './values'

/** The command line minimises unless it is told otherwise. The import screen suggests, and asks. */
export function guessGoal(
  findings: Findings,
  titled: Goal | undefined,
  values: ValueReader,
  rows: Row[]
): Goal {
  const chosen = findings.choices.goal
  if (!findings.attended) {
    if (!chosen && titled === 'score') {
      findings.notes.push({
        text: 'The cells may be scores, but are read as costs, where less is better.',
        option: '--maximize'
      })
    }
    return chosen ?? 'cost'
  }
  const evident = values.goal ?? titled
  if (evident || !values.areLevels) return chosen ?? evident ?? 'cost'

  // Nobody gives two tasks the same rank.
  const areRanks =
    rows.some(({ values }) => values.includes(2)) &&
    rows.every(
      ({ values }) =>
        !values.includes(0) && new Set(values).size === values.length && values.includes(1)
    )
  const goal = chosen ?? (areRanks ? 'cost' : 'score')
  findings.questions.push({
    ask: 'The numbers look like levels or ranks. Which end is better?',
    text: `The numbers look like levels or ranks, and ${goal === 'cost' ? 'lower' : 'higher'} is taken as better.`,
    answers: [
      { label: 'Higher, as with skill', choices: { goal: 'score' } },
      { label: 'Lower, as with a first choice', choices: { goal: 'cost' } }
    ],
    chosen: goal === 'score' ? 0 : 1
  })
  return goal
}
