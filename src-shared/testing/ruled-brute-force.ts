// Every valid plan of a tiny shift with rules and periods, found by trying them all. It has its own
// reading of each rule, and shares nothing with the rules, the checker or the solver.
import { PLAIN_DAY } from '../model/day'
import { allPlans } from './brute-force'
import { cellsOf } from './tables'

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0)
const detail = (head, name) => head.details?.find(([own]) => own === name)?.[1]
const holdsIn = (period) => (pair) => (pair.period ?? period) === period

function isIn(group, head, cell) {
  if (!group) return true
  if (group.cell) return group.cell[0] <= cell && cell <= group.cell[1]
  return group.names ? group.names.includes(head.name) : detail(head, group.detail) === group.is
}

function plansOfPeriod(table, period) {
  const day = table.day ?? PLAIN_DAY
  const own = day.periods?.[period] ?? { absent: [], places: [] }
  const keep = day.keep?.filter(holdsIn(period)) ?? null
  const placesOf = (task) => own.places.find(([at]) => at === task)?.[1]
  if (period < (day.over ?? 0)) {
    const counts = cellsOf(table).map((row, worker) =>
      row.map((cell, task) =>
        cell === null
          ? 0
          : (keep?.find((one) => one.worker === worker && one.task === task)?.count ?? 0)
      )
    )
    const roomy = {
      workers: table.workers.map((one, at) => ({ ...one, capacity: sum(counts[at]) })),
      tasks: table.tasks.map((one, at) => ({ ...one, places: sum(counts.map((row) => row[at])) })),
      settings: { ...table.settings, repeats: true },
      day: { ...day, absent: [], bars: [], pins: [], keep }
    }
    return allPlans({ ...table, ...roomy }).filter((plan) => plan.kept === sum(counts.flat()))
  }
  const pins = day.pins.filter((pin) =>
    pin.period === undefined
      ? !own.absent.includes(pin.worker) && placesOf(pin.task) !== 0
      : pin.period === period
  )
  return allPlans({
    ...table,
    tasks: table.tasks.map((task, at) => ({ ...task, places: placesOf(at) ?? task.places })),
    day: { ...day, absent: [...day.absent, ...own.absent], pins, keep }
  })
}

/** Those that fit capacities, places and pins, whatever the rules. Null if there are over `most`. */
export function allShiftPlans(table, most = Infinity) {
  const { periods } = table.day ?? PLAIN_DAY
  const parts = (periods ?? [null]).map((_, period) => plansOfPeriod(table, period))
  if (parts.reduce((count, { length }) => count * length, 1) > most) return null
  const none = { assignments: [], filled: 0, total: 0, surcharges: 0, must: 0, wanted: 0, kept: 0 }
  const joined = (plan, part, period) =>
    Object.fromEntries(
      Object.entries(plan).map(([key, value]) =>
        key === 'assignments'
          ? [
              key,
              [...value, ...part.assignments.map((pair) => (periods ? { ...pair, period } : pair))]
            ]
          : [key, value + part[key]]
      )
    )
  return parts.reduce(
    (plans, own, period) => plans.flatMap((plan) => own.map((part) => joined(plan, part, period))),
    [none]
  )
}

export function meetsRules(table, assignments) {
  const { workers, tasks, day = PLAIN_DAY } = table
  const cells = cellsOf(table)
  const plan = assignments.map((pair) => ({ period: 0, ...pair }))
  const ahead = plan.filter(({ period }) => period >= (day.over ?? 0))
  const among = (group, { worker, task }) => isIn(group, workers[worker], cells[worker][task])
  const beside = (one) =>
    plan.filter((other) => other !== one && other.task === one.task && other.period === one.period)
  const isOut = (worker, period) =>
    [...day.absent, ...(day.periods?.[period].absent ?? [])].includes(worker)

  /** Whether one assignment of a period still to come is within a rule. */
  const allows = {
    supervised: ({ who, by }, one) =>
      !(who ? among(who, one) : !among(by, one)) || beside(one).some((other) => among(by, other)),
    apart: ({ who }, one) => !among(who, one) || !beside(one).some((other) => among(who, other)),
    together: ({ who }, one) =>
      !among(who, one) ||
      workers.every(
        (head, worker) =>
          !isIn(who, head) ||
          isOut(worker, one.period) ||
          [one, ...beside(one)].some((other) => other.worker === worker)
      ),
    rotate(rule, one) {
      const counts = ({ worker, task }) =>
        worker === one.worker && (rule.each ? task === one.task : isIn(rule.tasks, tasks[task]))
      const on = new Set(plan.filter(counts).map(({ period }) => period))
      let run = 0
      while (on.has(one.period - run)) run++
      return on.size <= (rule.total ?? Infinity) && run <= (rule.running ?? Infinity)
    }
  }
  return (day.rules ?? []).every((rule) =>
    ahead.every((one) => !isIn(rule.tasks, tasks[one.task]) || allows[rule.kind](rule, one))
  )
}
