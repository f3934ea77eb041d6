// `solve --rota`: only those who have one of some codes on the day are planned.
import { listed, quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { markKey } from '@shared/cells/marks'
import { matchNames } from '@shared/import/match-names'
import type { Table } from '@shared/table/table'
import type { ReadOptions } from './read-options'
import { guessesOf, readFileAs } from './read-problem'

export interface RotaOptions extends Pick<ReadOptions, 'year' | 'month' | 'dateOrder'> {
  rota?: string
  date?: string
  on?: string[]
}

/** The positions of the workers whom the rota does not have in. */
export async function absentByRota(
  { workers }: Table,
  options: RotaOptions,
  warnings: string[]
): Promise<number[]> {
  const { rota, date, on, year, month, dateOrder } = options
  if (rota === undefined && on === undefined) return []
  if (rota === undefined || date === undefined || on === undefined)
    throw new Refusal(
      '--rota, --date and --on go together: the file, the day, and the codes of those who are in.'
    )
  const read = await readFileAs(rota, { as: 'rota', year, month, dateOrder })
  if (read.kind !== 'rota') throw new Error('A file that is read as a rota gave a table.')
  const { entries, codes, from, to, summary, questions } = read.report
  if (date < from || date > to)
    throw new Refusal(`The rota runs from ${from} to ${to}, and does not have ${date}.`)
  const unknown = on.find((code) => !codes.some(({ key }) => key === markKey(code)))
  if (unknown !== undefined)
    throw new Refusal(
      `--on: the rota has no code ${quoted(unknown)}. It has ${listed(
        codes.map(({ text }) => quoted(text)),
        20
      )}.`
    )

  const names = [...new Set(entries.map(({ worker }) => worker))]
  const matches = new Map(matchNames(names, workers).map((match, at) => [names[at], match]))
  const wanted = new Set(on.map(markKey))
  const working = [
    ...new Set(
      entries.flatMap((entry) =>
        entry.date === date && wanted.has(markKey(entry.code)) ? entry.worker : []
      )
    )
  ]
  const unsure = working.find(
    (name) => !matches.get(name)!.isSure && matches.get(name)!.candidates.length > 0
  )
  if (unsure !== undefined) {
    const who = listed(matches.get(unsure)!.candidates.map((at) => workers[at].name))
    throw new Refusal(
      `It is not clear who ${quoted(unsure)} of the rota is: the table has ${who}. Write the name in full.`
    )
  }

  const strangers = working.filter((name) => !matches.get(name)!.isSure)
  const onRota = new Set([...matches.values()].flatMap(({ candidates }) => candidates))
  const missing = workers.filter((_, at) => !onRota.has(at)).map(({ name }) => name)
  warnings.push(summary, ...guessesOf({ notes: [], questions }))
  if (strangers.length > 0)
    warnings.push(`In on the rota, but not in the table: ${listed(strangers, 20)}.`)
  if (missing.length > 0)
    warnings.push(`Not on the rota, and so not planned: ${listed(missing, 20)}.`)
  const present = new Set(working.flatMap((name) => matches.get(name)!.candidates))
  return [...workers.keys()].filter((at) => !present.has(at))
}
