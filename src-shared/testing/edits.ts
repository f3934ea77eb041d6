import fc from 'fast-check'

/** Edits that any small table takes. */
export function anyEdit() {
  const at = fc.nat(5)
  const size = fc.integer({ min: 1, max: 3 })
  const line = fc
    .array(fc.constantFrom(NaN, 0, -2.5, 1 / 3), { minLength: 1, maxLength: 2 })
    .map((cells) => Float64Array.from(cells))
  const details = fc.array(
    fc.oneof(
      fc.tuple(fc.constantFrom('Weight', 'Size'), fc.constantFrom(null, 0, 1 / 3)),
      fc.tuple(fc.constantFrom('Team', '__proto__'), fc.constantFrom(null, 'A', '007', 7))
    ),
    { maxLength: 2 }
  )
  const heads = fc.array(fc.record({ at, count: fc.nat(3), details }), { maxLength: 2 })
  const marks = [
    { text: 'Expert', value: 4, label: 'trains others', was: 0 },
    { text: 'x', value: null, was: 1 },
    { text: '3', value: 3, was: 2 }
  ]
  const notes = (Type, ...choices) =>
    fc
      .array(fc.constantFrom(...choices), { minLength: 2, maxLength: 2 })
      .map((two) => [Type.from(two)])
  return fc.oneof(
    fc.record({
      kind: fc.constant('until'),
      workers: fc.array(at),
      tasks: fc.array(at),
      date: fc.constantFrom(null, '2027-03-01')
    }),
    fc.record({ kind: fc.constant('marks'), marks: fc.shuffledSubarray(marks) }),
    fc.record({
      kind: fc.constant('write'),
      workers: fc.constant([]),
      tasks: fc.constant([]),
      marks: fc.constant(marks),
      block: fc.record({
        worker: at,
        task: at,
        height: size,
        width: size,
        pattern: fc.constant([Float64Array.of(1, 2)]),
        marks: notes(Uint8Array, 0, 1, 2, 3),
        until: notes(Uint32Array, 0, 20261231)
      })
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
      settings: fc.record({ repeats: fc.boolean() })
    })
  )
}
