import { screen, type BrowserWindow } from 'electron'
import { readFileSync, writeFileSync } from 'node:fs'
import * as v from 'valibot'
import { logFault } from './log'

const Pixels = v.pipe(v.number(), v.integer(), v.minValue(1))
const SizeSchema = v.object({ width: Pixels, height: Pixels, isMaximized: v.boolean() })
type Size = v.InferOutput<typeof SizeSchema>

const FIRST: Size = { width: 1280, height: 800, isMaximized: false }

/** No larger than the screen, which may be a smaller one than last time. */
export function lastSize(path: string): Size {
  const { width, height, isMaximized } = readSize(path)
  const room = screen.getPrimaryDisplay().workAreaSize
  return { width: Math.min(width, room.width), height: Math.min(height, room.height), isMaximized }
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
    return FIRST
  }
}
