// The rota's workbook and calendar files.
import { typeText } from '@shared/words/rota'
import { updateRota } from '@shared/import/rota-update'
import { ALL_DATES } from '@shared/rota/edit'
import { NO_ROTA } from '@shared/rota/rota'
import { newType } from '@shared/rota/shift-types'
import { dayAt, lettersOf, MONDAY, TIMED_TYPES } from '@shared/testing/rotas'
import { unzipSync } from 'fflate'
import { afterEach, expect, test, vi } from 'vitest'
import { openBook } from '../sheets/open/open-book'
import { asRota } from '../sheets/read/read-book'
import { contentOf } from '../sheets/write/export'
import { rotaSite } from '../testing/rota-site'
import { rotaExport } from './rota-sources'

const MONTH = { from: MONDAY, to: dayAt(30) }

afterEach(() => vi.unstubAllEnvs())

async function exported({ stores, id, table }, kind, source) {
  const { job, whenSaved } = rotaExport(stores, id, table(), kind, { ...MONTH, ...source })
  whenSaved?.()
  return contentOf(job)
}

const reportOf = async (site) =>
  asRota(await openBook(await exported(site, 'rota')), {}, { name: 'Test', attended: true })

function busySite() {
  const site = rotaSite()
  site.edit('types', { types: [...TIMED_TYPES, newType('Twilight', TIMED_TYPES)], renamed: [] })
  site.pattern()
  site.type(['D.HSN'])
  site.edit('write', {
    cells: [{ worker: site.idOf('Ben'), date: dayAt(3), written: ['Twilight'] }]
  })
  site.tick('Ben', false)
  return site
}

test('the workbook imports again with no question and no change', async () => {
  const site = busySite()
  const stored = site.stores.rotas.load(site.id, ALL_DATES)
  const report = await reportOf(site)
  const { rota, changes, clashes } = updateRota(site.table(), stored, report, {})
  expect([report.questions, changes, clashes]).toEqual([[], [], []])
  expect([report.isOwn, rota.days]).toEqual([true, stored.days])
})

test('it gives the same rota in a table that has only the same people and shifts', async () => {
  const site = busySite()
  const { types } = site.stores.rotas.settings(site.id)
  const { rota } = updateRota(
    site.table(),
    { settings: { ...NO_ROTA, types }, days: new Map() },
    await reportOf(site),
    {}
  )
  expect(lettersOf(site.table(), rota, 31).slice(0, 4)).toEqual(site.letters(31).slice(0, 4))
})

test('a key under a heading gives the shifts and their hours, and an empty row is read', async () => {
  const text = [
    `Name,${[0, 1, 2, 3].map(dayAt)}`,
    'Ana,LD,E,,A/L',
    'Ben,E,LD,E,',
    'Cy,,,,',
    '',
    'Key',
    'LD,Long day 07:30-20:00 (1 hr break)',
    'E,Early 07:00-15:00',
    'A/L,Annual leave'
  ].join('\n')
  const report = asRota(await openBook(Buffer.from(text)), {}, { name: 'Rota', attended: true })
  const site = rotaSite()
  const { rota, timed } = updateRota(
    site.table(),
    { settings: NO_ROTA, days: new Map() },
    report,
    {}
  )
  expect(timed.map(typeText)).toEqual(['Early, 07:00–15:00', 'Long day, 07:30–20:00'])
  expect([lettersOf(site.table(), rota, 4)[0], report.blank[0]]).toEqual(['LDE.H', 'Cy'])
})

function eventsOf(text) {
  return String(text)
    .split('BEGIN:VEVENT')
    .slice(1)
    .map((event) =>
      Object.fromEntries(event.split('\r\n').map((line) => line.split(/:(.*)/).slice(0, 2)))
    )
}

test('a calendar has real times, also when the clocks change, and the published task', async () => {
  vi.stubEnv('TZ', 'Europe/Berlin')
  const site = rotaSite()
  site.timed()
  site.type([`E${'.'.repeat(25)}N`])
  site.act('publish')
  const text = await exported(site, 'calendar', { worker: site.idOf('Ana') })
  expect(eventsOf(text).map(({ DTSTART, DTEND, SUMMARY }) => [DTSTART, DTEND, SUMMARY])).toEqual([
    ['20270301T050000Z', '20270301T130000Z', expect.stringMatching(/^Early: (Dock|Till)$/)],
    ['20270327T210000Z', '20270328T040000Z', 'Night']
  ])
  expect(text).toMatch(/\r\nEND:VCALENDAR\r\n$/)
})

test('a newer calendar replaces a changed shift and cancels one that has gone, whatever is renamed', async () => {
  const site = rotaSite()
  const events = async () =>
    eventsOf(await exported(site, 'calendar', { worker: site.table().workers[0].id }))
  site.type(['EE'])
  const first = await events()
  site.type(['LHN'])
  site.act('edit', { kind: 'write', workers: [{ at: 0, name: 'Anna' }], tasks: [] })
  const second = await events()
  expect(second.map(({ SUMMARY, STATUS }) => `${SUMMARY} ${STATUS}`)).toEqual([
    'Late CONFIRMED',
    'Cancelled: no shift CANCELLED',
    'Night CONFIRMED'
  ])
  first.forEach(({ UID, SEQUENCE }, at) => {
    expect(second[at].UID).toBe(UID)
    expect(Number(second[at].SEQUENCE)).toBeGreaterThan(Number(SEQUENCE))
  })
  expect(new Set(second.map(({ UID }) => UID)).size).toBe(3)
})

test('everyone with a shift gets a file, under a name that Windows takes', async () => {
  const site = rotaSite()
  await expect(exported(site, 'calendars')).rejects.toThrow('Nobody has a shift')
  site.act('edit', {
    kind: 'write',
    workers: [
      { at: 0, name: 'A/B' },
      { at: 1, name: 'A:B' }
    ],
    tasks: []
  })
  site.type(['E', 'L', 'N', '.'])
  expect(Object.keys(unzipSync(await exported(site, 'calendars')))).toEqual([
    'A B shifts.ics',
    'A B (2) shifts.ics',
    'Cy shifts.ics'
  ])
})
