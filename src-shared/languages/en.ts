import type { Language } from './language'

export const en: Language = {
  headings: {
    name: 'name|your name|full name|your full name|what is your name|what is your full name|whats your name|name *|first and last name|display name|preferred name|{namePart}',
    namePart:
      'first name|firstname|forename|given name|last name|lastname|surname|family name|first|last',
    worker:
      'worker|employee|emp|staff|staff member|person|people|personnel|operator|associate|agent|team member|member|volunteer|driver|nurse|doctor|technician|engineer|developer|consultant|crew|student|teacher|tutor|instructor|professor|faculty|ta|mentor|judge|referee|reviewer|player|participant|respondent|candidate|assignee|colleague|resource|user|username|login|who',
    task: 'task|job|station|workstation|work station|duty|duties|activity|activities|project|course|subject|process|operation|skill|skillset|skill set|competency|competencies|competence|qualification|certification|certificate|training|technology|technologies|topic|expertise|route|{role}',
    role: 'role|position|post',
    when: 'date|day|time|slot|time slot|timeslot|shift|session|period|hour|week',
    id: 'id|no|nr|num|number|code|#|s no|sr no|sl no|index|badge|* id|* no|* nr|* num|* number|* code|* #|{worker}id|{worker}no|{worker}nr|{worker}num|{worker}number|{worker}code|{task}id|{task}no|{task}nr|{task}num|{task}number|{task}code',
    capacity:
      'capacity|capacities|cap|supply|limit|available|availability|max {task}|maximum {task}|max no of {task}|max number of {task}|maximum no of {task}|maximum number of {task}|max place|maximum place|max shift|maximum shift|max assignment|maximum assignment|max assigned|max load|maximum load|max capacity|maximum capacity|{capacity} per *|{capacity} a *',
    places:
      'needed|required|need|{worker} needed|{worker} required|no needed|no required|number needed|number required|qty needed|qty required|required {worker}|req|reqd|no req|no reqd|heads|manning|headcount|head count|demand|requirement|places|slots|seats|spots|openings|vacancies|how many|qty|quantity|no of {worker}|number of {worker}|min {worker}|minimum {worker}|{worker} per *',
    value:
      'cost|score|time|minute|min|hour|rating|rank|level|* level|value|price|distance|duration|preference|proficiency|proficiency *|ability|efficiency|eff|productivity|actual|current|* score|* rating',
    aside:
      'target|goal|desired|required|expected|gap|interest|interested|keen|wish|motivation|date|year|comment|note|target *|required *|desired *|* interest|{until}',
    until:
      'valid until|valid to|valid through|until|expiry|expire|expiration|expiry *|expiration *|expires *|* expiry|* expiry date|* expiration date|due|due date|end date|renewal|renewal date|renew by',
    choice: 'choice|preference|pref|wish|option|pick|priority|rank',
    total:
      'total|grand total|subtotal|sub total|total *|* total|grand total *|subtotal *|sum|average|avg|mean|median|count|coverage|no trained|number trained|no qualified|number qualified|average *|avg *|* average|* avg',
    timestamp:
      'timestamp|time stamp|start time|completion time|last modified time|submitted|submitted at|submitted on',
    detail:
      'rate|* rate|dept|department|team|group|shift|site|cost centre|cost center|priority|target|standard time',
    workerDetail:
      'wage|salary|age|fte|grade|pay grade|band|pay band|seniority|tenure|years|years *|contract hours|contracted hours|weekly hours|hours per week|ext|zip|gender|sex|crew',
    taskDetail:
      'area|zone|floor|category|from|to|start|end|duration|difficulty|importance|description|gap|minimum level|min level|required level|target level',
    remark:
      'note|comment|remark|updated|last updated|printed|page|status|title|job title|designation|email|e mail|email address|e mail address|phone|phone number|mobile|date|start date|hire date|location|manager|supervisor|experience|address|{role}',
    key: 'key|legend|note|scale|rating scale'
  },
  columns: {
    task: 'task|arrival|job|task name|task type|job name|job type|arrival name|arrival type',
    item: 'name|room|run|route|trip|patient|bed|visit|order',
    person: 'name|people|person|worker|staff|employee|driver|nurse',
    kind: 'kind|type|category|service|clean|skill|queue|ticket {kind}|issue {kind}|request {kind}',
    area: 'area|floor|zone|ward|bay|wing|section|building|level',
    people: 'people|persons|places|staff|needed|headcount',
    from: 'from|start|begin|depart|departure|pickup|pick up',
    to: 'to|end|until|finish|return|back|dropoff|drop off',
    times: 'time|when|slot|window|shift',
    size: 'size|size *',
    duration: 'minute|min|duration|effort|points',
    hours: 'hours|hrs|h',
    load: 'budget|length|acuity|load|workload|credits',
    priority: 'priority|prio|urgency|severity',
    urgent: 'urgent|is urgent',
    minimum:
      'minimum level|min level|required level|level required|level needed|minimum skill|min skill|minimum score|min score',
    reference: 'ref|reference|ref {number}|reference {number}|{ticket} {number}|{ticket}{number}',
    number: 'ticket|incident|id|key|number|no|nr|#',
    note: 'note|comment|remark',
    description: 'description|short description|summary|subject|title|detail',
    aside: 'date|team',
    ticket: 'ticket|incident|case|order|issue|request|call|job|task'
  },
  clues: {
    score:
      'score|rating|skill|level|competenc|proficienc|profit|suitab|efficien|productiv|units per|output|throughput|sales|revenue|expertise',
    cost: 'cost|minute|hour|time|price|distance|rank|choice',
    supervised:
      'supervised|under supervision|with supervision|needs supervision|requires supervision|supervision required|supervision needed|not alone|with help|needs help|with support|assisted|shadowing|with a buddy',
    validUntil: 'valid|expir|until|renew|due',
    doneOn: 'completed|trained on|date trained|passed|signed off|issued|attended',
    rota: 'rota|roster|timesheet|shift plan|shift schedule|work schedule|duty',
    availability: 'availab|poll|sign up',
    absence:
      'holiday|leave|absen|vacation|unavailab|not available|cannot|cant|days off|time off|training needed|restrict',
    fact: 'max|maximum|min|minimum|hours|hrs|days|years|weeks|ok|per|many|num|count|overall|active|full time|part time|is|has|preferred|salary|age',
    work: 'weld|paint|pack|pick|dock|till|gate|desk|bar|kitchen|forklift|lathe|press|assembly|machine|line|room|ward|setup|set up|clean|repair|sales|support|design|data|test|quality|safety|first aid|excel|java|python|sql|html|css|english|math'
  },
  marks: {
    can: 'yes|y|ok|okay|true|can|able|available|avail|free|current|active|done|complete|completed|valid|pass|passed|willing',
    cannot:
      'no|n|none|false|cannot|cant|unable|unavailable|busy|off|clash|conflict|impossible|not trained|not qualified|not available|not yet|not started|no experience|no knowledge|no skill|no training|untrained|unqualified|unskilled|expired|fail|failed|suspended|revoked|lapsed|booked|pending|none of the above|none of these|never|nil|absent',
    maybe:
      'if need be|ifneedbe|if needed|if necessary|if required|tentative|possibly|perhaps|backup|reserve|partial|partly|rather not|prefer not|not preferred|not ideal|last resort',
    levels: [
      'very low|worst|lowest|aware|awareness<novice|trainee|training|in training|under training|learner|learning|in progress|poor|low<beginner<basic|elementary|limited|junior',
      'familiar|supervised|under supervision|with supervision|assisted|with help|with support|needs help|developing|fair<intermediate|medium|moderate|average|maybe|neutral',
      'trained|competent|qualified|certified|independent|independently|works alone|unsupervised|without supervision|without help|no supervision|skilled|good|fine|capable|practitioner|interested<proficient|experienced|high|strong',
      'advanced|very good|very high|fluent|senior|very interested<expert|excellent|preferred|prefer|love it|love|ideal|favourite|favorite',
      'best|highest|trainer|master|coach|teaches|can teach|can train|can train others|train others'
    ],
    ordinals: 'first|second|third|fourth|fifth',
    level: 'level|lvl|lv|l',
    all: 'all|any|everything|anything',
    negations: 'except|no|not|non|cannot|cant|dont|never|none|unable|unavailable|untrained'
  },
  answers: { yes: 'yes|y|true', no: 'no|n|false' },
  codes: {
    early: 'early|earlies|morning|mornings|am',
    late: 'late|lates|afternoon|afternoons|evening|evenings|pm',
    night: 'night|nights|overnight',
    off: 'off|day off|rest|rest day|free|rdo|week off|not working',
    leave: 'leave|holiday|holidays|vacation|pto|absent|maternity|paternity',
    sick: 'sick|sickness|ill'
  },
  months:
    'january jan|february feb|march mar|april apr|may|june jun|july jul|august aug|september sep sept|october oct|november nov|december dec',
  weekdays:
    'monday mon|tuesday tue tues|wednesday wed|thursday thu thur thurs|friday fri|saturday sat|sunday sun',
  partsOfDay: 'morning|afternoon|evening|night|early|late|am|pm|day|week|shift|slot',
  honorifics: 'mr|mrs|ms|miss|dr|prof',
  workEndings: 'ing|tion|sion|ment|ance|ics|ogy|ity|ship'
}
