// `shiftproof rota`: makes the rota of a problem file.
import type { Roster } from '@shared/problem/rota/frame'
import { paperOf } from '@shared/base/locale'
import { Refusal } from '@shared/base/refusal'
import { DEFAULT_SETTINGS } from '@shared/problem/problem'
import { Frame } from '@shared/problem/rota/frame'
import { missesOf } from '@shared/problem/rota/rule'
import { EMPTY_ROW } from '@shared/problem/row'
import { writeRotaProof } from '@shared/proof/rota/proof-file'
import { NO_ROTA, withEntries } from '@shared/rota/rota'
import { withTypes, type ShiftType } from '@shared/rota/shift-types'
import type { RotaView } from '@shared/shift/staffing'
import { createTable, type Table } from '@shared/table/table'
import { clashSentences, missSentence, rotaStatus } from '@shared/words/made-rota'
import { extname, resolve } from 'node:path'
import { saveFile } from '../sheets/write/save-file'
import type { RotaJobs } from '../solver/rota/jobs'
import { makeRota, searcherHere } from '../solver/rota/make-rota'
import { Thread } from '../threads/thread'
import { EXIT, printable, type Console } from './console'
import { terminalRegion } from './region'
import { readRotaProblem } from './rota-file'

export interface RotaCommandOptions {
  timeLimit?: number
  out?: string
  proof?: string
  json?: boolean
}

export async function rotaCommand(
  file: string,
  options: RotaCommandOptions,
  console: Console
): Promise<number> {
  const { out, proof, timeLimit } = options
  if (out !== undefined && extname(out).toLowerCase() !== '.xlsx')
    throw new Refusal(`--out must end in .xlsx, and “${out}” does not.`)
  const paths = [file, out, proof].flatMap((path) => (path === undefined ? [] : resolve(path)))
  if (new Set(paths).size < paths.length)
    throw new Refusal(
      'The problem, --out and --proof must be different files, or one would be overwritten.'
    )
  const warnings: string[] = []
  const problem = await readRotaProblem(file, warnings)

  const helper = console.thread && new Thread<RotaJobs>(console.thread)
  const made = await makeRota(problem, { seconds: timeLimit }, [
    searcherHere(),
    helper ?? searcherHere()
  ]).finally(() => helper?.stop())
  const frame = new Frame(problem)
  if (made.verdict && proof !== undefined)
    await saveFile(proof, writeRotaProof(problem, made, made.verdict))
  if (!made.verdict || made.verdict.status === 'infeasible') {
    const message = made.verdict ? clashSentences(frame, made.clash!).join('\n') : NOT_FOUND
    if (options.json)
      console.out(
        `${JSON.stringify({ status: made.verdict?.status ?? 'unknown', verified: made.verdict !== null, message }, null, 2)}\n`
      )
    console.error(`${printable(message)}\n`)
    return EXIT.negative
  }

  const { verdict } = made
  const roster = made.roster!
  if (out !== undefined) {
    const { exportFile } = await import('../sheets/write/export')
    await exportFile(out, {
      kind: 'rota',
      ...asStored(frame, roster),
      paper: paperOf(terminalRegion())
    })
  }
  const missed = missesOf(frame, roster).map((miss) => ({
    rule: miss.position + 1,
    kind: miss.rule.kind,
    by: miss.missed,
    message: missSentence(frame, miss)
  }))
  if (options.json) {
    const entries = roster.flatMap((own, worker) =>
      own.flatMap((option, day) =>
        option > 0
          ? {
              worker: problem.workers[worker].name,
              date: frame.dates[day],
              shift: frame.options[option]!.name
            }
          : []
      )
    )
    const [cost, bound] = [verdict.cost, verdict.bound].map(String)
    console.out(
      `${JSON.stringify({ status: verdict.status, verified: true, cost, bound, entries, missed, warnings }, null, 2)}\n`
    )
    return EXIT.done
  }
  for (const warning of warnings) console.error(`Note: ${printable(warning)}\n`)
  const lines = [
    ...gridLines(frame, roster),
    '',
    ...missed.map(({ message }) => message),
    rotaStatus(verdict)
  ]
  console.out(printable(`${lines.join('\n')}\n`))
  return EXIT.done
}

const NOT_FOUND =
  'No rota was found that keeps every rule, and it is not proven that there is none. Try a longer --time-limit.'

function typesOf({ options }: Frame): ShiftType[] {
  return withTypes(
    [],
    options.flatMap((shift) => shift?.name ?? [])
  ).map((type, at) => {
    const { hours, minutes } = options[at + 1]!
    return { ...type, hours, unpaidMinutes: hours ? hours.to - hours.from - minutes : 0 }
  })
}

function gridLines(frame: Frame, roster: Roster): string[] {
  const types = typesOf(frame)
  const rows = [
    ['', ...frame.dates.map((date) => date.slice(8))],
    ...roster.map((own, at) => [
      frame.problem.workers[at].name,
      ...own.map((option) => types[option - 1]?.code ?? '.')
    ])
  ]
  const [names, codes] = [
    Math.max(...rows.map(([name]) => name.length)),
    Math.max(2, ...types.map(({ code }) => code.length))
  ]
  const key = types.map(({ code, name }) => `${code} = ${name}`).join(', ')
  return [
    ...rows.map(([name, ...cells]) =>
      [name.padEnd(names), ...cells.map((cell) => cell.padStart(codes))].join(' ')
    ),
    key
  ]
}

/** As the window would have it. */
function asStored(frame: Frame, roster: Roster): { table: Table; view: RotaView } {
  const { problem, dates, options } = frame
  const workers = problem.workers.map(({ name, details }) => ({ name, details, capacity: 1 }))
  const table = createTable('Rota', {
    workers,
    tasks: [],
    rows: workers.map(() => EMPTY_ROW),
    settings: DEFAULT_SETTINGS
  })
  const cells = roster.flatMap((own, at) =>
    own.map((option, day) => ({ worker: table.workers[at].id, date: dates[day], option }))
  )
  const empty = { settings: { ...NO_ROTA, types: typesOf(frame) }, days: new Map() }
  const rota = withEntries(empty, cells, (_, { option }) => ({
    shifts: option > 0 ? [options[option]!.name] : []
  }))
  return {
    table,
    view: { range: { from: dates[0], to: dates.at(-1)! }, rota, shifts: [], published: [] }
  }
}
