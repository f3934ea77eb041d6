import type { Language } from './language'

export const es: Language = {
  headings: {
    name: 'nombre|nombre completo|tu nombre|nombre y apellido|nombres y apellido|apellidos y nombre|apellido y nombre',
    namePart: 'nombre|apellido',
    worker:
      'empleado|empleada|trabajador|operario|operador|persona|personal|colaborador|voluntario|profesor|docente|alumno|estudiante|integrante|miembro|técnico|participante|usuario|nombre del {worker}|nombre de {worker}|nombre {worker}',
    task: 'tarea|actividad|habilidad|competencia|operación|proceso|estación|proyecto|curso|asignatura|materia|conocimiento|tecnología',
    role: 'puesto|rol|cargo|función',
    when: 'fecha|día|hora|horario|turno|franja',
    id: 'nº|n°|número|código|dni|cédula|legajo|rut|id *|código *',
    capacity: 'capacidad|disponibilidad|oferta',
    places:
      'necesario|requerido|demanda|plazas|cupo|vacantes|{worker} necesario|{worker} necesaria|{worker} requerido|{worker} requerida',
    value: 'nivel|nivel *|puntuación|puntaje|calificación|coste|costo|tiempo|minuto|valor|real',
    aside: 'objetivo|meta|requerido|interés|brecha|fecha',
    until: 'vencimiento|caducidad|válido hasta|vigencia|fecha de vencimiento',
    choice: 'opción|preferencia|elección',
    total: 'suma|promedio|promedio *',
    timestamp: 'marca temporal',
    detail: 'departamento|equipo|grupo|turno|sede|prioridad',
    workerDetail: 'edad|salario|sueldo|antigüedad|sexo|género',
    taskDetail: 'área|zona|categoría|desde|hasta|inicio|fin|duración|descripción',
    remark:
      'observación|observaciones|comentario|nota|correo|correo electrónico|teléfono|estado|fecha',
    key: 'leyenda|clave|escala'
  },
  columns: {
    task: 'tarea',
    item: 'nombre|habitación',
    person: 'nombre',
    kind: 'tipo',
    area: 'planta|piso|zona',
    people: 'personas',
    from: 'desde|inicio',
    to: 'hasta',
    times: 'horario',
    size: 'tamaño',
    duration: 'duración|minutos',
    hours: 'horas',
    priority: 'prioridad',
    urgent: 'urgente',
    reference: 'referencia',
    note: 'nota'
  },
  clues: {
    score: 'habilidad|polivalencia|nivel|puntua',
    cost: 'coste|costo|minuto|tiempo|precio|distancia',
    supervised: 'supervisado|con supervisión|bajo supervisión|con ayuda',
    validUntil: 'vencim|caduc|vigen|válido',
    doneOn: 'realizado|fecha de formación',
    rota: 'cuadrante|turnos|rol de',
    availability: 'disponib',
    absence: 'vacaciones|ausencia|no puede|no disponible',
    fact: 'horas|días|años|máximo|mínimo|cantidad',
    work: 'soldad|pintura|almacén|caja|cocina|limpieza|corte|empaque|montaje|calidad'
  },
  marks: {
    can: 'sí|s|verdadero|disponible|puede|apto',
    cannot:
      'falso|sin experiencia|sin conocimiento|no capacitado|ninguno|ninguna|nada|nulo|ocupado|vencido|caducado',
    maybe: 'quizás|quizá|tal vez|si es necesario|en caso necesario',
    levels: [
      'principiante|aprendiz|en formación|en entrenamiento|bajo<básico',
      'con ayuda|con supervisión|regular<intermedio|medio',
      'bueno|capacitado|formado|autónomo|competente|sin supervisión|sin ayuda<alto',
      'avanzado|muy bueno<experto|excelente',
      'formador|puede enseñar'
    ],
    ordinals: 'primera|segunda|tercera|cuarta|quinta',
    level: 'nivel|n',
    all: 'todo|todos|todas',
    negations: 'excepto|menos|sin|ningún|ninguna|nunca|desconoce'
  },
  answers: { yes: 'sí|s|verdadero', no: 'no|n|falso' },
  codes: {
    early: 'mañana',
    late: 'tarde',
    night: 'noche',
    off: 'libre|descanso|franco',
    leave: 'vacaciones|permiso|licencia',
    sick: 'baja'
  },
  months:
    'enero ene|febrero|marzo|abril abr|mayo|junio|julio|agosto ago|septiembre|octubre|noviembre|diciembre dic',
  weekdays: 'lunes lun|martes mar|miércoles mié|jueves jue|viernes vie|sábado sáb|domingo dom',
  partsOfDay: 'mañana|tarde|noche|semana|turno',
  honorifics: 'sr|sra|srta|dra|lic|ing',
  workEndings: 'ción|miento|aje|dura|idad'
}
