# A line of the log for each event. Who acts or speaks is shown beside it.
brought: "{train} växlas fram till {thing:thing}."
whistle:
  "40": "{train} visslar: en lång (40, tåget kommer)."
  "43": "{train} visslar: tre korta (43, beredd att stanna på stationen)."
  "44": "{train} visslar: två korta (44, har korsande tåg inkommit?)."
  "39": "{train} visslar: en kort (39, uppfattat)."
  "41": "{train} visslar 41: får tåget flyttas framåt vid plattformen?"
  "42": "{train} visslar 42: får tåget flyttas bakåt vid plattformen?"
  again: "{train} visslar gång på gång: föraren kan inte se att vägen är stängd."
waiting: "{train} har stannat vid {thing:thing}."
overran: "{train} hann inte stanna och har gått förbi {thing:thing}."
entered: "{train} passerar {thing:thing}."
stopped: "{train} har stannat på {thing:thing}."
guard-ready: "Tågbefälhavaren på {train} anmäler klart."
departed: "{train} sätter i gång."
passed: "{train} går igenom."
left: "{train} har lämnat {place}."
# Vid en plats ute på linjen, som tåget passerar utan att gå in på
lineside:
  passed: "{train} passerar."
  left: "{train} har fortsatt sin färd."
stabled: "{train} växlas undan."
stopped-short: "{train} har stannat framför ett hinder."
trailed: "{train} har kört upp {thing:thing}."
watered: Loket har tagit vatten färdigt.
shunted: Vagnar har växlats på sidospåret.
obstacle: Ett timmerlass har rasat över {thing:thing}!
noticed: Du ser ett timmerlass rasa över {thing:thing}. Ingen annan har sett det.
blocked: "Banarbetarna behöver omkring {value} minuter för att röja {thing:thing}."
delayed: "Föraren på {train} anmäler lokskada: omkring {value} minuter."
signal-failed: Ledningen dras, men vingen på {thing:thing} står kvar i stopp.
signal-mended: Reparatören har lagat {thing:thing}.
mended: "Åtgärdat: {thing:thing}."
vessel: Ett fartyg blåser för broöppning.
vessel-through: Fartyget har passerat.
bridge-open: Bron är helt öppen.
bridge-shut: Bron är stängd.
tail:
  seen: "{train} har slutsignal."
  missing: "{train} SAKNAR SLUTSIGNAL."
accident:
  face-to-face: "Tåg {train} har mött {thing:thing} ute på enkelspåret nära {place}. Båda hann stanna, och linjen är spärrad."
  collision: "Tåg {train} har kolliderat med {thing:thing} nära {place}."
  obstruction: Tåg {train} har kört på hindret på linjen nära {place}.
  obstacle: Tåg {train} har kört på nedrasat timmer i {place} och spårat ur.
  object: Tåg {train} har kört på en kärra i {place} och spårat ur.
  wagon: Tåg {train} har törnat emot en vagn som inte stod hinderfritt i {place}.
  crane: Tåg {train} har kört på vattenkastarens arm i {place}.
  tongue: "Tåg {train} har spårat ur i {place}, där tungan i {thing:thing} glipade."
  too-fast: "Tåg {train} har vält i {place}, sedan {thing:thing} lett det åt sidan i full fart."
  run-through: "Tåg {train} har spårat ur i {place}, där {thing:thing} var låst i fel läge."
  split: "Tåg {train} har spårat ur i {place}: {thing:thing} lades om under det."
  siding: Tåg {train} har letts in på sidospåret i {place} och kört på vagnarna där.
  wrong-line: "Tåg {train} har letts ut på fel linje av {thing:thing} i {place}."
  buffer: Tåg {train} har kört in i stoppbocken i {place}.
  canal: Tåg {train} har störtat i vattnet från den öppna bron vid {place}.
  rail-ends: Tåg {train} har spårat ur vid {place}, där rälsändarna inte möttes.
  vessel: Bron vid {place} har stängts mot det passerande fartyget.
  trolley: "Tåg {train} har kört på ett arbetslags tralla på linjen nära {place}."
  engine: "Tåg {train} har kört på ett påskjutningslok på linjen nära {place}."
  parted: "Tåg {train} har kört på vagnar som ett annat tåg hade tappat, nära {place}."
  wagons: "Tåg {train} har kört på vagnarna som stod på dess spår i {place}."
  shunting: "Tåg {train} har stött samman med en växlingsrörelse i {place}."
  track-work: "Tåg {train} har kört in i arbetsplatsen på det avstängda spåret nära {place}."
  road: "Tåg {train} har kört på ett åkdon på vägövergången vid {place}."
  passenger: "En resande har fallit från fotsteget när tåg {train} lämnade {place}."
  banker: "Påskjutningsloket har kört in i slutet av tåg {train} nära {place}, utan att kunna se det."

