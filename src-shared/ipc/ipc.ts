// The whole contract between the window and the main process. The main process validates every
// request against its schema before a handler sees it.
import * as v from 'valibot'
import type { Envelope } from '../base/refusal'
import type { FollowStatus } from '../dispatch/arrivals/follow'
import { BACKUP_REQUESTS, type DataNews } from './backups'
import type { CommandId } from './commands'
import { DISPATCH_REQUESTS } from './dispatch'
import { FILE_REQUESTS } from './files'
import { HISTORY_REQUESTS } from './history'
import { IMPORT_REQUESTS } from './imports'
import { Nothing, request, type ReplyOf } from './request'
import { ROTA_REQUESTS, type FillProgress } from './rota'
import { SHIFT_REQUESTS, type Outcome } from './shifts'
import { TABLE_REQUESTS, type OpenTable } from './tables'

export const REQUESTS = {
  ...TABLE_REQUESTS,
  ...SHIFT_REQUESTS,
  ...ROTA_REQUESTS,
  ...DISPATCH_REQUESTS,
  ...HISTORY_REQUESTS,
  ...IMPORT_REQUESTS,
  ...FILE_REQUESTS,
  ...BACKUP_REQUESTS,
  /** The table to show at the start, and a file that the app was started with. */
  start: request(Nothing).gives<{
    open: OpenTable | null
    file: string | null
    news: DataNews | null
  }>(),
  /** Has the window do what the keyboard shortcut would, for a button or a context menu. */
  clipboard: request(v.picklist(['cut', 'copy', 'paste'])).gives(),
  enableCommands: request(v.array(v.string())).gives()
}

export type Channel = keyof typeof REQUESTS
export type Request<C extends Channel> = v.InferOutput<(typeof REQUESTS)[C]['schema']>
export type Replies = { [C in Channel]: ReplyOf<(typeof REQUESTS)[C]> }

export interface Events {
  outcome: Outcome
  /** After each look at the followed file. */
  following: FollowStatus | null
  filling: FillProgress
  command: CommandId
  openFile: string
  /** With the reason. */
  backupFailed: string
  importStage: 'opening' | 'reading'
}

/** What the preload script gives the window, as `window.shiftproof`. */
export interface Bridge {
  /** The system's regional format. The page's own locale is the display language, which may differ. */
  locale: string
  invoke<C extends Channel>(channel: C, request: Request<C>): Promise<Envelope<Replies[C]>>
  on<E extends keyof Events>(event: E, listener: (payload: Events[E]) => void): void
  /** Where a dropped `File` is on disk. */
  pathOf(file: unknown): string
}
