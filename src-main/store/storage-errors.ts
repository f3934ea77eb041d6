import { Refusal } from '@shared/base/refusal'

const DAMAGE = /^SQLITE_(CORRUPT|NOTADB)/

const CAUSES: [code: RegExp, message: string][] = [
  [/^(SQLITE_FULL|ENOSPC)/, 'The disk is full, so nothing was stored. Make room and try again.'],
  [
    /^(SQLITE_(READONLY|CANTOPEN|PERM)|EROFS|EACCES)/,
    'Shiftproof may not write to that folder or disk, so nothing was stored.'
  ],
  [/^SQLITE_IOERR/, 'The disk reported an error, so nothing was stored. It may be full.'],
  [
    /^SQLITE_(BUSY|LOCKED)/,
    'Another program has locked Shiftproof’s data. Close it and try again.'
  ],
  [
    /^(EBUSY|EPERM)/,
    'The file is open in another program, such as a virus scanner, or is protected. Nothing was changed. Try again in a moment.'
  ],
  [DAMAGE, 'The stored data is damaged. Restart Shiftproof, and it will offer a backup.']
]

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : ''
}

export function isDamage(error: unknown): boolean {
  return DAMAGE.test(codeOf(error))
}

/** For a write that nobody asked for, so that a full disk does not keep the plan from being seen. */
export function ifWritable(write: () => void): void {
  try {
    write()
  } catch (error) {
    if (isDamage(error) || explained(error) === error) throw error
  }
}

/** A failure of the disk as a refusal that says what to do. Any other error stays as it is. */
export function explained(error: unknown): unknown {
  const cause = CAUSES.find(([code]) => code.test(codeOf(error)))
  return cause ? new Refusal(cause[1], { cause: error }) : error
}
