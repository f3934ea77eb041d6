// `npm run bench [-- PART...]` prints the tables of docs/speed.md.
import { benchFill, benchInstances } from './make-rota'
import { cpus } from 'node:os'
import { benchDispatch } from './dispatch'
import { benchFamilies } from './families'
import { benchReading } from './reading'
import { benchRoutine } from './routine'
import { benchRuledTicks } from './ruled-ticks'
import { benchLoads, benchRules } from './rules'
import { benchMemory, benchShapes } from './shapes'
import { benchSpread } from './spread'
import { benchStored } from './stored'
import { benchRota } from './rota'
import { benchWindow } from './window'

const PARTS = {
  families: benchFamilies,
  shapes: benchShapes,
  spread: benchSpread,
  rules: benchRules,
  ticks: benchRuledTicks,
  loads: benchLoads,
  memory: benchMemory,
  reading: benchReading,
  window: benchWindow,
  stored: benchStored,
  routine: benchRoutine,
  rota: benchRota,
  fill: benchFill,
  instances: benchInstances,
  dispatch: benchDispatch
}
const asked = process.argv.slice(2)
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name))
if (unknown)
  throw new Error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(', ')}.`)

console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.versions.node}`)
for (const [name, part] of Object.entries(PARTS)) {
  if (asked.length > 0 && !asked.includes(name)) continue
  console.log(`\n## ${name}\n`)
  await part()
}
