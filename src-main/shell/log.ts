// The log file. It never holds an error's message, because messages quote names and cells.
import log from 'electron-log/node.js'
import { join } from 'node:path'
import { codeOf } from '../store/storage-errors'

export function startLog(folder: string): void {
  log.transports.console.level = false
  log.transports.file.resolvePathFn = () => join(folder, 'shiftproof.log')
}

export function logEvent(text: string): void {
  log.info(text)
}

export function logFault(where: string, error: unknown): void {
  const { name, message, stack = '' } = error instanceof Error ? error : new Error()
  const start = stack.indexOf(message)
  const frames = start < 0 ? [] : stack.slice(start + message.length).match(/^ +at .*/gm)
  log.error([`${where}: ${name} ${codeOf(error)}`, ...(frames ?? [])].join('\n'))
}
