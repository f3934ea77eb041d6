// The constraints of the rules about who works with whom, and for how many periods.
import { among, membersOf } from '../../problem/rules/group'
import type { Apart, FixedGroup, Rotate, Supervised, Together } from '../../problem/rules/schema'
import { rolesIn } from '../../problem/rules/supervised'
import { companyOf } from '../../problem/rules/together'
import type { Builder } from './builder'
import { minus, plus, times, type About } from './program'

interface Station {
  period: number
  places: number
  variables: number[]
  about: About
}

/** Each of `tasks` in each period still to come. */
function stationsOf(build: Builder, tasks: FixedGroup | undefined, rule: number): Station[] {
  const isCovered = membersOf(tasks, build.problem.tasks)
  return build.ahead.flatMap((period) =>
    build.problems[period].problem.tasks.flatMap(({ places }, task): Station[] => {
      const about: About = { kind: 'rule', rule, task, period }
      return isCovered[task]
        ? [{ period, places, variables: build.ofTask[period][task], about }]
        : []
    })
  )
}

export function constrainSupervised(build: Builder, rule: Supervised, at: number): void {
  const { needsMentor, isMentor } = rolesIn(rule, build.problem)
  const { pairs } = build
  for (const { places, variables, about } of stationsOf(build, rule.tasks, at)) {
    const mentors = variables.filter((one) => isMentor(pairs[one]))
    const needy = variables.filter((one) => needsMentor(pairs[one]))
    const learners = needy.filter((one) => !isMentor(pairs[one]))
    if (learners.length > 0) {
      const hasMentor = build.indicator(mentors)
      build.constrain([plus(hasMentor), minus(mentors)], 0, about)
      // Implied for whole numbers, since a mentor takes a place. It makes the prices far stronger.
      build.constrain([plus(learners), times(1 - places, hasMentor)], 0, about)
      for (const one of places > 2 ? learners : []) {
        const own = { ...about, worker: pairs[one].worker }
        build.constrain([plus(build.anyOf([one])), minus(hasMentor)], 0, own)
      }
    }
    for (const one of needy.filter((one) => isMentor(pairs[one]))) {
      const others = mentors.filter((other) => other !== one)
      const own = { ...about, worker: pairs[one].worker }
      build.constrain([plus(build.anyOf([one])), minus(others)], 0, own)
    }
  }
}

export function constrainApart(build: Builder, rule: Apart, at: number): void {
  const isMember = among(rule.who, build.problem)
  for (const { variables, about } of stationsOf(build, rule.tasks, at)) {
    const members = variables.filter((one) => isMember(build.pairs[one]))
    if (members.length > 1)
      build.constrain([plus(members.flatMap((one) => build.anyOf([one])))], 1, about)
  }
}

export function constrainTogether(build: Builder, rule: Together, at: number): void {
  const company = companyOf(rule, build.problem)
  const isMember = among(rule.who, build.problem)
  for (const { period, places, variables, about } of stationsOf(build, rule.tasks, at)) {
    const { length } = company[period]
    const members = variables.filter((one) => isMember(build.pairs[one]))
    if (length < 2 || members.length === 0) continue
    if (members.length < length || places < length) {
      build.constrain([plus(members)], 0, about)
      continue
    }
    // In a ring, none is on the task unless the next one is.
    const on = members.map((one) => build.anyOf([one]))
    on.forEach((own, next) =>
      build.constrain([plus(own), minus(on[(next + 1) % length])], 0, about)
    )
  }
}

/**
 * Implied for whole numbers: three places hold one couple, and not one and a half. So of the teams that
 * are kept together and share nobody, those of k or more fit on a task at most places ÷ k times.
 */
export function constrainTeams(build: Builder): void {
  const { problem, pairs, upper } = build
  const all = problem.day?.rules ?? []
  const rules = all.filter((rule) => rule.kind === 'together')
  if (rules.length < 2) return
  const known = rules.map((rule) => ({
    at: all.indexOf(rule),
    company: companyOf(rule, problem),
    isCovered: membersOf(rule.tasks, problem.tasks)
  }))
  for (const { period, places, variables, about } of stationsOf(build, undefined, 0)) {
    const free = new Map(variables.map((one) => [pairs[one].worker, one]))
    const teams = known.flatMap(({ at, company: { [period]: team }, isCovered }) => {
      if (!isCovered[about.task!] || team.length < 2 || !team.every((worker) => free.has(worker)))
        return []
      const first = free.get(team[0])!
      for (const worker of team) free.delete(worker)
      return upper[first] === 1 ? { at, size: team.length, first } : []
    })
    for (const least of [...new Set(teams.map(({ size }) => size))].sort((a, b) => a - b)) {
      const large = teams.filter(({ size }) => size >= least)
      const most = Math.floor(places / least)
      if (places % least === 0 || large.length <= most) continue
      const own: About = {
        kind: 'helper',
        task: about.task,
        period,
        teams: large.map(({ at }) => at)
      }
      build.constrain([plus(large.map(({ first }) => first))], most, own)
    }
  }
}

export function constrainRotate(build: Builder, rule: Rotate, at: number): void {
  const { problem, pairs, problems } = build
  const { each, running = Infinity, total = Infinity } = rule
  const isCovered = membersOf(rule.tasks, problem.tasks)
  const [firstAhead] = build.ahead
  for (const worker of problem.workers.keys()) {
    /** By task with `each`, the variables of each period. */
    const stints = new Map<number, number[][]>()
    for (const one of build.ofWorker.flatMap((ofPeriod) => ofPeriod[worker])) {
      const { task, period } = pairs[one]
      if (!isCovered[task]) continue
      const key = each ? task : 0
      if (!stints.has(key))
        stints.set(
          key,
          problems.map(() => [])
        )
      stints.get(key)![period].push(one)
    }
    for (const [task, byPeriod] of [...stints].sort(([a], [b]) => a - b)) {
      const about: About = { kind: 'rule', rule: at, worker, ...(each && { task }) }
      const on = byPeriod.map((variables) => build.anyOf(variables))
      const possible = (periods: number[][]): number =>
        periods.filter(({ length }) => length).length
      for (let last = Math.max(running, firstAhead); last < on.length; last++) {
        const window = on.slice(last - running, last + 1)
        if (possible(window) > running)
          build.constrain([plus(window.flat())], running, { ...about, period: last })
      }
      const most = Math.max(total, possible(on.slice(0, firstAhead)))
      if (possible(on) > most) build.constrain([plus(on.flat())], most, about)
    }
  }
}
