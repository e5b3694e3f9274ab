# Things
points: växel
derailer: spårspärr
signal: signal
route: tågväg
track: spår
train: tåg
siding: sidospåret
crane: vattenkastaren
frame: ställverket
winches: signalvevarna
platform: plattformen
staff: personalen
bridge: bron
line: linjen
key: sidospårsnyckeln
post: posten
# Roles and others who speak
dispatcher: tågexpeditör
signalman: signalvakt
pointsman: växelvakt
pointsman-2: andre växelvakt
post-keeper: platsvakt
bridge-keeper: brovakt
controller: tågledare
lengthman: sträckvakt
guard: tågbefälhavare
driver: förare
you: du
tutor: handledare
# How things lie, and what a look can show
normal: i normalläge
reverse: omlagd
"on": pålagd
"off": AVLAGD
locked: låst
unlocked: INTE LÅST
guarded: bevakad
loose: varken låst eller bevakad
closes: tungan sluter
tongue: TUNGAN GLIPAR
object: EN KÄRRA LIGGER FÖR NÄRA SPÅRET
obstacle: ETT TIMMERLASS HAR RASAT ÖVER SPÅRET
wagon: EN VAGN STÅR UTANFÖR HINDERPÅLEN, OCH KAN RULLA
crane-across: ARMEN ÄR UTSVÄNGD ÖVER SPÅRET
rail-ends: RÄLSÄNDARNA STÅR UPP
occupied: det står ett tåg där
clear-track: fritt från hinder
clear-line: fri från hinder
clear-siding: vagnarna står hinderfritt och kan inte rulla
clear-crane: armen står längs spåret
clear-bridge: låst, och rälsändarna möts
no-route: ingen tågväg är låst
key-in: sidospårsnyckeln sitter på sin plats
key-out: SIDOSPÅRSNYCKELN SAKNAS
at-posts: alla är på sina poster och i tjänstdugligt skick
absent: "INTE PÅ SIN POST:"
in: infartstågvägen
out: utfartstågvägen
both: in- och utfartstågvägen
# What orders are about
subject:
  stop: extra uppehåll
  signal: signalfel
  track: ändrat spår
  crossing: flyttad korsning
hand-signal:
  46a: 46 a, stopp (med rörelse)
  46b: 46 b, stopp (stillahållen röd flagga)
  46c: 46 c, stanna här
  "48": 48, klart
  "49": 49, avgång
  "50": 50, kör
  "51": 51, framåt
  "52": 52, back
# Placeholders in a command's usage
arg:
  train: TÅG
  text: TEXT
  time: TT:MM
  role: BEFATTNING
  spot: VART
  thing: VAD
  signal: SIGNAL
  route: TÅGVÄG
  lock: TÅGVÄG|VÄXEL
  key: nyckel
  points: VÄXEL
  lie: normal|omlagd
  wings: VINGAR
  part: in|ut|båda
  track: SPÅR
  matter: ÄRENDE
  place: PLATS
  station: STATION
  hand-signal: NUMMER
  subject: ÄMNE
  form: J|K|L
  crew: förare|tågbefälhavare
  bridge: BRO
# How fixed words are typed in commands: one word each
typed:
  post: post
  platform: plattform
  frame: ställverk
  siding: sidospår
  crane: vattenkastare
  staff: personal
  bridge: bro
  line: linje
  key: nyckel
  normal: normal
  reverse: omlagd
  in: in
  out: ut
  both: båda
  stop: uppehåll
  signal: signal
  track: spår
  crossing: korsning
  driver: förare
  guard: tågbefälhavare
  points: växel
  lever: hävstång
  restore: återställ
  waiting: väntar
  signalman: signalvakt
  pointsman: växelvakt
  pointsman-2: växelvakt-2
