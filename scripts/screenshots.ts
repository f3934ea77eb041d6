// `npm run screenshots` makes the pictures in docs/images from the real window.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { RunningApp } from '../e2e/running-app'

const SKILLS = `Skills matrix: early shift

Name,Team,Forklift,Packing,Returns,Labelling
Amara,Blue,Expert,Competent,,Trainee
Ben,Blue,Trainee,Expert,Competent,
Carla,Red,,Competent,Expert,Competent
Dev,Red,Competent,Not trained,Trainee,Expert
Elena,Red,,Trainee,Competent,Competent
Needed,,1,2,1,1
`

const folder = mkdtempSync(join(tmpdir(), 'shiftproof-'))
const app = await RunningApp.start(join(folder, 'data'))
const shoot = async (name: string): Promise<void> => {
  await app.page.mouse.move(0, 0)
  await app.page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' })
}

await app.button(/^Open the sample/).click()
await app.button('proven best').waitFor()
await shoot('plan')
await app.button('Table').click()
await shoot('table')

writeFileSync(join(folder, 'Skills.csv'), SKILLS)
await app.pickFile(join(folder, 'Skills.csv'))
await shoot('import')
await app.button('Import').click()
await app.button('proven best').click()
await app.page.getByLabel('Show the steps').click()
await shoot('steps')

await app.electron.close()
rmSync(folder, { recursive: true })
