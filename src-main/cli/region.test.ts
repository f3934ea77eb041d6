import { paperOf } from '@shared/base/locale'
import { expect, test } from 'vitest'
import { terminalRegion } from './region'

test.each([
  [{ LANG: 'en_US.UTF-8' }, 'Letter'],
  [{ LANG: 'en_US.UTF-8', LC_PAPER: 'de_DE.UTF-8' }, 'A4'],
  [{ LC_ALL: 'fr_CA', LC_PAPER: 'de_DE' }, 'Letter'],
  [{ LANG: 'C.UTF-8' }, 'A4'],
  [{}, 'A4']
])('the paper for %j is %s', (env, paper) => {
  expect(paperOf(terminalRegion(env, 'linux'))).toBe(paper)
})
