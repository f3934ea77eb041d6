// The names that one cell lists: "Dock, Till", "Dock (3); Till (1)", "['Dock', 'Till']", "4 7 9".
import { tidyName } from '@shared/base/names'
import { mostAre } from '../measures'
import { isValue, kindOf, textCell, textOf, type Cell } from '../sheet'

export interface Item {
  name: string
  value?: Cell
}

/** From the one that is least likely to be part of a name. */
const SEPARATORS = [/\n/, /[;；]/, /\|/, /[,、，]/, / ?\/ ?/]
const WITH_VALUE = /^(.+?)\s*(?:[:=]\s*(.+)|\((.+)\))$/

/** For each cell of a column, its items. One separator serves the whole column. */
export function itemsOf(cells: Cell[]): Item[][] {
  const texts = cells.map((cell) =>
    typeof cell === 'string' ? cell.replace(/^[[{](.*)[\]}]$/s, '$1') : textOf(cell)
  )
  // What stands in brackets belongs to its item.
  const masked = texts.map((text) =>
    text.replace(/\([^()]*\)/g, (remark) => '_'.repeat(remark.length))
  )
  const lists = masked.filter((_, at) => kindOf(cells[at]) === 'text')
  const separator =
    SEPARATORS.find((one) => lists.some((text) => one.test(text))) ??
    (lists.length > 0 && lists.every((text) => /^\d+( +\d+)*$/.test(text)) ? / / : /(?!)/)

  const names = texts.map((text, at) => {
    const cuts = [...masked[at].matchAll(new RegExp(separator, 'g'))]
    return [0, ...cuts.map((cut) => cut.index + cut[0].length)]
      .map((start, position) => text.slice(start, cuts[position]?.index))
      .map((name) =>
        tidyName(name)
          .replace(/^[-•*] |^['"]|['"]$|[.,;]$/g, '')
          .trim()
      )
      .filter(Boolean)
  })
  const valueOf = (name: string): Cell => {
    const [, , after, inBrackets] = WITH_VALUE.exec(name) ?? []
    const cell = /\d:\d/.test(name) ? undefined : textCell(after ?? inBrackets ?? '')
    return isValue(cell) ? cell : undefined
  }
  const haveValues = mostAre(names.flat(), (name) => valueOf(name) !== undefined)
  return names.map((some) =>
    some.map((name) => {
      const value = haveValues ? valueOf(name) : undefined
      return value === undefined ? { name } : { name: WITH_VALUE.exec(name)![1], value }
    })
  )
}
