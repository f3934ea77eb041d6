// A proof that has one case for each aim, as formulas: `excessOf` once more. The constraints, each
// times its price, add up to one that no plan meets, so none is better in that aim.
import { duringText } from '@shared/problem/periods'
import { makeProgram } from '@shared/proof/cases/make-program'
import { aimAtMost, type About, type Constraint, type Program } from '@shared/proof/cases/program'
import type { Aim, Case, CaseProof, Leaf } from '@shared/proof/proof'
import type { Checked } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import type { Check } from '../proof-checks'
import { pairText } from './plan-lines'
import type { AimFormulas } from './validity'
import type { Workings } from './workings'

/** There is one for each variable and aim, and one for each price. */
const MOST_FORMULAS = 60_000
/** In the formula of one weight, which may have 8,192 characters. */
const MOST_TERMS = 300
/** Excel keeps 15 digits, and takes a difference in the last for none. */
const LARGEST_SUM = 1e14

const CLAIMS: Partial<Record<Aim, string>> = {
  must: 'No plan fills more of the places that must be filled',
  needed: 'No plan as good so far fills more of the places that are not optional',
  filled: 'No plan as good so far fills more places',
  kept: 'No plan as good so far keeps more of the plan before',
  total: 'No plan as good so far has a better total'
}

interface PricedAim {
  aim: Aim
  /** The constraints that have a price. */
  priced: (Constraint & { price: number })[]
  /** For each variable, its factors in those. */
  terms: [priced: number, factor: number][][]
}

/** Adds the workings and gives their checks, or else says why formulas cannot confirm the bound. */
export function addBound(
  workings: Workings,
  table: Table,
  { proof, proven }: Checked<CaseProof>,
  values: AimFormulas
): Check[] | string {
  if (proven.open) return 'The search ended before that was proven'
  if (proven.rounding?.noticeable) return 'Rounding may have hidden a better plan'
  const program = makeProgram(table, proof.decimals)
  const claims = proof.aims.slice(0, program.aims.length)
  if (claims.some(({ cases }) => hasBundles(cases)))
    return 'The proof of that finds each person’s best set of tasks, which formulas cannot do'
  if (claims.some(({ cases }) => 'variable' in cases)) return 'The proof of that has several cases'
  if (claims.some(({ aim }) => !values[aim] || !CLAIMS[aim]))
    return 'Formulas do not check how even the loads could be'
  const aims = pricedAims(program, claims)
  const size = aims.reduce((sum, { priced, terms }) => sum + priced.length + terms.length, 0)
  if (
    size > MOST_FORMULAS ||
    aims.some(({ terms }) => terms.some(({ length }) => length > MOST_TERMS))
  )
    return 'The proof of that is too large for formulas'
  if (aims.some((aim) => sizeOfSums(program, aim) >= LARGEST_SUM))
    return 'The proof of that has more digits than Excel keeps'

  const names = aims.map(({ aim }) => aim)
  const ofAims = workings.block('Aims, in the order in which they count', names)
  const reached = ofAims.add('The plan (less is better)', (at) => [
    values[names[at]]!,
    claims[at].bound
  ])
  const sides = aims.map(({ aim, priced }, own) => {
    const labels = priced.map(({ about }) => constraintText(table, about, aim))
    const block = workings.block(`Aim “${aim}”: the constraints that have a price`, labels)
    const price = block.add('Price', (at) => priced[at].price)
    const most = block.add('At most', (at) => {
      const { about, most } = priced[at]
      if (about.kind !== 'aim') return most
      const which = names.indexOf(about.aim)
      return [
        `INT((${reached.at(which)}${which === own ? '-1' : ''})/${program.aims[which].step})`,
        most
      ]
    })
    return { price, most }
  })

  const labels = program.lower.map((_, at) =>
    at < program.pairs.length ? pairText(table, program.pairs[at]) : 'Helper'
  )
  const variables = workings.block('Variables', labels)
  const lower = variables.add('At least', (at) => program.lower[at])
  const upper = variables.add('At most', (at) => program.upper[at])
  const excesses = aims.map((one, at): [string, number] => {
    const { price, most } = sides[at]
    const { all, values: weights } = variables.add(`Weight for “${one.aim}”`, (variable) => [
      one.terms[variable]
        .map(([row, factor]) => `${factor < 0 ? '' : '+'}${factor}*${price.at(row)}`)
        .join('')
        .replace(/^\+/, '') || '0',
      one.terms[variable].reduce((sum, [row, factor]) => sum + factor * one.priced[row].price, 0)
    ])
    const left = weights.reduce(
      (sum, weight, variable) =>
        sum + weight * (weight > 0 ? program.lower : program.upper)[variable],
      0
    )
    return [
      `SUMPRODUCT(${all}*((${all}>0)*${lower.all}+(${all}<0)*${upper.all}))-SUMPRODUCT(${price.all}*${most.all})`,
      one.priced.reduce((rest, row) => rest - row.price * row.most, left)
    ]
  })
  const excess = ofAims.add('Excess, which must be above 0', (at) => excesses[at])
  return names.map((aim, at): Check => {
    const prices = sides[at].price.elsewhere
    const areSound = `COUNT(${prices})=ROWS(${prices}),SUMPRODUCT((${prices}<0)+(${prices}<>INT(${prices})))=0`
    const claim = at === 0 ? CLAIMS[aim]!.replace(' as good so far', '') : CLAIMS[aim]!
    return [claim, `AND(INDEX(${excess.elsewhere},${at + 1},1)>0,${areSound})`]
  })
}

