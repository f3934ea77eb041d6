import { expect, test } from 'vitest'
import { withCell, withRole, withRowIn } from './draft'
import { guessList } from './guess'
import { readList } from './read'
import { redraft } from './redraft'

const sheetOf = (text) => ({
  name: '',
  rows: text.split('\n').map((line) => ({ cells: line.split('|').map((text) => ({ text })) }))
})
const draftOf = (text, side = 'tasks') => guessList(sheetOf(text), side, ['Deep clean', 'Stayover'])
const flat = ({ entries }) =>
  entries.map(({ details, places, ...rest }) => ({
    ...rest,
    ...(places !== 1 && { places }),
    ...Object.fromEntries(details)
  }))
const read = (text, side) => flat(readList(draftOf(text, side)))
const problems = (text) => readList(draftOf(text)).problems.map(({ text }) => text)

test.each([
  ['Room|Minutes|Floor\n101|30|1\n102|45|1', 'name size area'],
  ['Floor|Room type|Est. minutes|Room no.\n1|Stayover|30|101', 'area kind size name'],
  ['101|1|30\n102|1|45\n201|2|30', 'name area size'],
  ['101|Deep clean|0:45\n102|Stayover|0:20', 'name kind size'],
  ['45|Lobby\n30|Stairs', 'size name'],
  ['1|Lobby|45\n2|Stairs|30\n3|Bar|20', 'detail name size'],
  ['Airport|08:00-09:30\nSchool|9:00 – 10:00', 'name times'],
  ['09:30|08:00|Airport\n11:00|10:00|School', 'to from name'],
  ['Run|From|To|Start time|End time\nR1|Depot|Airport|8:00|9:00', 'name detail detail from to'],
  ['Task|Time\nA|45\nB|30', 'name size'],
  ['Task|Time\nA|0:45\nB|1:30', 'name size'],
  ['Room|Due\n101|14:00\n102|15:00', 'name detail'],
  ['Patient|Age|Acuity\nA|71|3\nB|45|2', 'name detail size'],
  ['Patient|Age\nA|71\nB|45', 'name detail'],
  ['Task|People needed|Priority|Hours\nA|2|High|1,5', 'name places priority hours'],
  ['Zimmer|Dauer|Etage\n101|30|1', 'name size area']
])('the columns of %j are guessed', (text, roles) => {
  expect(draftOf(text).roles.join(' ')).toBe(roles)
})

test('a first entry is not taken for headings because of one word', () => {
  expect(read('Laundry room\nLobby').map(({ name }) => name)).toEqual(['Laundry room', 'Lobby'])
})

test('durations in any form become minutes', () => {
  const sizes = ['45 min', '0:45', '1,5 h', '1h30', '1 hr 15 mins', '0:45:00']
  const text = `Task|Size\n${sizes.map((size, at) => `T${at}|${size}`).join('\n')}`
  expect(read(text).map(({ Size }) => Size)).toEqual([45, 45, 90, 90, 75, 45])
  expect(read('Task|Hours\nA|0.75')[0].Size).toBe(45)
})

test('a range of times may pass midnight, and have its "pm" once', () => {
  expect(read('Run|Time\nA|23:00-00:30\nB|1 to 2:30 pm\nC|11-1pm\nD|8.30-9.15')).toEqual([
    { name: 'A', From: '23:00', To: '00:30' },
    { name: 'B', From: '13:00', To: '14:30' },
    { name: 'C', From: '11:00', To: '13:00' },
    { name: 'D', From: '08:30', To: '09:15' }
  ])
})

test.each([
  ['Task|Size\nA|30\nB|3O', 'B3 has “3O”, where a size'],
  ['Task|Size\nA|1,250', 'B2 has “1,250”, which could be read with a decimal mark or as thousands'],
  ['Task|Size\nA|1.5 h\nB|2', 'B3 has “2”, which could be hours or minutes'],
  ['Task|Size\nA|5 kg\nB|5 min', 'B3 has “5 min”, but other sizes are in “kg”'],
  ['Task|Size\nCaf\uFFFD|5', 'A2 has “Caf\uFFFD”, in which a letter could not be read'],
  ['Task|Size\nA|-5', 'B2 has “-5”'],
  ['Task|Size\nA|5\nB|45:00', 'B3 has “45:00”'],
  ['Task|Size\nA|5\n|35', 'A3 has no name'],
  ['Task|From|To\nA|8.50|9:00', 'B2 has “8.50”, where a time'],
  ['Task|From|To\nA|8:00|9:00\nB|8:00|', 'B3 is of a task that needs both'],

  ['Task|Priority\nA|high\nB|2', 'B3 has “2”, where Must']
])('%j is refused by its cell', (text, message) => {
  expect(problems(text)).toEqual([expect.stringContaining(message)])
})

test('a title, repeated headings and totals are left out, said so, and can be taken in', () => {
  const draft = draftOf('Rooms for Monday\n\nRoom|Min\n101|30\nRoom|Min\n102|20\nTotal|50\n-----')
  expect(flat(readList(draft)).map(({ name }) => name)).toEqual(['101', '102'])
  expect(readList(draft).notes).toEqual([
    'Left out: row 1 (above the list), row 5 (the headings again), row 7 (a total) and row 8 (a dividing line).'
  ])
  expect(readList(withRowIn(draft, 6, true)).entries).toHaveLength(3)
})

test('repeated tasks are told apart by their times, or else by numbers', () => {
  const names = (text) => read(text).map(({ name }) => name)
  expect(names('Run|From|To\nAirport|8:00|9:00\nAirport|12:00|13:00')).toEqual([
    'Airport 08:00',
    'Airport 12:00'
  ])
  expect(names('Task\nMop\nMop\nMop (2)')).toEqual(['Mop', 'Mop (3)', 'Mop (2)'])
})

test('a column that is only a detail is never read by a rule as a size or a time', () => {
  const draft = withRole(draftOf('Task|Size\nA|3'), 1, 'detail')
  expect(flat(readList(draft))).toEqual([{ name: 'A', 'Size (column B)': '3' }])
})

test('people bring their hours or their Budget', () => {
  expect(read('Ana|08:00|14:00\nBen|9:00|12:00', 'workers')[1]).toEqual({
    name: 'Ben',
    From: '09:00',
    To: '12:00'
  })
  expect(read('Name|Hours\nAna|7,5', 'workers')).toEqual([{ name: 'Ana', Budget: 450 }])
})

test('a stored list reads back as it is, and can be corrected', () => {
  const text =
    'Room|Type|Size|Floor|From|To|People|Priority|Note\n007|Stayover|1.125|1|8:00|9:00|2|low|Cot\n8||0.5'
  const { entries } = readList(draftOf(text))
  const again = redraft({ tasks: [] }, entries, 'Area')
  expect(readList(again).entries).toEqual(entries)
  expect(flat(readList(withCell(again, 2, 2, '25')))[1]).toEqual({ name: '8', Size: 25 })
})

test('the same time as From and To is a whole day', () => {
  expect(problems('Task|From|To\nA|8:00|8:00')).toEqual([])
})
