// One Shiftproof at a time works in a data folder. Electron's lock does not say who has it, does not
// reach through a synced folder, and on Linux is taken over from another computer. So the one that
// has the folder also leaves its name there.
import { Refusal } from '@shared/base/refusal'
import { app, dialog } from 'electron'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { discard } from '../disk/whole-file'

const noteIn = (folder: string): string => join(folder, 'in-use.txt')

/**
 * False if this user's other Shiftproof has the folder, and has been handed `file`. Throws if someone
 * else has it or it cannot be written to, which Electron reports in the same way.
 */
export function claimFolder(folder: string, file: string | null): boolean {
  mkdirSync(folder, { recursive: true })
  // The lock is one for each `userData`.
  app.setPath('userData', folder)
  if (app.requestSingleInstanceLock({ file })) return true
  const other = otherUserOf(folder)
  if (other) {
    throw new Refusal(
      `Its data is in use by ${other}. Only one person can have it open at a time. Close Shiftproof there, and try again.`
    )
  }
  const probe = join(folder, `probe-${process.pid}`)
  writeFileSync(probe, 'Writable')
  rmSync(probe)
  return false
}

/** Another's name may be left from a crash, which only the user can tell. False if they back out. */
export function markInUse(folder: string): boolean {
  const other = otherUserOf(folder)
  if (other && !wantsToOpenAnyway(other)) return false
  try {
    writeFileSync(noteIn(folder), thisUser())
  } catch {
    // A full disk must not keep the plan from being seen.
  }
  app.on('quit', () => {
    if (!otherUserOf(folder)) discard(noteIn(folder))
  })
  return true
}

function wantsToOpenAnyway(other: string): boolean {
  const choice = dialog.showMessageBoxSync({
    type: 'warning',
    title: 'Shiftproof',
    message: `Shiftproof’s data seems to be in use by ${other}.`,
    detail:
      'Opening it on two computers at once can damage it. Open it here only if Shiftproof is closed there.',
    buttons: ['Close', 'Open anyway'],
    defaultId: 0,
    cancelId: 0
  })
  return choice === 1
}

function thisUser(): string {
  return `${process.env.USERNAME ?? process.env.USER ?? 'someone'} on ${hostname()}`
}

function otherUserOf(folder: string): string | null {
  try {
    const name = readFileSync(noteIn(folder), 'utf8').trim()
    return name === '' || name === thisUser() ? null : name
  } catch {
    return null
  }
}
