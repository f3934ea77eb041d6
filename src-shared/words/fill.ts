// What Fill goes by, what it gave up and why, and who has to be told.
import { groupBy } from '../base/group-by'
import { formatNearDay } from '../base/locale'
import { byCount, counted, listed, namesAt, quoted } from '../base/names'
import { hasHours } from '../problem/hours'
import { Frame, type Roster } from '../problem/rota/frame'
import { hoursNumber } from '../problem/rota/kind'
import { missesOf, rotaRuleClause, type Clash, type RotaMiss } from '../problem/rota/rule'
import { amountText } from '../problem/rota/total'
import { cellOf } from '../problem/row'
import { membersOf } from '../problem/rules/group'
import { isSameWritten } from '../rota/cell-text'
import { isIn, isUnknown } from '../rota/duties'
import { withFilled } from '../rota/filled'
import { contractHours, hoursDetails, soundsLikeHours } from '../rota/site-rules'
import { Stretch } from '../rota/stretch'
import { FillDays } from '../shift/fill/fill-days'
import { filledCells, type FillProblem } from '../shift/fill/fill-problem'
import { FILL_WEIGHTS } from '../shift/fill/fill-rules'
import { outdatedBy, problemOf, staffingOf, type Staffing } from '../shift/staffing'
import { isTemp } from '../table/staff'
import { gapPercent, missSentence, slotsText } from './made-rota'
import { outdatedSentence, typeText, whyNotText } from './rota'
import { siteRuleClause, siteRuleSentence } from './site-rules'

/** "The places need 13 on Early and 8 to 10 on Night." */
export function needsSentence({ needs }: FillDays): string {
  const parts = [...groupBy(needs, ({ name }) => name)].map(([name, own]) => {
    const heads = own.map(({ heads }) => heads)
    return `${[...new Set([Math.min(...heads), Math.max(...heads)])].join(' to ')} on ${name}`
  })
  return parts.length > 0
    ? `The places need ${listed(parts, Infinity)}.`
    : 'No shift runs on those days.'
}

/** What Fill takes for granted, and stores with the rota. */
export function assumedSentences({ view, types, rules }: FillDays): string[] {
  const guessed = types.filter(({ hours }, at) => hours && !view.rota.settings.types[at].hours)
  return [
    ...(guessed.length > 0 ? [`It takes these hours: ${guessed.map(typeText).join('; ')}.`] : []),
    ...(view.rota.settings.rules ? [] : [`It keeps ${listed(rules.map(siteRuleClause))}.`])
  ]
}

/** What the user has said, and Fill does not go by. */
export function unheededSentences({ table, view, rules, request }: FillDays): string[] {
  const staff = table.workers.filter((worker) => !isTemp(worker))
  const namesOf = (is: (worker: (typeof staff)[number]) => boolean): string =>
    listed(
      staff.flatMap((worker) => (is(worker) ? worker.name : [])),
      4
    )
  const unused =
    !rules.some(({ kind }) => kind === 'contract') && hoursDetails(table).find(soundsLikeHours)
  const partly = namesOf(hasHours)
  const lists = view.shifts.filter(
    ({ list, date }) => list && request.from <= date && date <= request.to
  )
  const ofRules = rules.map((rule) => {
    if (!membersOf(rule.who, table.workers).includes(true))
      return `${quoted(siteRuleSentence(rule).slice(0, -1))} is for nobody in the table.`
    const lacking =
      rule.kind === 'contract' &&
      namesOf((one) => membersOf(rule.who, [one])[0] && contractHours(rule, one) === null)
    return lacking && `${rule.detail} is no number of hours a week for ${lacking}.`
  })
  return [
    ...new Set(ofRules),
    unused &&
      `${unused} is not used. If it has people’s hours a week, add the rule “Hours by contract”.`,
    partly && `Where the own hours of ${partly} cover a part of a shift, it counts as a whole one.`,
    table.rules?.length &&
      'The rules on tasks hold in each shift’s plan. Fill looks only at who can do what.',
    lists.length > 0 &&
      `Fill goes by the table’s tasks, and not by the ${byCount(lists.length, 'list', 'lists')} of ${counted(lists.length, 'shift')}.`
  ].filter((sentence) => typeof sentence === 'string' && sentence !== '') as string[]
}

