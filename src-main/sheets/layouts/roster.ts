import { nameKey, quoted } from '@shared/base/names'
import type { Findings } from '../findings'
import { cellAt } from '../sheet'
import { readCount } from './counts'
import { requireSize } from './layout'

/** The workers or the tasks of a list, in the order in which they first appear. */
export class Roster {
  readonly names: string[] = []
  readonly firstRows: number[] = []
  /** Undefined until some row gives one. */
  readonly counts: (number | undefined)[] = []
  private readonly byText = new Map<string, number>()
  private readonly byKey = new Map<string, number>()

  constructor(
    private readonly findings: Findings,
    private readonly noun: 'worker' | 'task',
    private readonly countColumn: number | undefined
  ) {}

  enter(name: string, row: number): number {
    let position = this.byText.get(name)
    if (position === undefined) {
      position = this.byKey.get(nameKey(name)) ?? this.names.push(name) - 1
      this.firstRows[position] ??= row
      this.byText.set(name, position)
      this.byKey.set(nameKey(name), position)
      requireSize(this.names.length, this.noun)
    }
    const { findings, countColumn } = this
    if (countColumn !== undefined && cellAt(findings.sheet, row, countColumn) !== undefined) {
      const count = readCount(findings, row, countColumn)
      const known = (this.counts[position] ??= count)
      if (known !== count)
        findings.bad(
          row,
          countColumn,
          `has ${count}, but an earlier row of this ${this.noun} has ${known}`
        )
    }
    return position
  }

  /** In a list, a stray full stop makes one more worker or task without anything looking wrong. */
  noteLookalikes(): void {
    const bare = new Map<string, string>()
    for (const name of this.names) {
      const key = nameKey(name).replace(/^\p{P}+|\p{P}+$|(?<=\p{L})[\p{P} ]+/gu, '')
      const twin = bare.get(key)
      if (twin !== undefined) {
        this.findings.notes.push({
          text: `${quoted(twin)} and ${quoted(name)} look alike, but are read as two ${this.noun}s.`
        })
        return
      }
      bare.set(key, name)
    }
  }
}
