import { Refusal } from '@shared/base/refusal'
import { newShift } from '@shared/shift/shift'
import { EMPTY_ROTA } from '@shared/testing/rotas'
import { tableOf } from '@shared/testing/tables'
import { expect, test } from 'vitest'
import { Notices } from './notices.svelte'
import { TableState } from './table-state.svelte'

const table = tableOf([[1]])
const view = { shift: newShift('2026-03-01', 'Early'), rota: EMPTY_ROTA }
const solved = (revision) => ({ revision, state: 'solved', plan: `plan ${revision}` })
const changed = (revision) => ({
  revision,
  view,
  patch: { ...table, name: `Name ${revision}`, rows: [0] }
})
const rename = { kind: 'settings', name: 'Other' }

function open(ask) {
  const notices = new Notices()
  const state = new TableState({ ask }, notices, { id: 1, table, revision: 1, view })
  state.hear(solved(1))
  return { state, notices }
}

test('after an edit, the old plan is not current until the new one comes', async () => {
  const { state } = open(async () => changed(2))
  await state.edit(rename)
  expect([state.isCurrent, state.outcome.state]).toEqual([false, 'solving'])
  state.hear(solved(2))
  expect([state.isCurrent, state.solved.table.name]).toEqual([true, 'Name 2'])
})

test('a plan that arrives before its table waits for it', async () => {
  const { state } = open(async () => {
    state.hear(solved(2))
    expect(state.solved.plan).toBe('plan 1')
    return changed(2)
  })
  expect(await state.edit(rename)).toBe(true)
  expect(state.solved).toMatchObject({ plan: 'plan 2', table: { name: 'Name 2' } })
})

test('quick edits each name the revision before them', async () => {
  const { state } = open(async (_, { revision }) => changed(revision + 1))
  await Promise.all([state.edit(rename), state.edit(rename)])
  expect(state.state.revision).toBe(3)
})

test('an edit that was not stored is not shown, and the user is told', async () => {
  const { state, notices } = open(() => Promise.reject(new Refusal('The disk is full.')))
  expect(await state.edit(rename)).toBe(false)
  expect([state.table, notices.current.text]).toEqual([table, 'The disk is full.'])
})

test('Publish during a solve takes in the changes before it, and none after it', async () => {
  const asked = []
  const { state } = open(async (name, { revision }) => {
    asked.push(`${name} ${revision}`)
    return changed(revision + 1)
  })
  await state.edit(rename)
  const all = Promise.all([state.publish(), state.editShift({}), state.goToShift({})])
  await new Promise((resolve) => setTimeout(resolve))
  expect([asked, state.isAwaited]).toEqual([['edit 1'], true])
  state.hear(solved(2))
  await all
  expect(asked).toEqual(['edit 1', 'publish 2', 'editShift 3', 'goToShift 4'])
})

test('a question does not seem to be worked on while there is no plan', async () => {
  const { state } = open(async () => changed(2))
  await state.edit(rename)
  expect(state.unanswered).toBe('…')
  state.hear({ revision: 2, state: 'failed', message: 'A pin breaks a rule.' })
  expect(state.unanswered).toBe('This is answered when there is a plan.')
})
