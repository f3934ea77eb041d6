// Where the rota does not say who is in, and who is in against a rule on working time.
import { markedRules } from '../../rota/site-rules'
import { datesIn, mondayOf } from '../../base/calendar'
import { groupBy } from '../../base/group-by'
import { workKindOf } from '../../problem/rota/rule'
import { membersOf } from '../../problem/rules/group'
import { isIn, type Duty } from '../../rota/duties'
import type { ShiftKey } from '../../rota/shift-types'
import { Stretch, type RotaBreach } from '../../rota/stretch'
import { keyOf, type Doubt, type Given } from './doubt'

export function rotaDoubts({ shift, stretch, hasRota }: Given): Doubt[] {
  if (!shift || !stretch) return []
  return [
    ...(hasRota ? [...silentDoubts(stretch, shift), ...uncheckedDoubts(stretch)] : []),
    ...breachDoubts(stretch, shift)
  ]
}

function silentDoubts(stretch: Stretch, { date, name }: ShiftKey): Doubt[] {
  const duties = stretch.dutiesOn(date)
  const fix = { kind: 'rota' } as const
  const naming = (kind: 'assumed-in' | 'not-on-rota', is: (duty: Duty) => boolean): Doubt[] => {
    const names = stretch.table.workers.flatMap((worker, at) => (is(duties[at]) ? worker.name : []))
    return names.length > 0 ? [{ kind, names, key: keyOf(kind, ...names), fix }] : []
  }
  const isAssumed = (duty: Duty): boolean => isIn(duty, name) && !duty.works.includes(name)
  if (duties.some(({ due }) => due.includes(name)) || !duties.some(isAssumed))
    return [
      ...naming('assumed-in', isAssumed),
      ...naming('not-on-rota', ({ lacking }) => lacking === 'not-in-file')
    ]
  // Whoever has unticked somebody has seen the list.
  const isSeen = duties.some(({ unticked }) => unticked.includes(name))
  return isSeen ? [] : [{ kind: 'no-rota', key: keyOf('no-rota', date, name), fix }]
}

/** Rules on working time that cannot do what they say. */
export function uncheckedDoubts(stretch: Stretch): Doubt[] {
  const { table, rota, range } = stretch
  const { rules, types } = rota.settings
  if (!rules) return []
  const worked = new Set(
    datesIn(range).flatMap((date) => stretch.dutiesOn(date).flatMap(({ works }) => works))
  )
  const names = types.flatMap(({ name, hours }) => (!hours && worked.has(name) ? name : []))
  const doubts = rules
    .filter(({ who }) => who && !membersOf(who, table.workers).includes(true))
    .map((workRule): Doubt => ({
      kind: 'rule-for-nobody',
      workRule,
      key: keyOf('rule-for-nobody', JSON.stringify(workRule)),
      fix: { kind: 'rota' }
    }))
  if (names.length > 0 && markedRules(rules).some((rule) => workKindOf(rule).needsHours(rule)))
    doubts.push({
      kind: 'no-shift-hours',
      names,
      key: keyOf('shift-hours', ...names),
      fix: { kind: 'shift-types' }
    })
  return doubts
}

/** Those of the people who are in, by position, that this shift is a part of. */
export function breachesOn(stretch: Stretch, { date, name }: ShiftKey): [number, RotaBreach][] {
  const isOfShift = ({ rule, dates, shifts }: RotaBreach): boolean =>
    dates.some((one, at) => one === date && (!rule || !shifts || shifts[at] === name))
  return stretch.dutiesOn(date).flatMap(({ works }, worker) =>
    works.includes(name)
      ? stretch
          .breachesOf(worker)
          .filter(isOfShift)
          .map((breach): [number, RotaBreach] => [worker, breach])
      : []
  )
}

/** "That is fine" for a breach holds on each of its days, until it or its people change. */
function breachDoubts(stretch: Stretch, shift: ShiftKey): Doubt[] {
  // A run is seen only as far as the days around the shift, so its dates differ from day to day.
  const groups = groupBy(breachesOn(stretch, shift), ([, breach]) =>
    JSON.stringify(breach.rule?.kind === 'run' ? [breach.rule, mondayOf(shift.date)] : breach)
  )
  return [...groups].map(([key, found]) => {
    const names = found.map(([worker]) => stretch.table.workers[worker].name)
    return {
      kind: 'working-time',
      breach: found[0][1],
      names,
      key: keyOf('working-time', key, ...names),
      fix: { kind: 'rota' }
    }
  })
}
