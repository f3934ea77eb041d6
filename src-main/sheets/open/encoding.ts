// From bytes to text. What the file marks is obeyed; a legacy code page can only be guessed.
import { quoted } from '@shared/base/names'
import { ENCODINGS, type Encoding } from '@shared/import/choices'
import type { Question } from '@shared/import/report'
import { analyse } from 'chardet'
import iconv from 'iconv-lite'
import { isUtf8 } from 'node:buffer'

const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be']
]
const SAMPLE_BYTES = 1 << 16

export const EAST_ASIAN: Encoding[] = ['shift_jis', 'gb18030', 'big5', 'euc-kr']
/** Marks, which each of those code pages keeps at bytes of its own. In a Latin word they are chance. */
const SIGNS = /(?<![a-z])[○◯〇●◎×╳△▲□■◇◆☆★√](?![a-z])/gi

/** What Polish and Czech turn into in the Western code page, and no Western language spells. */
const CENTRAL_AS_WESTERN = new RegExp(
  [
    '(?<![a-z])(?:[£¯][aouyóê¹]|¯e)[a-z³¿Ÿ]', // Łukasz, Żaneta
    '[a-zó][³¹¿£¥¯][a-zóê¹³¿æñ]', // Małgorzata, Bąk, Bożena
    '[a-z][aeouyó]³', // Paweł, but not m³
    'ñ[cdks]', // Kamiński
    '[a-z]œ[cmnw]|œwi', // Wiśniewski
    'ê[bdgk]', // Jędrzej
    'ø[áí]' // Jiří
  ].join('|'),
  'i'
)

export function decode(bytes: Buffer, chosen?: Encoding): { text: string; question?: Question } {
  const wide = wideEncoding(bytes)
  if (wide) return { text: iconv.decode(bytes, wide) }
  // A choice remembered from a legacy file must not garble the day it is saved as UTF-8.
  if (isUtf8(bytes)) return { text: iconv.decode(bytes, 'utf-8') }

  const sample = wordsBeyondAscii(bytes)
  const encoding = chosen ?? declaredEncoding(bytes) ?? likelyEncoding(sample)
  const example = (candidate: string): string =>
    /[^\s,;"|<>]*[^\0-\x7f][^\s,;"|<>]*/.exec(iconv.decode(sample, candidate))?.[0] ?? ''
  const all = Object.keys(ENCODINGS) as Encoding[]
  return {
    text: iconv.decode(bytes, encoding),
    question: {
      about: 'encoding',
      ask: 'The file does not say which alphabet it uses. Which spelling is right?',
      text: `The file is not valid Unicode, and was read as ${encoding}, which gives ${quoted(example(encoding))}.`,
      option: '--encoding',
      answers: all.map((candidate) => ({
        label: `${quoted(example(candidate))}, ${ENCODINGS[candidate]}`,
        choices: { encoding: candidate }
      })),
      chosen: all.indexOf(encoding)
    }
  }
}

/** UTF-16 or UTF-32: by its mark, or by the zero half of its digits and separators. */
function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4)
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))
  if (marked) return marked[1]
  const head = bytes.subarray(0, 2000)
  const [even, odd] = [0, 1].map(
    (side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length
  )
  if (Math.max(even, odd) <= head.length / 8 || Math.min(even, odd) > head.length / 16)
    return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

function declaredEncoding(bytes: Buffer): Encoding | undefined {
  const declared = /^\s*<[^]*?(?:charset|encoding)=["']?([\w-]+)/i.exec(
    bytes.toString('latin1', 0, 2000)
  )
  return known(declared?.[1])
}

/**
 * Detection is unreliable on a few names, and most legacy files are Western. Accented letters stand
 * alone among plain ones there, so only runs of high bytes are taken as another script.
 */
function likelyEncoding(sample: Buffer): Encoding {
  // UTF-8 with a stray byte is still UTF-8. Legacy text is hardly ever valid by chance.
  const asUtf8 = sample.toString('utf8').replace(/[\0-\x7f]/g, '')
  if (asUtf8.replaceAll('\uFFFD', '').length * 3 >= asUtf8.length * 2) return 'utf-8'
  const text = sample.toString('latin1')
  const high = text.match(/[\x80-\xff]/g)?.length ?? 0
  const withSigns = richestInSigns(sample)
  if (withSigns.length === 1) return withSigns[0]
  const isMostlyLatin =
    (text.match(/[a-z]/gi)?.length ?? 0) >= text.replace(/[\0-\x7f×]/g, '').length
  if (isMostlyLatin && CENTRAL_AS_WESTERN.test(iconv.decode(sample, 'windows-1252')))
    return 'windows-1250'
  const inRuns = text.match(/[\x80-\xff]{3,}/g)?.join('').length ?? 0
  if (inRuns < high / 2 && withSigns.length === 0) return 'windows-1252'
  // On a short sample the detector is unsure, but a wrong code page mostly gives signs that are no
  // letters. Half-width kana are what other scripts turn into when they are taken for Japanese.
  const spells = (name: Encoding, letters: RegExp): boolean =>
    letters.test(
      iconv
        .decode(sample, name)
        .replace(SIGNS, '')
        .replace(/[ -~\u3000-\u3002№]/g, '')
    )
  const isKoreanRange = !/[\x80-\xa0]/.test(text)
  if (isKoreanRange && spells('euc-kr', /^\p{Script=Hangul}+$/u)) return 'euc-kr'
  if (withSigns.length > 0) return withSigns[0]
  // Capitals only at the starts of words are no accident: that is an alphabet of single bytes.
  const isAlphabet = iconv
    .decode(sample, 'windows-1251')
    .split(/[ -@]/)
    .every((word) => /^\p{Lu}?\p{Ll}*$/u.test(word))
  const candidates = analyse(sample)
    .flatMap(({ name }) => known(name) ?? [])
    .filter((name) => !isAlphabet || name.startsWith('windows'))
  const others = [...candidates, isAlphabet ? 'windows-1251' : 'shift_jis', 'gb18030'] as const
  const letters = /^(?:(?![\uFF61-\uFF9F])[\p{L}\p{M}])+$/u
  return (
    others.find((name) => !/125[024]|utf/.test(name) && spells(name, letters)) ?? 'windows-1252'
  )
}

/** The East Asian code pages in which the sample is valid and has the most marks, if it has any. */
function richestInSigns(sample: Buffer): Encoding[] {
  const counts = EAST_ASIAN.map((name) => {
    const text = iconv.decode(sample, name)
    // The sample may end in the middle of a character.
    return text.slice(0, -1).includes('\uFFFD') ? 0 : (text.match(SIGNS)?.length ?? 0)
  })
  return EAST_ASIAN.filter((_, at) => counts[at] > 0 && counts[at] === Math.max(...counts))
}

function known(name = ''): Encoding | undefined {
  return (Object.keys(ENCODINGS) as Encoding[]).find((encoding) => encoding === name.toLowerCase())
}

/** The words that tell encodings apart, without the digits that would drown them. */
function wordsBeyondAscii(bytes: Buffer): Buffer {
  const first = Math.max(bytes.findIndex((byte) => byte > 0x7f) - 100, 0)
  const words = bytes.toString('latin1', first, first + SAMPLE_BYTES).split(/[\t\n\r,;"]+/)
  return Buffer.from(words.filter((word) => /[\x80-\xff]/.test(word)).join(' '), 'latin1')
}
