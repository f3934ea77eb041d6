/** A rectangle of a sheet. All four are zero-based and inclusive. */
export interface Range {
  top: number
  left: number
  bottom: number
  right: number
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26))
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last
}

export function addressOf(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`
}

export function formatRange({ top, left, bottom, right }: Range): string {
  return `${addressOf(top, left)}:${addressOf(bottom, right)}`
}

/** Reads "A1:F9" or "C4", with or without dollar signs. */
export function parseRange(text: string): Range | null {
  const corners = text
    .split(':')
    .map((corner) => /^\$?([A-Z]{1,3})\$?([1-9]\d{0,7})$/i.exec(corner.trim()))
  if (corners.length > 2 || !corners.every((corner) => corner !== null)) return null
  const rows = corners.map(([, , digits]) => Number(digits) - 1)
  const columns = corners.map(
    ([, letters]) =>
      [...letters.toUpperCase()].reduce((n, c) => 26 * n + c.charCodeAt(0) - 64, 0) - 1
  )
  const [top, bottom] = [Math.min(...rows), Math.max(...rows)]
  return { top, left: Math.min(...columns), bottom, right: Math.max(...columns) }
}
