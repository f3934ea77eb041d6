// How one plan differs from another, in plain words.
import { formatExact, parseExact, sumExact } from '../base/decimal'
import { counted, listed, namesAt } from '../base/names'
import { joinedMoves, type JoinedMove } from '../problem/moves'
import { inPeriodsText } from '../problem/periods'
import type { Problem } from '../problem/problem'
import { evenRuleOf } from '../problem/rules/even'
import type { Proven } from '../proof/proof'
import { amountsOf, type Alternative } from '../shift/plan'
import { expiredPair, ranOutSentences } from '../table/expiry'
import type { Table } from '../table/table'
import { levelOfPair } from './amounts'
import { evennessPhrase, loadsWould } from './evenness'

/** Formats a decimal string with the table's unit. */
export type ShowAmount = (amount: string) => string

export const AFTER_SEARCH = 'This is answered when the search has ended or is cancelled.'

/** With the reason, where someone leaves a task that has run out. */
export function moveSentence(
  problem: Problem,
  move: JoinedMove,
  newTaskName = (task: number): string => problem.tasks[task].name
): string {
  const expired = move.from.flatMap(
    (task) => expiredPair(problem, { worker: move.worker, task }) ?? []
  )
  return [...ranOutSentences(problem, expired, 3), bareMove(problem, move, newTaskName)].join(' ')
}

/** "Ben takes Dock (level 2)." For the screen only: nobody's rating goes on the wall. */
export function standInSentence(table: Table, move: JoinedMove): string {
  return moveSentence(table, move, (task) => {
    const level = levelOfPair(table, { worker: move.worker, task })
    return level ? `${table.tasks[task].name} (${level})` : table.tasks[task].name
  })
}

/** Without the certificates that have run out, and so fit for the wall. */
export function bareMove(
  { workers, tasks, day }: Problem,
  { worker, from, to, period, alsoIn = [] }: JoinedMove,
  newTaskName = (task: number): string => tasks[task].name
): string {
  const { name } = workers[worker]
  const left = namesAt(tasks, from)
  const joined = listed(to.map(newTaskName))
  const periods = period === undefined ? [] : [period, ...alsoIn].map((at) => day!.periods![at])
  const when = inPeriodsText(periods.map((one) => one.name))
  const isOut =
    day?.absent.includes(worker) ||
    (periods.length > 0 && periods.every(({ absent }) => absent.includes(worker)))
  if (to.length === 0) return `${name} ${isOut ? 'is out, so ' : ''}comes off ${left}${when}.`
  return from.length === 0
    ? `${name} takes ${joined}${when}.`
    : `${name} moves from ${left} to ${joined}${when}.`
}

/**
 * What `other` gains or loses against `base`: "costs 4 min more", "fills 1 place fewer".
 * They come in the order of the aims, among them what the caller has to say of kept places.
 */
export function differencePhrases(
  problem: Problem,
  base: Proven,
  other: Proven,
  show: ShowAmount,
  ofKept: string[] = []
): string[] {
  const { settings, day } = problem
  const phrases: string[] = []
  const places = other.filled - base.filled
  if (places !== 0)
    phrases.push(`fills ${counted(Math.abs(places), 'place')} ${places > 0 ? 'more' : 'fewer'}`)
  const ofLoads = evennessPhrase(problem, base, other) ?? []
  phrases.push(...(problem.keepsLast ? [ofLoads, ofKept] : [ofKept, ofLoads]).flat())
  const by = (
    field: 'total' | 'surcharges',
    phrase: (amount: string, word: string) => string
  ): void => {
    const [from, to] = [base, other].map((proven) => parseExact(amountsOf(proven)[field]))
    const { units, decimals } = sumExact([to, { ...from, units: -from.units }])
    const size = formatExact({ units: units < 0n ? -units : units, decimals })
    if (units !== 0n) phrases.push(phrase(show(size), units > 0n ? 'more' : 'less'))
  }
  by(
    'total',
    (amount, word) => `${settings.goal === 'cost' ? 'costs' : 'scores'} ${amount} ${word}`
  )
  if (day) by('surcharges', (_, word) => (word === 'more' ? 'is less fair' : 'is fairer'))
  return phrases
}

function alternativePhrases(
  problem: Problem,
  base: Proven,
  { proven, emptied, filled }: Alternative,
  show: ShowAmount
): string[] {
  const lost = base.kept - proven.kept
  const changed = problem.keepsLast
    ? `${counted(lost, 'more place')} from last time`
    : counted(lost, 'more published place')
  const phrases = differencePhrases(
    problem,
    base,
    proven,
    show,
    lost > 0 ? [`changes ${changed}`] : []
  )
  const names = (tasks: number[]): string => namesAt(problem.tasks, tasks)
  if (emptied.length > 0)
    phrases.push(
      `leaves ${names(emptied)} short${filled.length > 0 ? ` instead of ${names(filled)}` : ''}`
    )
  return phrases
}

export function whyNotSentence(
  problem: Problem,
  base: Proven,
  answer: Alternative,
  show: ShowAmount
): string {
  const phrases = alternativePhrases(problem, base, answer, show)
  const { isUnproven } = answer
  if (isUnproven || base.open)
    return `With that pair, the best plan that was found ${listed(phrases) || 'is just as good'}. ${isUnproven ? 'There may be a better one.' : 'The plan on screen is not proven best.'}`
  return phrases.length > 0
    ? `With that pair, the best plan ${listed(phrases)}.`
    : 'That would be just as good.'
}

/** Leads in the moves of an answer's smaller change, if it has one. */
export function smallerChangeSentence(
  problem: Problem,
  base: Proven,
  { moves, smaller }: Alternative,
  show: ShowAmount
): string | null {
  if (!smaller) return null
  const worth = listed(alternativePhrases(problem, base, smaller, show)) || 'is just as good'
  return `That takes ${counted(joinedMoves(moves).length, 'move')}. With only the moves below, the plan ${worth}.`
}

export function pinsSentence(
  problem: Problem,
  pinned: Proven,
  free: Proven,
  show: ShowAmount
): string {
  const phrases = differencePhrases(problem, free, pinned, show)
  const pins = problem.day?.pins.length === 1 ? 'pin' : 'pins'
  const plan = problem.day?.keep ? 'a plan made from scratch' : 'the plan'
  return `With your ${pins}, ${plan} ${phrases.length > 0 ? listed(phrases) : 'is just as good'}.`
}

/** For someone who drops out. Their own move goes without saying. */
export function coverSentences(
  problem: Table,
  worker: number,
  { moves, emptied, isUnproven, proven }: Alternative
): string[] {
  const others = joinedMoves(moves)
    .filter((move) => move.worker !== worker)
    .map((move) => standInSentence(problem, move))
  const loads = evenRuleOf(problem) && proven.loads
  const notes = [
    ...(loads ? [`Loads ${loadsWould(problem, loads)}.`] : []),
    ...(isUnproven ? ['A longer search may find a better way.'] : [])
  ]
  if (emptied.length === 0) return [...others, ...notes]
  const short = `${namesAt(problem.tasks, emptied)} would be short.`
  const none = isUnproven ? 'No cover was found' : 'Nobody can cover'
  return [...others, others.length > 0 ? short : `${none}: ${short}`, ...notes]
}
