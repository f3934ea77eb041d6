// What the window knows of the followed file.
import type { ShiftKey } from '../../rota/shift-types'
import type { ArrivalRow, Layout } from './layout'

/** A file that is about to be followed. */
export interface FileToFollow {
  path: string
  rows: ArrivalRow[]
  /** If it was followed before: its columns, and the lines that have been dealt with. */
  known: { layout: Layout; lines: number[] } | null
}

/** A row that is in the file and has not been handed out. */
export interface HeldRow {
  /** Names the row by its content, since its line may change. */
  id: string
  text: string
  /** Whether it is a sound arrival, which waits only for the user's word. */
  canTake: boolean
  /** Whether it would be one, if it were told which task it is. */
  needsKind?: true
}

export interface FollowStatus {
  path: string
  name: string
  tableId: number
  table: string
  shift: ShiftKey
  /** Another shift or table is open, and new rows wait in the file. */
  isPaused: boolean
  /** When the file was last read, in milliseconds since 1970. Null since the start of the app. */
  readAt: number | null
  /** Rows handed out since the file was chosen for this shift. */
  taken: number
  /** Why nothing can be read now. */
  problem: string | null
  /** The first few, and how many there are. */
  held: HeldRow[]
  heldCount: number
  canTakeAll: boolean
  notes: string[]
}
