// The encrypted files hold a table of ours. LibreOffice wrote the .xls, and officecrypto-tool the .xlsx.
import { Refusal } from '@shared/base/refusal'
import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import * as XLSX from 'xlsx'
import { read, workbook } from '../../../testing/books'
import { openBook } from '../open-book'

const fixture = (name) => readFileSync(new URL(`../../../testing/${name}`, import.meta.url))
const ROWS = Array.from({ length: 300 }, (_, at) => [`W${at}`, at + 0.5])
const rowsOf = async (bytes) => (await openBook(bytes)).sheets[0].rows

test.each(['rc4.xls', 'standard.xlsx', 'agile.xlsx'])(
  '%s, which has only Excel’s default password, is read',
  async (name) => {
    expect(await read(fixture(`protected/${name}`))).toMatchObject({
      workers: ['Ana', 'Ben'],
      cells: [
        [10, 12],
        [11, 9]
      ]
    })
  }
)

test('a workbook with a password of its own is refused, with the steps to take in Excel', async () => {
  await expect(read(fixture('protected/own-password.xls'))).rejects.toThrow('Encrypt with Password')
})

test('formulas keep their results, with or without a constant array', async () => {
  const rows = await rowsOf(fixture('formulas-and-notes.xls'))
  expect([rows[0].slice(4), rows[1].slice(4)]).toEqual([
    [16, 20],
    ['Anax', 22]
  ])
})

test('constant arrays that claim millions of cells are not unpacked', async () => {
  const bytes = fixture('formulas-and-notes.xls')
  // The last column and row of the name's array and of the formula's, and then the number 1.
  for (const size of ['010000', '020000']) {
    const at = bytes.indexOf(Buffer.from(`${size}01000000000000f03f`, 'hex'))
    bytes.fill(0xff, at, at + 3)
  }
  expect((await rowsOf(bytes))[0][4]).toBe(16)
})

test('a workbook embedded in another is not taken for it', async () => {
  const container = XLSX.CFB.read(workbook({ S: [['outer']] }, { bookType: 'xls' }), {
    type: 'buffer'
  })
  const inner = XLSX.CFB.read(workbook({ S: [['inner']] }, { bookType: 'xls' }), { type: 'buffer' })
  XLSX.CFB.utils.cfb_add(container, '/MBD1/Workbook', XLSX.CFB.find(inner, 'Workbook').content)
  expect(await rowsOf(XLSX.CFB.write(container, { type: 'buffer' }))).toEqual([['outer']])
})

test('an .xls whose sectors run in a circle is damaged', async () => {
  const bytes = workbook({ S: ROWS }, { bookType: 'xls' })
  const { start } = XLSX.CFB.find(XLSX.CFB.read(bytes, { type: 'buffer' }), 'Workbook')
  const table = 512 * (bytes.readInt32LE(76) + 1)
  bytes.writeInt32LE(start + 1, table + 4 * (start - 1))
  bytes.writeInt32LE(start, table + 4 * (start + 3))
  await expect(openBook(bytes)).rejects.toThrow('damaged')
})

test('an .xls with a cell beyond its last column is damaged', async () => {
  const bytes = workbook({ S: ROWS }, { bookType: 'xls' })
  bytes.writeUInt16LE(1000, bytes.indexOf(Buffer.from('03020e00', 'hex')) + 6)
  await expect(openBook(bytes)).rejects.toThrow('damaged')
})

test.each(['formulas-and-notes.xls', 'protected/rc4.xls'])(
  '%s with any bytes changed gives a book or a refusal',
  async (name) => {
    const whole = fixture(name)
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 0x7f, 0xff))
    const changes = fc.array(fc.tuple(fc.integer({ min: 8, max: whole.length - 1 }), byte), {
      minLength: 1,
      maxLength: 8
    })
    const property = fc.asyncProperty(changes, async (changes) => {
      const bytes = Buffer.from(whole)
      for (const [at, value] of changes) bytes[at] = value
      await openBook(bytes).catch((error) => expect(error).toBeInstanceOf(Refusal))
    })
    await fc.assert(property, { numRuns: Number(process.env.MUTATIONS ?? 300), unbiased: true })
  }
)
