# A line of the log for each event. Who acts or speaks is shown beside it.
brought: "{train} växlas fram till {thing:thing}."
whistle:
  "40": "{train} visslar: en lång (40, tåget kommer)."
  "43": "{train} visslar: tre korta (43, beredd att stanna på stationen)."
  "44": "{train} visslar: två korta (44, har korsande tåg inkommit?)."
waiting: "{train} har stannat vid {thing:thing}."
overran: "{train} hann inte stanna och har gått förbi {thing:thing}."
entered: "{train} passerar {thing:thing}."
stopped: "{train} har stannat på {thing:thing}."
guard-ready: "Tågbefälhavaren på {train} anmäler klart."
departed: "{train} sätter i gång."
passed: "{train} går igenom."
left: "{train} har lämnat driftplatsen."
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
restore: "{thing:thing} visar åter stopp."
route: "”Lägg tågväg för {train}, {thing:thing}: {to:thing}.”"
track: "”{train} tas på {thing:thing}.”"
announce: "”Tågvägen för {train} klar.”"
ready:
  word: "”Växlarna ligger rätt för {train}.”"
  "48": "Signal 48: växlarna ligger rätt för {train}."
report:
  signal: "”Det går inte att ställa {thing:thing} till kör.”"
  locked: "”Bron är låst.”"
  other: "”Det gäller {thing:thing}: {value:word}.”"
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
say: "”{value}”"
show: "Till {train}: signal {signal}."
write: "Formulär {value} utskrivet till {train}: {subject}."
hand: "Formulär {value} lämnat till {train} och kvitterat av: {to:word}."
tell: "{train} underrättas om {subject}."
sign: "Tåganmälningsboken är signerad för {to}."
lower: Sänker ändstöden.
open: Vevar upp bron.
wave: Fartyget vinkas fram.
close: Vevar igen bron.
raise: Höjer ändstöden.

# The wires
kan: "Kan {train} avgå?"
klart: "Klart {train}"
nej: "Nej {train}"
ut: "{train} ut {value}"
in: "{train} in {value}"
cancel: "Klart {train} återtas."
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
recall: "”Återställ {thing:thing} till stopp, om föraren hinner stanna.”"