go: Går till {thing:thing}.
halt: Du står stilla.
saw: "{thing:thing}: {to:thing}."
mend: Åtgärdar {thing:thing}.
watch: Du ska se efter slutsignalen på {train}.
throw: "{thing:thing} ligger nu {value:word}."
lock: "{thing:thing} är låst."
unlock: "{thing:thing} är upplåst."
take: Sidospårsnyckeln tas från sin plats.
return: Sidospårsnyckeln sitter på sin plats igen.
release:
  block: "{thing:thing} friges med stationsblockeringen."
  key: "{thing:thing} friges med nyckeln."
  word: "”Ge körsignal för {thing:thing}.”"
free: "{thing:thing} är utlöst."
clear: "{thing:thing} ställs till kör."
in-vain:
  clear: "Försöker ställa {thing:thing} till kör."
  restore: "Försöker återställa {thing:thing}."
restore: "{thing:thing} visar åter stopp."
route: "”Lägg tågväg för {train}, {thing:thing}: {to:thing}.”"
track: "”{train} tas på {thing:thing}.”"
no-answer: "Din {value:role} svarar inte. Han är inte på sin post."
announce: "”Tågvägen för {train} klar.”"
ready:
  word: "”Växlarna ligger rätt för {train}.”"
  "48": "Signal 48: växlarna ligger rätt för {train}."
report:
  distant-dead: "”{thing:thing} står kvar i ’vänta stopp’.”"
  shunting-signal-stuck: "”{thing:thing} går inte tillbaka. Jag har täckt över den.”"
  signal: "”Det går inte att ställa {thing:thing} till kör.”"
  locked: "”Bron är låst.”"
  other: "”Det gäller {thing:thing}: {value:word}.”"
  cracked: "”Det är en spricka i tungan i {thing:thing}.”"
  bolt: "”Regeln i {thing:thing} går inte i lås.”"
  stuck: "”Det går inte att återställa {thing:thing} till stopp.”"
  distant: "”Jag får inte tillbaka {thing:thing} till ’vänta stopp’.”"
  through-dead: "”Jag får inte {thing:thing} att tillåta genomfart.”"
  through-stuck: "”Jag får inte tillbaka {thing:thing} till ’genomfart förbjuden’.”"
query: "”Uppdraget gäller {thing:thing}, men jag har {train} på spår {value}. Vilket ska det vara?”"
send: "Till {to:role}: ”Gå till {thing:thing}.”"
delegate: "Till {to:role}: ”Inspektera tågvägen för {train} åt mig.”"
decline: "”Jag är inte godkänd för att inspektera. Tågvägen för {train} får du se över själv.”"
remind:
  points: "”Jag väntar på växlarna för {train}.”"
  lever: "”Jag väntar på att tågvägen för {train} ska låsas.”"
  signal: "”Du har mitt uppdrag för {train}. Hur blir det med signalen?”"
  restore: "”{train} är förbi. Återställ signalen.”"
  waiting: "”{train} står vid infartssignalen.”"
  key: "”Sidospåret måste låsas och nyckeln komma tillbaka, för {train}.”"
  in: "Har {train} inkommit?"
  inspection: "”Jag väntar på din anmälan om tågvägen för {train}.”"
recall: "”Återställ {thing:thing} till stopp, om föraren hinner stanna.”"
say: "”{value}”"
show: "Till {train}: signal {signal}."
write: "Blankett {value} utskriven till {train}: {subject}."
hand: "Blankett {value} lämnad till {train} och kvitterad av: {to:word}."
tell: "{train} underrättas om {subject}."
sign: "Tåganmälningsboken är signerad för {to}."
lower: Sänker ändstöden.
open: Vevar upp bron.
wave: Fartyget vinkas fram.
close: Vevar igen bron.
raise: Höjer ändstöden.

