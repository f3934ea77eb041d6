import { readTypedDay } from '@shared/rota/cell-text'
import { applyRotaEdit } from '@shared/rota/edit'
import { entryAt, NO_ROTA } from '@shared/rota/rota'
import { Stretch } from '@shared/rota/stretch'
import { FillDays, rangeForFill } from '@shared/shift/fill/fill-days'
import { filledCells, fillProblem } from '@shared/shift/fill/fill-problem'
import {
  cellsTyped,
  dayAt,
  EMPTY_ROTA,
  lettersOf,
  TIMED_TYPES,
  typedRota
} from '@shared/testing/rotas'
import { tableOf } from '@shared/testing/tables'
import { fillClashSentences, fillReport, fillStatus, unheededSentences } from '@shared/words/fill'
import { expect, test } from 'vitest'
import { makeRota } from '../solver/rota/make-rota'

const NAMES = ['Ana', 'Ben', 'Cy', 'Di', 'Ed', 'Flo']
const [EARLY, , NIGHT] = TIMED_TYPES
const REST = { kind: 'rest', hours: 11 }

function staff(count, details = []) {
  const table = tableOf(Array(count).fill([1]), { workers: NAMES, tasks: ['Forklift'] })
  return { ...table, workers: table.workers.map((one, at) => ({ ...one, details: details[at] })) }
}

const write = (table, rota, cells) => applyRotaEdit(table, rota, { kind: 'write', cells })

async function fill(table, rota, [first, last], choices = {}) {
  const request = {
    from: dayAt(first),
    to: dayAt(last),
    mends: false,
    keepsTyped: true,
    ...choices
  }
  const days = new FillDays(
    table,
    { range: rangeForFill(request), rota, shifts: [], published: [] },
    request
  )
  const asked = fillProblem(days)
  const made = await makeRota(asked.problem, { work: 1_000_000 })
  if (!made.roster) return { clash: fillClashSentences(asked, made.clash) }
  const after = applyRotaEdit(table, rota, { kind: 'fill', cells: filledCells(days, made.roster) })
  return {
    ...{ after, unheeded: unheededSentences(days), ...fillReport(days, asked, made.roster) },
    letters: lettersOf(table, after, last + 1 - first, request.from)
  }
}

const countsOf = (letters, letter) => letters.map((own) => own.split(letter).length - 1)

test('a table alone gives filled places, rest and even shares, and stores what that went by', async () => {
  const table = staff(6)
  const { after, summary, letters } = await fill(table, EMPTY_ROTA, [0, 13])
  expect(summary).toMatch(
    /^Every place is filled. People have 56 hours, 2 to 3 nights and 1 weekend/
  )
  const stretch = new Stretch(table, after, { from: dayAt(0), to: dayAt(13) })
  expect(NAMES.flatMap((_, at) => stretch.breachesOf(at))).toEqual([])
  expect([after.settings.types, after.settings.rules.length]).toEqual([TIMED_TYPES, 3])
  expect(letters.join()).not.toMatch(/\?|NE|NL|LE/)
})

test('what is typed, leave and the days on both sides stay and count, and a short shift says why', async () => {
  const table = staff(4)
  const rota = typedRota(table, ['N?.', '.H.', '...', '.?E'], {
    types: [EARLY, NIGHT],
    rules: [REST, { kind: 'run', of: 'work', most: 1 }]
  })
  const { letters, byDay } = await fill(table, rota, [1, 1])
  expect(letters).toEqual(['.', 'H', '.', '.'])
  expect(byDay[0]).toMatch(
    /^Early on Tue.* is short of Forklift. Of 4 who can do it, Ana is off \(too little rest\), Ben is on leave, Cy is off as typed and Di is off \(too many days in a row\).$/
  )
  expect((await fill(table, rota, [1, 1], { keepsTyped: false })).letters[2]).toMatch(/[EN]/)
})

