// `--rules`: the periods and rules of a shift, as JSON.
import { CountSchema, NameSchema } from '@shared/base/limits'
import { listed, nameKey, quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { offDuring } from '@shared/problem/hours'
import { periodNames } from '@shared/problem/period-match'
import { MOST_PERIODS, TOO_MANY_PERIODS } from '@shared/problem/periods'
import { onDay, type Period } from '@shared/problem/problem'
import type { RuleDoubt } from '@shared/problem/rules/doubt'
import { doubtsAbout, groupsOf } from '@shared/problem/rules/mentions'
import { RulesSchema, type Rule } from '@shared/problem/rules/schema'
import type { Table } from '@shared/table/table'
import { doubtSentence } from '@shared/words/doubts'
import * as v from 'valibot'
import { issueText, readJson } from './json-file'
import { withLoadFiles } from './load-files'

const PeriodName = v.pipe(NameSchema, v.trim(), v.nonEmpty('A period needs a name'))
const PeriodSchema = v.pipe(
  v.unknown(),
  v.transform((given) => (typeof given === 'string' ? { name: given } : given)),
  v.strictObject({
    name: PeriodName,
    absent: v.optional(v.array(v.string()), []),
    places: v.optional(v.array(v.strictTuple([v.string(), CountSchema])), [])
  })
)
const FileSchema = v.strictObject({
  periods: v.optional(
    v.pipe(v.array(PeriodSchema), v.maxLength(MOST_PERIODS, TOO_MANY_PERIODS)),
    []
  ),
  rules: v.optional(RulesSchema, [])
})

/** The rule goes by what the table does not have at all, and not only by what nobody has today. */
const REFUSED: RuleDoubt['kind'][] = [
  ...(['no-names', 'unknown-name', 'unknown-detail', 'no-sizes', 'no-times'] as const),
  ...(['no-allowance', 'not-a-time', 'one-time'] as const)
]

export async function withRulesFile(
  table: Table,
  path: string,
  warnings: string[]
): Promise<Table> {
  const fail = (problem: string): never => {
    throw new Refusal(`${path}: ${problem}`)
  }
  const json = await readJson(path)
  const file = v.safeParse(FileSchema, await withLoadFiles(json, table, path), { abortEarly: true })
  if (!file.success) return fail(issueText(file.issues[0]))

  const positionOf = (side: 'workers' | 'tasks', name: string): number => {
    const at = table[side].findIndex((head) => nameKey(head.name) === nameKey(name))
    return at >= 0 ? at : fail(`the table has no ${side.slice(0, -1)} called ${quoted(name)}.`)
  }
  const off = offDuring(table.workers, periodNames(file.output))
  const periods = file.output.periods.map(({ name, absent, places }, at, all): Period => {
    if (all.findIndex((other) => nameKey(other.name) === nameKey(name)) < at)
      fail(`two periods are called ${quoted(name)}.`)
    return {
      name,
      absent: [...new Set([...absent.map((worker) => positionOf('workers', worker)), ...off[at]])],
      places: places.map(([task, count]) => [positionOf('tasks', task), count])
    }
  })
  const { rules } = file.output
  const ruled = onDay(table, { rules, periods })
  rules.forEach((rule, at) => {
    for (const doubt of doubtsAbout(rule, ruled))
      if (REFUSED.includes(doubt.kind)) fail(`rule ${at + 1}: ${doubtSentence(doubt)}`)
      else warnings.push(`Rule ${at + 1}: ${doubtSentence(doubt)}`)
  })
  const ambiguous = namesakesIn(rules, table)
  if (ambiguous.length > 0)
    warnings.push(
      `The rules name ${listed(ambiguous)}, of whom the table has more than one. They mean the first; write ${quoted(`${ambiguous[0]} (2)`)} for the second.`
    )
  return ruled
}

/** Names that rules use, and that the reader has numbered because they stand in the table twice. */
function namesakesIn(rules: Rule[], table: Table): string[] {
  const names = rules.flatMap(groupsOf).flatMap(({ side, group }) => {
    const hasSecond = (name: string): boolean =>
      table[side].some((head) => nameKey(head.name) === nameKey(`${name} (2)`))
    return 'names' in group ? group.names.filter(hasSecond) : []
  })
  return [...new Set(names)]
}
