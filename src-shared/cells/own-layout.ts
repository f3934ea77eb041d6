// How Shiftproof itself lays a table out, in the window, in exports and in the template:
//
//   Worker   Capacity   Picking   Packing
//   Needed              2         1
//   Ana      1          12.5
//
// The counts come first so that the table can grow down and to the right. A line that has a count is
// a worker or a task whatever it is called, so any table imports again unchanged. In an export, the
// workers' details follow the last task and the tasks' the last worker, with the word "detail" for a
// count. Weight, Budget and Size go without it.
export const OWN_HEADINGS = {
  corner: 'Worker',
  capacity: 'Capacity',
  places: 'Needed',
  /** Stands where a task has its places, or a worker their capacity, to say that the line is neither. */
  detail: 'detail',
  weight: 'Weight',
  budget: 'Budget',
  size: 'Size'
} as const

/** What an export's key says of a mark in place of a number. "Can" is the 0 of a table of ticks. */
export const MEANINGS = { can: 'can', cannot: 'cannot' } as const

/** The sheets of an exported rota, by which the import knows it. */
export const OWN_ROTA_SHEETS = ['Rota', 'Key', 'Totals']
