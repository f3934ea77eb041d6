// Every valid plan of a tiny shift with rules and periods, found by trying them all. It has its own
// reading of each rule, and shares nothing with the rules, the checker or the solver.
import { PLAIN_DAY } from '../problem/problem'
import { allPlans, comparePlans } from './brute-force'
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

/** Under "worthwhile", sharing evenly is only of work that improves the total, or that was asked for. */
function mayBeShared(table, { worker, task }) {
  const { settings, day = PLAIN_DAY } = table
  if (settings.fill !== 'worthwhile' || !day.rules?.some(({ kind }) => kind === 'even')) return true
  const cell = cellsOf(table)[worker][task]
  return (
    (settings.goal === 'cost' ? cell < 0 : cell > 0) ||
    day.must.includes(task) ||
    [...day.pins, ...(day.keep ?? [])].some((one) => one.worker === worker && one.task === task)
  )
}

/** Those that fit capacities, places and pins, whatever the rules. Null if there are over `most`. */
export function allShiftPlans(table, most = Infinity) {
  const { periods } = table.day ?? PLAIN_DAY
  const parts = (periods ?? [null]).map((_, period) =>
    plansOfPeriod(table, period).filter(({ assignments }) =>
      assignments.every((pair) => mayBeShared(table, pair))
    )
  )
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

/** Minutes from 18:00, since the tests' times are those of a night. */
function minutes(head, end) {
  const [hours, rest] = (detail(head, end) ?? 'no:time').split(':').map(Number)
  return 60 * ((hours + 6) % 24) + rest
}

function loadOfPlace(table, load, { worker, task }) {
  if (load === 'count') return 1
  return load === 'cell'
    ? Math.max(cellsOf(table)[worker][task], 0)
    : detail(table.tasks[task], 'Size')
}

function loadOf(table, load, plan, worker) {
  return sum(
    plan.map((pair) => (pair.worker === worker ? pair.count * loadOfPlace(table, load, pair) : 0))
  )
}

/** Orders plans as `comparePlans` does, with an `even` rule's two aims. `plans` are all there are. */
export function orderOf(table, plans) {
  const { settings, day = PLAIN_DAY } = table
  const rule = day.rules?.find(({ kind }) => kind === 'even')
  if (!rule) return (a, b) => comparePlans(settings, a, b)
  const scale = evenScale(
    table,
    rule,
    allShiftPlans({ ...table, day: { ...day, pins: [] } }) ?? plans
  )
  const known = new Map(plans.map((plan) => [plan, scale(plan.assignments)]))
  const first = ({ must, wanted, filled, kept }) => ({
    must,
    wanted,
    filled,
    kept: table.keepsLast ? 0 : kept,
    total: 0,
    surcharges: 0
  })
  return (a, b) =>
    comparePlans({ ...settings, fill: 'most' }, first(a), first(b)) ||
    known.get(a).heaviest - known.get(b).heaviest ||
    known.get(b).lightest - known.get(a).lightest ||
    comparePlans(settings, a, b)
}

/** What can be in a plan is read off `plans`, which have no pins. Loads are multiples of a quarter. */
function evenScale(table, { load, within, share }, plans) {
  const possible = plans.flatMap(({ assignments }) => assignments)
  const able = [
    ...new Set(
      possible.flatMap(({ worker, period = 0 }) => (period < (table.day.over ?? 0) ? [] : worker))
    )
  ]
  const given = able.map((worker) => share && detail(table.workers[worker], 'Budget'))
  const full = Math.max(1, ...given.map((own) => own ?? 0))
  const shares = given.map((own) => own ?? full)
  const loads = possible.map((pair) => loadOfPlace(table, load, pair))
  const grain = shares.every((own) => own === full)
    ? 0.25
    : [1, 0.5, 0.25].find((step) => loads.every((own) => own % step === 0))
  let work = 0
  for (const key of within
    ? new Set(possible.map(({ task, period }) => `${task} ${period}`))
    : []) {
    const isHere = ({ task, period }) => key === `${task} ${period}`
    const filled = plans.map(({ assignments }) =>
      sum(assignments.filter(isHere).map(({ count }) => count))
    )
    work += Math.max(...filled) * Math.min(...loads.filter((_, at) => isHere(possible[at])))
  }
  const fair = (work * full) / sum(shares)
  return (assignments) => {
    const scaled = able.map(
      (worker, at) => (loadOf(table, load, assignments, worker) * full) / shares[at] / grain
    )
    const [heaviest, lightest] = [
      Math.ceil(Math.max(0, ...scaled)),
      Math.floor(Math.min(1e9, ...scaled))
    ]
    return {
      heaviest: within && heaviest <= (fair + within) / grain + 1e-9 ? 0 : heaviest,
      lightest: within && lightest >= (fair - within) / grain - 1e-9 ? 1e9 : lightest
    }
  }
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
          head.capacity === 0 ||
          isOut(worker, one.period) ||
          [one, ...beside(one)].some((other) => other.worker === worker)
      ),
    even: () => true,
    limit: ({ load, most }, one) =>
      loadOfPlace(table, load, one) === 0 ||
      loadOf(table, load, plan, one.worker) <=
        (most === 'budget' ? (detail(workers[one.worker], 'Budget') ?? Infinity) : most),
    'one-area'(_, one) {
      const areasOf = (pairs) =>
        pairs.flatMap(
          ({ worker, task }) => (worker === one.worker && detail(tasks[task], 'Area')) || []
        )
      const [area] = areasOf([one])
      const done = areasOf(plan.filter((pair) => !ahead.includes(pair)))
      return !area || done.includes(area) || areasOf(plan).every((other) => other === area)
    },
    'no-overlap'({ gap = 0 }, one) {
      const span = ({ task }) => [minutes(tasks[task], 'From'), minutes(tasks[task], 'To')]
      const [from, to] = span(one)
      if (Number.isNaN(from)) return true
      const worker = workers[one.worker]
      const clashes = (other) =>
        other !== one &&
        other.worker === one.worker &&
        span(other)[0] < to + gap &&
        from < span(other)[1] + gap
      return (
        one.count === 1 &&
        !(from < minutes(worker, 'From') || to > minutes(worker, 'To')) &&
        !plan.some(clashes)
      )
    },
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
