// From a mix to a rota: the cells that are nearest to 1 are fixed, a few at a time, and the rest is
// priced anew. A step that costs too much is taken back once, and its first cell is forbidden instead.
import type { Roster } from '@shared/problem/rota/frame'
import type { Box } from '@shared/proof/cases/program'
import { RotaProgram } from '@shared/proof/rota/program'
import { fractional } from '../search/case-tree'
import { Pricing, type Mixture } from './pricing'

export interface RotaDiver {
  program: RotaProgram
  pricing: Pricing
  /** A rota must cost less than this to be of use. */
  enough(): number
  random(): number
  /** The part of the cells in fractions that one step fixes. */
  pace: number
  /** How many steps may be taken back. */
  retries: number
  /** Whether cells that are 1 are fixed too, which is quicker and rougher. */
  keepsWhole?: boolean
  /** A rota whose cells are preferred. */
  guide?: Roster
}

const PATIENCE = { gap: 0.3, rounds: 12 }

/** It pauses after each step. Gives the last mix that it had. */
export function* diveForRota(
  diver: RotaDiver,
  start: Box,
  first: Mixture
): Generator<void, Mixture> {
  const { program, pricing, enough, random, pace, keepsWhole, guide = [] } = diver
  const guided = new Set(
    guide.flatMap((own, worker) => own.map((option, day) => program.cell(worker, day, option)))
  )
  let [box, priced, retries] = [start, first, diver.retries]
  while (priced.values) {
    const { values } = priced
    const open = fractional(values).filter((variable) => variable < program.cellCount)
    if (open.length === 0) break
    const ranked = open
      .map((cell) => ({ cell, rank: values[cell] + 0.1 * random() + (guided.has(cell) ? 0.2 : 0) }))
      .sort((a, b) => b.rank - a.rank)
    const chosen = ranked
      .slice(0, Math.ceil(pace * open.length))
      .filter(({ cell }, at) => at === 0 || values[cell] > 0.55)
    const attempt = (side: 'lower' | 'upper', cells: { cell: number }[]): [Box, Mixture] => {
      const narrower = { ...box, [side]: box[side].slice() }
      for (const { cell } of cells) narrower[side][cell] = Number(side === 'lower')
      return [narrower, pricing.solve(narrower, enough(), priced.leaf, PATIENCE)]
    }
    const whole = keepsWhole
      ? [...Array(program.cellCount).keys()].flatMap((cell) =>
          values[cell] > 1 - 1e-6 ? { cell } : []
        )
      : []
    let next = attempt('lower', [...chosen, ...whole])
    yield
    for (const [side, cells] of [
      ['lower', chosen.length > 1],
      ['upper', true]
    ] as const) {
      if (next[1].values || !cells || retries-- <= 0) continue
      next = attempt(side, chosen.slice(0, 1))
      yield
    }
    if (!next[1].values) break
    ;[box, priced] = next
  }
  return priced
}
