// What one import passes on to the next version of its file.
import { markKey, meansCan, standsForItself } from '../cells/marks'
import type { Table } from '../table/table'
import { combineChoices, type Choices, type Meaning } from './choices'
import type { Question, Report } from './report'

/** Guesses that the user let stand count as their choices. Nothing about single cells or row numbers lasts. */
export function choicesToKeep(choices: Choices, { questions }: Report): Choices {
  const accepted = questions.map(({ answers, chosen }) =>
    chosen === null ? {} : answers[chosen].choices
  )
  const all = [...accepted, choices].reduce(combineChoices, {})
  const roles = all.roles?.filter(([key]) => !key.startsWith('row@'))
  return { ...all, roles, mended: undefined, skipBadCells: undefined, confirmed: undefined }
}

/** The goal and the marks may have been changed in the table since. */
export function rememberedChoices(kept: Choices = {}, { settings, marks = [] }: Table): Choices {
  const said = new Map(kept.marks)
  const meanings = marks.flatMap((mark): [string, Meaning][] => {
    const key = markKey(mark.text)
    // A tick must not become a cost of 0 on the day that the file has minutes.
    const isUsual = standsForItself(mark) || (mark.value === 0 && meansCan(key))
    return isUsual && !said.has(key) ? [] : [[key, mark.value ?? 'cannot']]
  })
  return combineChoices(kept, { goal: settings.goal, marks: meanings })
}

/** Without those that were settled at an earlier import, unless the user is changing them now. */
export function openQuestions(
  { questions }: Report,
  remembered: Choices,
  own: Choices
): Question[] {
  return questions.filter(({ answers, chosen }) => {
    if (chosen === null) return true
    const { choices } = answers[chosen]
    return !includes(remembered, choices) || includes(own, choices)
  })
}

function includes(choices: Choices, some: Choices): boolean {
  return Object.entries(some).every(([name, wanted]) => {
    const made = choices[name as keyof Choices]
    if (!Array.isArray(wanted)) return made === wanted
    const known = new Map<string, unknown>(made as [string, unknown][] | undefined)
    return wanted.every(([key, value]) => known.get(key) === value)
  })
}
