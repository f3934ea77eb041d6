import { listed, nameKey, quoted } from '@shared/base/names'
import type { Findings } from '../findings'
import type { Line } from './lines'

/**
 * Makes the names within each group distinct: by numbering the later ones, or by keeping only the
 * last. Each group is in order from first to last.
 */
export function settleRepeatedNames(groups: Line[][], isForm: boolean, findings: Findings): void {
  const rule = findings.choices.repeated ?? (isForm ? 'last' : 'separate')
  const repeated = new Set<string>()
  for (const lines of groups) {
    const taken = new Set(lines.map(({ name }) => nameKey(name)))
    const earlier = new Map<string, { line: Line; number: number }>()
    for (const line of lines) {
      const key = nameKey(line.name)
      const twin = earlier.get(key)
      if (!twin) {
        earlier.set(key, { line, number: 1 })
        continue
      }
      repeated.add(twin.line.name)
      if (rule === 'last') {
        twin.line.use = 'left out'
        twin.line = line
        continue
      }
      do twin.number++
      while (taken.has(`${key} (${twin.number})`))
      line.name = `${line.name} (${twin.number})`
    }
  }
  if (repeated.size === 0) return

  const fact = `${listed([...repeated].map(quoted), 4)} ${repeated.size > 1 ? 'appear' : 'appears'} more than once`
  const last = isForm ? 'latest answer' : 'last one'
  findings.questions.push({
    about: 'other',
    ask: `${fact}. Which should count?`,
    text: `${fact}; ${rule === 'last' ? `the ${last} counts` : 'each counts, and the later ones are numbered'}.`,
    option: '--repeated',
    answers: [
      { label: 'Each, numbered', choices: { repeated: 'separate' } },
      { label: `Only the ${last}`, choices: { repeated: 'last' } }
    ],
    chosen: rule === 'last' ? 1 : 0
  })
}
