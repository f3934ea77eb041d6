// What the key of a sheet says about numbers: which one is "cannot", and which end is better.
import { quoted } from '@shared/base/names'
import { writtenNumber } from '@shared/cells/marks'
import type { Meaning } from '@shared/import/choices'
import type { Goal } from '@shared/problem/problem'
import type { Findings } from '../findings'
import type { Key } from './key'
import { senseOfLabel } from './senses'

export interface Scale {
  meanings: Map<number, Meaning>
  labels: Map<number, string>
  goal: Goal | undefined
}

export function scaleOf(
  findings: Findings,
  key: Key,
  isOwn: boolean,
  isUsed: (value: number) => boolean
): Scale {
  const entries = [...key.values()]
    .flatMap(({ text, label }) => {
      const value = writtenNumber({ text })
      return value === null ? [] : { value, label, ...senseOfLabel(label) }
    })
    .sort((a, b) => a.value - b.value)
  const chosen = new Map(findings.choices.marks)
  const meanings = new Map<number, Meaning>()
  entries.forEach(({ value, label, sense, trust }, at) => {
    // "1 = 10" gives a mark its number only where Shiftproof wrote it.
    if (isOwn && trust === 'stated' && sense!.kind !== 'cannot')
      meanings.set(value, sense!.kind === 'number' ? sense!.value : 0)
    // A "no" in the words for a high level, as in "needs no help", is no "cannot".
    if (sense?.kind !== 'cannot' || (trust === 'guess' && at > 0)) return
    const isClear = trust !== 'guess'
    if (isClear || findings.attended) meanings.set(value, 'cannot')
    if (!isUsed(value)) return
    const fact = `The key says of ${value}: ${quoted(label)}.`
    const isCannot = (chosen.get(String(value)) ?? meanings.get(value)) === 'cannot'
    const text = `${fact} It is read as ${isCannot ? '“cannot”' : 'a number'}.`
    const answers = [
      {
        label: 'Cannot do the task',
        choices: { marks: [[String(value), 'cannot']] as [string, Meaning][] }
      },
      {
        label: `Just the number ${value}`,
        choices: { marks: [[String(value), value]] as [string, Meaning][] }
      }
    ]
    if (isClear) findings.notes.push({ text, option: '--mark' })
    else
      findings.questions.push({
        about: 'marks',
        ask: `${fact} What does that mean?`,
        text,
        option: `--cannot=${value}`,
        answers,
        chosen: isCannot ? 0 : 1
      })
  })

  const steps = entries.flatMap(({ sense }) => (sense?.kind === 'level' ? sense.step : []))
  const [lowest] = entries
  const isBestFirst =
    lowest?.sense?.kind === 'rank' ||
    (steps.length === 1 && lowest.sense?.kind === 'level' && steps[0] >= 4 && lowest.value <= 1)
  const rise = isBestFirst ? -1 : steps.length > 1 ? steps[steps.length - 1] - steps[0] : 0
  return {
    meanings,
    labels: new Map(entries.map(({ value, label }) => [value, label])),
    goal: rise === 0 ? undefined : rise > 0 ? 'score' : 'cost'
  }
}
