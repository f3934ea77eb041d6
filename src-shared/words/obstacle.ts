// A place that someone could take, and the rule that keeps them from it.
import { anyOf, listed } from '../base/names'
import { inPeriodsText } from '../problem/periods'
import type { Problem } from '../problem/problem'
import { breachNote, ruleSentence } from '../problem/rules/rule'
import type { Obstacle, Shortfall, Step } from '../shift/plan'

export function obstacleSentences(problem: Problem, shortfall: Shortfall): string[] {
  const obstacle = shortfall.obstacle ?? shortfall.alsoHindered
  if (!obstacle) return []
  const { broken, onlyIn } = obstacle
  const when = inPeriodsText(onlyIn?.map((at) => problem.day!.periods![at].name) ?? [])
  const way = `${onlyIn ? `For example,${when}, ` : ''}${wayPhrase(problem, obstacle)}`
  if (broken.length === 0) return [`${way}. The search has not got that far.`]
  const rules = broken.map(({ rule }) => problem.day!.rules![rule])
  const sentences = rules.map((rule) => `“${ruleSentence(rule, problem)}”`).join(' and ')
  return [
    `${way}, but that would break the ${rules.length > 1 ? 'rules' : 'rule'} ${sentences}`,
    ...broken.flatMap(({ breach }, at) => breachNote(rules[at], problem, breach) ?? []),
    ...(shortfall.isUnproven ? ['It is not proven that there is no other way.'] : [])
  ]
}

function wayPhrase({ workers, tasks }: Problem, { chain, others }: Obstacle): string {
  const [first, ...rest] = chain
  if (first.from === undefined) {
    const names = [first.worker, ...others].map((worker) => workers[worker].name)
    return `${anyOf(names)} is free to take it`
  }
  const move = ({ worker, from, to }: Step, [moves, takes]: string[]): string =>
    from === undefined
      ? `${workers[worker].name} ${takes} ${tasks[to].name}`
      : `${workers[worker].name} ${moves} from ${tasks[from].name} to ${tasks[to].name}`
  const conditions = rest.map((step) => move(step, ['moved', 'took']))
  return `${move(first, ['could move'])}${rest.length > 0 ? ` if ${listed(conditions)}` : ''}`
}
