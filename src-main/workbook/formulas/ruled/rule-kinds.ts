// Each kind of rule as a formula, which is above 0 for a line of the plan that breaks it. A kind that
// has none here leaves its workbooks without formulas.
import type { Rule } from '@shared/rules/rule'
import type { Groups } from './groups'
import type { PlanLines } from './plan-lines'
import type { Column } from './workings'

interface Context {
  lines: PlanLines
  groups: Groups
  /** "Rule 3", for the headings of its columns. */
  title: string
}

type Breaks<R> = (rule: R, context: Context) => (line: number) => string

const KINDS: { [K in Rule['kind']]?: Breaks<Extract<Rule, { kind: K }>> } = {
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
      const company = `SUMPRODUCT(${members.all}*${lines.isIn(at, '0')})`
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
  }
}

export function hasFormula({ kind }: Rule): boolean {
  return kind in KINDS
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
