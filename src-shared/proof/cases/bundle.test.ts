import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bestBundle, loadRange, MOST_CELLS } from './bundle'

const item = fc.record({
  weight: fc.integer({ min: -9, max: 6 }),
  load: fc.nat(6),
  area: fc.integer({ min: -1, max: 1 }),
  from: fc.nat(8),
  length: fc.integer({ min: 1, max: 3 }),
  fixed: fc.constantFrom(null, null, null, null, null, 0, 1)
})
const helper = fc.record({
  weight: fc.integer({ min: -3, max: 3 }),
  fixed: fc.constantFrom(null, null, null, 0, 1)
})
const cases = fc.record({
  items: fc.array(item, { maxLength: 7 }),
  helpers: fc.tuple(helper, helper),
  has: fc.subarray(['loads', 'even', 'areas', 'spans']),
  most: fc.nat(16),
  heaviest: fc.nat(20),
  lightest: fc.nat(8)
})

test('the best bundle is the least of all sets that keep to the load, the area and the times', () => {
  let found = 0
  fc.assert(
    fc.property(cases, ({ items, helpers, has, most, heaviest, lightest }) => {
      const count = items.length
      const all = [...items, ...helpers]
      const [hasLoads, hasAreas, hasSpans] = ['loads', 'areas', 'spans'].map((one) =>
        has.includes(one)
      )
      const isEven = hasLoads && has.includes('even')
      const bundle = {
        variables: [...items.keys()],
        loads: hasLoads ? { values: items.map(({ load }) => load), unit: 1, most } : undefined,
        even: isEven ? { heaviest: count + 2, lightest: count + 3, times: 3, per: 2 } : undefined,
        areas: hasAreas
          ? { ofPair: items.map(({ area }) => area), helpers: [count, count + 1] }
          : undefined,
        spans: hasSpans ? items.map(({ from, length }) => ({ from, to: from + length })) : undefined
      }
      const box = {
        lower: [...all.map(({ fixed }) => fixed ?? 0), 0, lightest],
        upper: [...all.map(({ fixed }) => fixed ?? 1), heaviest, 99]
      }
      const decided = hasAreas ? all : items
      const fits = (chosen) => {
        const taken = items.filter((one) => chosen.includes(one))
        const load = taken.reduce((sum, one) => sum + one.load, 0)
        return (
          decided.every(
            (one) => one.fixed === null || one.fixed === Number(chosen.includes(one))
          ) &&
          (!hasLoads || load <= most) &&
          (!isEven || (2 * lightest <= 3 * load && 3 * load <= 2 * heaviest)) &&
          (!hasAreas ||
            (!helpers.every((one) => chosen.includes(one)) &&
              taken.every(({ area }) => area < 0 || chosen.includes(helpers[area])))) &&
          (!hasSpans ||
            taken.every((a) =>
              taken.every(
                (b) => a === b || a.from >= b.from + b.length || b.from >= a.from + a.length
              )
            ))
        )
      }
      const weightOf = (chosen) => chosen.reduce((sum, { weight }) => sum + weight, 0)
      const sets = Array.from({ length: 2 ** decided.length }, (_, bits) =>
        decided.filter((_, at) => (bits >> at) & 1)
      )
      const best = bestBundle(
        bundle,
        Float64Array.from(all, ({ weight }) => weight),
        box
      )
      expect(best.weight).toBe(Math.min(...sets.filter(fits).map(weightOf)))
      if (best.weight === Infinity) return
      const chosen = best.variables.map((at) => all[at])
      expect([fits(chosen), weightOf(chosen)]).toEqual([true, best.weight])
      found++
    }),
    { numRuns: 1500 }
  )
  expect(found).toBeGreaterThan(700)
})

test('past the cap the load is left out, which gives a weight that is no higher', () => {
  const box = { lower: [0, 0], upper: [1, 1] }
  const of = (size) => ({
    variables: [0, 1],
    loads: { values: [size, size - 1], unit: 1, most: size }
  })
  const weights = Float64Array.of(-2, -3)
  expect(bestBundle(of(MOST_CELLS / 2 - 1), weights, box).weight).toBe(-3)
  expect(loadRange(of(MOST_CELLS / 2), box)).toBeNull()
  expect(bestBundle(of(MOST_CELLS / 2), weights, box).weight).toBe(-5)
})
