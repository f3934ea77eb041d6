// A rota with its problem and its proof, as JSON. See docs/rota-proof.md.
import * as v from 'valibot'
import { describeIssue } from '../../base/limits'
import { Refusal } from '../../base/refusal'
import { Frame } from '../../problem/rota/frame'
import { RotaProblemSchema, type RotaProblem } from '../../problem/rota/schema'
import { CaseSchema } from '../proof-file-schema'
import { checkRota, type RotaSolution, type RotaVerdict } from './check-rota'

const FORMAT = 'shiftproof-rota'
const VERSION = 1

const Positions = v.array(v.pipe(v.number(), v.safeInteger(), v.minValue(0)))

const FileSchema = v.object({
  problem: RotaProblemSchema,
  status: v.picklist(['optimal', 'feasible', 'infeasible']),
  cost: v.nullable(v.string()),
  /** For each worker, a shift's name or null for each day. */
  rota: v.nullable(v.array(v.array(v.nullable(v.string())))),
  proof: v.object({
    bound: v.number(),
    tracked: v.array(Positions),
    sets: v.array(v.tuple([v.number(), Positions])),
    cases: CaseSchema
  })
})

type Holding = Extract<RotaVerdict, { holds: true }>

export function writeRotaProof(
  problem: RotaProblem,
  { roster, proof }: RotaSolution,
  verdict: Holding
): string {
  const rota =
    roster?.map((own) => own.map((option) => problem.shifts[option - 1]?.name ?? null)) ?? null
  const cost = 'cost' in verdict ? String(verdict.cost) : null
  return `${JSON.stringify({ format: FORMAT, version: VERSION, problem, status: verdict.status, cost, rota, proof })}\n`
}

export function isRotaProof(text: string): boolean {
  return new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(text)
}

/** The checker's verdict, unless the file says something else of itself. */
export function judgeRotaProof(text: string): RotaVerdict {
  const { problem, status, cost, rota, proof } = parsed(text)
  const frame = new Frame(problem)
  const verdict = checkRota(problem, {
    roster: rota && rota.map((own) => own.map((name) => frame.optionCalled(name))),
    proof
  })
  if (!verdict.holds) return verdict
  const found = 'cost' in verdict ? String(verdict.cost) : null
  if (verdict.status === status && found === cost) return verdict
  return {
    holds: false,
    reason: `The file says “${status}” at a cost of ${cost}, but the proof shows “${verdict.status}” at ${found}.`
  }
}

function parsed(text: string): v.InferOutput<typeof FileSchema> {
  let reason: string
  try {
    const json = JSON.parse(text)
    const file = v.safeParse(FileSchema, json, { abortEarly: true })
    if (json.version === VERSION && file.success) return file.output
    reason =
      json.version === VERSION
        ? describeIssue(file.issues![0])
        : `Its version, ${json.version}, needs a newer Shiftproof`
  } catch (error) {
    // Cases that are nested without end overflow the stack.
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error
    reason = error.message
  }
  throw new Refusal(`This proof of a rota cannot be read. ${reason}.`)
}
