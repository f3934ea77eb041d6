// The user's database as a whole: opening it safely, backing it up, and replacing it with a backup.
import { Refusal } from '@shared/base/refusal'
import type { Backup, DataNews } from '@shared/ipc/backups'
import type { Database } from 'better-sqlite3'
import { existsSync, mkdirSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { discard, renameWhenFreeSync } from '../disk/whole-file'
import { Backups, stampOf } from './backups'
import { markClosed, wasClosedCleanly } from './clean-close'
import { MIGRATIONS, openDatabase } from './database'
import {
  conditionOf,
  copyDatabase,
  filesOf,
  finishCopy,
  removeDatabase,
  type Finisher
} from './database-file'
import { codeOf, isDamage } from './storage-errors'

export class UserData {
  private queue: Promise<unknown> = Promise.resolve()
  private hasSeenDamage = false

  private constructor(
    private readonly path: string,
    private readonly finish: Finisher,
    readonly backups: Backups,
    /** Another one after each restore. */
    public database: Database,
    private news: DataNews | null
  ) {}

  static async open(folder: string, finish: Finisher = finishCopy): Promise<UserData> {
    const path = join(folder, 'shiftproof.db')
    const backups = new Backups(join(folder, 'backups'), finish)
    const version = existsSync(path) && !wasClosedCleanly(path) ? soundVersionOf(path) : 0
    const setAside = version === null ? moveAside(path, folder) : null
    if (version && version < MIGRATIONS.length) await backups.take(path, 'upgrade')
    const database = openDatabase(path)
    const offer = isEmpty(database) ? backups.newestSound() : null
    const news: DataNews | null = setAside || offer ? { kind: 'lost', setAside, offer } : null
    return new UserData(path, finish, backups, database, news)
  }

  /** Damage that turns up in use has the next start check the file. */
  noteFailure(error: unknown): void {
    this.hasSeenDamage ||= isDamage(error)
  }

  close(): void {
    this.database.close()
    if (!this.hasSeenDamage) markClosed(this.path)
  }

  takeNews(): DataNews | null {
    const { news } = this
    this.news = null
    return news
  }

  /** Does nothing if today has its backup. An empty database must not push out the full ones. */
  backUpDaily(): Promise<void> {
    return this.inTurn(async () => {
      const today = new Date().toDateString()
      const isTodays = ({ at, reason }: Backup): boolean =>
        reason === 'daily' && new Date(at).toDateString() === today
      if (!isEmpty(this.database) && !this.backups.list().some(isTodays))
        await this.backups.take(this.database, 'daily')
    })
  }

  async backUpTo(path: string): Promise<void> {
    if (resolve(path) === resolve(this.path))
      throw new Refusal('That is the file that Shiftproof works in. Choose another folder.')
    await this.inTurn(() => copyDatabase(this.database, path, this.finish))
  }

  /** The backup is copied and brought up to date first, so that a bad one changes nothing. */
  restore(source: string): Promise<void> {
    return this.inTurn(async () => {
      refuseUnusable(source)
      const isUndo = this.backups
        .list()
        .some(({ file, reason }) => file === basename(source) && reason === 'restore')
      const incoming = `${this.path}.incoming`
      try {
        removeDatabase(incoming)
        await copyDatabase(source, incoming, this.finish)
        openDatabase(incoming).close()
        const undo = isEmpty(this.database)
          ? null
          : await this.backups.take(this.database, 'restore')
        this.swapFor(incoming)
        this.news = { kind: 'restored', undo, isUndo }
      } finally {
        filesOf(incoming).forEach(discard)
      }
    })
  }

  private swapFor(incoming: string): void {
    this.database.close()
    try {
      // Closing removes the log, unless another program holds it. It must not meet the new file.
      if (existsSync(`${this.path}-wal`))
        throw new Refusal('Another program has Shiftproof’s data open. Close it and try again.')
      renameWhenFreeSync(incoming, this.path)
    } finally {
      this.database = openDatabase(this.path)
    }
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.queue.then(work)
    this.queue = done.catch((error) => this.noteFailure(error))
    return done
  }
}

/** Null if the file is damaged. */
function soundVersionOf(path: string): number | null {
  try {
    const condition = conditionOf(path)
    return condition.isSound ? condition.version : null
  } catch (error) {
    // Killed while it was being created. Opening it for writing rolls that back.
    if (codeOf(error) === 'SQLITE_READONLY_ROLLBACK') return 0
    throw error
  }
}

function moveAside(path: string, folder: string): string {
  const aside = join(folder, `damaged-${stampOf(Date.now())}`)
  mkdirSync(aside)
  for (const file of filesOf(path).filter(existsSync))
    renameWhenFreeSync(file, join(aside, basename(file)))
  return aside
}

function isEmpty(database: Database): boolean {
  return !database.prepare('SELECT 1 FROM tables').get()
}

function refuseUnusable(path: string): void {
  const condition = conditionOf(path)
  const fault =
    !condition.isSound || condition.version === 0
      ? 'is damaged, or is not a Shiftproof backup'
      : condition.version > MIGRATIONS.length && 'is from a newer version of Shiftproof'
  if (fault) throw new Refusal(`“${basename(path)}” ${fault}. Nothing was changed.`)
}
