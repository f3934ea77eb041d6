// A worker is on `tasks` (with `each`: on any one of them) for at most `running` periods in a row,
// and `total` in all.
import { counted } from '../../base/names'
import { isOver, periodPositions } from '../periods'
import { membersOf, tasksText } from './group'
import { groupedBy, type Breach, type Kind } from './kind'
import type { Rotate } from './schema'

export const rotate: Kind<Rotate> = {
  sentence({ tasks, each, running, total }) {
    const any = tasks ? `is on ${tasksText(tasks)}` : 'works'
    const same = `stays on ${tasks ? `any one of ${tasksText(tasks)}` : 'one task'}`
    const limits = [
      running === 1 ? 'two periods in a row' : running && `more than ${running} periods in a row`,
      total && `more than ${counted(total, 'period')} in all`
    ]
    return `Nobody ${each ? same : any} for ${limits.filter(Boolean).join(', or ')}.`
  },

  doubts({ running = Infinity, total = Infinity }, { day }) {
    if (!day?.periods) return [{ kind: 'no-periods' }]
    return Math.min(running, total) < day.periods.length ? [] : [{ kind: 'few-periods' }]
  },

  breaches({ tasks, each, running = Infinity, total = Infinity }, problem, plan) {
    const isCovered = membersOf(tasks, problem.tasks)
    const stints = groupedBy(
      plan.filter(({ task }) => isCovered[task]),
      ({ worker, task }) => worker * problem.tasks.length + (each ? task : 0)
    )
    const periodsOf = (pairs: Breach): number => new Set(pairs.map(({ period }) => period)).size
    return stints
      .flatMap((own): Breach[] => {
        if (periodsOf(own) > total) return [own]
        if (own.length <= running) return []
        return periodPositions(problem)
          .map((first) =>
            own.filter(({ period = 0 }) => first <= period && period <= first + running)
          )
          .filter((window) => periodsOf(window) > running)
      })
      .filter((breach) => breach.some(({ period }) => !isOver(problem, period)))
  }
}