function hasBundles(one: Case): boolean {
  return 'variable' in one ? hasBundles(one.low) || hasBundles(one.high) : Boolean(one.bundles)
}

/** As the checker numbers them, the constraints of an aim end with the aims before it and its own. */
function pricedAims(program: Program, claims: CaseProof['aims']): PricedAim[] {
  return claims.map(({ aim, cases }, own) => {
    const ofAims = claims
      .slice(0, own + 1)
      .map(({ bound }, at) => aimAtMost(program.aims[at], at === own ? bound - 1 : bound))
    const all = program.constraints.concat(ofAims)
    const { constraints, prices } = cases as Leaf
    const priced = constraints.map((position, at) => ({ ...all[position], price: prices[at] }))
    const terms: PricedAim['terms'] = program.lower.map(() => [])
    priced.forEach(({ variables, factors }, row) =>
      variables.forEach((variable, at) => terms[variable].push([row, factors[at]]))
    )
    return { aim, priced, terms }
  })
}

/** No number on the way to the excess is larger. */
function sizeOfSums({ upper }: Program, { priced, terms }: PricedAim): number {
  let size = priced.reduce((sum, { price, most }) => sum + Math.abs(price * most), 0)
  let largestPart = 0
  terms.forEach((own, variable) => {
    const parts = own.map(([row, factor]) => factor * priced[row].price)
    largestPart = Math.max(
      largestPart,
      parts.reduce((sum, part) => sum + Math.abs(part), 0)
    )
    size += Math.abs(parts.reduce((sum, part) => sum + part, 0)) * upper[variable]
  })
  return Math.max(size, largestPart)
}

function constraintText(table: Table, about: About, own: Aim): string {
  if (about.kind === 'aim')
    return `${about.aim === own ? 'Better than' : 'As good as'} the plan in “${about.aim}”`
  const kind =
    about.kind === 'rule'
      ? `Rule ${about.rule + 1}`
      : about.kind[0].toUpperCase() + about.kind.slice(1)
  const names = [table.workers[about.worker ?? -1], table.tasks[about.task ?? -1]].flatMap(
    (head) => head?.name ?? []
  )
  return `${kind}: ${names.join(' on ')}${duringText(table, about.period)}`
}
