// What the schema cannot see: names that mean nothing, and rules that would silently do nothing.
import { lookKey, nameKey, quoted } from '../../base/names'
import { Frame } from './frame'
import { coversShift } from './schedule'
import { isWorkRule, workKindOf } from './rule'
import type { RotaProblem, RotaRule, RuleOf } from './schema'

export function rotaProblemFault(problem: RotaProblem): string | null {
  const { shifts, workers, tasks = [], rules } = problem
  for (const [noun, heads] of [
    ['shifts', shifts],
    ['workers', workers],
    ['tasks', tasks]
  ] as const) {
    const keys = heads.map(({ name }) => lookKey(name))
    const twice = heads.find((_, at) => keys.indexOf(keys[at]) < at)
    if (twice) return `two ${noun} are called ${quoted(twice.name)}`
  }
  if (shifts.length === 0 || workers.length === 0) return 'a rota needs a shift and a worker'
  const unknown = (
    noun: string,
    known: { name: string }[],
    names: (string | null)[]
  ): string | undefined => {
    const name = names.find((one) => one !== null && !known.some((head) => head.name === one))
    return typeof name === 'string' ? `there is no ${noun} called ${quoted(name)}` : undefined
  }
  const half = shifts.find(({ from, to }) => !from !== !to)
  if (half) return `the shift ${half.name} needs both a from and a to`
  for (const { name, can = [], until = [], worked = [] } of workers) {
    const fault =
      unknown('task', tasks, [...can, ...until.map(([task]) => task)]) ??
      unknown('shift', shifts, worked)
    if (fault) return `${name}: ${fault}`
  }
  for (const { name, places = [] } of tasks) {
    const fault = unknown(
      'shift',
      shifts,
      places.map(([shift]) => shift)
    )
    if (fault) return `${name}: ${fault}`
  }

  const frame = new Frame(problem)
  const names = new Set(workers.map(({ name }) => nameKey(name)))
  const faultOf = (rule: RotaRule): string | undefined => {
    const { who, days } = rule
    const stranger =
      who && 'names' in who ? who.names.find((name) => !names.has(nameKey(name))) : undefined
    if (stranger !== undefined) return `there is no worker called ${quoted(stranger)}`
    if (frame.workersOf(rule).length === 0) return 'it is for nobody'
    if (days && frame.daysOf(rule).length === 0) return 'none of its days is in the rota'
    if (rule.shifts?.length === 0) return 'it names no shift'
    if (['run', 'total', 'cover'].includes(rule.kind)) {
      const { least, most } = rule as RuleOf<'cover'>
      if (least === undefined && most === undefined) return 'it needs a least or a most'
      if ((least ?? 0) > (most ?? Infinity)) return 'its least is above its most'
    }
    if (
      rule.kind === 'fill' &&
      (tasks.length === 0 || (rule.places ?? tasks).length !== tasks.length)
    )
      return 'it needs the tasks and their places'
    const untimed =
      isWorkRule(rule) &&
      workKindOf(rule).needsHours(rule) &&
      shifts.find(
        ({ name, from, minutes }) =>
          !from && (rule.kind === 'rest' || (minutes === undefined && coversShift(rule, name)))
      )
    if (untimed) return `it needs the hours of ${untimed.name}`
    return unknown('shift', shifts, [
      ...(rule.shifts ?? []),
      ...(rule.kind === 'never-after' ? [...rule.first, ...rule.then] : [])
    ])
  }
  for (const [at, rule] of rules.entries()) {
    const fault = faultOf(rule)
    if (fault) return `rule ${at + 1}: ${fault}`
  }
  return null
}
