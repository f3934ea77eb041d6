import { readPlainNumber } from '../cells/number-text'
import { isAmount, nameKey } from '../model/table'
import { Refusal } from '../refusal'
import { quoted } from '../words/lists'
import type { Arrival } from './dispatch'

const HEADER = /^(tasks?|arrivals?|jobs?)(\s*[\t,;]\s*size)?$/i

/** One task of the table a line, with or without a size after a tab, comma or semicolon. */
export function parseArrivals(text: string, tasks: { name: string }[]): Arrival[] {
  const positions = new Map(tasks.map(({ name }, at) => [nameKey(name), at]))
  const find = (name: string): number | undefined =>
    positions.get(nameKey(name)) ??
    positions.get(
      nameKey(
        name
          .trim()
          .replace(/^"(.*)"$/, '$1')
          .replaceAll('""', '"')
      )
    )

  return text.split(/\r\n|\r|\n/).flatMap((raw, at): Arrival | [] => {
    const line = positions.has(nameKey(raw)) ? raw : raw.replace(/[\s,;]+$/, '').trim()
    const whole = find(line)
    if (whole !== undefined) return { kind: 'arrive', task: whole }
    if (line === '' || (at === 0 && HEADER.test(line.replaceAll('"', '')))) return []
    for (const { index } of line.matchAll(/[\t,;]/g)) {
      const task = find(line.slice(0, index))
      if (task === undefined) continue
      const written = line
        .slice(index + 1)
        .trim()
        .replace(/^"(.*)"$/, '$1')
      const size = readPlainNumber(written)
      if (size !== null && isAmount(size)) return { kind: 'arrive', task, size }
      throw new Refusal(
        `Line ${at + 1} of the arrivals has ${quoted(written)}, which is not plainly a size. Write a number alone, in the unit of the budgets.`
      )
    }
    throw new Refusal(
      `Line ${at + 1} of the arrivals has ${quoted(line)}, which is not a task of the table.`
    )
  })
}
