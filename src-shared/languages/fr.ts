import type { Language } from './language'

export const fr: Language = {
  headings: {
    name: 'nom|votre nom|nom complet|nom prénom|nom et prénom|prénom nom|prénom et nom',
    namePart: 'nom|prénom|nom de famille',
    worker:
      'employé|employée|salarié|collaborateur|opérateur|personne|bénévole|enseignant|étudiant|élève|membre|intervenant|équipier|nom du {worker}|nom de l {worker}|nom {worker}',
    task: 'tâche|poste|poste de travail|activité|compétence|opération|mission|projet|cours|matière|habilitation|formation|atelier|sujet',
    role: 'fonction',
    when: 'jour|heure|créneau|créneaux|horaire',
    id: 'matricule|numéro|identifiant',
    capacity: 'capacité|disponibilité',
    places: 'besoin|requis|effectif|effectif requis|nombre de {worker}|nb de {worker}|nb {worker}',
    value: 'niveau|niveau *|coût|temps|durée|valeur|actuel',
    aside: 'cible|objectif|requis|intérêt|appétence|écart',
    until: 'échéance|validité|fin de validité|valable jusqu au',
    choice: 'choix|vœu|voeu|souhait|préférence',
    total: 'somme|moyenne|totaux',
    timestamp: 'horodateur|horodatage',
    detail: 'équipe|groupe|département|priorité',
    workerDetail: 'salaire|ancienneté|sexe',
    taskDetail: 'secteur|catégorie|domaine|début|durée',
    remark: 'remarque|commentaire|courriel|adresse e mail|mail|téléphone|statut',
    key: 'légende|barème|échelle'
  },
  columns: {
    task: 'tâche',
    item: 'nom|chambre',
    person: 'nom',
    people: 'personnes',
    from: 'début',
    to: 'fin',
    times: 'horaire',
    size: 'taille',
    duration: 'durée',
    hours: 'heures',
    priority: 'priorité',
    reference: 'référence',
    note: 'remarque'
  },
  clues: {
    score: 'polyvalence|niveau',
    cost: 'coût|durée|temps|prix|choix|vœu|voeu',
    supervised: 'sous supervision|sous surveillance|sous tutorat|avec aide|accompagné',
    validUntil: 'échéance|valable',
    doneOn: 'formé le|obtenu',
    rota: 'planning|roulement',
    availability: 'dispo|sondage',
    absence: 'congé|ne peut pas',
    fact: 'heures|jours|années|nombre|nb',
    work: 'soudure|peinture|caisse|cuisine|accueil|ménage|contrôle|buvette'
  },
  marks: {
    can: 'oui|vrai|dispo|présent',
    cannot:
      'non|non formé|aucune connaissance|faux|aucun|aucune|indisponible|indispo|inconnu|expiré',
    maybe: 'si nécessaire|si besoin|peut être|éventuellement',
    levels: [
      'notions|en formation|faible<débutant<basique',
      'avec aide|sous supervision<intermédiaire|moyen',
      'bon|formé|autonome|qualifié|acquis<confirmé|maîtrise',
      'avancé|très bon<experte',
      'formateur|tuteur|peut former'
    ],
    ordinals: 'premier|deuxième|troisième|quatrième|cinquième',
    level: 'niveau|niv',
    all: 'tout|tous|toutes',
    negations: 'sauf|pas|aucun|aucune|jamais'
  },
  answers: { yes: 'oui|o|vrai', no: 'non|n|faux' },
  codes: {
    early: 'matin',
    late: 'après midi|soir',
    night: 'nuit',
    off: 'repos',
    leave: 'congé|congés|vacances',
    sick: 'maladie'
  },
  months:
    'janvier janv|février févr|mars|avril avr|mai|juin|juillet juil|août|septembre|octobre|novembre|décembre',
  weekdays: 'lundi|mardi|mercredi mer|jeudi jeu|vendredi ven|samedi sam|dimanche dim',
  partsOfDay: 'matin|midi|après|soir|nuit|semaine',
  honorifics: 'mme|mlle',
  workEndings: 'age|ure|ique'
}
