import { firstPositions, noDates, type Row } from '@shared/problem/row'

/** Gathers cells by ascending task, in arrays that serve every row. */
export class RowBuilder {
  private readonly tasks: Uint16Array
  private readonly values: Float64Array
  private readonly marks: Uint8Array
  private readonly until: Uint32Array
  private count = 0

  constructor(private readonly width: number) {
    this.tasks = new Uint16Array(width)
    this.values = new Float64Array(width)
    this.marks = new Uint8Array(width)
    this.until = new Uint32Array(width)
  }

  get lastValue(): number {
    return this.values[this.count - 1]
  }

  get lastDay(): number {
    return this.until[this.count - 1]
  }

  endsWith(task: number): boolean {
    return this.count > 0 && this.tasks[this.count - 1] === task
  }

  dropLast(): void {
    this.count--
  }

  add(task: number, value: number, mark: number, until: number): void {
    this.tasks[this.count] = task
    this.values[this.count] = value
    this.marks[this.count] = mark
    this.until[this.count++] = until
  }

  take(): Row {
    const { count, width, tasks, values, marks, until } = this
    this.count = 0
    const [able, noted]: number[][] = [[], []]
    for (let at = 0; at < count; at++) {
      if (!Number.isNaN(values[at])) able.push(at)
      if (marks[at] || until[at]) noted.push(at)
    }
    const pick = <T extends Uint8Array | Uint16Array | Uint32Array | Float64Array>(
      all: T,
      some: number[]
    ): T => {
      const picked = all.slice(0, some.length) as T
      if (some.length < count) some.forEach((from, at) => (picked[at] = all[from]))
      return picked
    }
    const tasksOf = (some: number[]): Uint16Array =>
      some.length === width ? firstPositions(width) : pick(tasks, some)
    const row = { tasks: tasksOf(able), values: pick(values, able) }
    if (noted.length === 0) return row
    const dates = noted.some((at) => until[at] > 0) ? pick(until, noted) : noDates(noted.length)
    return { ...row, notes: { tasks: tasksOf(noted), marks: pick(marks, noted), until: dates } }
  }
}