export function fillStatus(verdict: { cost: number; bound: number }): string {
  const gap = verdict.cost - verdict.bound
  if (gap === 0) return 'Proven best'
  // A cost near nothing makes a small gap a large share.
  const wishes = Math.ceil(gap / FILL_WEIGHTS.nice)
  const percent = gapPercent(verdict)
  if (wishes <= 20 && percent > 2)
    return `Proven within ${wishes} small ${byCount(wishes, 'wish', 'wishes')} of the best`
  return percent <= 20
    ? `Proven within ${percent}% of the best`
    : 'The best found, though not proven best'
}

export interface FillReport {
  /** One line on the places, and on how work is shared or how much has changed. */
  summary: string
  byDay: string[]
  byPerson: string[]
  toTell: string[]
}

/** In a rota that is made afresh, the changes of more people are not listed. */
const FEW = 3

export function fillReport(
  fill: FillDays,
  { problem, origins }: FillProblem,
  roster: Roster
): FillReport {
  const { table, view, request } = fill
  const rota = withFilled(view.rota, filledCells(fill, roster))
  const after = new Stretch(table, rota, request)
  const frame = new Frame(problem)
  const short = fill.needs
    .map(({ date, name }) => staffingOf(after, view.shifts, { date, name }))
    .filter(({ short }) => short.length > 0)
  const misses = missesOf(frame, roster).filter(
    ({ position }) => typeof origins[position] === 'object' || origins[position] === 'wish'
  )
  const sentenceOf = (miss: RotaMiss): string => {
    const origin = origins[miss.position]
    if (typeof origin !== 'object')
      return missSentence(frame, miss).replace(/was (not )?to\b/, 'wished $1to')
    if (!('worker' in miss))
      return missSentence(frame, { ...miss, rule: { ...miss.rule, who: origin.who } })
    if (miss.rule.kind !== 'total') return missSentence(frame, miss)
    const side = miss.amount > (miss.rule.most ?? Infinity) ? 'many' : 'few'
    const days = [miss.rule.days![0], miss.rule.days!.at(-1)!].map(formatNearDay).join(' to ')
    return `${table.workers[miss.worker].name} works ${amountText(miss.rule, miss.amount)} from ${days}, which is ${amountText({ ...miss.rule, shifts: undefined }, miss.missed)} too ${side} for ${quoted(siteRuleClause(origin))}.`
  }
  const personal = misses
    .flatMap((miss) => ('worker' in miss ? miss : []))
    .sort((a, b) => a.worker - b.worker)
  const changes = changesOf(fill, after)
  const empty = short.reduce((sum, { cover }) => sum + cover!.places - cover!.filled, 0)
  const changed = `${counted(changes.flatMap(({ texts }) => texts).length, 'change')} for ${counted(changes.length, 'person')}.`
  return {
    summary: `${empty > 0 ? `${counted(empty, 'place')} ${byCount(empty, 'stays', 'stay')} empty.` : 'Every place is filled.'} ${request.mends ? changed : sharesText(fill, after)}`,
    byDay: [
      ...short.map((one) => shortSentence(fill, after, one)),
      ...misses.filter((miss) => !('worker' in miss)).map(sentenceOf)
    ],
    byPerson: [...new Set(personal.map(sentenceOf))],
    toTell: [
      ...(request.mends || changes.length <= FEW
        ? changes.map(({ name, texts }) => `${name}: ${texts.join('; ')}.`)
        : [
            `${counted(changes.length, 'person')} have other shifts than before. Hand out the new rota.`
          ]),
      ...outdatedBy(table, view.rota, rota, view.published).map(outdatedSentence)
    ]
  }
}

