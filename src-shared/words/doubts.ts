// Doubts in plain words.
import { byCount, counted, listed, namesAt, quoted } from '../base/names'
import { inPeriodsText } from '../problem/periods'
import type { RuleDoubt } from '../problem/rules/doubt'
import type { Worded } from '../problem/rules/group'
import { ruleSentence } from '../problem/rules/rule'
import type { Finding, Fix } from '../shift/doubts/doubt'
import { rotaBreachSentence } from './rota'
import { siteRuleSentence } from './site-rules'

export function doubtSentence(doubt: RuleDoubt): string {
  const bySide = (workers: string, tasks: string): string =>
    'side' in doubt && doubt.side === 'tasks' ? tasks : workers
  switch (doubt.kind) {
    case 'no-names':
      return bySide('It names no worker.', 'It names no task.')
    case 'unknown-name':
      return bySide(
        `The table has no worker called ${quoted(doubt.name)}.`,
        `The table has no task called ${quoted(doubt.name)}.`
      )
    case 'unknown-detail':
      return bySide(
        `No worker has a detail called ${quoted(doubt.detail)}.`,
        `No task has a detail called ${quoted(doubt.detail)}.`
      )
    case 'unused-value':
      return bySide(
        `No worker has ${quoted(doubt.value)} as ${doubt.detail}.`,
        `No task has ${quoted(doubt.value)} as ${doubt.detail}.`
      )
    case 'no-such-cell':
      return `No cell is from ${doubt.least} to ${doubt.most}.`
    case 'without-size':
      return `No number is given as the Size of ${listed(doubt.names)}, which counts as 0.`
    case 'without-area':
      return `No ${doubt.detail} is given for ${listed(doubt.names)}, which anyone may then get.`
    case 'no-allowance':
      return `No worker has ${ALLOWANCES[doubt.allowance]}.`
    case 'without-limit':
      return `There is no limit for ${listed(doubt.names)}, for want of ${ALLOWANCES[doubt.allowance]}.`
    case 'without-share':
      return `A full share is assumed for ${listed(doubt.names)}, for want of ${ALLOWANCES[doubt.allowance]}.`
    case 'not-a-time':
      return `${doubt.name} has ${quoted(doubt.text)}, where a time such as 14:30 is needed.`

    case 'one-time':
      return `${doubt.name} needs both a From and a To.`
    default:
      return FIXED[doubt.kind]
  }
}

const ALLOWANCES = { budget: 'a Budget', weight: 'a Weight', hours: 'both a From and a To' }

const FIXED = {
  'other-scale': 'The table’s marks or its goal have changed since this rule was set.',
  'no-periods': 'It has no effect in a shift without periods.',
  'few-periods': 'The shift has too few periods for it to have any effect.',
  'only-one': 'It is about one person only, and so has no effect.',
  'one-task-each':
    'Everyone has a Capacity of 1, so nobody gets a second task, whatever this rule says.',
  'cell-out-of-range': 'A cell below 0 counts as no load, and one above a billion as a billion.',
  'no-sizes': 'No task has a number as its Size.',
  'no-times': 'No task has a From and a To.',
  'all-too-large': 'Every task is larger than the limit. Are both in the same unit?'
}

/** `table` is the lasting one, as whose rules the user knows them. */
export function findingSentence(found: Finding, table: Worded): string {
  const names = 'names' in found ? listed(found.names, 4) : ''
  const detail = 'detail' in found ? quoted(found.detail) : ''
  const rule = 'rule' in found ? `“${ruleSentence(found.rule, table).slice(0, -1)}”` : ''
  switch (found.kind) {
    case 'rule':
      return `${rule}: ${doubtSentence(found.why)}`
    case 'odd-value':
      return found.value === ''
        ? `${found.detail} is empty for ${names}, and the rule ${rule} goes by it.`
        : `${found.detail} is ${quoted(found.value)} for ${names}, which the rule ${rule} does not name.`
    case 'unused-dates':
      return found.tasks.length > 0
        ? `The dates under ${detail} are not used, so people stay on ${listed(found.tasks)} after them.`
        : `The dates under ${detail} are not used. Nobody is taken off a task after them.`
    case 'no-date':
      return `${found.name} has ${quoted(found.text)} under ${detail}. That is no date, so they may still be planned.`
    case 'unused-hours':
      return `The hours of ${names} are not used, since neither the tasks nor the periods have times.`
    case 'unread-hours':
      return `${doubtSentence(found.why)} They are planned as if they had no such limit.`
    case 'unused-times':
      return 'The tasks’ times are not used. Someone may get two tasks at once, or one outside their hours.'
    case 'times-in-periods':
      return `${found.task} is staffed${inPeriodsText(found.periods)}, outside its own From and To.`
    case 'unused-budgets':
      return 'The Budgets are not used. Someone may get more work than theirs.'
    case 'unused-places':
      return `The numbers under ${detail} are not used. This shift has other numbers of people.`
    case 'unused-need':
      return `Some tasks say yes to ${detail}, but may go to people who do not have it.`
    case 'below-level':
      return `The ${detail} of ${found.task} is not used, so it may go to ${names}.`
    case 'unsupervised':
      return `The key says ${quoted(found.label)}, but no rule keeps ${names} from working alone.`
    case 'column-gone':
      return found.role === 'places'
        ? `Earlier lists had a column ${quoted(found.heading)}. This one has none, so each task gets one person.`
        : `Earlier lists had a column ${quoted(found.heading)}. This one has none, so no task comes first.`
    case 'no-kinds':
      return 'No task of the list has a kind, so the table’s skills and dates are not used. Anyone may get any task.'
    case 'without-kind':
      return `No kind is given for ${names}, which anyone may then get.`
    case 'staff':
      return found.text
    case 'no-rota':
      return 'The rota does not say who works this shift, so everyone counts as in.'
    case 'not-on-rota':
      return `The rota does not have ${names}, who will not be planned.`
    case 'assumed-in':
      return byCount(
        found.names.length,
        `The rota says nothing of ${names}, who counts as in on every shift.`,
        `The rota says nothing of ${names}, who count as in on every shift.`
      )
    case 'working-time':
      return rotaBreachSentence(found.names, found.breach)
    case 'no-shift-hours':
      return `No hours are set for ${names}, so rest and hours a week are not checked there.`
    case 'rule-for-nobody':
      return `“${siteRuleSentence(found.workRule).slice(0, -1)}”: Nobody in the table is among them.`
  }
}

export function fixLabel(fix: Fix, table: Worded): string {
  if (fix.kind === 'add-rule') return `Add the rule: ${ruleSentence(fix.rule, table).slice(0, -1)}`
  if (fix.kind === 'respell') return `Make it ${quoted(fix.value)}`
  if (fix.kind === 'use-dates')
    return fix.tasks.length > 0
      ? `Use them for ${namesAt(table.tasks, fix.tasks)}`
      : 'Use them for a task…'
  return FIX_LABELS[fix.kind]
}

const FIX_LABELS = {
  'change-rule': 'Change the rule…',
  'several-each': 'Let everyone take several tasks',
  'take-off': 'Make it “cannot”',
  'use-places': 'Use those numbers',
  'close-periods': 'Close it then',
  periods: 'Set the periods…',
  table: 'Go to the table',
  list: 'Correct the list…',
  rota: 'Go to the rota',
  'shift-types': 'Set the hours…'
}

export function thingsToCheck(count: number): string {
  return `Check ${counted(count, 'thing')}`
}
