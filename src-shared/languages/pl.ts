import type { Language } from './language'

export const pl: Language = {
  headings: {
    name: 'imię i nazwisko|nazwisko i imię|nazwa',
    namePart: 'imię|nazwisko',
    worker: 'pracownik|pracownicy|osoba|wolontariusz|nauczyciel|uczestnik|kierowca',
    task: 'zadanie|zadania|czynność|umiejętność|umiejętności|kompetencja|kompetencje|operacja|proces|przedmiot|szkolenie|uprawnienia',
    role: 'stanowisko|rola|funkcja',
    when: 'dzień|godzina|zmiana',
    id: 'lp|l p|numer|nr *|kod',
    capacity: 'dostępność|limit zadań|podaż',
    places: 'zapotrzebowanie|potrzeba|obsada|liczba osób|liczba miejsc|popyt',
    value: 'poziom|poziom *|ocena|punkty|koszt|czas|obecny',
    aside: 'cel|docelowy|wymagany',
    until: 'ważne do|data ważności|termin ważności',
    choice: 'wybór|preferencja',
    total: 'razem|łącznie|ogółem|średnia',
    timestamp: 'sygnatura czasowa',
    detail: 'dział|zespół|grupa|zmiana|brygada|priorytet',
    workerDetail: 'wiek|staż|etat|płeć|wynagrodzenie',
    taskDetail: 'obszar|kategoria|od|początek|koniec|opis',
    remark: 'uwagi|komentarz|adres e mail',
    key: 'objaśnienia'
  },
  columns: {
    kind: 'rodzaj'
  },
  clues: {
    score: 'kompetencj|umiejętno|poziom|ocen',
    cost: 'koszt|czas|minut|odległo',
    supervised: 'pod nadzorem|z pomocą',
    validUntil: 'ważn',
    doneOn: 'ukończon|data szkolenia',
    rota: 'grafik|harmonogram',
    availability: 'dostępno|dyspozycyjn',
    absence: 'urlop|nieobecn|nie może',
    fact: 'godzin|godziny|dni|lata|liczba',
    work: 'montaż|magazyn|kasa|kuchnia|kontrola|wózek|obsługa'
  },
  marks: {
    can: 'tak|prawda|dostępny|dostępna|mogę',
    cannot: 'nie|brak doświadczenia|fałsz|brak|niedostępny|niedostępna',
    maybe: 'może|ewentualnie|w razie potrzeby',
    levels: [
      'początkujący|w trakcie szkolenia|niski<podstawowy',
      'z pomocą|pod nadzorem<średni|średniozaawansowany',
      'dobry|przeszkolony|samodzielny|samodzielnie<wysoki',
      'zaawansowany|bardzo dobry<ekspert',
      'trener|może szkolić'
    ],
    ordinals: 'pierwszy|drugi|trzeci|czwarty|piąty',
    level: 'poziom',
    all: 'wszystko|wszystkie',
    negations: 'oprócz|nie|brak|nigdy'
  },
  answers: { yes: 'tak|t|prawda', no: 'nie|n|fałsz' },
  codes: {
    early: 'rano|ranna',
    late: 'popołudnie|popołudniowa',
    night: 'noc|nocna|nocka',
    off: 'wolne|wolny',
    leave: 'urlop',
    sick: 'chorobowe|zwolnienie'
  },
  months:
    'styczeń stycznia sty|luty lutego lut|marzec marca|kwiecień kwietnia kwi|maj maja|czerwiec czerwca cze|lipiec lipca lip|sierpień sierpnia sie|wrzesień września wrz|październik października paź|listopad listopada lis|grudzień grudnia gru',
  weekdays:
    'poniedziałek pon pn|wtorek wt|środa śr|czwartek czw|piątek pt|sobota sob|niedziela nd ndz',
  partsOfDay: 'rano|popołudnie|wieczór|noc|tydzień',
  honorifics: 'pan|pani|mgr',
  workEndings: 'owanie|enie|acja'
}
