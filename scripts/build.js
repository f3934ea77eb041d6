import { ensureDependencies } from './setup/dependencies.js'
import { build } from './setup/app.js'
import { script } from './setup/shell.js'

script(async () => {
  await ensureDependencies()
  await build()
})
