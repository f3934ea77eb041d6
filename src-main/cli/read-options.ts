// The command line's options about reading a file, as the choices that the import screen would make.
import { LIMITS } from '@shared/base/limits'
import { nameKey } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { parseRange } from '@shared/cells/address'
import { markKey } from '@shared/cells/marks'
import { readingOf, readNumberText } from '@shared/cells/number-text'
import {
  AXES,
  keyByName,
  keyByPosition,
  ROLES,
  type Choices,
  type Meaning,
  type Role
} from '@shared/import/choices'

/** The options that are choices of the same name. */
const SAME = [
  ...(['sheet', 'range', 'decimal', 'encoding', 'hidden', 'repeated', 'layout', 'part'] as const),
  ...(['dates', 'dateOrder', 'anyText', 'ranked', 'inverted', 'year', 'month'] as const)
]

export interface ReadOptions extends Pick<Choices, (typeof SAME)[number]> {
  as?: Choices['kind']
  maximize?: boolean
  minimize?: boolean
  rows?: Choices['rowsAre']
  names?: 'both' | 'top' | 'left' | 'none'
  cannot?: string[]
  mark?: string[]
  include?: string[]
  exclude?: string[]
  role?: string[]
  ignoreFormat?: string[]
  /** Whether to make the import screen's bolder guesses. */
  suggested?: boolean
}

export function choicesOf(options: ReadOptions): Choices {
  const { decimal, names, role = [], ignoreFormat = [] } = options
  const { cannot = [], mark = [], include = [], exclude = [] } = options
  const numberOf = (text: string): number | undefined => {
    const parsed = readNumberText(text)
    return parsed ? readingOf(parsed, decimal ?? 'point') : undefined
  }
  const keyOf = (text: string): string => String(numberOf(text) ?? markKey(text))
  const meaningOf = (option: string): [string, Meaning] => {
    const [, text, meaning = ''] = /^(.*)=([^=]*)$/.exec(option) ?? []
    const value = meaning === 'cannot' ? meaning : numberOf(meaning)
    if (value === undefined || Math.abs(Number(value)) >= LIMITS.infinity) {
      throw new Refusal(
        `--mark takes a mark and a number, such as --mark Expert=3, not “${option}”.`
      )
    }
    return [keyOf(text), value]
  }
  return {
    ...Object.fromEntries(SAME.map((name) => [name, options[name]])),
    roles: role.flatMap(rolesOf),
    formats: ignoreFormat.map((name) => [nameKey(name), false]),
    kind: options.as,

    rowsAre: options.rows,
    goal: options.maximize ? 'score' : options.minimize ? 'cost' : undefined,
    namesOnTop: names && (names === 'both' || names === 'top'),
    namesOnLeft: names && (names === 'both' || names === 'left'),
    marks: [
      ...cannot.map((text): [string, Meaning] => [keyOf(text), 'cannot']),
      ...mark.map(meaningOf)
    ],
    lines: [...include, ...exclude].map((name) => [nameKey(name), include.includes(name)])
  }
}

/** "Team=detail", or by position "column C=left-out" and "row 7=places". */
export function rolesOf(option: string): [string, Role][] {
  const [, line, written] = /^(.+)=([^=]+)$/.exec(option) ?? []
  const role = ROLES.find((one) => one === written?.replace('-', ' '))
  if (!role) {
    const all = ROLES.map((one) => one.replace(' ', '-')).join(', ')
    throw new Refusal(
      `--role takes a row or column and one of ${all}, such as --role Team=detail, not “${option}”.`
    )
  }
  const [, row, column] = /^(?:row ([1-9]\d*)|column ([a-z]{1,3}))$/i.exec(line) ?? []
  if (row) return [[keyByPosition('row', Number(row) - 1), role]]
  if (column) return [[keyByPosition('column', parseRange(`${column}1`)!.left), role]]
  return AXES.map((axis) => [keyByName(axis, line), role])
}