# The wires
kan:
  word: "Kan {train} avgå?"
  when: "Kan {train} avgå då {other} inkommit?"
  right: "Kan {train} avgå på högerspår?"
  part: "Kan {train} avgå, del av sträckan och åter?"
klart:
  word: "Klart {train}"
  when: "Klart {train} då {other} inkommit"
  right: "Klart {train} på högerspår"
  part: "Klart {train}, del av sträckan och åter"
ut:
  other: "{train} ut {value}"
  banked: "{train} ut {value} med påskjutningslok"
in:
  other: "{train} in {value}"
  banked: "{train} in {value} med påskjutningslok"
opposing-train: "mötande tåg"
nej: "Nej {train}"
cancel:
  word: "Klart {train} återtas."
  ut: "”{train} ut” återtas: tåget har inte gått."
obstructed: Hinder på linjen mot {value}.
unobstructed: Linjen mot {value} är åter fri.
whole: "Är {train} helt?"
got-whole: "{train} är helt och har slutsignal igen."
request: "Ge {train} order om {subject} här."
got-request: "Ge {train} order om {subject} i {thing}."
confirm:
  given: "{train} har fått ordern."
  not-given: "{train} gick utan ordern."
got-crossing: "{train} ska korsa {other} i {where} och går först. Ge korsningsorder."
ask: "Får bron öppnas?"
grant: Bron får öppnas.
deny: Bron får inte öppnas nu.
got-locked: Bron är låst.
got-remind: "Har {train} inkommit? Vi saknar anmälan."
wire: "{value}"
held: "{train} hålls kvar utanför {place}."
got-held: "{train} hålls kvar utanför {thing} och står ännu på sträckan."
got-parted: "{train} HAR GÅTT ISÄR. Vagnar står kvar på linjen och tar omkring {value} minuter att hämta."

# The line block
block: "Sträckan blockeras efter {train}. Fältet blir rött."
unblock: "Sträckan friges efter {train}. Fältet blir vitt."
got-block: "Blockklockan ringer: {train} har lämnat {thing}."
got-unblock: "Blockklockan ringer: {train} är inne i {thing} och sträckan är fri."
empty:
  ask: "Jag har inget tåg på blocksträckan. Är den tom?"
  answer: "Inte heller jag har något tåg på blocksträckan. Den är tom."
reset: "Plomben bryts och blockeringen nödutlöses. Fältet blir vitt."
got-reset: "Blockklockan ringer: {thing} har nödutlöst blockeringen."
block-failed: "Linjeblockeringen mellan {start} och {end} är ur bruk. Plomberna bryts, så att signalerna blir fria."
block-mended: "Linjeblockeringen mellan {start} och {end} fungerar igen."

# Wires that fail, and special messages
wire-dead:
  telegraph: "Telegrafen mellan {start} och {end} är ur bruk."
  telephone: "Telefonen mellan {start} och {end} är ur bruk."
wire-mended:
  telegraph: "Telegrafen mellan {start} och {end} fungerar igen."
  telephone: "Telefonen mellan {start} och {end} fungerar igen."
telephone: "Dina anmälningar mot {to} går nu per telefon."
telegraph: "Dina anmälningar mot {to} går åter per telegraf."
board:
  up: "Hinderskylten sätts upp mot {to}."
  down: "Hinderskylten mot {to} tas ned."
status:
  signal: "{place} sköter nu bara signalerna och delar inte linjen."
  block: "{place} är blockställe och delar linjen."
got-status:
  signal: "{thing} är nu signalstation. Tåganmälningarna går vidare till stationen bortom."
  block: "{thing} är åter blockstation."
got-offer:
  signal: "{place} får tills vidare skötas som signalstation."
  block: "{place} ska åter vara blockstation."
notify:
  points: "Vi har växelfel i {place}. Skicka reparatören."
  distant: "En försignal i {place} kan inte visa ”vänta stopp”. Sätt upp varsamhetstavlan vid den."
  overload: "{train} är för tungt för sina bromsar. Får det gå med nedsatt hastighet?"
  power: "{train} orkar inte uppför stigningen ensamt. Får det hjälp?"
  speed: "{train} går med nedsatt hastighet från {place}."
  engine: "{train} har fått förspann."
  retimed: "Vi har fått den ändrade tidtabellen för {train}."
  unreported: "{train} har gått från {place} utan tåganmälan."
  extra: "Extratåg {train} är att vänta."
  banking: "{train} får påskjutning från {place}, och loket återvänder från linjen."
  status: "{place} har skiftat mellan blockstation och signalstation."
