// The proof file: a problem, its plan and its proof as JSON. docs/proof.md specifies the format.
import * as v from 'valibot'
import { formatUnits, parseUnits } from '../base/decimal'
import { describeIssue } from '../base/limits'
import { nameKey, type Side } from '../base/names'
import { messageOf, Refusal } from '../base/refusal'
import type { Details } from '../problem/details'
import { isRuled, type Problem } from '../problem/problem'
import { meansTheSameAsReleased, onlyAsReleased } from '../problem/released'
import type { Row } from '../problem/row'
import { detailsUsed } from '../problem/rules/mentions'
import type { Proof, Proven, Solution } from './proof'
import { BodySchema, FORMAT, HeaderSchema, type Body } from './proof-file-schema'
import { tagged, untagged } from './released-form'

/**
 * A file has the first version whose readers understand it. One of version 1 would pass over rules and
 * periods, and one of version 2 would take some rules to the letter.
 */
const VERSIONS = { plain: 1, ruled: 2, meant: 3 }

/** A stored plan with what it says of itself, which the checker's verdict must bear out. */
export interface Claim {
  problem: Problem
  solution: Solution
  status: Body['plan']['status']
  total: string
}

/** What a file may say of a plan. `unknown`: it does not fill every place, and another might. */
export function claimedStatus({ status, open }: Proven): Claim['status'] {
  if (!open) return status
  if (status === 'optimal') return 'feasible'
  return ['must', 'needed', 'filled'].includes(open.aim) ? 'unknown' : 'infeasible'
}

export function writeProofFile({ problem, solution, status, total }: Claim): string {
  const used = (side: Side): ((head: { details?: Details }) => { details?: Details }) => {
    const names = detailsUsed(problem.day?.rules ?? [], side)
    return ({ details }) =>
      names.size > 0 ? { details: details?.filter(([name]) => names.has(nameKey(name))) } : {}
  }
  const [ofWorker, ofTask] = [used('workers'), used('tasks')]
  const body: Body = {
    problem: {
      rules: problem.settings,
      workers: problem.workers.map((one) => ({
        name: one.name,
        capacity: one.capacity,
        ...ofWorker(one)
      })),
      tasks: problem.tasks.map((one) => ({ name: one.name, places: one.places, ...ofTask(one) })),
      rows: problem.rows.map(({ tasks, values }) => ({ tasks: [...tasks], values: [...values] })),
      day: problem.day,
      keepsLast: (isRuled(problem) && problem.keepsLast) || undefined
    },
    plan: { status, total, assignments: solution.assignments },
    proof: writeProof(solution.proof)
  }
  const ruled = meansTheSameAsReleased(problem) ? VERSIONS.ruled : VERSIONS.meant
  const version = isRuled(problem) || 'aims' in body.proof ? ruled : VERSIONS.plain
  return `${JSON.stringify({ format: FORMAT, version, ...body })}\n`
}

function writeProof(proof: Proof): Body['proof'] {
  if (proof.kind === 'cases') return proof
  const price = (units: number): string => formatUnits(units, proof.decimals)
  return {
    ...untagged(proof),
    placePrice: price(proof.placePrice),
    workerPrices: proof.workerPrices.map(price),
    taskPrices: proof.taskPrices.map(price)
  }
}

function readProof(proof: Body['proof']): Proof {
  if ('aims' in proof) return proof
  // A price that is no whole number of units becomes NaN, which the checker refuses.
  const units = (price: string): number => Number(parseUnits(price, proof.decimals) ?? NaN)
  return tagged({
    ...proof,
    placePrice: units(proof.placePrice),
    workerPrices: proof.workerPrices.map(units),
    taskPrices: proof.taskPrices.map(units)
  })
}

/** Refuses what is no proof file. Whether the proof holds is for the checker to say. */
export function readProofFile(text: string): Claim {
  const json = parseJson(text)
  const header = v.safeParse(HeaderSchema, json)
  if (!header.success) throw new Refusal('This is not a Shiftproof proof file.')
  if (header.output.version > VERSIONS.meant) {
    throw new Refusal(
      `This proof has format version ${header.output.version}, which needs a newer Shiftproof.`
    )
  }
  const body = parseBody(json)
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
  const { rules: settings, ...heads } = problem
  const read = { ...heads, settings, rows }
  return {
    problem: header.output.version < VERSIONS.meant ? onlyAsReleased(read) : read,
    solution: { assignments: plan.assignments, proof: readProof(proof) },
    status: plan.status,
    total: plan.total
  }
}

function parseBody(json: unknown): v.SafeParseResult<typeof BodySchema> {
  try {
    return v.safeParse(BodySchema, json, { abortEarly: true })
  } catch (error) {
    throw error instanceof RangeError ? damaged('its cases are nested too deeply') : error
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
