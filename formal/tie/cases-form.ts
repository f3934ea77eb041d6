// A proof by cases in the terms of Cases.v and Shifts.v. As with the reasons, a mistake here can only
// make the proved checker refuse.
import type { Problem } from '@shared/problem/problem'
import type { Bundle, Program, Sum } from '@shared/proof/cases/program'
import type { Aim, Case, CaseProof, Leaf } from '@shared/proof/proof'
import type { Form } from './form'
import { Reasons } from './reasons'

type Name = (variable: number) => Form

function leavesOf(one: Case): Leaf[] {
  return 'variable' in one ? [...leavesOf(one.low), ...leavesOf(one.high)] : [one]
}

/** The part of a program that a proof uses, with its constraints numbered afresh. */
class Used {
  readonly constraints: number[]
  private readonly bundles: Bundle[]
  private readonly positions: Map<number, number>

  constructor(
    private readonly program: Program,
    private readonly proof: CaseProof,
    private readonly name: Name
  ) {
    const leaves = proof.aims.flatMap(({ cases }) => leavesOf(cases))
    this.bundles = leaves.some(({ bundles }) => bundles) ? program.bundles : []
    const all = [
      ...leaves.flatMap(({ constraints }) => constraints),
      ...this.bundles.flatMap(({ meets }) => meets)
    ]
    this.constraints = [...new Set(all)].filter((at) => at < program.constraints.length)
    this.positions = new Map(this.constraints.map((own, at) => [own, at]))
  }

  /** In steps of the aim's sum. */
  boundAt(at: number): number {
    return Math.ceil(this.proof.aims[at].bound / this.program.aims[at].step)
  }

  /** `slots` says where the constraint of each of the proof's aims stands among the aims. */
  treeOf(at: number, slots: number[]): Form {
    const { program, name } = this
    const positionOf = (own: number): number =>
      this.positions.get(own) ??
      this.constraints.length + (slots[own - program.constraints.length] ?? slots.length + 99)
    // Our checker narrows a leaf's box by the aims on loads. Here that is a split whose other side they close.
    const narrowed = (leaf: Form): Form =>
      program.aims.slice(0, at + 1).reduce((inner, { aim, variables }, own): Form => {
        const most = this.boundAt(own) - Number(own === at)
        const closed = [[[this.constraints.length + slots[own], 1]], false]
        if (aim === 'heaviest') return [name(variables[0]), most, inner, closed]
        return aim === 'lightest' ? [name(variables[0]), -most - 1, closed, inner] : inner
      }, leaf)
    const formOf = (one: Case): Form => {
      if ('variable' in one) return [name(one.variable), one.at, formOf(one.low), formOf(one.high)]
      const prices = one.constraints.map((own, term) => [positionOf(own), one.prices[term]])
      return one.bundles ? narrowed([prices, true]) : [prices, false]
    }
    return formOf(this.proof.aims[at].cases)
  }

  bundleForms(): Form {
    const { name, program } = this
    return this.bundles.map(({ variables, loads, even, areas, spans, meets }) => {
      const helpers = areas?.helpers ?? []
      const own = variables.map((one, at) => {
        const { from, to } = spans?.[at] ?? { from: -1, to: -1 }
        const area = helpers[areas?.ofPair[at] ?? -1]
        return {
          to,
          form: [
            name(one),
            loads?.values[at] ?? 0,
            from,
            to,
            area === undefined ? [] : [name(area)]
          ]
        }
      })
      const items = [
        ...helpers.map((one) => [name(one), 0, -1, -1, [name(one)]]),
        ...own.sort((a, b) => a.to - b.to).map(({ form }) => form)
      ]
      const most = Math.min(
        loads?.most ?? 0,
        (loads?.values ?? []).reduce((sum, load) => sum + load, 0)
      )
      const { heaviest = variables[0], lightest = variables[0], times = 0, per = 0 } = even ?? {}
      const priced = (at: number): Form => [this.positions.get(at)!, 1]
      const oneArea = meets.filter(
        (at) => areas && program.constraints[at].variables.join() === helpers.join()
      )
      const grounds = [
        [],
        ...meets.flatMap((at) => [
          [priced(at)],
          ...oneArea.map((other) => [priced(at), priced(other)])
        ])
      ]
      return [items, helpers.map(name), most, name(heaviest), name(lightest), times, per, grounds]
    })
  }
}

/** The cases alone, with the program as our checker makes it. */
export function programJob(program: Program, proof: CaseProof): Form {
  const used = new Used(program, proof, (variable) => variable)
  const terms = ({ variables, factors }: Sum): Form =>
    variables.map((one, at) => [one, factors[at]]).sort(([a], [b]) => a - b)
  return [
    'program',
    used.constraints.map((at) => [terms(program.constraints[at]), program.constraints[at].most]),
    used.bundleForms(),
    program.lower.map((least, at) => [least, program.upper[at]]),
    proof.aims.map((_, at) => [
      terms(program.aims[at]),
      1,
      used.boundAt(at),
      used.treeOf(at, [...proof.aims.keys()])
    ])
  ]
}

/** The reasons, the bundles and the aims. Problem.v has every aim, also those that our proof needs no word on. */
export function casesForms(problem: Problem, program: Program, proof: CaseProof): Form[] {
  const reasons = new Reasons(problem, program)
  const used = new Used(program, proof, reasons.meaningOf)
  const filling: Aim[] =
    problem.settings.fill === 'worthwhile' ? ['must'] : ['must', 'needed', 'filled']
  const middle: Aim[] = problem.keepsLast
    ? ['heaviest', 'lightest', 'kept']
    : ['kept', 'heaviest', 'lightest']
  const all: Aim[] = [...filling, ...middle, 'total']
  const slots = program.aims.map(({ aim }) => all.indexOf(aim))
  const aims: Form[] = []
  for (const [slot, aim] of all.entries()) {
    // With no optional task, the needed places are all places.
    const at = slots.indexOf(aim === 'needed' && !slots.includes(slot) ? slot + 1 : slot)
    if (at >= proof.aims.length) break
    if (at < 0) aims.push([1, 0, [[[used.constraints.length + slot, 1]], false]])
    else {
      const step = aim === 'heaviest' || aim === 'lightest' ? 1 : program.aims[at].step
      aims.push([step, step * used.boundAt(at), used.treeOf(at, slots.with(at, slot))])
    }
  }
  return [
    used.constraints.map((at) => reasons.reasonFor(program.constraints[at])),
    used.bundleForms(),
    aims
  ]
}
