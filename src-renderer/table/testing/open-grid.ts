import { applyEdit } from '@shared/table/edit'
import { EditSchema } from '@shared/table/edit-schema'
import { cellsOf, tableOf } from '@shared/testing/tables'
import * as v from 'valibot'
import { pressKey } from '../../grid/keys'
import { textsOf } from '../clipboard'
import { GridState } from '../grid-state.svelte'

const MINUTES = {
  ...tableOf([
    [1, 2, 3],
    [4, null, 6],
    [7, 8, 9]
  ]),
  unit: 'min'
}

/** A grid with the first cell active. Its edits apply at once. */
export function open(table = MINUTES) {
  const host = {
    table,
    refusals: [],
    queries: [],
    imports: [],
    edit: async (edit) => Boolean((host.table = applyEdit(host.table, v.parse(EditSchema, edit)))),
    refuse: (refusal) => host.refusals.push(refusal.message),
    query: (text, label, run) => host.queries.push({ text, label, run }),
    importText: (text) => host.imports.push(text)
  }
  const grid = new GridState(host)
  grid.goTo(grid.view.first)
  /** Keys are separated by spaces. ^ is Ctrl, + is Shift, and 'text is typed, with _ for a space. */
  const keys = (text) =>
    text.split(' ').map((key) => {
      if (key[0] === "'") return grid.startTyping(key.slice(1).replaceAll('_', ' '))
      const name = key
        .replace(/^[\^+]+/, '')
        .replace(/^(Up|Down|Left|Right)$/, 'Arrow$1')
        .replace('Space', ' ')
      return pressKey(
        grid,
        { key: name, ctrlKey: key.includes('^'), shiftKey: key.includes('+') },
        10
      )
    })
  /** Every row as it would be copied, with | between its cells. */
  const lines = () =>
    textsOf(grid.view, {
      top: 0,
      left: 0,
      bottom: grid.view.last.row,
      right: grid.view.last.column
    }).map((line) => line.join('|'))
  return { host, grid, keys, lines, cells: () => cellsOf(host.table) }
}
