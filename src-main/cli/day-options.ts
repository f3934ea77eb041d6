// The command line's options about the day, with names turned into positions in the table.
import { isDate, today } from '@shared/base/calendar'
import { LIMITS } from '@shared/base/limits'
import { nameKey, quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import { readNumberText } from '@shared/cells/number-text'
import { onDay, PLAIN_DAY, type Pair, type Pin } from '@shared/problem/problem'
import { isTemp, outsideDays } from '@shared/table/staff'
import type { Table } from '@shared/table/table'
import { InvalidArgumentError, Option } from 'commander'
import { keptPlan } from './kept-plan'
import { absentByRota, type RotaOptions } from './rota-options'

export interface DayOptions extends RotaOptions {
  absent?: string[]
  pin?: string[]
  bar?: string[]
  must?: string[]
  optional?: string[]
  spread?: string
  keep?: string
  from?: string
}

export function dateOption(): Option {
  const help = 'the day to plan: a pair is “cannot” after its last valid day (by default today)'
  return new Option('--date <YYYY-MM-DD>', help).argParser((text) => {
    if (isDate(text)) return text
    throw new InvalidArgumentError('It must be a date, written as 2027-03-01.')
  })
}

export async function withDay(
  table: Table,
  options: DayOptions,
  warnings: string[]
): Promise<Table> {
  const { periods = [] } = table.day ?? PLAIN_DAY
  const [workerAt, taskAt, periodAt] = [table.workers, table.tasks, periods].map((heads) => {
    const positions = new Map(heads.map(({ name }, at) => [nameKey(name), at]))
    return (name: string): number | undefined => positions.get(nameKey(name))
  })
  const all = (option: 'absent' | 'must' | 'optional'): number[] => {
    const [find, noun] = option === 'absent' ? [workerAt, 'worker'] : [taskAt, 'task']
    const named = (options[option] ?? []).map(
      (name) => find(name) ?? fail(`--${option}: the table has no ${noun} called ${quoted(name)}.`)
    )
    return [...new Set(named)]
  }
  const pairs = (option: 'pin' | 'bar'): Pin[] =>
    (options[option] ?? []).map((whole) => {
      const sign = option === 'pin' ? whole.lastIndexOf('@') : -1
      const period = sign < 0 ? undefined : periodAt(whole.slice(sign + 1))
      const text = period === undefined ? whole : whole.slice(0, sign)
      // A name may itself hold an equals sign.
      const splits = [...text.matchAll(/=/g)].map(({ index }) => ({
        worker: workerAt(text.slice(0, index)),
        task: taskAt(text.slice(index + 1))
      }))
      const found = splits.find(
        (pair): pair is Pair => pair.worker !== undefined && pair.task !== undefined
      )
      const missing =
        splits.length === 0
          ? 'is not WORKER=TASK'
          : `names a ${splits[0].worker === undefined ? 'worker' : 'task'} that is not in the table`
      if (!found) return fail(`--${option} ${quoted(whole)} ${missing}.`)
      return period === undefined ? found : { ...found, period }
    })

  const absent = [
    ...new Set([
      ...all('absent'),
      ...(await absentByRota(table, options, warnings)),
      ...offStaff(table, options.date ?? today(), warnings)
    ])
  ]
  const [must, optional] = [all('must'), all('optional')]
  const both = must.find((task) => optional.includes(task))
  if (both !== undefined) fail(`${table.tasks[both].name} cannot be both --must and --optional.`)
  const spread = readNumberText(options.spread ?? '0')?.point ?? -1
  if (spread < 0 || spread >= LIMITS.infinity) fail('--spread takes a number of 0 or more.')

  const keep =
    options.keep === undefined
      ? null
      : await keptPlan(options.keep, { workerAt, taskAt, periodAt, absent }, warnings)
  if (options.from !== undefined && !keep) fail('--from needs --keep, the plan so far.')
  const over =
    options.from === undefined
      ? 0
      : (periodAt(options.from) ??
        fail(`--from: there is no period called ${quoted(options.from)}.`))
  return onDay(table, {
    over,
    absent,
    pins: pairs('pin'),
    bars: pairs('bar'),
    must,
    optional,
    spread,
    keep
  })
}

/** The positions of those who have left or not yet started, and of temps, whom only the window can add. */
function offStaff({ workers }: Table, date: string, warnings: string[]): number[] {
  return workers.flatMap((worker, at) => {
    const why = outsideDays(worker, date) ?? (isTemp(worker) ? 'is in only when added' : null)
    if (why) warnings.push(`${worker.name} ${why}, and is not planned.`)
    return why ? at : []
  })
}

function fail(message: string): never {
  throw new Refusal(message)
}
