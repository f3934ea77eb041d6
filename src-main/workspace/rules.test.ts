// A table's rules, through the workspace, the stores and the real solver.
import { tableOf } from '@shared/testing/tables'
import { beforeAll, expect, test } from 'vitest'
import { prepareFor } from '../solver/search/highs'
import { solvingWorkspaces } from '../testing/workspaces'

const APART = { kind: 'apart', who: { detail: 'Team', is: 'A' } }

beforeAll(() => prepareFor({ day: { rules: [APART] } }))

/** Dock takes two. Best: Ana and Ben, who are both of team A. */
function site() {
  const { now, start } = solvingWorkspaces()
  let workspace = start()
  const names = { workers: ['Ana', 'Ben', 'Cy'], tasks: ['Dock'], places: [2] }
  const { id } = workspace.add(tableOf([[1], [2], [5]], names))
  const act = (method, ...args) => workspace[method](now.revision, ...args).view
  const set = (at, ...details) =>
    act('edit', { kind: 'write', workers: [{ at, details }], tasks: [] })
  const goTo = (date = '2027-03-01') => act('goToShift', date, 'Early')
  goTo()
  set(0, ['Team', 'A'])
  set(1, ['Team', 'A'])
  return {
    ...{ act, set, goTo, now },
    add: () => act('edit', { kind: 'rule', rule: APART }),
    ruleId: () => workspace.now().table.rules[0].id,
    restart: () => ((workspace = start()).open(id), goTo()),
    team: () => now.plan.assignments.map(({ worker }) => names.workers[worker]).join(' ')
  }
}

test('a rule shapes the plan, can be undone, and is there after a restart', () => {
  const { act, add, restart, team } = site()
  add()
  expect(team()).toBe('Ana Cy')
  act('undo')
  expect(team()).toBe('Ana Ben')
  act('redo')
  restart()
  expect(team()).toBe('Ana Cy')
})

test('a rule is switched off for one shift only', () => {
  const { act, add, goTo, restart, ruleId, team } = site()
  add()
  act('editShift', { kind: 'rule', rule: ruleId(), isOn: false })
  restart()
  expect(team()).toBe('Ana Ben')
  goTo('2027-03-02')
  expect(team()).toBe('Ana Cy')
})

test('a plan with a rule stays published over a restart, and over a detail that no rule uses', () => {
  const { act, add, restart, set } = site()
  add()
  act('publish')
  set(2, ['Phone', '123'])
  expect(restart().published).toMatchObject({ isCurrent: true, tableEdited: null })
})

test('a published plan is checked against the details of its time, and says what it breaks now', () => {
  const { act, add, now, set, team } = site()
  add()
  act('publish')
  expect(set(2, ['Team', 'A']).published.tableEdited.faults).toEqual([
    'Having Ana and Cy on Dock breaks the rule “Keep people whose Team is A apart.”'
  ])
  expect(now.problem.workers[2].details).toBeUndefined()
  expect(team()).toBe('Ana Cy')
})

test('a rule that is added or removed after publishing is an edit of the table', () => {
  const { act, add, ruleId, team } = site()
  act('publish')
  expect(add().published.tableEdited.faults).toHaveLength(1)
  expect(team()).toBe('Ana Ben')
  act('editShift', { kind: 'revise' })
  expect(team()).toBe('Ana Cy')
  act('publish')
  const { published } = act('edit', { kind: 'removeRule', id: ruleId() })
  expect(published).toMatchObject({ isCurrent: true, tableEdited: { faults: [] } })
})
