// A way to write a rule: a sentence with fields.
import type { GroupField } from '@shared/problem/rules/mentions'
import type { Group, Load, Rule } from '@shared/problem/rules/schema'
import type { Table } from '@shared/table/table'

/** What a field holds. One that is undefined is left out of the rule. */
export type Value = Group | Load | number | string | boolean | undefined

export type Draft = Record<string, Value>

interface Words {
  /** Of the sentence, around the field. */
  before: string
  after?: string
  /** Names the field for a screen reader, and in a message. */
  label: string
}

export interface GroupLine extends Words {
  type: 'group'
  field: GroupField
  /** If the group may be left out, how that reads. */
  all?: string
  /** If it may go by cells, the end of the scale that it starts from. */
  level?: 'worst' | 'best'
  fewestNames?: number
}

/** NaN stands for any number, which is then typed beside the choice. */
export type Option = [value: Value, text: string]

export interface ChoiceLine extends Words {
  type: 'choice'
  field: string
  options(table: Table, chosen: Value): Option[]
}

export interface NumberLine extends Words {
  type: 'number'
  field: string
  min: number
  max: number
  hasDecimals?: boolean
  /** What the field means while it is empty. */
  empty: string
}

export type Field = GroupLine | NumberLine | ChoiceLine

export interface Form {
  kind: Rule['kind']
  title: string
  example: string
  lines: Field[]
  /** For a new rule, beside its groups. */
  start?(table: Table): Draft
  /** What the fields leave unsaid. */
  hint?(draft: Draft): string | null
  /** Where a kind has several forms, whether a rule is written in this one. */
  fits?(rule: Rule): boolean
  /** What is wrong with the fields together. */
  problem?(draft: Draft): string | null
}
