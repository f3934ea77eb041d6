import { listed, quoted } from '@shared/base/names'
import { Refusal } from '@shared/base/refusal'
import type { Assignment } from '@shared/problem/problem'
import { readBytes } from '../sheets/open/open-book'
import { judgeFile } from '../workbook/verify/judge-file'

/** Today's table: where a name is in it, and who is out. */
interface Today {
  workerAt(name: string): number | undefined
  taskAt(name: string): number | undefined
  periodAt(name: string): number | undefined
  absent: number[]
}

/** The plan that `--keep` names, matched by name to today's table. */
export async function keptPlan(
  file: string,
  { workerAt, taskAt, periodAt, absent }: Today,
  warnings: string[]
): Promise<Assignment[]> {
  const { claim, verdict } = await judgeFile(await readBytes(file))
  if (!verdict.holds)
    throw new Refusal(`--keep: the proof in ${file} does not hold. ${verdict.reason}`)
  const { workers, tasks, day } = claim.problem
  const gone = new Set<string>()
  const kept = claim.solution.assignments.flatMap((pair) => {
    const [worker, task] = [workerAt(workers[pair.worker].name), taskAt(tasks[pair.task].name)]
    const periodName = pair.period === undefined ? undefined : day!.periods![pair.period].name
    const period = periodName === undefined ? undefined : periodAt(periodName)
    if (periodName !== undefined && period === undefined)
      throw new Refusal(
        `--keep: the plan has a period ${quoted(periodName)}, which --rules does not give.`
      )
    if (worker !== undefined && task !== undefined)
      return { ...pair, worker, task, ...(period !== undefined && { period }) }
    gone.add(worker === undefined ? workers[pair.worker].name : tasks[pair.task].name)
    return []
  })
  if (gone.size > 0) warnings.push(`No longer in the table, so not kept: ${listed([...gone])}.`)
  const back = (day?.absent ?? [])
    .map((worker) => workers[worker].name)
    .filter((name) => workerAt(name) !== undefined && !absent.includes(workerAt(name)!))
  if (back.length > 0)
    warnings.push(`Absent in the kept plan, but taken to be in now: ${listed(back)}. (--absent)`)
  return kept
}
