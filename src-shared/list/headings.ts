// What the columns of a list are called.
import { nameKey } from '../base/names'
import type { ListSide, Role } from './draft'

/** The first that fits counts, so "Room type" is a kind and "Start time" a From. */
const HEADINGS: [Role, string][] = [
  ['kind', 'kind|type|category|service|clean|art|typ|tipo|soort|rodzaj'],
  ['priority', 'priority|prio|urgency|priorität|priorité|prioridad|priorità|prioriteit'],
  ['from', 'from|starts?|begins?|depart(ure|s)?|pick-?up|von|beginn|début|desde|inicio|inizio|van'],
  ['to', 'to|ends?|until|finish|return|back|drop-?off|bis|ende|fin|hasta|fine|tot'],
  ['hours', 'hours|hrs|h|stunden|std|heures|horas|ore|uren'],
  [
    'size',
    'size|budget|minutes|mins?|duration|length|acuity|load|workload|points|credits|effort|dauer|minuten|durée|duración|minutos|durata|minuti|duur'
  ],
  ['times', 'times?|when|slot|window|shift|zeit|uhrzeit|horaire|horario|orario|tijd'],
  [
    'area',
    'area|floor|zone|wing|ward|section|building|level|etage|étage|bereich|planta|piso|zona|piano'
  ],
  ['places', 'people|persons|places|staff|needed|headcount|personen|personnes|personas|persone'],
  [
    'name',
    'names?|tasks?|rooms?|jobs?|runs?|routes?|trips?|patients?|beds?|visits?|orders?|aufgabe|zimmer|tour|nom|tâche|chambre|nombre|tarea|habitación|nome|camera|naam|taak|kamer'
  ],
  ['detail', 'notes?|comments?|remarks?|details?|date|team|bemerkung']
]
const PEOPLE =
  'names?|people|person|workers?|staff|employees?|drivers?|nurses?|mitarbeiter|nom|nombre'
/** Words that go with a heading and change nothing. */
const FILLER = /^(no|nr|number|of|in|est|estimated|id)$/

const patterns = (list: [Role, string][]): [Role, RegExp][] =>
  list.map(([role, words]) => [role, new RegExp(`^(?:${words})$`)])
const PATTERNS = { tasks: patterns(HEADINGS), workers: patterns([['name', PEOPLE], ...HEADINGS]) }

function wordsOf(text: string): string[] {
  return nameKey(text)
    .split(/[^\p{L}\d-]+/u)
    .filter((word) => word !== '' && !FILLER.test(word))
}

/** Whether each word is one of a heading, which "Laundry room" and "Room 12" are not. */
export function isHeading(text: string, side: ListSide): boolean {
  const words = wordsOf(text)
  return words.length > 0 && words.every((word) => PATTERNS[side].some(([, own]) => own.test(word)))
}

/** All that a heading could mean, the likeliest first. */
export function rolesCalled(text: string, side: ListSide): Role[] {
  const words = wordsOf(text)
  return PATTERNS[side].flatMap(([role, own]) => (words.some((word) => own.test(word)) ? role : []))
}

export function isTotal(text: string): boolean {
  return /^(?:.* )?(?:(?:sub-?|grand )?totals?|sum|summe|gesamt|totale|totaal|razem|合計|合计)(?: ?[:(].*| \d+| (?:floor|rooms|minutes|hours|for)\b.*)?$/.test(
    nameKey(text)
  )
}
