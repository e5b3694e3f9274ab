title: Genomgång
page: {scores: Poäng, findings: Tjänstefel, timeline: Förlopp, graph: Grafisk tidtabell, register: Tåganmälan}
key:
  close: Stäng
  print: Utskrift
  continue: Fortsätt
  page: Nästa sida
  scroll: Rulla
  findings: Se tjänstefelen
  retry: Försök igen från strax före
  drill: Öva på regeln
  finding: Tjänstefel
  timeline: I förloppet
  step: Stega
  leap: Tio steg
  next-finding: Nästa tjänstefel
  explain: Förklara
  seat: Annan befattning
  place: Nästa plats
  time: Tid
  zoom: Zooma
  line: Nästa linje
  rewind: Backa spelet till före detta
  end: Avsluta
  follow: Följ {name}
  following: Följer {name}
record: värdens inspelning
leading: alla följer din skärm
no-link: Förbindelsen med värden är bruten. Du kan läsa vidare.
which-seat: Från vilken befattning?
rewind:
  title: Backa spelet?
  text: Genomgången avslutas och spelet backas för alla till strax före kl. {time:clock}, där det står pausat. Allt som
    hände därefter går förlorat.
  "yes": Backa
  "no": Inte nu
printed: "Öppna den här filen i en webbläsare för att skriva ut den: {file}"

verdict: {unfinished: INTE AVSLUTAT, early: AVBRUTET}
score: "{score} poäng av 100 (godkänt vid {mark})"
score-so-far: Hittills {score} poäng av 100 (godkänt vid {mark})
why:
  unfinished: Spelet står vid kl. {time:clock} och kan fortsättas.
  early: Passet avslutades i förtid, kl. {time:clock}. Poängen gäller plikterna fram till dess.
  clean: Alla mål är nådda och alla plikter uppfyllda.
  findings: Alla mål är nådda, och inget farligt har gjorts.
  accident: Det skedde en olycka.
  danger: Ett farligt tjänstefel underkänner passet, oavsett poäng.
  goals: Alla mål nåddes inte.
  score: Poängen räcker inte till godkänt.
  together: Poängen gäller alla tillsammans.
  taken-over: Datorns personal spelade fram till kl. {time:clock}, och dess arbete räknas in i poängen.
  no-duty: Ingen plikt uppstod, och att inte göra något ger inte godkänt.
fact: {trainee: Elev, duty: I tjänst, help: Hjälp, record: Arbete}
by-computer: Datorn i alla befattningar
computer: datorn
own-level: Var och en valde själv
people: Poäng per person
person: {passed: ✓ godkänd, failed: ✗ inte godkänd, unfinished: hittills, no-duty: ingen plikt uppstod}
met: "{met} av {arose} plikter"
takes: "{name} tar över befattningen."
relieved: Datorns personal tar över befattningen.
goals: Mål
areas: Poäng per område
seats: Poäng per befattning
no-duty: ingen plikt uppstod
more: "… och {count} till"

accident: Olycka vid {place}
count: "{number} av {total}"
no-findings: Inga tjänstefel. Alla plikter som uppstod blev uppfyllda.
no-duties: Inga tjänstefel. Ingen plikt har uppstått.
part: {happened: Händelse, rule: Regel, why: Varför, amiss: Brister, before: Tidigare}
on-the-line: "Tåg [{train}] är markerat på linjen, ovanför bangården"

seen: Som du såg det
seen-by-staff: Som det sågs
really: Som det var
no-scene: Det finns ingen bild från den här befattningen vid den här tidpunkten.
no-moments: Här har inget hänt ännu.
who: {unseen: osett, tutor: handledare, note: din anteckning, note-by: "anteckning av {name}", accident: olycka}
amiss-title: Brister just då
switch: Tryck V för att se det som inte syntes från den här befattningen.
nothing-amiss: Här var allt i sin ordning.
known: känt då
unknown: okänt då
amiss:
  defect: "{thing:thing}: {what}"
  lie: "{thing:thing}: i själva verket {what}"
  wrong-lie: "{thing:thing}: {what}, vilket är fel för {train}"
  signal: "{thing:thing} kan inte ställas till kör"
  stuck: "{thing:thing} fastnar i kör"
  distant: "{thing:thing} fastnar i kör"
  through-stuck: "{thing:thing} fastnar i kör"
  shunting-signal-stuck: "{thing:thing} fastnar i kör"
  distant-dead: "{thing:thing} går inte att ställa"
  through-dead: "{thing:thing} går inte att ställa"
  shunting-signal-dead: "{thing:thing} går inte att ställa"
  bolt: "{thing:thing}: regeln går inte i lås"
  cracked: "{thing:thing}: tungan är spräckt"
  interlocking: Förreglingen är ur bruk
  hoist: "{thing:thing}: lyktan fastnar på väg upp"
  bridge-lock: Brons lås är ur bruk
  cart: En skjuts är nära vägövergången
  trapped: En skjuts står mellan bommarna
  changed: "{thing:thing} har ändrats, och förarna känner inte igen den"
  other: "{thing:thing} är ur bruk"
  unlit: "{thing:thing} saknar ljus"
  astray: "{seat:role} borta från sin post"
  obstructed: Linjen mellan {one} och {other} är spärrad

