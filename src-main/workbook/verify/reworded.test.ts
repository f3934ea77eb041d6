// A later release with other explanations, and other words for them.
import { readdirSync, readFileSync } from 'node:fs'
import { expect, test, vi } from 'vitest'
import { exported, objection, TABLES } from '../../testing/plan-workbooks'
import { rowsIn } from '../../testing/ruled-workbooks'

const later = vi.hoisted(() => ({ isOut: false }))

vi.mock('@shared/words/reasons', async (original) => {
  const { whyEmpty } = await original()
  return { whyEmpty: (...given) => (later.isOut ? 'Niemand kann das.' : whyEmpty(...given)) }
})
vi.mock('@shared/words/rounding', async (original) => {
  const words = await original()
  const roundingNote = (...given) =>
    later.isOut ? words.roundingNote(...given) && 'Gerundet.' : words.roundingNote(...given)
  return { ...words, roundingNote }
})

test('rewording the explanations breaks no stored workbook', async () => {
  const folder = new URL('../../testing/released/', import.meta.url)
  const stored = [
    ...[
      'short-and-rounded.xlsx',
      ...readdirSync(new URL('365052e', folder)).map((name) => `365052e/${name}`)
    ]
      .filter((name) => name.endsWith('.xlsx'))
      .map((name) => readFileSync(new URL(name, folder))),
    await exported(TABLES.short),
    await exported(TABLES.rounded)
  ]
  later.isOut = true
  expect(
    rowsIn(await exported(TABLES.short), 'By task')
      .flat()
      .join()
  ).toContain('Niemand kann das.')
  expect(await Promise.all(stored.map(objection))).toEqual(Array(14).fill(null))
})
