// Whether a name is more like a person's or a task's. One name says little; a side of a sheet says much.
import { hasClue } from '@shared/languages/headings'
import { once, phrases, plain, remembering, UNSPACED } from '@shared/languages/languages'
import {
  CHINESE_FAMILY_NAMES,
  FAMILY_NAMES,
  GIVEN_NAMES,
  JAPANESE_FAMILY_NAMES,
  JAPANESE_NAME_ENDINGS
} from './given-names'

const known = once(() => new Set(`${GIVEN_NAMES} ${FAMILY_NAMES}`.trim().split(/\s+/)))
const honorifics = once(() => phrases((language) => language.honorifics))
const workEndings = once(() => phrases((language) => language.workEndings))

const EAST_ASIAN = new RegExp(
  `^(?:${JAPANESE_FAMILY_NAMES})|^\\p{sc=Han}{1,2}[${JAPANESE_NAME_ENDINGS}](?: |$)|^[${CHINESE_FAMILY_NAMES}] ?\\p{sc=Han}{1,2}$`,
  'u'
)
const WITH_INITIAL = /^\p{Lu}\. ?\p{Lu}\p{Ll}+$|^\p{Lu}\p{Ll}+,? \p{Lu}\.$/u
const EMAIL = /^\S+@\S+\.\S+$/
const MOST_NAME_WORDS = 5

export function isEmail(text: string): boolean {
  return EMAIL.test(text)
}

export const isPersonName = remembering((text): boolean => {
  if (isEmail(text) || WITH_INITIAL.test(text)) return true
  // Max is a person, and "Max days" and max_days are not.
  if (/^max[ _.]+\p{Ll}/u.test(text.replace(/^M/, 'm'))) return false
  const name = plain(text)
  if (UNSPACED.test(name))
    return EAST_ASIAN.test(name) || honorifics().some((word) => name.endsWith(word))
  const words = name.split(' ')
  return (
    words.length <= MOST_NAME_WORDS &&
    (words.some((word) => known().has(word)) ||
      (words.length > 1 && honorifics().includes(words[0])))
  )
})

export function isWorkName(text: string): boolean {
  if (isPersonName(text)) return false
  const words = plain(text).split(' ')
  return (
    words.length > MOST_NAME_WORDS ||
    hasClue(text, 'work') ||
    words.some((word) =>
      workEndings().some((ending) => word.length > ending.length + 1 && word.endsWith(ending))
    )
  )
}
