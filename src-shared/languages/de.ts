import type { Language } from './language'

export const de: Language = {
  headings: {
    name: 'namen|dein name|ihr name|vor und nachname|vollständiger name',
    namePart: 'vorname|nachname|familienname',
    worker:
      'mitarbeiter|mitarbeiterin|mitarbeiter in|mitarbeitende|mitarbeitername|ma|personen|helfer|helferin|teilnehmer|teilnehmende|werker|lehrer|lehrkraft|schüler|fahrer|spieler|kürzel',
    task: 'aufgabe|aufgaben|tätigkeit|tätigkeiten|arbeitsplatz|arbeitsplätze|stationen|qualifikation|qualifikationen|kompetenz|kompetenzen|fähigkeit|fähigkeiten|kenntnisse|schulung|projekt|kurs|fach|fächer|thema|prozess',
    role: 'rolle|funktion',
    when: 'datum|tag|termin|zeit|uhrzeit|schicht',
    id: '*nummer|persnr|personalnr',
    capacity: 'kapazität|verfügbarkeit|max aufgaben',
    places:
      'bedarf|personalbedarf|benötigt|plätze|sollbesetzung|soll besetzung|besetzung|mindestbesetzung|anzahl {worker}',
    value: 'stufe|niveau|bewertung|punkte|kosten|minuten|dauer|wert|ist',
    aside: 'soll|ziel|interesse|differenz|datum',
    until: 'gültig bis|ablauf|ablaufdatum',
    choice: 'wahl|wunsch|*wunsch|*wahl|priorität|prio',
    total: 'summe|gesamt|gesamt *|summe *|insgesamt|durchschnitt|mittelwert|anzahl',
    timestamp: 'zeitstempel',
    detail: 'abteilung|gruppe|schicht|standort|kostenstelle|priorität',
    workerDetail:
      'alter|lohn|gehalt|wochenstunden|geschlecht|urlaub|resturlaub|eintritt|eintrittsdatum',
    taskDetail: 'bereich|kategorie|von|bis|beginn|ende|dauer|beschreibung',
    remark:
      'bemerkung|bemerkungen|kommentar|anmerkung|anmerkungen|notiz|telefon|e mail adresse|stand|datum|klasse',
    key: 'legende|erklärung|skala'
  },
  columns: {
    task: 'aufgabe',
    item: 'zimmer|tour',
    person: 'mitarbeiter',
    kind: 'art|typ|kategorie',
    area: 'etage|bereich',
    people: 'personen',
    from: 'von|beginn',
    to: 'bis|ende',
    times: 'zeit|uhrzeit',
    size: 'größe',
    duration: 'dauer|minuten',
    hours: 'stunden|std',
    priority: 'priorität',
    urgent: 'dringend',
    reference: 'referenz',
    number: 'nummer',
    note: 'bemerkung|notiz',
    description: 'betreff|beschreibung'
  },
  clues: {
    score: 'qualifikation|kompetenz|bewertung|punkte|kenntnis|fähigkeit',
    cost: 'kosten|minuten|dauer|preis|entfernung|wunsch',
    supervised: 'unter aufsicht|mit aufsicht|unter anleitung|mit anleitung|mit hilfe|nicht allein',
    validUntil: 'gültig|ablauf',
    doneOn: 'geschult am|absolviert|unterwiesen am',
    rota: 'dienstplan|schichtplan|einsatzplan',
    availability: 'verfügbar|umfrage',
    absence: 'urlaub|abwesen|kann nicht|nicht verfügbar',
    fact: 'stunden|tage|jahre|anzahl|pro',
    work: 'band|lager|rampe|montage|kasse|küche|theke|stapler|schweiß|fräs|dreh|versand|aufbau|abbau'
  },
  marks: {
    can: 'ja|j|wahr|verfügbar|kann',
    cannot:
      'nein|falsch|keine|kein|keine kenntnisse|keine erfahrung|nicht geschult|abgelaufen|gesperrt',
    maybe: 'vielleicht|eventuell|evtl|notfalls|wenn nötig|unter vorbehalt|ungern|teilweise',
    levels: [
      'anfänger|in einarbeitung|einarbeitung|in ausbildung|gering<grundkenntnisse|grundlagen',
      'mit hilfe|mit unterstützung|unter anleitung|unter aufsicht|nur unter aufsicht<mittel',
      'gut|geschult|selbstständig|selbständig|eingearbeitet|qualifiziert|gern|gerne<fortgeschritten|hoch',
      'sehr gut|sehr gern<experte|profi',
      'ausbilder|kann anlernen|kann schulen'
    ],
    ordinals: 'erste|zweite|dritte|vierte|fünfte',
    level: 'stufe',
    all: 'alle|alles',
    negations: 'außer|nicht|kein|keine|nie'
  },
  answers: { yes: 'ja|j|wahr', no: 'nein|n|falsch' },
  codes: {
    early: 'früh|frühschicht|frühdienst',
    late: 'spät|spätschicht|spätdienst',
    night: 'nacht|nachtschicht|nachtdienst',
    off: 'frei|ruhetag|freizeitausgleich',
    leave: 'urlaub|abwesend|elternzeit',
    sick: 'krank'
  },
  months:
    'januar jänner|februar|märz mär mrz|april|mai|juni|juli|august|september|oktober okt|november|dezember dez',
  weekdays: 'montag mo|dienstag di|mittwoch mi|donnerstag do|freitag fr|samstag sa|sonntag so',
  partsOfDay: 'früh|spät|nacht|vormittag|nachmittag|abend|uhr|kw',
  honorifics: 'herr|frau|hr',
  workEndings: 'ung|heit|keit|nik|ieren|dienst'
}
