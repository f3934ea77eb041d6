import type { Language } from './language'

export const it: Language = {
  headings: {
    name: 'nominativo|nome e cognome|cognome e nome|nome cognome|cognome nome',
    namePart: 'cognome',
    worker:
      'dipendente|dipendenti|operatore|operatori|lavoratore|addetto|collaboratore|persone|volontario|volontari|studente|risorsa|medico',
    task: 'compito|compiti|attività|competenza|competenze|postazione|operazione|progetto|corso|abilità',
    role: 'ruolo|mansione|mansioni|qualifica',
    when: 'giorno|ora|orario',
    id: 'matricola|codice',
    capacity: 'capacità|disponibilità',
    places: 'fabbisogno|necessari|richiesti|posti|{worker} necessari|{worker} necessarie',
    value: 'livello|livello *|punteggio|voto|minuti|attuale',
    aside: 'obiettivo|atteso|richiesto',
    until: 'scadenza|data scadenza|valido fino al',
    choice: 'scelta|preferenza',
    total: 'totale|totali|somma',
    timestamp: 'informazioni cronologiche',
    detail: 'reparto|squadra|gruppo|priorità',
    workerDetail: 'età|stipendio|anzianità|sesso',
    taskDetail: 'dalle|alle|inizio|fine|durata|descrizione',
    remark: 'commento|commenti|telefono|indirizzo email|stato',
    key: 'scala'
  },
  columns: {
    item: 'nome|camera',
    area: 'piano',
    people: 'persone',
    from: 'inizio',
    to: 'fine',
    times: 'orario',
    duration: 'durata|minuti',
    hours: 'ore',
    priority: 'priorità'
  },
  clues: {
    score: 'competenz|polivalenza|livell|punteggi',
    cost: 'costi|minuti|prezzo|distanza|scelta',
    supervised: 'con supervisione|sotto supervisione|affiancato|in affiancamento',
    validUntil: 'scadenz',
    doneOn: 'conseguito|frequentato',
    rota: 'turni',
    availability: 'disponib',
    absence: 'ferie|assenz|non può',
    fact: 'ore|giorni|anni|massimo',
    work: 'saldatura|magazzino|cassa|cucina|pulizi|collaudo'
  },
  marks: {
    can: 'vero|disponibile|presente',
    cannot: 'nessuno|non formato|nessuna|assente|scaduto',
    maybe: 'forse|se necessario',
    levels: [
      'in formazione|in addestramento|basso<base',
      'con aiuto|affiancato|sufficiente<discreto',
      'buono|formato|addestrato',
      'avanzato|molto buono<esperto|ottimo',
      'formatore'
    ],
    ordinals: 'prima|seconda|terza|quarta|quinta',
    level: 'livello|liv',
    all: 'tutto|tutti|tutte',
    negations: 'tranne|nessuna|nessuno|mai'
  },
  answers: { yes: 'sì|s|vero', no: 'no|n|falso' },
  codes: {
    early: 'mattina|mattino',
    late: 'pomeriggio|sera',
    night: 'notte',
    off: 'riposo|libero',
    leave: 'ferie|permesso',
    sick: 'malattia'
  },
  months:
    'gennaio gen|febbraio|marzo|aprile|maggio mag|giugno giu|luglio lug|agosto|settembre|ottobre ott|novembre|dicembre',
  weekdays: 'lunedì|martedì|mercoledì|giovedì gio|venerdì|sabato|domenica',
  partsOfDay: 'mattina|mattino|pomeriggio|sera|notte|settimana',
  honorifics: 'sig|dott',
  workEndings: 'zione|aggio|tura'
}
