// `npm run screenshots` makes the pictures in docs/images from the real window.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { RunningApp } from '../e2e/running-app'
import { clockText } from '../src-shared/base/clock'

const SKILLS = `Skills matrix: early shift

Name,Team,Forklift,Packing,Returns,Labelling
Amara,Blue,Expert,Competent,,Trainee
Ben,Blue,Trainee,Expert,Competent,
Carla,Red,,Competent,Expert,Competent
Dev,Red,Competent,Not trained,Trainee,Expert
Elena,Red,,Trainee,Competent,Competent
Needed,,1,2,1,1
`

const WORKSHOP = `Skills matrix

Name,Grade,Welding,Assembly,Painting,Packing
Alma Ruiz,Senior,Expert,Expert,,Competent
Ben Ward,Junior,Trainee,,,
Cleo Marsh,Senior,Competent,Competent,Expert,
Dev Rao,Junior,,Expert,Competent,Trainee
Elena Voss,Junior,,Expert,Trainee,Trainee
Finn Doyle,Senior,,Competent,Competent,Expert
Gita Shah,Junior,,Trainee,Competent,Competent
Hal Moreau,Junior,,Competent,,Competent
Needed,,2,2,1,2
`

const YARD = `Skills matrix

Name,Forklift,Loading,Checking,FLT card expires
Femi Oak,3,2,1,2027-09-30
Greta Lund,2,3,2,2026-11-30
Hugo Pires,,1,2,
Ines Kaya,1,2,3,2028-02-29

Key
1 = trainee (supervised)
2 = works alone
3 = can train others
`

