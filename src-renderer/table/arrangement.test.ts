import { writeDetails } from '@shared/table/edit-details'
import { namesOf, tableOf } from '@shared/testing/tables'
import { describe, expect, test } from 'vitest'
import { valuesOf } from './arrangement'
import { open } from './testing/open-grid'

const given = (table, side, name, values) =>
  writeDetails(
    table,
    side,
    values.map((value, at) => ({ at, details: [[name, value]] }))
  )
const plain = tableOf(
  [
    [1, 2, 3],
    [4, 5, 6],
    [7, 8, 9]
  ],
  { workers: ['Cy', 'Ben', 'Ana'] }
)
const table = given(given(plain, 'workers', 'Team', ['A', 'B', 'a']), 'tasks', 'Area', [
  'Hall 10',
  null,
  'Hall 9'
])

/** Ana and then Cy, on T3 and then T1. */
function arranged() {
  const opened = open(table)
  opened.grid.filter('workers', 'Team', ['A'])
  opened.grid.sort('workers', null, false)
  opened.grid.filter('tasks', 'Area', ['Hall 9', 'Hall 10'])
  opened.grid.sort('tasks', 'Area', false)
  opened.grid.goTo(opened.grid.view.first)
  return opened
}

describe('details', () => {
  test('stand between the counts and the cells', () => {
    expect(open(table).lines().slice(0, 4)).toEqual([
      'Worker|Capacity|Team|T1|T2|T3',
      'Needed||detail|1|1|1',
      'Area|detail||Hall 10||Hall 9',
      'Cy|1|A|1|2|3'
    ])
  })

  test('are numbers only where nothing typed is lost, and are copied as text', () => {
    const { host, grid, keys } = open(table)
    keys('Left')
    grid.paste('007\n12.5\n=1+1')
    expect(host.table.workers.map(({ details }) => details[0][1])).toEqual(['007', 12.5, '=1+1'])
    expect(grid.copy()).toBe("007\r\n12.5\r\n'=1+1\r\n")
  })

  test('are renamed in their heading, and a weight takes only numbers', () => {
    const { host, keys } = open(given(plain, 'workers', 'Grade', [1]))
    keys("Left Up Up 'Weight Enter Down 'heavy Enter")
    expect(host.refusals).toEqual([
      expect.stringContaining('Weight of Cy: “heavy” is not a number from 0')
    ])
  })

  test('are emptied by Delete, but not along with whole rows', () => {
    const { keys, lines } = open(table)
    keys('^a Delete ^Home Left Delete')
    expect(lines().slice(2, 5)).toEqual(['Area|detail||Hall 10||Hall 9', 'Cy|1||||', 'Ben|1|B|||'])
  })

  test('are stepped over by a name with one value for each task', () => {
    const { grid, keys, lines } = open(table)
    keys('Home')
    grid.paste('Di\t10\t20\t30')
    expect(lines()[3]).toBe('Di|1|A|10|20|30')
  })

  test('that differ send a whole table to the import screen', () => {
    const [from, to] = [open(table), open(plain)]
    from.keys('^a')
    for (const { grid } of [to, from]) {
      const text = from.grid.copy()
      grid.goTo({ row: 0, column: 0 })
      grid.paste(text)
    }
    expect([to.host.imports.length, from.host.imports.length, from.host.table]).toEqual([
      1,
      0,
      table
    ])
  })

  test('beyond the first three are shown on request, or when they are filtered on', () => {
    const many = [...'ABCDE'].reduce((one, name) => given(one, 'workers', name, [1]), plain)
    const { grid } = open(many)
    grid.filter('workers', 'E', ['1'])
    expect(grid.view.workers.details.join('')).toBe('ABCE')
    grid.showAllDetails(true)
    expect(grid.view.workers.details.join('')).toBe('ABCDE')
  })
})

describe('a sorted and filtered view', () => {
  test('changes nothing in the table', () => {
    const { host, lines } = arranged()
    expect(lines().slice(3)).toEqual(['Ana|1|a|9|7', 'Cy|1|A|3|1'])
    expect(host.table).toBe(table)
  })

  test('puts those without a value last, either way', () => {
    const { grid } = open(table)
    grid.sort('tasks', 'Area', true)
    expect(grid.view.tasks.shown).toEqual([0, 2, 1])
    expect(valuesOf(table, 'tasks', 'Area').map(({ text }) => text)).toEqual([
      'Hall 9',
      'Hall 10',
      ''
    ])
  })

  test('takes a paste only in what it shows, and in new rows past its end', () => {
    const { grid, cells } = arranged()
    grid.paste('10\t20\n30\t40\n50\t60')
    expect(cells()).toEqual([
      [40, 2, 30],
      [4, 5, 6],
      [20, 8, 10],
      [60, null, 50]
    ])
    expect(grid.view.workers.shown).toEqual([2, 0, 3])
  })

  test('is all that Delete, a date and a removal reach', async () => {
    const { host, grid, keys, cells } = arranged()
    keys('^a')
    await grid.setUntil('2027-03-01')
    expect(host.table.rows.map(({ notes }) => notes && [...notes.tasks])).toEqual([
      [0, 2],
      undefined,
      [0, 2]
    ])
    keys('Delete')
    expect(cells()).toEqual([
      [null, 2, null],
      [4, 5, 6],
      [null, 8, null]
    ])
    grid.remove('workers')
    keys('^a')
    grid.remove('tasks')
    expect([namesOf(host.table.workers), cells()]).toEqual([['Ben'], [[5]]])
  })

  test('keeps a row in place while it is edited, and shows a new one where it was inserted', () => {
    const { grid, keys, lines } = arranged()
    keys("Home 'Zoe Tab Tab 'B Tab '0 Enter")
    grid.insert('workers')
    keys("'Di Enter")
    expect(lines().slice(3)).toEqual(['Zoe|1|B|0|7', 'Di|1|||', 'Cy|1|A|3|1'])
  })

  test('ends with the detail that it goes by', () => {
    const { grid } = arranged()
    grid.removeDetail('tasks', 'Area')
    expect(grid.view.tasks.shown).toEqual([0, 1, 2])
  })
})
