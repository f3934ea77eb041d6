// A proof by cases in plain words, an aim at a time.
import { formatUnits } from '@shared/base/decimal'
import { formatNumber } from '@shared/base/locale'
import { counted } from '@shared/base/names'
import { hasSurcharges, isTickTable, PLAIN_DAY } from '@shared/problem/problem'
import { evenRuleOf } from '@shared/problem/rules/even'
import { loadText } from '@shared/problem/rules/load'
import type { AimProof, Case, CaseProof } from '@shared/proof/proof'
import type { Checked } from '@shared/shift/plan'
import type { Table } from '@shared/table/table'
import type { ShowAmount } from '@shared/words/changes'
import { WEAK_BOUND } from '@shared/words/evenness'
import { scaledNote } from '@shared/words/loads'

export interface TreeSize {
  cases: number
  /** The most splits that lead to one case. */
  depth: number
  prices: number
  hasBundles: boolean
}

export interface AimWords extends TreeSize {
  name: string
  /** What is proven of every plan. */
  claim: string
  /** How this plan stands against that. */
  standing: string
  isOpen: boolean
}

export function sizeOf(tree: Case): TreeSize {
  if (!('variable' in tree))
    return { cases: 1, depth: 0, prices: tree.prices.length, hasBundles: Boolean(tree.bundles) }
  const [low, high] = [sizeOf(tree.low), sizeOf(tree.high)]
  return {
    cases: low.cases + high.cases,
    depth: 1 + Math.max(low.depth, high.depth),
    prices: low.prices + high.prices,
    hasBundles: low.hasBundles || high.hasBundles
  }
}

export function aimWords(table: Table, plan: Checked<CaseProof>, show: ShowAmount): AimWords[] {
  const { open } = plan.proven
  // In a table of ticks every total is 0.
  const hasTotal = !isTickTable(table) || hasSurcharges(table)
  return plan.proof.aims
    .filter(({ aim }) => aim !== 'total' || hasTotal)
    .map((proof, at) => {
      const size = sizeOf(proof.cases)
      const isOpen = open?.aim === proof.aim
      const { name, limit } = limitOf(table, proof, plan.proof.decimals, show)
      const isOfLoads = proof.aim === 'heaviest' || proof.aim === 'lightest'
      const amount = (value: string): string =>
        proof.aim === 'total'
          ? show(value)
          : isOfLoads
            ? formatNumber(value)
            : counted(Number(value), 'place')
      const split =
        size.cases === 1
          ? 'One case covers every plan.'
          : `The proof splits all plans into ${counted(size.cases, 'case')}, and shows it for each.`
      const enough = isOfLoads && !isOpen && evenEnough(proof, plan)
      if (enough) return { ...size, name, isOpen, ...enough }
      const own = isOpen
        ? `This plan reaches ${amount(open.value)}, so another may be better by up to ${amount(open.gap)}.`
        : 'This plan reaches that.'
      const claim = `${at === 0 ? 'No plan' : 'No plan that is as good so far'} ${limit}`
      return {
        ...size,
        name,
        isOpen,
        claim,
        standing: [own, split, isOpen && open.isWeak ? WEAK_BOUND : []].flat().join(' ')
      }
    })
}

/** Where the plan is past its bound, the bound is only the end of what the rule asks for. */
function evenEnough(
  { aim, bound }: AimProof,
  { proven }: Checked
): Pick<AimWords, 'claim' | 'standing'> | null {
  const own = proven.loads![aim === 'heaviest' ? aim : 'lightest']
  const end = loadText(Math.abs(bound))
  if (own === end) return null
  return {
    claim: `The ${aim} load is even enough`,
    standing: `It is ${formatNumber(own)}. By your rule, any load ${aim === 'heaviest' ? 'up' : 'down'} to ${formatNumber(end)} is as good.`
  }
}

function limitOf(
  table: Table,
  { aim, bound }: AimProof,
  decimals: number,
  show: ShowAmount
): { name: string; limit: string } {
  const places = counted(0 - bound, 'place')
  const filled = { name: 'Places filled', limit: `fills more than ${places}` }
  switch (aim) {
    case 'must':
      return { name: 'Must be filled', limit: `${filled.limit} on tasks that must be filled` }
    case 'needed':
      return (table.day ?? PLAIN_DAY).optional.length === 0
        ? filled
        : { name: 'Not optional', limit: `${filled.limit} on tasks that are not optional` }
    case 'filled':
      return filled
    case 'kept':
      return { name: 'Places kept', limit: `keeps more than ${places} as before` }
    case 'heaviest':
      return {
        name: 'Heaviest load',
        limit: `has a heaviest load under ${formatNumber(loadText(bound))}${loadNote(table)}`
      }
    case 'lightest':
      return {
        name: 'Lightest load',
        limit: `has a lightest load over ${formatNumber(loadText(0 - bound))}${loadNote(table)}`
      }
    case 'total': {
      const isCost = table.settings.goal === 'cost'
      const amount = show(formatUnits(isCost ? bound : 0 - bound, decimals))
      const fairness = hasSurcharges(table) ? ', with the amounts for fairness' : ''
      return {
        name: 'Total',
        limit: `${isCost ? 'costs less' : 'scores more'} than ${amount}${fairness}`
      }
    }
  }
}

/** A plan's load may lie just at the end of what is even enough, and others' beyond it. */
function loadNote(table: Table): string {
  return `${scaledNote(table)}${evenRuleOf(table)?.within ? ', counting loads that are even enough as alike' : ''}`
}
