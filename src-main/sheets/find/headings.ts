// What the heading of a row or column says about it.
import type { Goal } from '@shared/model/table'

export type Party = 'workers' | 'tasks'

export type Heading =
  /** Over names. */
  | Party
  | 'capacity'
  | 'places'
  /** Over the cells of a list of pairs. */
  | 'value'
  | 'weight'
  | 'budget'
  | 'size'
  | 'total'
  | 'timestamp'
  /** Never a worker or a task, even over numbers. */
  | 'fact'
  /** Not a task if it stands over text, but "Phone" over ratings is. */
  | 'remark'

const WORKER =
  'worker|employee|staff( member)?|person|people|operator|associate|agent|team member|member|volunteer|driver|nurse|technician|crew|student|teacher|professor|candidate|assignee|who|mitarbeiter(in)?|employé|empleado'
const TASK =
  'task|job|(work ?)?station|role|position|post|duty|duties|activity|activities|project|course|process|operation|skill|route|aufgabe|tâche|poste|tarea'
const FACT =
  'badge|index|\\w*nummer|ext|zip|(\\w+ )?rate|wage|age|fte|(pay )?(grade|band)|seniority|years( .*)?|contract(ed)? hours|standard time|cost cent(re|er)|target|priority|page|dept|department|team|group|shift|site'
const NUMBERED = '(id|no|nr|num|number|code|#)'

const PATTERNS: [Heading, string][] = [
  [
    'workers',
    `(${WORKER})s?( names?)?|((your|full|first|last|given|family) )?names?|surname|nom|nombre`
  ],
  ['tasks', `(${TASK})s?( names?)?`],
  [
    'capacity',
    'capacity|capacities|cap|supply|limit|available|availability|kapazität|capacité|(max|maximum)( (no|number) of)? (tasks|jobs|places|shifts|assignments|load|capacity)( (per|a) \\w+)?'
  ],
  [
    'places',
    '((people|staff|workers|persons|no|number|qty) )?(needed|required)|needs?|required (people|staff|workers)|head ?counts?|demand|requirements?|places|slots|bedarf|how many|qty|quantity|(no of|number of|min|minimum) (people|staff|workers|persons)|(people|staff|workers) per \\w+'
  ],
  [
    'value',
    'costs?|scores?|time|minutes|mins?|hours|rating|rank|level|value|price|distance|duration|preference'
  ],
  ['weight', 'weights?'],
  ['budget', 'budgets?'],
  ['size', 'sizes?'],
  [
    'total',
    '(grand |sub ?)?totals?( .*)?|.* totals?|sum|summe|gesamt|average|avg|mean|count|(no|number) (trained|qualified)'
  ],
  [
    'timestamp',
    'time ?stamp|zeitstempel|(start|completion|last modified) time|submitted( at| on)?'
  ],
  [
    'fact',
    `${NUMBERED}|(?!phone)\\w+( \\w+)? ${NUMBERED}|(${WORKER}|${TASK}|emp)${NUMBERED}|${FACT}`
  ],
  [
    'remark',
    'notes?|comments?|remarks?|(last )?updated|printed|status|title|job title|e ?mail( address)?|phone( number)?|mobile|(start |hire )?date'
  ]
]
const MATCHERS = PATTERNS.map(
  ([heading, pattern]) => [heading, new RegExp(`^(${pattern})$`)] as const
)
const NUMBERED_NAMES = { workers: WORKER, tasks: TASK }

/** Lower case, without punctuation or a remark in brackets: "Max. tasks (per day):" is "max tasks". */
function plain(text: string): string {
  return text
    .slice(0, 100)
    .normalize('NFC')
    .toLowerCase()
    .replace(/\(.*\)/, '')
    .replace(/[\s_.:*?-]+/g, ' ')
    .trim()
}

export function headingOf(text: string): Heading | null {
  const words = plain(text)
  return MATCHERS.find(([, pattern]) => pattern.test(words))?.[0] ?? null
}

/** Whose names a heading stands over. In a corner such as "Task \ Worker", the rows come first. */
export function partyOf(text: string): Party | null {
  const first = plain(text.split(/[\\/|↓]| (?:by|vs|x) /)[0]).replace(
    new RegExp(` ${NUMBERED}$`),
    ''
  )
  const heading = headingOf(first)
  return heading === 'workers' || heading === 'tasks' ? heading : null
}

/** For names such as "Task 3" or "Worker B". */
export function partyOfName(name: string): Party | null {
  const parties = ['workers', 'tasks'] as const
  return (
    parties.find((party) =>
      new RegExp(`^(${NUMBERED_NAMES[party]}) ?(\\d+| \\w)$`).test(plain(name))
    ) ?? null
  )
}

/** What titles such as "Skills matrix" or "Travel minutes" say of the cells, by the first that says. */
export function goalOfTitles(titles: string[]): Goal | undefined {
  const scores = /(?<![a-z])(score|rating|skill|level|competenc|proficienc|profit|suitab)/i
  const costs = /(?<![a-z])(cost|minute|hour|time|price|distance|rank|choice)/i
  const telling = titles.find((title) => scores.test(title) || costs.test(title))
  return telling === undefined ? undefined : scores.test(telling) ? 'score' : 'cost'
}

export function startsLegend(text: string): boolean {
  return /^(key|legend|notes?)$/.test(plain(text))
}

/** A legend or footnote, where a name was expected. */
export function isProse(text: string): boolean {
  return (
    /=|:|^[*#]\s?\p{L}|^[-=_`~*]{3,}/u.test(text.replace(/^=/, '').replace(/\d:\d/, '')) ||
    text.split(' ').length > 6
  )
}
