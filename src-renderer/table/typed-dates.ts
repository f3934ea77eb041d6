// A cell's last valid day, as it is typed: "3 until 1/3/2027", or the date alone.
import { isDate } from '@shared/base/calendar'
import { dateOrder, formatShortDate } from '@shared/base/locale'
import { quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'

/** No number looks like this, since its groups of thousands have three digits. */
const DATE = /^(\d{4}|\d\d?) ?([-/.]) ?(\d\d?) ?\2 ?(\d{4}|\d\d?)\.?$/
const UNTIL = /(?:^|\s)(?:valid\s+)?until(?:\s|$)/i

/** `cell` is empty where only a date was typed. */
export function splitUntil(text: string): { cell: string; until: string | null } {
  const word = UNTIL.exec(text)
  if (word)
    return {
      cell: text.slice(0, word.index).trim(),
      until: readDate(text.slice(word.index + word[0].length))
    }
  return DATE.test(text) ? { cell: '', until: readDate(text) } : { cell: text, until: null }
}

/** In the system's regional order, or with the year first. */
export function readDate(written: string): string {
  const [, one = '', , two = '', three = ''] = DATE.exec(written.normalize('NFKC').trim()) ?? []
  const order = one.length === 4 ? ['year', 'month', 'day'] : dateOrder()
  const [year, month, day] = ['year', 'month', 'day'].map(
    (part) => [one, two, three][order.indexOf(part)]
  )
  const date = `${year.length === 2 ? 20 : ''}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
  if (isDate(date)) return date
  throw new Refusal(
    `${quoted(written.trim())} is not a date. Type it like ${formatShortDate('2027-03-31')} or 2027-03-31.`
  )
}
