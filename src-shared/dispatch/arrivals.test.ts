import { expect, test } from 'vitest'
import { parseArrivals } from './arrivals'

const tasks = [{ name: 'Call' }, { name: 'Visit, long' }]

test.each([
  'Call,1.5\nVisit, long\n',
  'Task;Size\r\ncall;1,5\r\nVisit, long;\r\n',
  '"Task","Size"\n"Call","1.5"\n\n"Visit, long"'
])('reads %j', (text) => {
  expect(parseArrivals(text, tasks)).toEqual([
    { kind: 'arrive', task: 0, size: 1.5 },
    { kind: 'arrive', task: 1 }
  ])
})
