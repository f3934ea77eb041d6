// The proof file: a problem, its plan and its proof as JSON. docs/proof.md specifies the format.
import * as v from 'valibot'
import { formatUnits, MAX_DECIMALS, MIN_DECIMALS, parseUnits } from '../model/decimal'
import { CellSchema, CountSchema, DaySchema, describeIssue, SettingsSchema } from '../model/schemas'
import { LIMITS, type Inputs, type Row } from '../model/table'
import { messageOf, Refusal } from '../refusal'
import type { Solution } from './proof'

const FORMAT = 'shiftproof-proof'
const VERSION = 1

const Position = v.pipe(v.number(), v.integer(), v.minValue(0))
const side = <T extends v.GenericSchema>(item: T): v.GenericSchema<unknown, v.InferOutput<T>[]> =>
  v.pipe(v.array(item), v.maxLength(LIMITS.side))

const Header = v.object({ format: v.literal(FORMAT), version: Position })
const Body = v.object({
  problem: v.object({
    rules: SettingsSchema,
    workers: side(v.object({ name: v.string(), capacity: CountSchema })),
    tasks: side(v.object({ name: v.string(), places: CountSchema })),
    rows: side(v.object({ tasks: v.array(Position), values: v.array(CellSchema) })),
    day: v.optional(DaySchema)
  }),
  plan: v.object({
    status: v.picklist(['optimal', 'infeasible']),
    total: v.string(),
    assignments: v.array(v.object({ worker: v.number(), task: v.number(), count: v.number() }))
  }),
  proof: v.object({
    decimals: v.pipe(v.number(), v.integer(), v.minValue(MIN_DECIMALS), v.maxValue(MAX_DECIMALS)),
    placePrice: v.string(),
    workerPrices: side(v.string()),
    taskPrices: side(v.string()),
    cut: v.nullable(v.object({ workers: side(Position), tasks: side(Position) })),
    rank: v.optional(v.object({ workerPrices: side(v.number()), taskPrices: side(v.number()) }))
  })
})

/** A stored plan with what it says of itself, which the checker's verdict must bear out. */
export interface Claim {
  inputs: Inputs
  solution: Solution
  status: 'optimal' | 'infeasible'
  total: string
}

export function writeProofFile({ inputs, solution, status, total }: Claim): string {
  const { assignments, proof } = solution
  const price = (units: number): string => formatUnits(units, proof.decimals)
  const body: v.InferOutput<typeof Body> = {
    problem: {
      rules: inputs.settings,
      workers: inputs.workers.map(({ name, capacity }) => ({ name, capacity })),
      tasks: inputs.tasks.map(({ name, places }) => ({ name, places })),
      rows: inputs.rows.map(({ tasks, values }) => ({ tasks: [...tasks], values: [...values] })),
      day: inputs.day
    },
    plan: { status, total, assignments },
    proof: {
      ...proof,
      placePrice: price(proof.placePrice),
      workerPrices: proof.workerPrices.map(price),
      taskPrices: proof.taskPrices.map(price)
    }
  }
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...body })}\n`
}

/** Refuses what is no proof file. Whether the proof holds is for the checker to say. */
export function readProofFile(text: string): Claim {
  const json = parseJson(text)
  const header = v.safeParse(Header, json)
  if (!header.success) throw new Refusal('This is not a Shiftproof proof file.')
  if (header.output.version > VERSION) {
    throw new Refusal(
      `This proof has format version ${header.output.version}, which needs a newer Shiftproof.`
    )
  }
  const body = v.safeParse(Body, json, { abortEarly: true })
  if (!body.success) throw damaged(describeIssue(body.issues[0]))

  const { problem, plan, proof } = body.output
  if (problem.rows.length !== problem.workers.length) throw damaged('it needs one row a worker')
  const rows = problem.rows.map(({ tasks, values }, worker): Row => {
    const ordered = tasks.every((task, at) => task < (tasks[at + 1] ?? problem.tasks.length))
    if (!ordered || tasks.length !== values.length) {
      throw damaged(`problem.rows.${worker} needs ascending tasks with one value each`)
    }
    return { tasks: Uint16Array.from(tasks), values: Float64Array.from(values) }
  })
  // A price that is no whole number of units becomes NaN, which the checker refuses.
  const units = (price: string): number => Number(parseUnits(price, proof.decimals) ?? NaN)
  const { rules: settings, ...heads } = problem
  return {
    inputs: { ...heads, settings, rows },
    solution: {
      assignments: plan.assignments,
      proof: {
        ...proof,
        placePrice: units(proof.placePrice),
        workerPrices: proof.workerPrices.map(units),
        taskPrices: proof.taskPrices.map(units)
      }
    },
    status: plan.status,
    total: plan.total
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const detail = text.trimStart().startsWith('{') ? `: ${messageOf(error)}` : ' or workbook.'
    throw new Refusal(`This is not a Shiftproof proof file${detail}`)
  }
}

function damaged(detail: string): Refusal {
  return new Refusal(`The proof file is damaged: ${detail}.`)
}
