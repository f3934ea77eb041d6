// Who is in a rule's group, from the names, details and cells on the Table sheet.
import { nameKey, type Side } from '@shared/base/names'
import { addressOf } from '@shared/cells/address'
import { detailNamesOf, detailOf } from '@shared/problem/details'
import { among, membersOf } from '@shared/problem/rules/group'
import type { FixedGroup, Group } from '@shared/problem/rules/schema'
import type { Table } from '@shared/table/table'
import { FIRST_CELL } from '../../../sheets/write/table-rows'
import { SHEETS } from '../../layout/sheets'
import type { PlanLines } from './plan-lines'
import type { Block, Column } from './workings'

/** Each column is 1 for a member. */
export class Groups {
  private readonly blocks: Partial<Record<Side, Block>> = {}
  private readonly made = new Map<string, Column>()

  constructor(private readonly lines: PlanLines) {}

  /** For each line of the plan, whether its worker is in the group. */
  ofWorker(title: string, group: Group): Column {
    const { block, table, pairs, worker, cell } = this.lines
    const isMember = among(group, table)
    const formula = (at: number): string =>
      'cell' in group
        ? `(${cell.at(at)}>=${group.cell[0]})*(${cell.at(at)}<=${group.cell[1]})`
        : `INDEX(${this.ofHeads(title, group, 'workers').all},${worker.at(at)},1)`
    return block.add(title, (at) => [formula(at), Number(isMember(pairs[at]))])
  }

  /** For each line of the plan, whether its task is in the group. With no group, all are. */
  ofTask(title: string, group: FixedGroup | undefined): Column {
    const { block, pairs, task } = this.lines
    if (!group) return block.add(title, () => ['1', 1])
    const { all, values } = this.ofHeads(title, group, 'tasks')
    return block.add(title, (at) => [`INDEX(${all},${task.at(at)},1)`, values[pairs[at].task]])
  }

  /** For each worker or task of the table. */
  ofHeads(title: string, group: FixedGroup, side: Side): Column {
    const key = JSON.stringify([side, 'names' in group ? [group.names] : [group.detail, group.is]])
    if (!this.made.has(key)) this.made.set(key, this.addHeads(title, group, side))
    return this.made.get(key)!
  }

  /** The rows of all workers, or of all tasks. */
  blockOf(side: Side): Block {
    const { table, workings } = this.lines
    const names = table[side].map(({ name }) => name)
    return (this.blocks[side] ??= workings.block(side === 'workers' ? 'Workers' : 'Tasks', names))
  }

  private addHeads(title: string, group: FixedGroup, side: Side): Column {
    const { table, workings } = this.lines
    const heads = table[side]
    const block = this.blockOf(side)
    const members = membersOf(group, heads)
    const cellAt = 'names' in group ? cellsOn(side, 0) : detailCell(table, side, group.detail)
    // Formulas do not know every way to write a name alike, so the members' own ways are listed too.
    const own = heads
      .filter((_, at) => members[at])
      .map((head) => ('names' in group ? head.name : detailOf(head, group.detail)!))
    const spellings = [
      ...new Set([...('names' in group ? group.names : [group.is]), ...own])
    ].filter((text) => String(text).trim() !== '')
    if (!cellAt || spellings.length === 0)
      return block.add(title, (at) => [String(Number(members[at])), Number(members[at])])

    const labels = spellings.map(() => ('names' in group ? 'Name' : group.detail))
    const wanted = workings.block(title, labels).add('Is', (at) => spellings[at])
    const plain = (cells: string): string => `LOWER(TRIM(${cells}&""))`
    return block.add(title, (at) => {
      const matches = `EXACT(${plain(cellAt(at))},${plain(wanted.all)})`
      return [`SIGN(SUMPRODUCT(${matches}*1))`, Number(members[at])]
    })
  }
}

type CellAt = (position: number) => string

/** Where each worker or task has a detail on the Table sheet. Null for a detail that is not there. */
export function detailCell(table: Table, side: Side, detail: string): CellAt | null {
  const at = detailNamesOf(table, side).findIndex((name) => nameKey(name) === nameKey(detail))
  const others = table[side === 'workers' ? 'tasks' : 'workers']
  return at < 0 ? null : cellsOn(side, FIRST_CELL + others.length + at)
}

function cellsOn(side: Side, line: number): CellAt {
  return (at) =>
    `${SHEETS.table}!${side === 'workers' ? addressOf(FIRST_CELL + at, line) : addressOf(line, FIRST_CELL + at)}`
}