const ROOMS = `Rooms to clean
Room;Floor;Type;Time;Priority
101;1;Departure;;Rush
102;1;Stayover;;
104;1;Deep clean;1:15;
201;2;Departure;45 min;
203;2;Stayover;;Low
Lobby;;;0:30;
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

await app.button('Today').click()
const plan = app.page.getByRole('list', { name: 'Plan', exact: true })
await app.page.getByLabel('Carla Reyes is in').uncheck()
await plan.getByRole('button', { name: 'Jonas Weber' }).click()
await app.page.getByRole('listitem', { name: 'Picking' }).getByText('Why not?').click()
await app.page.getByText('With that pair, the best plan').waitFor()
await shoot('person')
await app.button('Close').click()
await app.button('Publish').click()
await app.page.getByText('Published').waitFor()
await app.page.getByLabel('Jonas Weber is in').uncheck()
await app.button('proven best repair').waitFor()
await shoot('repair')
await app.button('Publish v2').click()
await app.page.getByText('Published v2').waitFor()
await app.button('History').click()
await app.page.getByText('checked again').waitFor()
await shoot('history')

await app.button('Dispatch').click()
await app.button('Start dispatch').click()
await app.page.getByLabel('Next task').waitFor()
const round = ['Picking', 'Forklift', 'Returns', 'Packing', 'Dock', 'Picking', 'Stock count']
for (const [at, task] of [...round, ...round, ...round].entries()) {
  if (at === 20) {
    await app.page.getByLabel('Note').fill('The lorry leaves at 9')
    await app.page.getByLabel('Urgent').check()
  }
  await app.page.getByLabel('Next task').fill(`${task} WO-${4451 + at}`)
  await app.page.keyboard.press('Enter')
}
await app
  .button(/has finished Stock count/)
  .first()
  .click()
await app.button('Take back').waitFor()
await app.page.getByText('had all tasks been known, at most').waitFor()
await shoot('dispatch')

writeFileSync(join(folder, 'Skills.csv'), SKILLS)
await app.pickFile(join(folder, 'Skills.csv'))
await shoot('import')
await app.button('Import').click()
await app.button('proven best').click()
await app.page.getByLabel('Show the steps').click()
await shoot('steps')

await app.clickMenu('allTables')
await app.button(/^Try a site/).click()
await app.button('Rota').click()
await app.button(/shifts? short/).click()
await shoot('rota')
await app.button('Set up').click()
await app.page.getByRole('menuitem', { name: 'Shifts, hours' }).click()
await shoot('shifts')
await app.button('Cancel').click()
await app.page.getByLabel('Shifts', { exact: true }).click()
await app.page.getByText('Not published').first().waitFor()
await shoot('week')
await app.page.getByLabel('People', { exact: true }).click()
await app.button('Month after').click()
await app.button('Fill…').click()
await app.page.getByLabel('Make it afresh').click()
await app.button('Fill').click()
await app.button('Use this rota').waitFor({ timeout: 120_000 })
await shoot('fill')
await app.button('Leave it').click()
await app.button('Set up').click()
await app.page.getByRole('menuitem', { name: 'Rules' }).click()
for (const name of ['Days off in a row', 'Shifts or weekends', 'Even shares']) {
  await app.button('Add a rule').click()
  await app.page.getByRole('menuitem', { name }).click()
}
await shoot('rota-rules')
await app.button('Cancel').click()

await app.clickMenu('allTables')
await app.button(/^Open the sample/).click()
await app.button('Day after').click()
await app.button('Periods').click()
await app.button('Apply').click()
await app.button('Publish').click()
await app.page.getByText('Published').waitFor()
await app.page.getByLabel('Jonas Weber is in').uncheck()
await app.page.getByLabel('Changes start with').selectOption('10:00')
await app.page.getByText('in periods 10:00 and 12:00').first().waitFor()
await shoot('periods')

writeFileSync(join(folder, 'Yard.csv'), YARD)
await app.pickFile(join(folder, 'Yard.csv'))
await app.button('Import').click()
await app.button('Check 2 things').click()
await shoot('doubts')
await app.button('Close').click()

writeFileSync(join(folder, 'Workshop.csv'), WORKSHOP)
await app.pickFile(join(folder, 'Workshop.csv'))
await app.button('Import').click()
await app.button('Today').click()
const pickNames = async (label: string, ...names: string[]): Promise<void> => {
  for (const name of names) {
    await app.page.getByRole('combobox', { name: label }).fill(name)
    await app.page.keyboard.press('Enter')
  }
}
await app.button('Rules').click()
await app.button(/^Never alone/).click()
await app.page.getByLabel('Tasks', { exact: true }).selectOption('the tasks called')
await pickNames('Tasks: names', 'Welding')
await shoot('rule')
await app.button('Add rule').click()
await app.button(/^Keep apart/).click()
await pickNames('Who: names', 'Dev', 'Elena')
await app.button('Add rule').click()
await app.button(/^Change: Keep/).waitFor()
await app.page.getByText('follows your 2 rules').waitFor()
await shoot('rules')
await app.button('Close').click()
await app.page.getByLabel('Alma Ruiz is in').uncheck()
await app.page.getByText('leaves 1 place empty').waitFor()
await app.page.getByText('working out its cost').waitFor({ state: 'hidden' })
await shoot('rules-today')

const fromLists = async (people: string[], tasks: string[]): Promise<void> => {
  await app.clickMenu('newFromLists')
  await app.page.getByRole('dialog').getByLabel('People').fill(people.join('\n'))
  await app.page.getByRole('dialog').getByLabel('Tasks').fill(tasks.join('\n'))
  await app.button('Make the plan').click()
  const check = app.page.getByRole('dialog', { name: 'Check the two lists' })
  await check.getByRole('button', { name: 'Make the plan' }).click()
  await check.waitFor({ state: 'hidden' })
  await app.button(/^proven best/).waitFor()
  await app.page.getByText('working out its cost').first().waitFor({ state: 'hidden' })
}
const staff = ['Ines', 'Jamal', 'Kasia', 'Luca', 'Mina', 'Noor', 'Omar', 'Petra']
const withHours = (hours: (at: number) => string): string[] => [
  'Name,From,To',
  ...staff.map((name, at) => `${name},${hours(at)}`)
]
const rooms = Array.from({ length: 30 }, (_, at) => {
  const floor = 1 + Math.floor(at / 10)
  return `Room ${100 * floor + (at % 10) + 1},${[30, 45, 20, 60, 30, 45, 30][at % 7]},${floor}`
})
await fromLists(
  withHours((at) => (at < 6 ? '09:00,13:00' : '09:00,11:00')),
  ['Room,Minutes,Floor', ...rooms]
)
await shoot('loads')
await app.button(/^Room 103,/).click()
await app.page.getByLabel('Give it to').selectOption({ index: 1 })
await app.page.getByText('Afterwards:').waitFor()
await shoot('move')
await app.button('Cancel').click()
await app.electron.evaluate(({ BrowserWindow }) => {
  BrowserWindow.getAllWindows()[0].webContents.print = (_, done) =>
    void setTimeout(() => done?.(true, ''), 4000)
})
await app.button('Print slips').click()
await app.page.emulateMedia({ media: 'print' })
const slips = app.page.getByRole('article', { name: 'Slips' })
await slips.screenshot({ path: 'docs/images/slips.png' })
await slips.waitFor({ state: 'detached' })
await app.page.emulateMedia({ media: 'screen' })

const runs = Array.from({ length: 34 }, (_, at) => {
  const from = 18 * 60 + 15 * Math.floor(at * 1.15)
  return `Run ${at + 1},${clockText(from)},${clockText(from + [90, 60, 120, 45, 75][at % 5])}`
})
await fromLists(
  withHours((at) => (at < 4 ? '18:00,01:00' : '22:00,05:00')),
  ['Run,From,To', ...runs]
)
await app.page.getByLabel('Timeline').check()
await shoot('timeline')

await app.clickMenu('allTables')
await app.button(/^Try housekeeping/).click()
await app.button('Day after').click()
await app.button('Add today’s tasks').click()
await app.setClipboard(ROOMS)
await app.button('Paste the list').click()
await app.page.getByText('6 tasks').waitFor()
await shoot('task-list')

await app.electron.close()
rmSync(folder, { recursive: true })
