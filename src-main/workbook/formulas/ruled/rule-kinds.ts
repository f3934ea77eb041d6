// Each kind of rule as a formula, which is above 0 for a line of the plan that breaks it.
import { DAY_MINUTES } from '@shared/base/clock'
import { TIME_NAMES } from '@shared/problem/details'
import { isLiteral } from '@shared/problem/problem'
import { hoursOf } from '@shared/problem/rules/no-overlap'
import { areaNumbers } from '@shared/problem/rules/one-area'
import type { Rule } from '@shared/problem/rules/schema'
import { NAMES } from '../../layout/names'
import type { Amounts } from './amounts'
import type { Groups } from './groups'
import type { PlanLines } from './plan-lines'
import type { Column } from './workings'

interface Context {
  lines: PlanLines
  groups: Groups
  amounts: Amounts
  /** "Rule 3", for the headings of its columns. */
  title: string
}

type Breaks<R> = (rule: R, context: Context) => (line: number) => string

const KINDS: { [K in Rule['kind']]: Breaks<Extract<Rule, { kind: K }>> } = {
  supervised(rule, { lines, groups, title }) {
    const covered = groups.ofTask(`${title}: tasks`, rule.tasks)
    const by = groups.ofWorker(`${title}: by`, rule.by)
    const who = rule.who && groups.ofWorker(`${title}: who`, rule.who)
    return (at) => {
      const needsMentor = who ? who.at(at) : `(1-${by.at(at)})`
      return `${covered.at(at)}*${needsMentor}*(${inTeam(lines, at, by)}-${by.at(at)}=0)`
    }
  },

  apart(rule, { lines, groups, title }) {
    const covered = groups.ofTask(`${title}: tasks`, rule.tasks)
    const who = groups.ofWorker(`${title}: who`, rule.who)
    return (at) => `${covered.at(at)}*${who.at(at)}*(${inTeam(lines, at, who)}>1)`
  },

  together(rule, { lines, groups, title }) {
    const covered = groups.ofTask(`${title}: tasks`, rule.tasks)
    const members = groups.ofHeads(`${title}: who`, rule.who, 'workers')
    const who = groups.ofWorker(`${title}: who`, rule.who)
    return (at) => {
      const company = `SUMPRODUCT(${members.all}*${lines.isIn(at, '0')}${isLiteral(lines.table) ? '' : `*(${NAMES.capacities}>0)`})`
      return `${covered.at(at)}*${who.at(at)}*(${inTeam(lines, at, who)}<${company})`
    }
  },

  rotate({ tasks, each, running, total }, { lines, groups, title }) {
    const covered = groups.ofTask(`${title}: tasks`, tasks)
    const counted = each ? covered : oncePerPeriod(lines, `${title}: first in its period`, covered)
    const { period } = lines
    return (at) => {
      const stint = `${each ? lines.like(at, 'worker', 'task') : lines.like(at, 'worker')},${counted.all},1`
      const last = period.at(at)
      const limits = [
        running &&
          `(COUNTIFS(${stint},${period.all},">="&(${last}-${running}),${period.all},"<="&${last})>${running})`,
        total && `(COUNTIFS(${stint})>${total})`
      ]
      return `${covered.at(at)}*(${limits.filter(Boolean).join('+')})`
    }
  },

  limit(rule, { lines, amounts, title }) {
    const load = amounts.loads(title, rule.load)
    const limit = amounts.ofLine(`${title}: limit`, 'workers', amounts.limits(title, rule))
    return (at) => {
      const own = `${load.all},${lines.like(at, 'worker')}`
      const most = `MAX(${limit.at(at)},SUMIFS(${own},${lines.ahead.all},0))`
      return `(${limit.at(at)}>=0)*(SUMIFS(${own})>${most})`
    }
  },

  even: () => () => '0',

  'one-area'(rule, { lines, amounts, title }) {
    const heading = `${title}: area no. (0: none)`
    const numbers = areaNumbers(rule, lines.table).map((area) => area + 1)
    const area = amounts.ofLine(
      heading,
      'tasks',
      amounts.read(heading, 'tasks', [rule.detail], numbers)
    )
    return (at) => {
      const own = `${lines.like(at, 'worker')},${area.all}`
      const isNew = `COUNTIFS(${own},${area.at(at)},${lines.ahead.all},0)=0`
      return `(${area.at(at)}>0)*(${isNew})*(COUNTIFS(${own},">0")>COUNTIFS(${own},${area.at(at)}))`
    }
  },

  'no-overlap'({ gap = 0 }, { lines, amounts, title }) {
    const { from, length } = amounts.times(title)
    const hours = hoursOf(lines.table)
    const ofHours = (field: 'from' | 'length', name: string): Column => {
      const [heading, values] = [`${title}: ${name}`, hours.map((own) => own?.[field] ?? 0)]
      return amounts.ofLine(
        heading,
        'workers',
        amounts.read(heading, 'workers', TIME_NAMES, values)
      )
    }
    const [comes, stays] = [
      ofHours('from', 'in from minute'),
      ofHours('length', 'minutes in (0: any)')
    ]
    const since = (later: string, earlier: string): string =>
      `MOD(${later}-${earlier},${DAY_MINUTES})`
    return (at) => {
      const [start, minutes] = [from.at(at), length.at(at)]
      const clash = `(${since(from.all, start)}<${minutes}+${gap})+(${since(start, from.all)}<${length.all}+${gap})`
      const atOnce = `SUMPRODUCT((${lines.worker.all}=${lines.worker.at(at)})*(${length.all}>0)*(${clash}>0)*${lines.count.all})`
      const outside = `(${stays.at(at)}>0)*(${since(start, comes.at(at))}+${minutes}>${stays.at(at)})`
      return `(${minutes}>0)*((${atOnce}>1)+${outside})`
    }
  }
}

/** Adds the rule's workings. Returns the formula, for another sheet, of whether the plan meets it. */
export function addRule(rule: Rule, context: Context): string {
  const { lines, title } = context
  const breaks = (KINDS[rule.kind] as Breaks<Rule>)(rule, context)
  const broken = lines.block.add(`${title}: broken`, (at) => [
    `${lines.ahead.at(at)}*${breaks(at)}`,
    0
  ])
  return `IFERROR(AND(SUM(${broken.elsewhere})=0,${lines.areKnown}),FALSE)`
}

/** How many of a group are on the line's task in its period. */
function inTeam(lines: PlanLines, at: number, group: Column): string {
  return `COUNTIFS(${lines.like(at, 'task', 'period')},${group.all},1)`
}

/** Of the covered lines of one worker in one period, only the first is 1. */
function oncePerPeriod(
  { block, pairs, worker, period }: PlanLines,
  title: string,
  covered: Column
): Column {
  const seen = new Set<string>()
  return block.add(title, (at) => {
    const key = `${pairs[at].worker} ${pairs[at].period}`
    const isFirst = covered.values[at] === 1 && !seen.has(key)
    if (isFirst) seen.add(key)
    const soFar = [worker, period].map((column) => `${column.downTo(at)},${column.at(at)}`).join()
    return [`${covered.at(at)}*(COUNTIFS(${soFar},${covered.downTo(at)},1)=1)`, Number(isFirst)]
  })
}
