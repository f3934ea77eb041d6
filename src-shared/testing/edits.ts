import fc from 'fast-check'

/** Edits that any small table takes. */
export function anyEdit() {
  const at = fc.nat(5)
  const size = fc.integer({ min: 1, max: 3 })
  const line = fc
    .array(fc.constantFrom(NaN, 0, -2.5, 1 / 3), { minLength: 1, maxLength: 2 })
    .map((cells) => Float64Array.from(cells))
  const heads = fc.array(fc.record({ at, count: fc.nat(3) }), { maxLength: 2 })
  return fc.oneof(
    fc.record({
      kind: fc.constant('amounts'),
      field: fc.constantFrom('weight', 'budget', 'size'),
      at: fc.array(at),
      amount: fc.constantFrom(null, 0, 2.5)
    }),
    fc.record({
      kind: fc.constantFrom('insert', 'remove'),
      side: fc.constantFrom('workers', 'tasks'),
      at,
      count: size
    }),
    fc.record({
      kind: fc.constant('write'),
      workers: heads,
      tasks: heads,
      block: fc.record({
        worker: at,
        task: at,
        height: size,
        width: size,
        pattern: fc.array(line, { minLength: 1, maxLength: 2 })
      })
    }),
    fc.record({
      kind: fc.constant('settings'),
      unit: fc.constantFrom('', '€'),
      rules: fc.record({ repeats: fc.boolean() })
    })
  )
}
