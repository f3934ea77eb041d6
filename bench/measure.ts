export const RUNS = 3

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

/** Of measurements that must not overlap. */
export async function medianOf(
  count: number,
  once: (run: number) => Promise<number>
): Promise<number> {
  const times: number[] = []
  while (times.length < count) times.push(await once(times.length))
  return median(times)
}

export function repeat<T>(run: () => T): T[] {
  return Array.from({ length: RUNS }, run)
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
}

export function figure(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: value < 10 ? 1 : 0 })
}

/** Prints a line of a Markdown table. With `isHeader`, the rule under it too. */
export function printRow(cells: string[], isHeader = false): void {
  console.log(`| ${cells.join(' | ')} |`)
  if (isHeader) console.log(`| --- |${' --: |'.repeat(cells.length - 1)}`)
}
