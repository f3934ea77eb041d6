import { expect, test } from 'vitest'
import { commandForKey, latinKey } from './commands'

test.each([
  ['English', 'z', 'KeyZ', 'undo'],
  ['German', 'z', 'KeyY', 'undo'],
  ['Russian', 'я', 'KeyZ', 'undo'],
  ['French', 'é', 'Digit2', 'showTable'],
  ['Czech', '+', 'Digit1', undefined],
  ['Dvorak', ',', 'KeyE', undefined]
])('on a %s keyboard, Ctrl with %s (%s) is %s', (_, key, code, command) => {
  expect(commandForKey(latinKey({ key, code }), false)).toBe(command)
})
