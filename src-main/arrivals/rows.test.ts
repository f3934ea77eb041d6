import { guessLayout } from '@shared/dispatch/arrivals/guess'
import { withColumnRole } from '@shared/dispatch/arrivals/layout'
import { readArrivals } from '@shared/dispatch/arrivals/read'
import { expect, test } from 'vitest'
import { splitRows } from './rows'

const tasks = ['Call', 'Visit, long', 'Visit', 'Phone'].map((name) => ({ name }))

function read(text, correct = (layout) => layout) {
  const all = splitRows(text, tasks)
  const { rows, notes } = readArrivals(all, correct(guessLayout(all, tasks)), tasks)
  return {
    notes,
    rows: rows.map((row) => row.arrival ?? `${row.line} ${row.problem}`)
  }
}
const arrive = (task, more = {}) => ({ kind: 'arrive', task, ...more })

test.each([
  'Call,1.5\nVisit, long\n',
  'Task;Size\r\ncall;1,5\r\nVisit, long;\r\n',
  '"Task","Size"\n"Call","1.5"\n\n"Visit, long"',
  'Jobs\nCall,1,5\nVisit, long,,\n',
  'Task,Size\nCall\t1.5\n  visit,  long\n'
])('reads the plain list %j', (text) => {
  expect(read(text)).toEqual({ rows: [arrive(0, { size: 1.5 }), arrive(1)], notes: [] })
})

test.each([
  'Ticket,Phone,Category,Priority,Summary\nINC-1,555,Call,High,"Laptop, old"\nINC-2,556,"Visit, long",Low,\n',
  'Note;Urgent;Caller ID;Task;Ref\r\n"Laptop,\r\nold";1;7;Call;INC-1\r\n;0;8;Visit, long;INC-2\r\n',
  'sep=|\nCall|INC-1|urgent|Laptop, old\nVisit, long|INC-2\n',
  '2027-03-01 08:00\tINC-1\tCall\t1 - Critical\tLaptop, old\n2027-03-01 08:05\tINC-2\tVisit, long\t4 - Low\n',
  'Ref,Task,Urgent,Note\nINC-1,Call,yes,Laptop, old\nRef,Task,Urgent,Note\nINC-2,Visit, long,no,\n'
])('finds the columns of %j', (text) => {
  expect(read(text).rows).toEqual([
    arrive(0, { reference: 'INC-1', note: 'Laptop, old', urgent: true }),
    arrive(1, { reference: 'INC-2' })
  ])
})

test('under headings, a comma between two numbers separates them', () => {
  expect(read('Task,Size,Ref\nCall,1,5\n').rows).toEqual([arrive(0, { size: 1, reference: '5' })])
})

test('a row that cannot be used is named, and spoils no other', () => {
  const { rows } = read(
    'Note,Task,Size\n"open,Call,1\n,Lunch,1\n\na,b,Call,1\n,Call,2h\nx,,\n,Call,3\n'
  )
  expect(rows).toEqual([
    expect.stringMatching(/^2 has a quotation mark/),
    '3 has “Lunch”, which is not a task of the table',
    expect.stringMatching(/^5 has more cells/),
    expect.stringMatching(/^6 has “2h”, which is not plainly a size/),
    '7 has no task: “x”',
    arrive(0, { size: 3 })
  ])
})

test('a title is named as left out, and a priority in numbers is not guessed at', () => {
  const text = 'Open tickets\nTask,Priority\nCall,1\nCall,3\n'
  expect(read(text)).toEqual({
    rows: [arrive(0), arrive(0)],
    notes: [expect.stringContaining('line 1 (“Open tickets”)'), 'Taken as not urgent: “1” and “3”.']
  })
  expect(read(text, (layout) => ({ ...layout, urgency: [['1', true]] })).rows).toEqual([
    arrive(0, { urgent: true }),
    arrive(0)
  ])
})

test('a guess can be corrected', () => {
  expect(read('Call,4471\n', (layout) => withColumnRole(layout, 1, 'reference')).rows).toEqual([
    arrive(0, { reference: '4471' })
  ])
})

test('a misspelt task on the first line is no heading', () => {
  expect(read('Visits\nCall\n').rows).toEqual([
    expect.stringContaining('1 has “Visits”'),
    arrive(0)
  ])
})

test('a note full of semicolons does not change the separator', () => {
  expect(read('Task,Note\nCall,a, b\nCall,rooms 1;2;3;4\n').rows).toEqual([
    arrive(0, { note: 'a, b' }),
    arrive(0, { note: 'rooms 1;2;3;4' })
  ])
})

test('a letter that could not be read is pointed out', () => {
  expect(read('Task,Note\nCall,Zo\uFFFD\n').notes).toEqual([
    'A letter could not be read in line 2.'
  ])
})

test('the usual headings are no task, whatever the tasks are called', () => {
  const named = [{ name: 'Task' }]
  expect(guessLayout(splitRows('Task,Size\nTask,3\n', named), named).roles).toEqual([
    'task',
    'size'
  ])
})
