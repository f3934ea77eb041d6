import { namesOf } from '@shared/testing/tables'
import { describe, expect, test } from 'vitest'
import { Drag } from '../grid/drag'
import { open } from './testing/open-grid'

describe('moving', () => {
  test.each([
    ['Down Right', 3, 3],
    ['Up Up Up Up', 0, 2],
    ['^Right', 2, 4],
    ['Down ^Right', 3, 4],
    ['^End', 4, 4],
    ['End Home', 2, 0],
    ['PageDown', 5, 2],
    ['Tab Tab Enter', 3, 2],
    ['Tab Tab Tab Tab', 3, 0],
    ['+Right +Down Enter Enter', 2, 3],
    ['+Right +Down +Tab', 3, 3]
  ])('%s ends at row %d, column %d', (pressed, row, column) => {
    const { grid, keys } = open()
    keys(pressed)
    expect(grid.selection.active).toEqual({ row, column })
  })

  test('Tab leaves the grid at its first cell', () => {
    expect(open().keys('Home ^Up Up +Tab').at(-1)).toBe(false)
  })

  test.each([
    ['^a', [0, 0, 4, 4]],
    ['+Space', [2, 0, 2, 4]],
    ['^Space', [0, 2, 4, 2]],
    ['^+Down +Left', [2, 1, 4, 2]]
  ])('%s selects %j', (pressed, [top, left, bottom, right]) => {
    const { grid, keys } = open()
    keys(pressed)
    expect(grid.range).toEqual({ top, left, bottom, right })
  })
})

describe('typing', () => {
  test.each([
    ['2,5', 2.5],
    ['1,250', 1250],
    ['1:30', 90],
    ['5min', 5],
    ['x', null],
    ['', null]
  ])('%s is entered as %s', (text, value) => {
    const { keys, cells } = open()
    keys(`'${text} Right`)
    expect(cells()[0]).toEqual([value, 2, 3])
  })

  test.each([
    ["'2h Enter", 'W1 on T1: “2h” is in h, but the table is in min.'],
    ["Left '1.5 Enter", 'Capacity of W1: “1.5” is not a whole number from 0 to a million.']
  ])('%s is refused, and stays to be corrected', (pressed, refusal) => {
    const { host, grid, keys } = open()
    keys(pressed)
    expect([host.refusals, grid.draft !== null]).toEqual([[refusal], true])
  })

  test('Ctrl+Enter, Ctrl+D and Ctrl+R fill', () => {
    const { keys, cells } = open()
    keys("+Right '0 ^Enter Down +Down ^d ^End ^r")
    expect(cells()).toEqual([
      [0, 0, 3],
      [4, null, 6],
      [4, 8, 8]
    ])
  })

  test('Delete on everything keeps the names and counts', () => {
    const { host, keys, cells } = open()
    keys("Left '3 Enter ^a Delete")
    expect(cells().flat()).toEqual(new Array(9).fill(null))
    expect(host.table.workers[0]).toMatchObject({ name: 'W1', capacity: 3 })
  })
})

test('in a table of ticks, an x is one more tick', () => {
  const { keys, cells } = open()
  keys("^a Delete ^Home '✓ Tab 'x Tab 'no Enter")
  expect(cells()[0]).toEqual([0, 0, null])
})

describe('the clipboard', () => {
  test('a paste fills a selection that is a multiple of it', () => {
    const { grid, keys, cells } = open()
    keys('+Down +Down +Right')
    grid.paste('5\t\r\n')
    expect(cells()).toEqual([
      [5, null, 3],
      [5, null, 6],
      [5, null, 9]
    ])
  })

  test('one bad cell refuses the whole paste', () => {
    const { host, grid, cells } = open()
    grid.paste('0\tsoon')
    expect([cells()[0][0], host.refusals[0]]).toEqual([
      1,
      expect.stringContaining('W1 on T2: “soon”')
    ])
  })

  test('a name with its values steps over the capacity, unless it is as wide as the grid', () => {
    const { host, grid, keys, cells } = open()
    keys('Home')
    grid.paste('Ana\t10\t20\t30')
    expect([host.table.workers[0].capacity, cells()[0]]).toEqual([1, [10, 20, 30]])
    grid.paste('Ana\t2\t11\t21\t31')
    expect([host.table.workers[0].capacity, cells()[0]]).toEqual([2, [11, 21, 31]])
  })

  test('a whole table goes out and comes back the same, with a formula-like name kept as text', () => {
    const from = open()
    from.keys("Home '=1+1 Enter Right Right '-4 Enter ^a")
    const text = from.grid.copy()
    expect(text).toContain("\r\n'=1+1\t1\t1\t2\t3\r\nW2\t1\t-4\t\t6\r\n")
    const to = open()
    to.grid.goTo({ row: 0, column: 0 })
    to.grid.paste(text)
    expect([namesOf(to.host.table.workers), to.cells()]).toEqual([
      ['=1+1', 'W2', 'W3'],
      from.cells()
    ])
  })

  test('a table from elsewhere, pasted on the corner, goes to the import screen', () => {
    const { host, grid } = open()
    grid.goTo({ row: 0, column: 0 })
    grid.paste('\tDock\nAna\t1')
    expect(host.imports).toEqual(['\tDock\nAna\t1'])
  })
})

test('a drag stays within the table, and uncovers scrolled rows before it takes the headings', () => {
  const { grid } = open()
  let hidden = { row: 1, column: 1 }
  const drag = new Drag(() => grid, { positionAt: (at) => at, lastHidden: () => hidden })
  const reachOf = (row, column) => (drag.move({ row, column }), grid.selection.reach)
  grid.goTo({ row: 4, column: 3 })
  drag.start()
  expect(reachOf(9, 9)).toEqual({ row: 4, column: 4 })
  expect(reachOf(0, 0)).toEqual({ row: 0, column: 0 })
  hidden = { row: 3, column: 1 }
  expect(reachOf(0, 0)).toEqual({ row: 3, column: 0 })
  drag.stop()
  expect(reachOf(9, 9)).toEqual({ row: 3, column: 0 })
})
