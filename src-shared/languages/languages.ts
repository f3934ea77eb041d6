// The languages together. A sheet does not say which it is in, and many mix two.
import { de } from './de'
import { en } from './en'
import { es } from './es'
import { fr } from './fr'
import { it } from './it'
import { ja } from './ja'
import type { Language } from './language'
import { nl } from './nl'
import { pl } from './pl'
import { pt } from './pt'
import { zh } from './zh'

export const LANGUAGES = [en, de, es, pt, fr, it, nl, pl, ja, zh]

/** Scripts without spaces between words. */
export const UNSPACED = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]/u

/** Lower case, without accents or punctuation: "Max. tâches:" is "max taches". */
export function plain(text: string): string {
  if (/^\w{1,200}$/.test(text) && !text.includes('_')) return text.toLowerCase()
  return text
    .slice(0, 200)
    .normalize('NFKD')
    .replace(/[\u0300-\u036f’']/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replaceAll('ł', 'l')
    .replace(/[^\p{L}\p{N}#°*{}]+/gu, ' ')
    .trim()
}

/** One list of every language, as `plain` phrases. */
export function phrases(list: (language: Language) => string): string[] {
  return [...new Set(LANGUAGES.flatMap((language) => list(language).split('|').map(plain)))]
}

/** Whether a plain text has the phrase as whole words. */
export function hasPhrase(text: string, phrase: string): boolean {
  return UNSPACED.test(phrase) ? text.includes(phrase) : ` ${text} `.includes(` ${phrase} `)
}

/** Made at the first call, since most starts of the app read no sheet. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined
  return () => (made ??= make())
}

const REMEMBERED_TEXTS = 20_000

/** For a costly question about a text, which a sheet repeats many times. */
export function remembering<T>(answer: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>()
  return (text) => {
    if (known.has(text)) return known.get(text)!
    if (known.size === REMEMBERED_TEXTS) known.clear()
    const value = answer(text)
    known.set(text, value)
    return value
  }
}
