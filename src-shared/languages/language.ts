// What Shiftproof knows of a language. Each list is phrases with | between them. Case, accents and
// punctuation do not matter.

/**
 * In a heading's phrase, * stands for any text and {worker} for any phrase of that list. A plural in
 * -s or -es matches too.
 */
export interface HeadingWords {
  /** Over names, without saying whose. */
  name: string
  /** Over one of two columns that make a name. */
  namePart: string
  worker: string
  task: string
  /** Over tasks, or over a fact about the person. */
  role: string
  /** Over dates or times that are the tasks. */
  when: string
  id: string
  capacity: string
  places: string
  /** Over the cells themselves. */
  value: string
  /** Beside a task's value, over something else about the same pair. */
  aside: string
  /** Over the last valid day of a pair. */
  until: string
  /** Over the names of tasks, in order of preference. */
  choice: string
  total: string
  timestamp: string
  /** Facts that are neither a worker nor a task, even over numbers. */
  detail: string
  workerDetail: string
  taskDetail: string
  /** A fact only if the cells say so too: "Phone" over ratings is a task. */
  remark: string
  key: string
}

/** Over the columns of a list of tasks, people or arrivals. */
export type ColumnWords = Record<
  | ('task' | 'item' | 'person' | 'kind' | 'area' | 'people' | 'from' | 'to' | 'times')
  | ('size' | 'duration' | 'hours' | 'load' | 'priority' | 'urgent')
  | ('minimum' | 'reference' | 'ticket' | 'number' | 'note' | 'description' | 'aside'),
  string
>

/** Looked for anywhere in a text, at the start of a word. */
export interface ClueWords {
  /** In a title, they tell what the cells are. */
  score: string
  cost: string
  /** In a key, that someone does not work alone. */
  supervised: string
  validUntil: string
  doneOn: string
  /** That the sheet says who works when. */
  rota: string
  /** That it says when people could work, which is no rota yet. */
  availability: string
  /** That what is marked is what someone cannot do. */
  absence: string
  /** In a heading, they hint at a fact about the person. Whole words only. */
  fact: string
  /** Work that people are given. */
  work: string
}

export interface MarkWords {
  can: string
  cannot: string
  /** Can, but only if need be. */
  maybe: string
  /** Five steps of skill or liking, from the least. Within a step, < stands before a higher part. */
  levels: [string, string, string, string, string]
  /** First, second and so on. */
  ordinals: string
  /** Before a number, as in "level 3". */
  level: string
  /** In a list of tasks, every one. */
  all: string
  /** They turn a phrase into "cannot". */
  negations: string
}

/** What a rota writes for a person's day. */
export type CodeWords = Record<'early' | 'late' | 'night' | 'off' | 'leave' | 'sick', string>

export interface Language {
  headings: HeadingWords
  columns?: Partial<ColumnWords>
  clues: ClueWords
  marks: MarkWords
  answers: Record<'yes' | 'no', string>

  codes: CodeWords
  /** Twelve from January, each with its short forms after a space. */
  months: string
  weekdays: string
  partsOfDay: string
  /** Before or after a person's name. */
  honorifics: string
  /** Ends of words that name work rather than people. */
  workEndings: string
}
