import type { Language } from './language'

export const pt: Language = {
  headings: {
    name: 'nome|nome completo|seu nome|qual o seu nome|qual seu nome',
    namePart: 'nome|primeiro nome|sobrenome|apelido',
    worker:
      'colaborador|colaboradora|funcionário|trabalhador|pessoa|voluntário|aluno|membro|nome do {worker}|nome da {worker}|nome {worker}',
    task: 'tarefa|atividade|habilidade|competência|posto|posto de trabalho|operação|operações|processo|projeto|disciplina|conhecimento|treinamento|tecnologia',
    role: 'função|funções|cargo|papel',
    when: 'data|dia|horário|turno',
    id: 'matrícula|registro|cpf',
    capacity: 'capacidade|disponibilidade',
    places: 'necessário|necessidade|vagas|{worker} necessário|{worker} necessária',
    value: 'nível|nível *|nota|pontuação|custo|tempo|atual|proficiência',
    aside: 'meta|desejado|esperado|interesse|data',
    until: 'validade|válido até|vencimento',
    choice: 'opção|preferência|escolha',
    total: 'soma|totais',
    timestamp: 'carimbo de data hora',
    detail: 'equipe|equipa|setor|prioridade',
    workerDetail: 'idade|salário|admissão',
    taskDetail: 'categoria|início|fim|duração|descrição',
    remark: 'observação|observações|obs|comentário|telefone|endereço de e mail',
    key: 'legenda'
  },
  clues: {
    score: 'habilidade|polivalência|versatilidade|nível|pontua',
    cost: 'custo|preço|distância',
    supervised: 'supervisionado|com supervisão|sob supervisão|com ajuda',
    validUntil: 'validade|vencim',
    doneOn: 'concluído|data do treinamento',
    rota: 'escala|plantão',
    availability: 'disponib',
    absence: 'férias|ausência|não pode|indisponib',
    fact: 'horas|dias|anos|quantidade',
    work: 'solda|pintura|embalagem|caixa|cozinha|limpeza|estoque|qualidade'
  },
  marks: {
    can: 'sim|verdadeiro|disponível|pode',
    cannot: 'não|sem experiência|não treinado|nenhum|nenhuma|indisponível|inapto',
    maybe: 'talvez|se necessário',
    levels: [
      'iniciante|em treinamento|baixo<básico',
      'com ajuda|com supervisão|razoável<intermediário|médio',
      'bom|treinado|qualificado|autônomo|sem supervisão|sem ajuda<alto',
      'avançado|muito bom<especialista|ótimo',
      'multiplicador|instrutor|ensina'
    ],
    ordinals: 'primeira|segunda|terceira|quarta|quinta',
    level: 'nível',
    all: 'tudo',
    negations: 'exceto|não|nunca|sem|nenhum|nenhuma'
  },
  answers: { yes: 'sim|s|verdadeiro', no: 'não|n|falso' },
  codes: {
    early: 'manhã',
    late: 'tarde',
    night: 'noite',
    off: 'folga|descanso',
    leave: 'férias|licença',
    sick: 'atestado'
  },
  months:
    'janeiro|fevereiro fev|março|abril|maio|junho|julho|agosto|setembro set|outubro out|novembro|dezembro',
  weekdays: 'segunda seg|terça ter|quarta qua|quinta qui|sexta sex|sábado|domingo',
  partsOfDay: 'manhã|noite|feira',
  honorifics: 'profa',
  workEndings: 'ção|ções|agem|mento|dade'
}