got-answer:
  speed: "{train} får gå med nedsatt hastighet, på varsamhetsorder."
  pilot: "{train} får ta ert reservlok som förspann."
  pilot-sent: "{train} får förspann. Ett lok är hos er om omkring 15 minuter."
  join: "Påskjutningsloket får ansluta till {train} under gång."
  no-join: "Inget lok får ansluta till {train} under gång när sikten är dålig."
got-order: "Ge {train} order om {subject}."
got-notice:
  changed: "En signal i {to} är ändrad. Alla tåg dit ska underrättas."
  trolley: "En tralla är ute på linjen mot {to}. Alla tåg ska varnas."
  blocked: "Ett arbetslag är ute på linjen mot {to}. Alla tåg ska varnas."
  over: "Meddelandet om linjen mot {to} gäller inte längre."
got-single-line:
  full: "Enkelspårsdrift: spåret från {start} till {end} är avstängt. Dessa tåg delar det andra, i denna följd: {train}."
  partial: "Ett tåg från {start} till {end} går på orätt spår. Dessa tåg går på det spåret, i denna följd: {train}."
got-double-line: "Båda spåren mellan {start} och {end} är åter öppna."

# The controller's last resort
jam: "Tågledaren: {to} kommer inte vidare. Står det så kvar {value} förs tågen tillbaka."
standstill: "Tågledaren har fört tillbaka tågen och ställt undan dem. Alla klart, tågvägar och order är återtagna: börja om."
taken-back: "{train} är undanställt här. Det växlas fram till sitt spår när det är dess tur."

# Apparatus that fails
fault-found:
  distant-dead: "Huvudsignalen går till kör, men {thing:thing} står kvar i ”vänta stopp”."
  shunting-signal-dead: "{thing:thing} går inte att ställa, så växlingen får ske med handsignaler."
  shunting-signal-stuck: "{thing:thing} går inte tillbaka. Du hänger en säck över den och säger till växlingsfolket."
  cracked: "Du upptäcker en spricka i tungan i {thing:thing}."
  bolt: "Hävstången går över, men du känner att regeln i {thing:thing} inte har gått i lås."
  stuck: "Ledningen slaknar, men {thing:thing} VISAR ÄNNU KÖR."
  distant: "{thing:thing} har inte gått tillbaka till ”vänta stopp”."
  through-dead: "{thing:thing} går inte att ställa till ”genomfart tillåten”."
  through-stuck: "{thing:thing} har inte gått tillbaka till ”genomfart förbjuden”."
  bridge-lock: "Du upptäcker att brons lås har kärvat."
  kit: "Du märker att du inte har några knallsignaler med dig."
out-of-order:
  cracked: "{thing:thing} får bara befaras sakta tills reparatören har varit här."
  bolt: "{thing:thing} kan inte förreglas förrän reparatören har varit här, så ingen signal över den kan visa kör."
  stuck: "{thing:thing} hänger i kör och är ogiltig tills reparatören har varit här."
  interlocking: "Förreglingen är ur bruk. Ingen signal här kan visa kör förrän reparatören har varit här."
  other: "{thing:thing} är ur bruk tills reparatören har varit här."
lock-failed: "Låset på {thing:thing} går inte i."
apparatus-mended: "Reparatören har lagat {thing:thing}."
protect:
  detonators: "En vakt springer ut med stoppsignal och knallsignaler för att skydda {thing:thing}."
  exit: "En vakt springer till {thing:thing} med röd flagga eller lykta."
  other: "En vakt springer ut med stoppsignal för att skydda {thing:thing}."
protected:
  signal: "Vakten är på plats och visar stopp för {thing:thing}."
  distant: "Sträckvakten har satt upp varsamhetstavlan vid {thing:thing}."
rear: "Personalen på {train} får order att skydda tåget bakåt."
jolt: "{train} kränger till i {thing:thing}, i alldeles för hög fart. Personalen kommer att vilja syna tåget."

