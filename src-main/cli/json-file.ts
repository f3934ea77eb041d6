// Files of JSON that a user wrote.
import { messageOf, Refusal } from '@shared/base/refusal'
import type * as v from 'valibot'
import { decode } from '../sheets/open/encoding'
import { readBytes } from '../sheets/open/open-book'

export async function readJson(path: string): Promise<unknown> {
  const { text } = decode(await readBytes(path))
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new Refusal(`${path}: this is not JSON. ${messageOf(error)}`)
  }
}

/** "rule 2, who: …". People count from 1. */
export function issueText({
  path,
  type,
  expected,
  received,
  message
}: v.BaseIssue<unknown>): string {
  const [list, at, ...keys] = (path ?? []).map(({ key }) => key)
  const place =
    typeof at === 'number' ? [`${String(list).slice(0, -1)} ${at + 1}`, ...keys] : [list]
  const isField = type === 'strict_object' && list !== undefined
  const problem =
    isField && expected === 'never'
      ? 'There is no such field'
      : isField && received === 'undefined'
        ? 'This field is missing'
        : message
  return `${list === undefined ? '' : `${place.join(', ')}: `}${problem}.`
}
