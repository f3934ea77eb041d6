import * as v from 'valibot'
import { Nothing, request } from './request'

export const BACKUP_REASONS = ['daily', 'upgrade', 'restore'] as const
export type BackupReason = (typeof BACKUP_REASONS)[number]

/** One of the automatic backups. */
export interface Backup {
  file: string
  at: number
  reason: BackupReason
}

/** What the window has to tell the user about their data when it loads. */
export type DataNews =
  /** `undo` is null if there were no tables before. `isUndo` if an earlier restore was taken back. */
  | { kind: 'restored'; undo: Backup | null; isUndo: boolean }
  /** There are no tables. `setAside` is the folder of a database that was found damaged. */
  | { kind: 'lost'; setAside: string | null; offer: Backup | null }

export const BACKUP_REQUESTS = {
  listBackups: request(Nothing).gives<Backup[]>(),
  saveBackup: request(Nothing).gives<string | null>(),
  /** An automatic backup, or with null one that the user picks. The page is then loaded again. */
  restoreBackup: request(v.object({ file: v.nullable(v.string()) })).gives()
}