test('a rule that typed days have broken does not stop it, and is told', async () => {
  const table = staff(2)
  const { letters, byPerson } = await fill(
    table,
    typedRota(table, ['NE?'], { types: [EARLY, NIGHT], rules: [REST] }),
    [0, 2]
  )
  expect([letters[0].slice(0, 2), byPerson]).toEqual([
    'NE',
    [expect.stringMatching(/^Ana has no rest between Night/)]
  ])
})

test('hours earlier in the week, and weekends earlier in the month, count towards a most', async () => {
  const table = staff(1)
  const week = { kind: 'total', of: 'minutes', per: 'week', most: 32 * 60 }
  expect(
    countsOf(
      (await fill(table, typedRota(table, ['EEE'], { types: [EARLY], rules: [week] }), [3, 6]))
        .letters,
      'E'
    )
  ).toEqual([1])
  const month = { kind: 'total', of: 'weekends', most: 1 }
  expect(
    (await fill(table, typedRota(table, ['.....E.'], { types: [EARLY], rules: [month] }), [11, 13]))
      .letters
  ).toEqual(['E..'])
})

test('a contract gives each their hours, less for leave, and says for whom it has no number', async () => {
  const table = staff(4, [[['Hours', 40]], [['Hours', 16]], [['Hours', 32]], [['Hours', 'bank']]])
  const rota = typedRota(table, ['?', '?', 'HHHHHHH'], {
    types: [EARLY],
    rules: [{ kind: 'contract', detail: 'Hours' }]
  })
  const { letters, unheeded } = await fill(table, rota, [0, 13])
  expect(countsOf(letters, 'E').slice(0, 3)).toEqual([10, 4, 4])
  expect(unheeded).toEqual(['Hours is no number of hours a week for Di.'])
})

test('whoever had more nights before gets fewer now', async () => {
  const table = staff(2)
  const rota = typedRota(table, ['NNNNNNN', '.......'], { types: [NIGHT], rules: [] })
  expect(countsOf((await fill(table, rota, [7, 14])).letters, 'N')).toEqual([3, 5])
})

test('a typed wish is granted unless a place would stay empty, and outlives Fill and a new name', async () => {
  const table = staff(2)
  const wish = (worker, day, text) => ({
    worker: table.workers[worker].id,
    date: dayAt(day),
    written: readTypedDay(NO_ROTA, text)
  })
  const wishes = [wish(0, 0, 'off?'), wish(1, 1, 'Off ?'), wish(0, 2, 'e?'), wish(0, 3, 'off?')]
  const rota = write(
    table,
    typedRota(table, ['????', '???H'], { types: [EARLY], rules: [] }),
    wishes
  )
  const { letters, byPerson, after } = await fill(table, rota, [0, 3])
  expect([letters, byPerson]).toEqual([
    ['.EEE', 'E..H'],
    [expect.stringMatching(/^Ana works on Thu.*, and wished not to.$/)]
  ])
  const renamed = applyRotaEdit(table, after, {
    kind: 'types',
    types: [{ ...EARLY, name: 'Day' }],
    renamed: [['Early', 'Day']]
  })
  expect(entryAt(renamed, wishes[2])).toEqual({
    given: { source: 'filled', shifts: ['Day'] },
    wish: ['Day']
  })
  expect(entryAt(write(table, after, [wish(0, 2, '?')]), wishes[2]).wish).toBeUndefined()
})

test('people are kept together or apart', async () => {
  const table = { ...staff(4), tasks: staff(4).tasks.map((task) => ({ ...task, places: 2 })) }
  const rules = [
    { kind: 'together', who: { names: ['Ana', 'Di'] } },
    { kind: 'cover', who: { names: ['Ana', 'Ben'] }, most: 1 }
  ]
  const { letters } = await fill(
    table,
    typedRota(table, ['EN'], { types: [EARLY, NIGHT], rules }),
    [0, 1]
  )
  expect(letters).toEqual(['EN', 'NE', 'NE', 'EN'])
})

