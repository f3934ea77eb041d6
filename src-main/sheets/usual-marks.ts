import { standsForItself, type Mark } from '@shared/cells/marks'

/**
 * For each number, the mark that it has on an exported Table sheet unless a note says otherwise, as
 * in `CellNotes`: none if it is a mark that stands for itself, and else the first with that value.
 */
export function usualMarks(marks: Mark[] = []): Map<number, number> {
  const usual = new Map<number, number>()
  marks.forEach((mark, at) => {
    const { value } = mark
    if (value === null) return
    if (standsForItself(mark)) usual.set(value, 0)
    else if (!usual.has(value)) usual.set(value, at + 1)
  })
  return usual
}
