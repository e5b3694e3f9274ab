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
distant: försignal
through: genomfartssignal
outpost: ytterpost
foot-crossing: övergången för resande
shunters: växlingsfolket
engine: reservloket
shunting-signal: manöversignalen
lamps: signallyktorna
road: vägövergången
kit: signalvaktens utrustning
flag: röd flagga
lamp: handlykta
detonators: knallsignaler
# Roles and others who speak
dispatcher: tågexpeditör
signalman: signalvakt
pointsman: växelvakt
pointsman-2: andre växelvakt
post-keeper: platsvakt
bridge-keeper: brovakt
crossing-keeper: vägvakt
assistant: biträde
inspector: trafikinspektör
foreman: maskinbefäl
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
wagons: det står vagnar i ena änden
allows-shunting: DEN TILLÅTER ÄNNU VÄXLING
clear-shunting-signal: den förbjuder växling
burning: klart sken
unlit-signal: SLÄCKT LYKTA I SIGNAL
unlit-shunting-signal: SLÄCKT LYKTA I MANÖVERSIGNALEN
in-fog: syns inte i dimman
wings-0: visar stopp
wings-1: visar kör, med en vinge
wings-2: visar kör, med två vingar
wings-3: visar kör, med tre vingar
absent: "INTE PÅ SIN POST:"
in: infartstågvägen
out: utfartstågvägen
both: in- och utfartstågvägen
# What orders are about
subject:
  stop: extra uppehåll
  signal: en signal som inte kan användas
  track: ändrat spår
  crossing: flyttad korsning
  single-line: enkelspårsdrift
  wrong-track: gång på orätt spår
  void: ogiltig signal
  changed: ändrad signal
  flag: signalering av extratåg
  status: blockpost som blivit signalpost
  banking: påskjutning
  timetable: ändrad tidtabell
  execution: avgång efter den ändrade tidtabellen
  unreported: sträcka som kanske inte är fri
  unwarned: ej underrättad banbevakning
  blocked: arbete på linjen
  trolley: tralla på linjen
  short: förkortad tågväg
  unlocked: oförreglad växel
  slow: felaktig växel
  speed: nedsatt hastighet
  care: särskild varsamhet
hand-signal:
  46a: 46 a, stopp (med rörelse)
  46b: 46 b, stopp (stillahållen röd flagga eller lykta)
  46c: 46 c, stanna här
  "48": 48, klart
  "49": 49, avgång
  "50": 50, kör
  "51": 51, framåt
  "52": 52, back
  "14": 14, stanna vid hållplatsen
  "47": 47, varsamhet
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
  line: vänster|höger
  note: TILLÄGG
  signals: front|extra
  means: knallsignaler
  pace: hastigt
  status: signal|block
  whom: VEM
  lamp: LYKTA
  room: nära|långt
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
  assistant: biträde
  lamps: lyktor
  shunting-signal: manöversignal
  inspection: inspektion
  left: vänster
  right: höger
  when: då
  part: del
  banked: påskjutet
  front: front
  extra: extra
  detonators: knallsignaler
  quickly: hastigt
  block: block
  near: nära
  far: långt
  controller: tågledare
  inspector: trafikinspektör
  foreman: maskinbefäl
  ahead: nästa
  lengthman: sträckvakt
  neighbours: grannar
  single-line: enkelspår
  wrong-track: högerspår
  void: ogiltig
  changed: ändring
  flag: extratåg
  status: driftform
  banking: påskjutning
  timetable: tidtabell
  execution: verkställ
  unreported: oanmält
  unwarned: oväntat
  blocked: arbete
  trolley: tralla
  short: förkortad
  unlocked: oförreglad
  slow: sakta
  speed: hastighet
  care: varsamhet
# How an argument's value reads in a menu, where its plain name will not do
choice:
  role.assistant: biträdet
  matter.inspection: inspektionen
  line.left: på vänsterspåret
  line.right: på orätt spår
  note.when: då mötande tåg inkommit
  note.right: på högerspår
  note.part: del av sträckan och åter
  note.banked: med påskjutningslok
  means.detonators: med knallsignaler
  pace.quickly: hastigt
  room.near: ända fram till plattformen
  room.far: långt från plattformen
  status.signal: enbart signalstation eller signalpost
  status.block: blockställe
  whom.controller: tågledaren
  whom.inspector: trafikinspektören
  whom.foreman: maskinbefälet
  whom.ahead: nästa station
  whom.lengthman: sträckvakten
  whom.line: banbevakningen
  whom.neighbours: grannstationerna