test('mending changes the fewest days, shares the nights, and lists who has to be told', async () => {
  const table = staff(3)
  const empty = { settings: { ...NO_ROTA, types: [EARLY, NIGHT], rules: [REST] }, days: new Map() }
  const cells = cellsTyped(table, ['EEE.', 'N.NN', '.N.E']).map(({ written, ...cell }) => ({
    ...cell,
    shifts: written
  }))
  const made = applyRotaEdit(table, empty, { kind: 'fill', cells })
  const rota = write(table, made, cellsTyped(table, ['SS']))
  const { letters, toTell, summary } = await fill(table, rota, [0, 3], { mends: true })
  expect([letters, summary]).toEqual([
    ['SSE.', 'EENN', 'NN.E'],
    'Every place is filled. 3 changes for 2 people.'
  ])
  expect(toTell).toEqual([
    expect.stringMatching(/^Ben: Mon.* Early, not Night; Tue.* Early, not off.$/),
    expect.stringMatching(/^Cy: Mon.* Night, not off.$/)
  ])
})

test('mending moves nobody for the sake of a contract', async () => {
  const table = staff(2, [[['Hours', 8]], [['Hours', 40]]])
  const empty = {
    settings: {
      ...NO_ROTA,
      types: [EARLY],
      rules: [{ kind: 'contract', detail: 'Hours', level: 'important' }]
    },
    days: new Map()
  }
  const cells = cellsTyped(table, ['EEEE...', '....EEE']).map(({ written, ...cell }) => ({
    ...cell,
    shifts: written
  }))
  const rota = write(
    table,
    applyRotaEdit(table, empty, { kind: 'fill', cells }),
    cellsTyped(table, ['S'])
  )
  const { letters, byPerson } = await fill(table, rota, [0, 6], { mends: true })
  expect(letters).toEqual(['SEEE...', 'E...EEE'])
  expect(byPerson[0]).toMatch(
    /^Ana works 24 hours from .* hours too many for “the contract in Hours”.$/
  )
})

test('nobody has the night before their leave where another can, and unused hours are told', async () => {
  const table = staff(2, [[['Hours', 8]]])
  const { letters, unheeded } = await fill(
    table,
    typedRota(table, ['?H??', '???H'], { types: [NIGHT], rules: [] }),
    [0, 3]
  )
  expect([letters, unheeded]).toEqual([
    ['.HNN', 'NN.H'],
    [expect.stringMatching(/^Hours is not used/)]
  ])
})

test('rules that must hold and clash are named, with the person', async () => {
  const table = staff(2)
  const rules = [
    REST,
    { kind: 'total', of: 'shifts', per: 'week', least: 5 },
    { kind: 'wish', who: { names: ['Ben'] }, works: false, days: ['Mon', 'Tue', 'Wed'] }
  ]
  expect((await fill(table, typedRota(table, ['?'], { rules }), [0, 6])).clash).toEqual([
    'These cannot all hold for Ben:',
    'For everyone: at least 5 shifts a week.',
    'For Ben: no shift on Mon, Tue and Wed.'
  ])
})

test('a shift that a rule names follows a new name, and cannot be removed', () => {
  const table = staff(1)
  const rota = typedRota(table, ['?'], {
    rules: [{ kind: 'never-after', first: ['Night'], then: ['Early'] }]
  })
  const edit = (types, renamed) => applyRotaEdit(table, rota, { kind: 'types', types, renamed })
  expect(
    edit([EARLY, { ...NIGHT, name: 'Owl' }], [['Night', 'Owl']]).settings.rules[0].first
  ).toEqual(['Owl'])
  expect(() => edit([EARLY], [])).toThrow('Night cannot be removed, since a rule has it.')
})

test.each([
  [900, 900, 'Proven best'],
  [900, 0, 'Proven within 2 small wishes of the best'],
  [91_000, 90_000, 'Proven within 2% of the best'],
  [91_000, 0, 'The best found, though not proven best']
])('a cost of %i with a bound of %i is told as far as it is proven', (cost, bound, status) => {
  expect(fillStatus({ cost, bound })).toBe(status)
})
