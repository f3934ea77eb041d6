// The tie between the product and the theorems: both checkers judge the same proofs alike.
import { Refusal } from '@shared/base/refusal'
import { isOver } from '@shared/problem/periods'
import { onDay } from '@shared/problem/problem'
import { makeProgram } from '@shared/proof/cases/make-program'
import { check } from '@shared/proof/check'
import { anyDay } from '@shared/testing/days'
import { anyLoadTable, anyRuledDay, LOAD_KINDS } from '@shared/testing/ruled-days'
import { anyTable, tableOf } from '@shared/testing/tables'
import fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { LOADED } from '../../bench/loaded-shifts'
import { RULED } from '../../bench/ruled-shifts'
import { makePlan } from '../../src-main/solver/make-plan'
import { loadHighs } from '../../src-main/solver/search/highs'
import { fixedRandom } from '../../src-main/solver/search/random'
import { shiftForm } from './problem-form'
import { provedFindings, runJobs } from './proved-checker'
import { Reasons } from './reasons'
import { spoiled } from './testing/spoil'

beforeAll(loadHighs)

function ourFinding({ problem, solution }) {
  const verdict = check(problem, solution)
  return !verdict.holds ? 'refused' : verdict.open || isOver(problem) ? 'bounded' : 'best'
}

/** Gives how many proofs of each kind had each verdict. */
function compare(shifts, spoilers, options = {}) {
  const random = fixedRandom()
  const pick = (count) => Math.floor(random() * count)
  const claims = shifts.flatMap((problem) => {
    try {
      const { assignments, proof } = makePlan(problem, options).plan
      const claim = { problem, solution: { assignments, proof } }
      // A spoiled table may need a finer unit, and rounding is no part of the proved checker.
      const isExact = (one) => !/round/.test(check(one.problem, one.solution).reason ?? '')
      return [claim, ...spoiled(claim, pick, spoilers).filter(isExact)]
    } catch (error) {
      if (error instanceof Refusal) return []
      throw error
    }
  })
  const seen = {}
  provedFindings(claims).forEach((finding, at) => {
    const claim = claims[at]
    expect(finding, JSON.stringify([claim, check(claim.problem, claim.solution)])).toBe(
      ourFinding(claim)
    )
    const key = `${claim.solution.proof.kind} ${finding}`
    seen[key] = (seen[key] ?? 0) + 1
  })
  return seen
}

const fewestOf = (seen, ...keys) => Math.min(...keys.map((key) => seen[key] ?? 0))
const total = (seen) => Object.values(seen).reduce((sum, count) => sum + count)

test('on proofs by prices, of every fill rule and every feature of a day', () => {
  const seen = compare([...fc.sample(anyTable(), 200), ...fc.sample(anyDay(), 500)], 5)
  expect(total(seen)).toBeGreaterThan(3000)
  const keys = ['cut', 'worthwhile', 'rank'].flatMap((kind) => [`${kind} best`, `${kind} refused`])
  expect(fewestOf(seen, ...keys)).toBeGreaterThan(100)
})

test('on proofs of shifts with rules and periods', () => {
  const loads = anyRuledDay({ kinds: LOAD_KINDS, tables: anyLoadTable(), periods: [0] })
  const seen = compare([...fc.sample(anyRuledDay(), 450), ...fc.sample(loads, 200)], 4)
  expect(total(seen)).toBeGreaterThan(2000)
  expect(
    fewestOf(seen, 'cases best', 'cases bounded', 'cases refused', 'rank best', 'rank refused')
  ).toBeGreaterThan(100)
})

test('on larger shifts, whose proofs have splits and bundles', () => {
  const [rooms, hours, runs] = Object.values(LOADED)
  const [site, rotation] = Object.values(RULED)
  const onFloors = (table) => {
    const tasks = table.tasks.map((one, at) => ({
      ...one,
      details: [...one.details, ['Floor', at % 3]]
    }))
    const rules = [
      { kind: 'limit', load: 'size', most: 135 },
      { kind: 'one-area', detail: 'Floor' }
    ]
    return onDay({ ...table, tasks }, { rules })
  }
  const shifts = [rooms(3), onFloors(rooms(1)), hours(3), runs(3), site(2), rotation(1)]
  const proofs = shifts.map((problem) => JSON.stringify(makePlan(problem).plan.proof))
  expect(
    proofs.filter((text) => text.includes('"variable"') && text.includes('"bundles"')).length
  ).toBeGreaterThan(1)
  expect(fewestOf(compare(shifts, 3), 'cases best', 'cases refused')).toBeGreaterThan(4)
  expect(compare(shifts.slice(0, 4), 0, { work: 1 })).toEqual({ 'cases bounded': 4 })
})

test('every constraint that our checker makes is one that Coq derives from the rules', () => {
  const couple = (at) => ({
    kind: 'together',
    who: { names: [`W${2 * at + 1}`, `W${2 * at + 2}`] }
  })
  const couples = onDay(tableOf(Array(4).fill([1, 2]), { places: [3, 3] }), {
    rules: [0, 1].map(couple)
  })
  const loads = anyRuledDay({ tables: anyLoadTable(), periods: [0, 2] })
  const mentors = { kind: 'supervised', who: { cell: [1, 2] }, by: { cell: [2, 3] } }
  const trainees = onDay(tableOf([[1], [2], [3]], { places: [3] }), { rules: [mentors] })
  const twice = tableOf([[1]], { capacities: [2], places: [2], repeats: true })
  const repair = onDay(twice, { keep: [{ worker: 0, task: 0, count: 1 }] })
  const shifts = [
    couples,
    trainees,
    repair,
    ...fc.sample(anyRuledDay(), 400),
    ...fc.sample(loads, 150)
  ].filter((one) => !isOver(one))
  const forms = new Set()
  const jobs = shifts.map((problem) => {
    const program = makeProgram(problem, 2)
    const reasons = new Reasons(problem, program)
    const constraints = program.constraints.map((constraint) => {
      const reason = reasons.reasonFor(constraint)
      forms.add(reason[0][0] === 'OfRule' ? reason[0][2] : reason[0][0])
      const terms = constraint.variables.map((one, at) => [
        reasons.meaningOf(one),
        constraint.factors[at]
      ])
      return [reason, [terms, constraint.most]]
    })
    return ['derives', shiftForm(problem, 2, program), constraints]
  })
  expect(forms.size).toBe(22)
  const lines = runJobs(jobs)
  expect(shifts.filter((_, at) => lines[at] !== 'derived')).toEqual([])
})
