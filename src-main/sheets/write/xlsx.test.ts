import { onDay } from '@shared/problem/problem'
import { notedTable, withWorkerDetails } from '@shared/testing/notes'
import fc from 'fast-check'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import * as XLSX from 'xlsx'
import { makePlan } from '../../solver/make-plan'
import { contentOf } from './export'

const PIECES = [
  ...['\0', '\x01', '\x0B', '\x1F', '\x7F', '\r', '\uFFFE', '\uFFFD', '\uD800', '\u{1FFFF}'],
  ...[']]>', '<', '&', '&amp;', '"', "'", '_x0041', '_', '$&', '</v>', '😀', 'é']
]
const text = fc
  .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 })
  .map((pieces) => `a${pieces.join('')}z`)

const exported = (table, paper) =>
  contentOf({ kind: 'plan-xlsx', table, plan: makePlan(table).plan, paper })

/** Throws unless the text is well-formed XML, of the kind that has only elements and text. */
function parseStrictly(xml) {
  expect(xml).toMatch(/^[\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]*$/u)
  expect(xml).not.toMatch(/]]>|&(?!(amp|lt|gt|quot|apos|#(3[2-9]|[4-9]\d));)/)
  const open = []
  const rest = xml
    .replace(/^<\?xml[^>]*\?>/, '')
    .replace(/<(\/?)([\w:]+)(?:\s+[\w:]+="[^"<]*")*\s*(\/?)>/g, (_, closes, name, isEmpty) => {
      if (closes && open.pop() !== name) throw new Error(`</${name}> closes nothing.`)
      if (!closes && !isEmpty) open.push(name)
      return ''
    })
  expect([open, rest.includes('<')]).toEqual([[], false])
}

test('every part is well formed and the names are kept, whatever they hold', async () => {
  await fc.assert(
    fc.asyncProperty(fc.tuple(text, text, text, text), async ([worker, task, mark, other]) => {
      const noted = notedTable([[[mark, '2099-01-01'], null]], {
        workers: [worker],
        tasks: [task, `${task}2`],
        marks: [{ text: mark, value: 4, label: other }]
      })
      const bytes = await exported({
        ...onDay(withWorkerDetails(noted, { [other]: [other] }), { must: [0] }),
        ...{ name: other, unit: other, occasion: other },
        numberStyle: { kind: 'money', decimals: 2, signFirst: true }
      })
      for (const part of Object.values(unzipSync(bytes))) parseStrictly(strFromU8(part))
      const { A5, B5 } = XLSX.read(bytes).Sheets['By task']
      expect([A5.v, B5.v]).toEqual([task, worker])
    }),
    { numRuns: 30 }
  )
})

test('the default font has a name and a size', async () => {
  const styles = strFromU8(unzipSync(await exported(notedTable([[1]])))['xl/styles.xml'])
  expect(/<font>.*?<\/font>/.exec(styles)[0]).toMatch(/<sz val="11"\/>.*<name val="Calibri"\/>/)
})

test.each([
  ['Letter', 1],
  ['A4', 9]
])('every sheet is set to print on %s', async (paper, code) => {
  const parts = Object.entries(unzipSync(await exported(notedTable([[1]]), paper)))
  const sheets = parts.filter(([name]) => /sheet\d+\.xml$/.test(name))
  expect(sheets.map(([, xml]) => /paperSize="(\d+)"/.exec(strFromU8(xml))[1])).toEqual(
    new Array(4).fill(String(code))
  )
})
