import { expect, test } from 'vitest'
import { applyRotaEdit } from '../rota/edit'
import { dutiesOn } from '../rota/duties'
import { NO_ROTA } from '../rota/rota'
import { cellsTyped, dayAt, EMPTY_ROTA, lettersOf, MONDAY } from '../testing/rotas'
import { tableOf } from '../testing/tables'
import { updateRota } from './rota-update'

const table = tableOf([[1], [1], [1], [1]], { workers: ['Ana Li', 'Ben Roy', 'Ben Day', 'Cy Oh'] })
const MEANINGS = {
  e: { kind: 'shift', name: 'early' },
  l: { kind: 'shift', name: 'Late' },
  h: { kind: 'leave' }
}

/** A code for each day from some day, and a dot for an empty cell. */
function file(rows, first = 0) {
  const entries = Object.entries(rows).flatMap(([worker, days]) =>
    [...days].flatMap((code, day) =>
      code === '.' ? [] : { worker, date: dayAt(first + day), code }
    )
  )
  const codes = [...new Set(entries.map(({ code }) => code))].map((text) => ({
    key: text.toLowerCase(),
    text,
    meaning: MEANINGS[text.toLowerCase()] ?? null
  }))
  const blank = Object.keys(rows).filter((name) => /^\.+$/.test(rows[name]))
  return {
    entries,
    codes,
    blank,
    isOwn: false,
    from: dayAt(first),
    to: dayAt(first + Object.values(rows)[0].length - 1)
  }
}

const update = (old, report, choices = {}) => updateRota(table, old, report, choices)
const days = (rota, count = 1) => lettersOf(table, rota, count).join(' ')
const typed = (rota, rows) =>
  applyRotaEdit(table, rota, { kind: 'write', cells: cellsTyped(table, rows) })

test('nothing is imported until every code and name is settled, and the answers last', () => {
  const report = file({ 'Li, Ana': 'ED', Ben: 'DE', Stranger: 'ZZ' })
  const first = update(EMPTY_ROTA, report)
  expect(first.people.map(({ worker }) => worker)).toEqual([1, 'open', null])
  expect(first.codes.map(({ text }) => text)).toEqual(['E', 'D'])
  const [codes, people] = [[['d', { kind: 'off' }]], [['ben', 3]]]
  expect([{}, { codes }, { people }].map((some) => update(EMPTY_ROTA, report, some).rota)).toEqual([
    null,
    null,
    null
  ])

  const { rota } = update(EMPTY_ROTA, report, { codes, people })
  expect(days(update(rota, file({ 'Li, Ana': 'd', Ben: 'e' }, 2)).rota, 4)).toBe(
    'E..? ...? .EE? ...?'
  )
})

test('a new version replaces its own dates, to its last empty one, and lists the days that differ', () => {
  const old = update(EMPTY_ROTA, file({ 'Ana Li': 'EEE', 'Cy Oh': 'E.E' })).rota
  const { rota, changes } = update(old, file({ 'Ana Li': '.EE.', 'Cy Oh': 'EE..' }, 1))
  expect(days(rota, 6)).toBe('E.EE.? .....? .....? EEE..?')
  expect(changes).toEqual([
    { worker: 1, date: dayAt(1), before: ['Early'], after: [] },
    { worker: 4, date: dayAt(1), before: [], after: ['Early'] }
  ])
})

test('whoever a new version lacks loses those days, but another crew’s file leaves them', () => {
  const old = update(EMPTY_ROTA, file({ 'Ana Li': 'E', 'Ben Roy': 'E', 'Ben Day': 'E' })).rota
  const version = file({ 'Ana Li': 'E', 'Ben Roy': 'E' })
  expect(days(update(old, version).rota)).toBe('E E . .')
  expect(days(update(old, version, { keepOthers: true }).rota)).toBe('E E E .')
  expect(days(update(old, file({ 'Cy Oh': 'E' })).rota)).toBe('E E E E')
})

test('what was entered by hand is listed where the file differs, and stays unless the file is to win', () => {
  const old = typed(update(EMPTY_ROTA, file({ 'Ana Li': 'EEEE' })).rota, ['NLH'])
  const report = file({ 'Ana Li': 'ELLL' })
  const { rota, clashes, changes } = update(old, report)
  expect([lettersOf(table, rota, 4)[0], changes.length]).toEqual(['NLHL', 1])
  expect(clashes.map(({ before, after }) => `${before} ${after}`)).toEqual([
    'Night Early',
    'leave Late'
  ])
  for (const won of [
    update(old, report, { replaceHand: true }),
    update(old, { ...report, isOwn: true })
  ])
    expect(lettersOf(table, won.rota, 4)[0]).toBe('ELLL')
})

test('someone whose row is empty is off, and is not missing from the file', () => {
  const old = update(EMPTY_ROTA, file({ 'Ana Li': 'E', 'Cy Oh': 'E' })).rota
  const { rota, dropped, people } = update(old, file({ 'Ana Li': 'E', 'Cy Oh': '.', Carers: '.' }))
  expect([days(rota), dropped, people.length]).toEqual(['E . . .', [], 1])
})

test('leave in a file is missed by the shift that the person works nearest to it that week', () => {
  const { rota } = update(EMPTY_ROTA, file({ 'Ana Li': 'HLE', 'Cy Oh': 'H..' }))
  expect(dutiesOn(table, rota, MONDAY).map(({ due }) => String(due))).toEqual(['Late', '', '', ''])
})

test('a shift takes its code and its hours from the file, unless the codes differ in their hours', () => {
  const codes = [
    ['f', 'Early'],
    ['14-22', 'Late'],
    ['22-06', 'Night'],
    ['20-08', 'Night']
  ].map(([key, name]) => [key, { kind: 'shift', name }])
  const { settings, timed } = update(
    EMPTY_ROTA,
    file({ 'Ana Li': ['F', '14-22', '22-06', '20-08'] }),
    { codes }
  )
  expect(settings.types.map(({ code, hours }) => [code, hours?.from])).toEqual([
    ['F', undefined],
    ['L', 840],
    ['N', undefined]
  ])
  expect(timed.map(({ name }) => name)).toEqual(['Late'])
})

test('an answer about someone who has since left the table is asked again', () => {
  const { people } = update(
    { ...EMPTY_ROTA, settings: { ...NO_ROTA, names: [['ben', 99]] } },
    file({ Ben: 'E' })
  )
  expect(people[0].worker).toBe('open')
})
