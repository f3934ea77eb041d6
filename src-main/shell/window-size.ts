import type { BrowserWindow } from 'electron'
import { readFileSync, writeFileSync } from 'node:fs'
import * as v from 'valibot'
import { logFault } from './log'

const Pixels = v.pipe(v.number(), v.integer(), v.minValue(1))
const SizeSchema = v.object({ width: Pixels, height: Pixels, isMaximized: v.boolean() })
type Size = v.InferOutput<typeof SizeSchema>

const FIRST: Size = { width: 1280, height: 800, isMaximized: false }

export const LEAST_SIZE = { width: 900, height: 560 }

/**
 * No larger than the screen, which may be a smaller one than last time. But never under the least size,
 * whatever a screen reports: a window that is made with no room for its page stays blank.
 */
export function lastSize(path: string, room: Electron.Size): Size {
  const size = readSize(path)
  for (const side of ['width', 'height'] as const)
    size[side] = Math.max(Math.min(size[side], room[side]), LEAST_SIZE[side])
  return size
}

export function rememberSize(window: BrowserWindow, path: string): void {
  window.on('close', () => {
    const { width, height } = window.getNormalBounds()
    try {
      writeFileSync(path, JSON.stringify({ width, height, isMaximized: window.isMaximized() }))
    } catch (error) {
      logFault('window size', error)
    }
  })
}

function readSize(path: string): Size {
  try {
    return v.parse(SizeSchema, JSON.parse(readFileSync(path, 'utf8')))
  } catch {
    return { ...FIRST }
  }
}