graph:
  planned: planerat
  actual: verkligt
  finding: tjänstefel
  reading: En lutande linje är ett tåg i rörelse, en vågrät ett tåg som står stilla.
register:
  title: Tåganmälningsboken i {place}, som den såg ut kl. {time:clock}
  reading: "Klart: linjen medgavs för tåget. Ut: det avgick. In: det kom fram."

# What really happened, whether or not anyone knew.
fault:
  signal: "{thing:thing} i {place} går sönder och kan inte ställas till kör."
  tongue: "Tungan i {thing:thing} i {place} sluter inte mot rälen."
  object: "En kärra lämnas för nära {thing:thing} i {place}."
  wagon: En vagn på sidospåret i {place} lämnas för nära tågspåret.
  crane: Vattenkastarens arm i {place} lämnas utsvängd över spåret.
  rail-ends: Rälsändarna på bron vid {place} möts inte.
  obstacle: "Ett timmerlass rasar över {thing:thing} i {place}."
  misplaced: "Någon lämnar {thing:thing} i {place} olåst och i fel läge."
  shunting: Vagnar flyttas på sidospåret i {place}.
  watering: Vattenkastaren i {place} används.
  absent: En av de anställda i {place} lämnar sin post.
  tail: Tåg {train} tappar sin slutsignal.
  late: Tåg {train} får ett lokfel som kommer att försena det.
  obstruction: Ett hinder spärrar linjen mellan {place} och {thing}.
  vessel: Ett fartyg kommer till {place} och vill ha bron öppnad.
  crossing: Tågledaren vill sända tåg {train} vidare från {place} före det mötande tåget.
  cracked: "Tungan i {thing:thing} i {place} får en spricka."
  bolt: "Regeln i {thing:thing} i {place} går sönder."
  through-dead: "Genomfartssignalen på {thing:thing} i {place} går sönder och kan inte ställas."
  through-stuck: "Genomfartssignalen på {thing:thing} i {place} går sönder och kommer att hänga i kör."
  distant: "Försignalen till {thing:thing} i {place} går sönder och kommer att hänga i kör."
  distant-dead: "Försignalen till {thing:thing} i {place} går sönder och kan inte ställas."
  stuck: "{thing:thing} i {place} går sönder och kommer att hänga i kör."
  shunting-signal-dead: Manöversignalen i {place} går sönder och kan inte ställas.
  shunting-signal-stuck: Manöversignalen i {place} går sönder och kommer att hänga i kör.
  interlocking: Förreglingen i {place} går sönder. Ingen signal där kan visa kör.
  lamp: "Lyktan i {thing:thing} i {place} slocknar."
  hoist: "Lykthissen i {thing:thing} i {place} kärvar. Lyktan kommer att fastna på väg upp."
  cart: En skjuts är på väg mot vägövergången vid {place}.
  bridge-lock: Brons lås vid {place} går sönder. Det kommer att kärva efter nästa öppning.
  kit: Signalvakten i {place} saknar sina knallsignaler.
  line-block: Linjeblockeringen mellan {place} och {thing} slutar fungera.
  telegraph: Telegrafen mellan {place} och {thing} bryts.
  telephone: Telefonen mellan {place} och {thing} bryts.
  wires: Alla ledningar mellan {place} och {thing} rivs ned.
  parting: Ett koppel i tåg {train} är svagt. Tåget kommer att gå av ute på linjen.
  stall: Loket i tåg {train} håller ångan dåligt. Tåget kommer att bli stående på linjen.
  overrun: Tåg {train} bromsar dåligt. Det kommer att glida förbi en infartssignal i stopp.
  front: Tåg {train} saknar sina frontsignaler.
  unready: Tåg {train} är inte i skick att avgå.
  banker: Påskjutningsloket för tåg {train} kommer att bli efter.
  brakes: Föraren på tåg {train} kommer att begära fler bromsar i {place}.
  overload: Tåg {train} kommer att ha för få bromsar för sin last i {place}.
  power-brake: Tåg {train} kommer att mista sin genomgående broms i {place}.
  power: Tåg {train} kommer att behöva ett annat lok i {place}.
  boarder: Någon kommer att hoppa på tåg {train} när det lämnar {place}.
  no-traffic: Ingen behöver att tåg {train} stannar i {place}.
  forward: Tåg {train} kommer att begära att få köra fram i {place}.
  back: Tåg {train} kommer att begära att få backa i {place}.
  draw-up: Tåg {train} kommer att behöva dras längre fram i {place}.
  passengers: Någon vill att tåg {train} stannar i {place}.
  retimed: Tågledaren ger tåg {train} nya tider från {place}.
  fog: Dimma lägger sig över hela linjen.
  crowd: En folkmassa samlas på plattformen i {place}.
  shunters: Växlingsfolket i {place} har arbete att göra i änden mot {thing}.
  wagons: "Vagnar ska ställas upp i bortre änden av {thing:thing} i {place}."
  single-line: Ett av spåren mellan {place} och {thing} ska stängas av.
  wrong-track: Ett tåg ska gå på orätt spår från {place} till {thing}.
  signal-station: Tågledaren erbjuder {place} att stå utanför tåganmälan.
  trolley: Ett arbetslags tralla går ut på linjen mellan {place} och {thing}.
  blocked: Ett arbete börjar på linjen mellan {place} och {thing}.
  new-signal: En signal i {thing} ändras, och tåg från {place} måste underrättas.
