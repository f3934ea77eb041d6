/** The version of the exported workbook's layout. */
export const WORKBOOK_FORMAT = 1

/** That of a shift with rules or periods, so that a version which knows of neither refuses it. */
export const RULED_FORMAT = 2

/** The version of its statements and formulas, which `verify` writes again. The first has no such name. */
export const WORKBOOK_EDITION = 3

/** The defined names of an exported workbook. Formulas and `verify` find everything by them. */
export const NAMES = {
  format: 'ShiftproofFormat',
  edition: 'ShiftproofEdition',
  occasion: 'Occasion',
  numberStyle: 'NumberStyle',
  tableName: 'TableName',
  unit: 'CostUnit',
  goal: 'Goal',
  fill: 'FillRule',
  repeats: 'Repeats',
  decimals: 'Decimals',
  workers: 'Workers',
  tasks: 'Tasks',
  capacities: 'Capacities',
  places: 'Places',
  costs: 'Costs',
  planWorkers: 'PlanWorkers',
  planTasks: 'PlanTasks',
  planCounts: 'PlanCounts',
  byWorker: 'PlanByWorker',
  total: 'StatedTotal',
  placePrice: 'PlacePrice',
  workerPrices: 'WorkerPrices',
  taskPrices: 'TaskPrices',
  workersInCut: 'WorkersInCut',
  tasksInCut: 'TasksInCut',
  workerRankPrices: 'WorkerRankPrices',
  taskRankPrices: 'TaskRankPrices',
  present: 'Present',
  priorities: 'Priorities',
  pins: 'Pins',
  recent: 'RecentPairs',
  keep: 'PlanBefore',
  rotation: 'Rotation',
  spread: 'Spread',
  allDigits: 'AllDigits',
  holds: 'ProofHolds',
  valid: 'PlanIsValid',
  status: 'StatedStatus',
  keepsLast: 'KeepsInPlace',
  isHeld: 'MovedByHand',
  isLiteral: 'ReadAsEdition2',
  rulesMet: 'RulesMet',
  ruleRecord: 'RuleRecord',
  caseRecord: 'CaseRecord',
  periods: 'Periods',
  periodsOver: 'PeriodsOver',
  periodPlaces: 'PeriodPlaces',
  periodOut: 'PeriodOut',
  planPeriods: 'PlanPeriods',
  byWorkerPeriods: 'PlanPeriodsByWorker',
  periodPins: 'PlanPinsByPeriod',
  periodKeep: 'PlanBeforeByPeriod',
  /** Each of these is the first heading of a list. */
  markKey: 'MarkKey',
  cellNotes: 'CellNotes'
} as const

/** In the list at `CellNotes`, for a pair that had expired and so is empty in `Costs`. */
export const RAN_OUT = 'ran out'

/** The word in the cells of `PeriodOut`. */
export const OUT_MARK = 'out'

/** The words in the cells of `Pins`. */
export const PIN_MARKS = { pin: 'pin', bar: 'barred' }
