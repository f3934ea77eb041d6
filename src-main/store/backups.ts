// The folder of automatic backups. A file's name holds all that is known of it.
import { Refusal } from '@shared/base/refusal'
import { BACKUP_REASONS, type Backup, type BackupReason } from '@shared/ipc/backups'
import type { Database } from 'better-sqlite3'
import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { discard } from '../disk/whole-file'
import { conditionOf, copyDatabase, type Finisher } from './database-file'

const KEPT: Record<BackupReason, number> = { daily: 7, upgrade: 3, restore: 5 }
const NAME = new RegExp(`^(\\d{4}-[\\d-]+T[\\d_.]+Z)-(${BACKUP_REASONS.join('|')})\\.db$`)

/** A time that every system allows in a file's name. */
export function stampOf(at: number): string {
  return new Date(at).toISOString().replaceAll(':', '_')
}

export class Backups {
  constructor(
    private readonly folder: string,
    private readonly finish: Finisher
  ) {}

  /** Newest first. */
  list(): Backup[] {
    const files = existsSync(this.folder) ? readdirSync(this.folder) : []
    return files
      .flatMap((file) => {
        const [, stamp, reason] = NAME.exec(file) ?? []
        return stamp
          ? { file, at: Date.parse(stamp.replaceAll('_', ':')), reason: reason as BackupReason }
          : []
      })
      .sort((a, b) => b.at - a.at)
  }

  pathOf(file: string): string {
    if (this.list().some((backup) => backup.file === file)) return join(this.folder, file)
    throw new Refusal('That backup is no longer there.')
  }

  newestSound(): Backup | null {
    return this.list().find(({ file }) => conditionOf(join(this.folder, file)).isSound) ?? null
  }

  /** Older ones are removed only once the new one is whole. */
  async take(source: Database | string, reason: BackupReason): Promise<Backup> {
    const at = Date.now()
    const file = `${stampOf(at)}-${reason}.db`
    mkdirSync(this.folder, { recursive: true })
    await copyDatabase(source, join(this.folder, file), this.finish)
    const others = this.list().filter((other) => other.reason === reason && other.file !== file)
    const unfinished = readdirSync(this.folder).filter((name) => name.includes('.db.part'))
    for (const old of [...others.slice(KEPT[reason] - 1).map(({ file }) => file), ...unfinished])
      discard(join(this.folder, old))
    return { file, at, reason }
  }
}
