import { notedTable } from '@shared/testing/notes'
import { expect, test } from 'vitest'
import { expiryNews } from './expiry'

const table = notedTable([[[1, '2027-03-03']]], { workers: ['Ana'], tasks: ['Weld'] })

test.each([
  ['2027-01-31', []],
  ['2027-02-01', ['Ana’s Weld is valid until Mar 3, 2027.']],
  ['2027-03-03', ['Ana’s Weld is valid until Mar 3, 2027.']],
  ['2027-03-04', ['Ana’s Weld ran out on Mar 3, 2027.']],
  ['2027-04-02', ['Ana’s Weld ran out on Mar 3, 2027.']],
  ['2027-04-03', []]
])('a last valid day is told of for 30 days on either side: %s', (date, sentences) => {
  expect(expiryNews(table, date).sentences).toEqual(sentences)
})

test('the summary counts what has run out apart from what will', () => {
  const many = notedTable([['2027-03-01', '2027-03-09', '2027-03-05'].map((day) => [1, day])])
  const { summary, sentences } = expiryNews(many, '2027-03-04')
  expect(summary).toBe('1 skill ran out lately and 2 skills will run out within 30 days')
  expect(sentences.map((sentence) => /T\d/.exec(sentence)[0])).toEqual(['T1', 'T3', 'T2'])
})

test('nothing is said of someone who has left', () => {
  const table = notedTable([[[1, '2027-03-03']]])
  const workers = [{ ...table.workers[0], details: [['Last day', '2027-02-28']] }]
  expect(expiryNews(table, '2027-03-01').sentences).toHaveLength(1)
  expect(expiryNews({ ...table, workers }, '2027-03-01').sentences).toEqual([])
})
