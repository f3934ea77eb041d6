// Arrow keys in a table whose cells have any number of buttons, one under the other.

/** A button, by its cell and its position in the cell. */
export interface Stop {
  row: number
  column: number
  line: number
}

/** Where a key leads. `counts` has the number of buttons in each cell; cells with none are passed over. */
export function stopAfter(counts: number[][], from: Stop, key: string): Stop | undefined {
  const { row, column, line } = from
  const inColumn = counts.flatMap((cells, row) =>
    Array.from({ length: cells[column] ?? 0 }, (_, line) => ({ row, column, line }))
  )
  const inRow = counts[row].flatMap((count, column) =>
    count > 0 ? { row, column, line: Math.min(line, count - 1) } : []
  )
  const down = inColumn.findIndex((stop) => stop.row === row && stop.line === line)
  const across = inRow.findIndex((stop) => stop.column === column)
  return {
    ArrowUp: inColumn[down - 1],
    ArrowDown: inColumn[down + 1],
    ArrowLeft: inRow[across - 1],
    ArrowRight: inRow[across + 1],
    Home: inColumn[0],
    End: inColumn.at(-1)
  }[key]
}

/** An attachment for an element around such a table. */
export function tableArrows(around: HTMLElement): () => void {
  function onkeydown(event: KeyboardEvent): void {
    const button = event.target as HTMLButtonElement
    const cell = button.closest<HTMLTableCellElement>('th, td')
    if (!cell || !/^(Arrow|Home$|End$)/.test(event.key)) return
    event.preventDefault()
    const buttons = [...cell.closest('table')!.rows].map(({ cells }) =>
      [...cells].map((one) => [...one.querySelectorAll('button')])
    )
    const [row, column] = [cell.closest('tr')!.rowIndex, cell.cellIndex]
    const to = stopAfter(
      buttons.map((cells) => cells.map(({ length }) => length)),
      { row, column, line: buttons[row][column].indexOf(button) },
      event.key
    )
    if (to) buttons[to.row][to.column][to.line].focus()
  }
  around.addEventListener('keydown', onkeydown)
  return () => around.removeEventListener('keydown', onkeydown)
}
