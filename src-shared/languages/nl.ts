import type { Language } from './language'

export const nl: Language = {
  headings: {
    name: 'naam|je naam|volledige naam|voor en achternaam',
    namePart: 'voornaam|achternaam',
    worker:
      'medewerker|werknemer|persoon|vrijwilliger|deelnemer|docent|leerling|speler|teamlid|naam {worker}',
    task: 'taak|taken|activiteit|werkplek|vaardigheid|vaardigheden|competentie|vak|opleiding',
    role: 'functie',
    when: 'dag|tijd|tijdstip|dienst',
    id: 'personeelsnr',
    capacity: 'capaciteit|beschikbaarheid',
    places: 'nodig|benodigd|aantal nodig|bezetting|plaatsen|aantal {worker}',
    value: 'waarde|huidig',
    aside: 'gewenst|doel',
    until: 'geldig tot|vervaldatum|verloopt',
    choice: 'keuze|voorkeur',
    total: 'totaal|totaal *|gemiddelde|aantal',
    timestamp: 'tijdstempel',
    detail: 'afdeling|ploeg|groep|locatie|prioriteit',
    workerDetail: 'leeftijd|salaris|contracturen|geslacht',
    taskDetail: 'gebied|tot|eind|duur|omschrijving',
    remark: 'opmerking|opmerkingen|telefoon|e mailadres',
    key: 'toelichting'
  },
  columns: {
    task: 'taak',
    item: 'naam|kamer',
    kind: 'soort',
    from: 'van',
    to: 'tot',
    times: 'tijd',
    duration: 'duur',
    hours: 'uren',
    priority: 'prioriteit'
  },
  clues: {
    score: 'vaardighe|competentie|inzetbaar',
    cost: 'prijs|afstand|keuze',
    supervised: 'onder toezicht|onder begeleiding|met begeleiding|met hulp',
    validUntil: 'geldig|verval|verloop',
    doneOn: 'behaald|gevolgd',
    rota: 'rooster|dienstrooster|werkrooster',
    availability: 'beschikbaar',
    absence: 'verlof|vakantie|afwezig|kan niet',
    fact: 'uren|dagen|jaren|aantal',
    work: 'lassen|magazijn|kassa|keuken|schoonmaak|heftruck|inpak'
  },
  marks: {
    can: 'v|waar|beschikbaar|aanwezig',
    cannot: 'nee|niet opgeleid|geen ervaring|neen|onwaar|geen|afwezig|verlopen',
    maybe: 'misschien|indien nodig|liever niet|eventueel',
    levels: [
      'in opleiding|laag<basis',
      'met hulp|onder begeleiding|matig<gemiddeld|redelijk',
      'goed|opgeleid|zelfstandig|bekwaam|graag<hoog|ervaren',
      'gevorderd|zeer goed<uitstekend',
      'opleider'
    ],
    ordinals: 'eerste|tweede|derde|vierde|vijfde',
    level: 'niveau',
    all: 'allemaal',
    negations: 'behalve|niet|geen|nooit'
  },
  answers: { yes: 'ja|j|waar', no: 'nee|neen|n|onwaar' },
  codes: {
    early: 'vroeg|vroege|ochtend|ochtenddienst',
    late: 'laat|middag|avond|avonddienst',
    night: 'nacht|nachtdienst',
    off: 'vrij|roostervrij',
    leave: 'verlof|vakantie',
    sick: 'ziek'
  },
  months:
    'januari|februari|maart mrt|april|mei|juni|juli|augustus|september|oktober|november|december',
  weekdays: 'maandag ma|dinsdag|woensdag wo|donderdag|vrijdag vr|zaterdag za|zondag zo',
  partsOfDay: 'ochtend|middag|avond|vroeg|laat|uur',
  honorifics: 'dhr|mevr',
  workEndings: 'atie|heid'
}
