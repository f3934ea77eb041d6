import Sqlite from 'better-sqlite3'
import { mkdtempSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { RunningApp } from '../e2e/running-app'
import { storesOf, type Stores } from '../src-main/store/stores'
import { scratch } from './files'
import { median, RUNS } from './measure'

export interface Started {
  app: RunningApp
  /** From the launch to the proven plan of the table that was open last. */
  startMs: number
  megabytes: number
}

/** Starts the app on a database that `fill` has filled. */
export async function startWith(fill: (stores: Stores) => void): Promise<Started> {
  const folder = mkdtempSync(scratch('data'))
  const path = join(folder, 'shiftproof.db')
  // The app makes the schema.
  await (await RunningApp.start(folder)).electron.close()
  const database = new Sqlite(path)
  fill(storesOf(database))
  database.close()

  // This start checks the file, since the app did not close it, and is not counted.
  let app = await RunningApp.start(folder)
  const times: number[] = []
  while (times.length < RUNS) {
    await app.electron.close()
    const launched = performance.now()
    app = await RunningApp.start(folder)
    await app.button(/^proven best/).waitFor()
    times.push(performance.now() - launched)
  }
  return { app, startMs: median(times), megabytes: statSync(path).size / 2 ** 20 }
}
