#!/usr/bin/env node
import createRotaThread from '../solver/rota/thread?nodeWorker'
import { run } from './program'

// A reader such as `head` may stop listening, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

process.exitCode = await run(process.argv.slice(2), {
  input: () => process.stdin,
  thread: () => createRotaThread({}),
  out: (text) => process.stdout.write(text),
  error: (text) => process.stderr.write(text)
})
