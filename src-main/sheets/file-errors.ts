import { messageOf, Refusal } from '@shared/base/refusal'
import { basename, dirname } from 'node:path'

/** What the file system said, in words that tell the user what to do. */
export function fileRefusal(error: unknown, path: string, action: 'read' | 'write'): Refusal {
  const name = `“${basename(path)}”`
  const refusal = (message: string): Refusal => new Refusal(message, { cause: error })
  switch ((error as NodeJS.ErrnoException).code) {
    case 'ENOENT':
    case 'ENOTDIR':
      return refusal(
        action === 'read' ? `There is no file ${path}.` : `There is no folder ${dirname(path)}.`
      )
    case 'EISDIR':
      return refusal(`${name} is a folder, not a file.`)
    // Windows gives either for a file that another program holds open.
    case 'EBUSY':
    case 'EPERM':
      return refusal(
        `${name} is open in Excel or another program, or is protected. Close it there and try again.`
      )
    case 'EACCES':
    case 'EROFS':
      return refusal(`You are not allowed to ${action} ${name} in that folder.`)
    case 'ENOSPC':
      return refusal(`The disk is full, so ${name} was not written.`)
    default:
      return refusal(`Could not ${action} ${name}: ${messageOf(error)}`)
  }
}
