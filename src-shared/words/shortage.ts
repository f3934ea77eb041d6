// What the rules on loads and times leave over, and why.
import { clockText } from '../base/clock'
import { formatNumber } from '../base/locale'
import { byCount, counted } from '../base/names'
import type { Problem } from '../problem/problem'
import type { BarrierKind } from '../problem/rules/kind'
import type { Limit } from '../problem/rules/schema'
import type { Shortage } from '../shift/shortfall'
import { loadWithUnit, measureOf } from './loads'

/** `count` is how many tasks it is about. */
export function shortageSentences(problem: Problem, shortage: Shortage, count: number): string[] {
  const say = (one: string, many: string): string[] => [byCount(count, one, many)]
  const amount = (units: number): string => loadOfRule(problem, shortage.rule, units)
  switch (shortage.kind) {
    case 'outside':
      return shortage.isLate
        ? say(
            'It ends after the hours of everyone who could take it.',
            'Each ends after the hours of everyone who could take it.'
          )
        : say(
            'It is outside the hours of everyone who could take it.',
            'Each is outside the hours of everyone who could take it.'
          )
    case 'too-large': {
      const most = amount(shortage.most)
      return say(
        `It is larger than the limit of anyone who could take it, which is ${most} at most.`,
        `Each is larger than the limit of anyone who could take it, which is ${most} at most.`
      )
    }
    case 'no-room': {
      if (shortage.most === 0) return ['Everyone who could do this work is at their limit.']
      return [`Nobody who could do this work has more than ${amount(shortage.most)} left.`]
    }
    case 'overlap':
      return overlapSentences(problem, shortage)
    case 'total': {
      const { load } = problem.day!.rules![shortage.rule] as Limit
      const [need, have, lack] = [shortage.need, shortage.have, shortage.need - shortage.have].map(
        amount
      )
      if (load === 'count')
        return [`There are ${need}, and the people who are in may take ${have}.`]
      return load === 'size'
        ? [`The tasks come to ${need}, and the people who are in have ${have}: ${lack} too little.`]
        : [
            `The tasks come to at least ${need}, and the people who are in have ${have}: at least ${lack} too little.`
          ]
    }
    case 'blocked': {
      const { barriers, area } = shortage
      const sentences = barrierSentences(area?.detail ?? 'area')
      const [all, some] = [sentences[barriers[0]][0], barriers.map((kind) => sentences[kind][1])]
      const why =
        barriers.length === 1 ? [all] : ['Nobody who could do this work is free for it.', ...some]
      if (!area) return why
      const name = `${area.detail} ${area.value}`
      return [
        byCount(
          barriers.length,
          `Nobody is left for ${name}.`,
          `Too few people are left for ${name}.`
        ),
        ...why
      ]
    }
  }
}

function barrierSentences(area: string): Record<BarrierKind, [all: string, some: string]> {
  return {
    hours: [
      'Nobody who could do this work is in for the whole of it.',
      'Some are not in for all of it.'
    ],
    area: [`Everyone who could do this work has another ${area}.`, `Some have another ${area}.`],
    busy: [
      'Everyone who could do this work has another task too close in time.',
      'Some have another task too close in time.'
    ],
    room: [
      'Everyone who could do this work has too little room left.',
      'Some have too little room left.'
    ],
    capacity: [
      'Everyone who could do this work is at their Capacity.',
      'Some are at their Capacity.'
    ]
  }
}

function loadOfRule(problem: Problem, rule: number, units: number): string {
  const { load, most } = problem.day!.rules![rule] as Limit
  const shown = measureOf(problem)
  const unit =
    load === 'count' ? 'tasks' : most === 'hours' ? 'min' : shown?.load === load ? shown.unit : ''
  return loadWithUnit(units, { load, unit })
}

function overlapSentences(
  { workers, day }: Problem,
  { time, tasks, places, people, gap }: Extract<Shortage, { kind: 'overlap' }>
): string[] {
  const [at, count] = [clockText(time), counted(people, 'person')]
  return [
    places === tasks
      ? `At ${at}, ${counted(tasks, 'task')} overlap.`
      : `At ${at}, ${counted(places, 'person')} are needed at once.`,
    ...(gap > 0 ? [`That counts the ${counted(gap, 'minute')} between tasks.`] : []),
    people === workers.length - day!.absent.length
      ? byCount(people, `${count} is in.`, `${count} are in.`)
      : `Only ${formatNumber(people)} of those who are in could take one.`
  ]
}