# Night and fog
dusk: "Det mörknar."
dawn: "Det ljusnar, och lyktorna släcks."
gust: "En hård vindstöt skakar masterna, och signallyktorna fladdrar. Någon kan ha slocknat."
fog: "Dimman lägger sig. Signalerna syns bara på nära håll."
fog-lifted: "Dimman lättar."
lamp-out: "En förare ropar att det inte lyser i {thing:thing}."
light: "Tänder vid {thing:thing}."
fetch: "Hämtat i stationshuset: {to:word}."

# The road
ring: "Vägklockan börjar ringa."
shut:
  word: "Bommarna börjar sakta fällas."
  quickly: "Bommarna fälls hastigt."
barrier-down: "Bommarna är fällda."
lift: "Bommarna lyfts."
cart: "Ett åkdon är instängt mellan bommarna!"
in-sight: "{train} är inom synhåll från vägövergången."
near-miss:
  shunters: "Växlingsfolket hoppar undan när {train} stannar tätt intill dem."
  road: "{train} går över den öppna vägen. Lyckligtvis är ingen där."
  public: "Folk kastar sig undan när {train} kommer in."

# At the platform
through: "Genomfartssignalen vid {thing:thing} visar ”genomfart tillåten” för {train}."
inspected:
  in: "”Infartstågvägen för {train} klar.”"
  out: "”Utfartstågvägen för {train} klar.”"
  both: "”In- och utfartstågvägen för {train} klar.”"
check:
  in-order: "{train} har sina signaler, och tågbefälhavaren är i tjänst."
  wanting: "{train} visar sig sakna slutsignal. Det tar omkring 5 minuter att ordna."
watch-for:
  front: "Du ska se efter frontsignalerna på {train}."
  extra: "Du ska se efter signal 33 eller 34 på {train} när det går."
signals-seen:
  "33": "{train} för signal 33: extratåg {thing} följer efter."
  "34": "{train} för signal 34: extratåg {thing} kommer från motsatt håll."
  front: "{train} för de frontsignaler det ska."
  front-missing: "{train} saknar en frontsignal. Eldaren sätter upp den efter tillrop från plattformen."
bar: "Övergången spärras."
unbar: "Övergången öppnas."
call: "{train} ropas ut i väntsalarna."
crowd: "En folkmassa fyller plattformen ända ut till kanten."
crowd-gone: "Folkmassan har lämnat plattformen."
passengers: "Resande har kommit till {train}, som bara stannar vid behov."
left-behind: "{train} har gått ifrån några av sina resande."
guard-48: "Tågbefälhavaren på {train} visar signal 48: han behöver inte uppehållet."
boarder: "En resande har hoppat på {train} i farten och hänger på fotsteget!"
boarder-safe: "Den resande är välbehållen ombord på {train}, som väntar på ny avgång."
draw-up: "{train} behöver dras fram, förbi tågvägens slut."
drawn-up: "Loket i {train} passerar hinderpålen. Det räcker."
moved: "{train} har flyttat färdigt och står åter hinderfritt."

# Shunting, brakes and engines
shunters: "Växlingsfolket begär växlarna i änden mot {thing}, för omkring {value} minuters arbete."
shunt:
  near: "”Växling medges, ända fram till plattformen.”"
  far: "”Växling medges, men håll er långt från plattformen.”"
cease: "”Avbryt växlingen och dra undan.”"
stow: "{train} växlas undan, så att {thing:thing} blir fritt."
shunters-done: "Växlingen är avslutad."
shunters-resume: "Växlingen har börjat igen: manöversignalen tillåter det fortfarande."
wagons: "Vagnar ställs i ena änden av {thing:thing}, i omkring {value} minuter."
wagons-gone: "Vagnarna dras undan från {thing:thing}."
trouble:
  brakes: "Föraren på {train} begär mer bromskraft."
  overload: "Föraren på {train} anmäler att tåget är för tungt för bromsarna, och att det inte finns fler att bemanna."
  power-brake: "Föraren på {train} anmäler att kraftbromsen är ur bruk."
  power: "Föraren på {train} anmäler att loket inte orkar uppför nästa stigning."
brakes: "Skruvbromsarna i {train} bemannas. Det tar omkring 3 minuter."
unload: "Vagnar sätts av ur {train}. Det tar omkring 6 minuter."
bank: "Reservloket skickas för att skjuta på {train}."
pilot: "Reservloket kopplas före {train}. Det tar omkring 4 minuter."
banker-back: "Påskjutningsloket till {train} har kommit in."
engine-came: "Ett reservlok har kommit och står redo."
