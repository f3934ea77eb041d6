#!/usr/bin/env node
import { run } from './program'

// A reader such as `head` may stop listening, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

process.exitCode = await run(process.argv.slice(2), {
  input: () => process.stdin,
  out: (text) => process.stdout.write(text),
  error: (text) => process.stderr.write(text)
})