/** On the days for which they had been given something. */
function changesOf(fill: FillDays, after: Stretch): { name: string; texts: string[] }[] {
  return fill.table.workers.flatMap(({ name }, worker) => {
    const texts = fill.dates.flatMap((date) => {
      const [was, now] = [fill.dutyOf(worker, date), after.dutiesOn(date)[worker]]
      const [old, other] = [was, now].map(({ works }) => listed(works) || 'off')
      const isNew = isUnknown(was) || !(was.isGiven || fill.request.mends)
      return isNew || isSameWritten(was.works, now.works)
        ? []
        : `${formatNearDay(date)} ${other}, not ${old}`
    })
    return texts.length > 0 ? { name, texts } : []
  })
}

/** Of those who are there on all the days. */
function sharesText(fill: FillDays, after: Stretch): string {
  const totals = [...fill.table.workers.keys()]
    .filter((worker) => fill.dates.every((date) => fill.isThere(worker, date)))
    .map((worker) => after.totalsOf(worker))
  const spans = (['minutes', 'nights', 'weekends'] as const).flatMap((of) => {
    const amounts = totals.map((own) => own[of] ?? 0)
    const ends = [Math.min(...amounts), Math.max(...amounts)].map(
      of === 'minutes' ? hoursNumber : String
    )
    return amounts.some(Boolean)
      ? `${[...new Set(ends)].join(' to ')} ${of === 'minutes' ? 'hours' : of}`
      : []
  })
  const who = totals.length < fill.table.workers.length ? 'Those there throughout' : 'People'
  return spans.length > 0 ? `${who} have ${listed(spans)}.` : ''
}

/** "Night on Thu 4 Mar is short of Forklift. Of 3 who can do it, Ana is on leave and 2 are on Late." */
function shortSentence({ view }: FillDays, after: Stretch, staffing: Staffing): string {
  const { date, name, short, cover } = staffing
  const { rows } = problemOf(after, view.shifts, staffing)
  const duties = after.dutiesOn(date)
  const able = [...duties.keys()].filter(
    (at) =>
      duties[at].lacking !== 'not-on-staff' &&
      cover!.short.some((task) => cellOf(rows[at], task) !== null)
  )
  const whyNot = (at: number): string => {
    const { away, works, source } = duties[at]
    if (isIn(duties[at], name)) return 'on it already'
    if (away) return away === 'sick' ? 'sick' : 'on leave'
    if (works.length > 0) return `on ${listed(works)}`
    const reason = whyNotText(after.standIn(at, staffing))
    return source === 'hand'
      ? 'off as typed'
      : reason
        ? `off (${reason})`
        : 'off for other rules and wishes'
  }
  const reasons = [...groupBy(able, whyNot)].map(
    ([reason, own]) =>
      `${own.length > 1 ? `${own.length} are` : `${after.table.workers[own[0]].name} is`} ${reason}`
  )
  const it = byCount(short.length, 'it', 'those')
  const who =
    able.length > 0
      ? `Of ${able.length} who can do ${it}, ${listed(reasons, Infinity)}`
      : `Nobody can do ${it}`
  return `${name} on ${formatNearDay(date)} is short of ${listed(short, 4)}. ${who}.`
}

/** The first says for whom or where, and the others are the rules. */
export function fillClashSentences(
  { problem, origins }: FillProblem,
  { rules, workers, slots }: Clash
): string[] {
  const who = namesAt(problem.workers, workers)
  const where = slotsText(new Frame(problem), slots)
  const lines = rules.map((at) => {
    const origin = origins[at]
    if (typeof origin === 'object') return siteRuleSentence(origin)
    return `${origin === 'stays' ? 'Typed, or leave' : 'Not running, or outside their hours'}: ${rotaRuleClause(problem.rules[at])}.`
  })
  const first = where
    ? `${where} cannot have what these ask, with the leave and the “must” rules of each person${who && `, above all of ${who}`}:`
    : `These cannot all hold${who && ` for ${who}`}:`
  return [first, ...new Set(lines)]
}
