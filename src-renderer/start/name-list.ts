// A list of names as people type it or paste it, from Excel, Word or a message.
import { nameKey, tidyName } from '@shared/base/names'

export interface NameList {
  /** In their order, each once. */
  names: string[]
  repeated: string[]
}

/** A hyphen or a number is a bullet only before a space, so "3.5t truck" stays whole. */
const BULLET = /^(?:[•◦▪‣·●○■□☐✓✔・\uF0A7\uF0B7]\s*|(?:[-–—*+]|\(?\d{1,4}[.)])(?:\s+|$))/u
/** Not inside brackets, as in "Pack (small, large)". */
const COMMA = /[,，、](?![^()]*\))/

export function readNameList(text: string): NameList {
  const lines = text
    .split(/[\r\n]+/)
    .map(bare)
    .filter(Boolean)
  const names = new Map<string, string>()
  const repeated = new Set<string>()
  for (const name of pieces(lines).map((piece) => tidyName(bare(piece)))) {
    if (name === '') continue
    const earlier = names.get(nameKey(name))
    if (earlier === undefined) names.set(nameKey(name), name)
    else repeated.add(earlier)
  }
  return { names: [...names.values()], repeated: [...repeated] }
}

function bare(text: string): string {
  return text
    .replace(/[\u200B\u2060\uFEFF]/g, '')
    .trim()
    .replace(BULLET, '')
    .replace(/[,;，、]$/, '')
    .trim()
}

/**
 * A single line is a whole list. Among several lines, a tab is between first name and surname, and so
 * is a comma, unless some line has more commas than a name would.
 */
function pieces(lines: string[]): string[] {
  if (lines.length === 1) return lines[0].split(/[\t;]/.test(lines[0]) ? /[\t;]/ : COMMA)
  const parts = lines.map((line) => line.split(COMMA).length)
  const areSurnamesFirst = 2 * parts.filter((count) => count === 2).length > lines.length
  const areRuns = !areSurnamesFirst && parts.some((count) => count > 2)
  return lines.flatMap((line) => line.split(line.includes(';') || !areRuns ? ';' : COMMA))
}
