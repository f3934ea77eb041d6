// Runs a TypeScript file that drives the built app: `npm run bench` and `npm run screenshots`.
import { ensureBuild } from './setup/app.js'
import { ensureDependencies } from './setup/dependencies.js'
import { runWithWindow } from './setup/runtime.js'
import { script, tool } from './setup/shell.js'

script(async () => {
  await ensureDependencies()
  await ensureBuild()
  await runWithWindow(tool('tsx', process.argv.slice(2)))
})
