// Between a form's fields and a rule.
import { counted } from '@shared/base/names'
import { RuleSchema, type Group, type Rule } from '@shared/problem/rules/schema'
import type { Table } from '@shared/table/table'
import * as v from 'valibot'
import type { Draft, Form, GroupLine } from './form'
import { firstGroup } from './group-choices'

export type Reading = { rule: Rule; problem?: never } | { rule?: never; problem: string }

export function newDraft(form: Form, table: Table): Draft {
  const groups = form.lines.flatMap((line) =>
    line.type === 'group' ? [[line.field, firstGroup(form, line, table)]] : []
  )
  return { ...Object.fromEntries(groups), ...form.start?.(table) }
}

export function draftOf(form: Form, rule: Rule): Draft {
  return Object.fromEntries(form.lines.map(({ field }) => [field, (rule as Draft)[field]]))
}

export function readDraft(form: Form, draft: Draft, id?: number): Reading {
  for (const line of form.lines) {
    const problem = line.type === 'group' && groupProblem(line, draft[line.field] as Group)
    if (problem) return { problem: `${line.label}: ${problem}` }
  }
  const problem = form.problem?.(draft)
  if (problem) return { problem }
  const fields = Object.entries({ ...draft, id }).filter(([, value]) => value !== undefined)
  const read = v.safeParse(RuleSchema, { kind: form.kind, ...Object.fromEntries(fields) })
  return read.success ? { rule: read.output } : { problem: read.issues[0].message }
}

function groupProblem({ fewestNames = 1 }: GroupLine, group: Group | undefined): string | null {
  if (!group || 'detail' in group) return null
  if ('names' in group)
    return group.names.length < fewestNames
      ? `pick at least ${counted(fewestNames, 'name')}.`
      : null
  if (group.cell.some(Number.isNaN)) return 'fill in both numbers.'
  return group.cell[0] > group.cell[1] ? 'put the lower number first.' : null
}
