title: Instruktör
clock:
  waiting: EJ STARTAT
  paused: PAUS
  over: SLUT
link:
  up: ansluten
  down: BRUTEN
  trying: Förbindelsen med värden är bruten. Försöker igen; inget kan skickas så länge.
  closed: Förbindelsen med värden är stängd.
hint:
  waiting: Klockan väntar. Starta den när alla har fått en befattning.
  running: Klicka på en plats för att se den. Ingen får veta vad du ser eller ställer till.
  paused: Spelet är pausat för alla.
  over: Spelet är slut. Led genomgången, eller backa spelet.
key:
  waiting: Starta
  running: Paus
  paused: Kör
  fault: Störning
  rewind: Backa
  debrief: Genomgång
  end: Slut
  lobby: Lobby
  chat: Chatt
  leave: Lämna
  go: Gå till
really: Som det verkligen är
seen-by: Sett av {seat:role}
nothing-amiss: Här är allt i sin ordning.
known: känt
unknown: inte upptäckt
pane:
  log: Logg
  findings: Tjänstefel
  faults: Störningar
  people: Deltagare
  chat: Chatt
empty:
  log: Här har inget hänt på en stund.
  findings: Inga tjänstefel hittills.
  faults: Inga störningar. Tryck F för att lägga in en.
  people: Ingen har anslutit ännu. Koden står i lobbyn.
  chat: Tryck C för att skriva till alla.
person:
  away: borta
  left: har gått
  seatless: utan befattning
chat: Till alla, utanför spelet. Enter skickar, Esc avbryter.
waits: Väntar på ett rimligt tillfälle.
planned: Planerad till kl. {time:clock}.
absent: '{seat:role} i {place} lämnar sin post.'
set: Störningen är inlagd i tysthet. Den inträffar vid första rimliga tillfälle.
minutes: '{count} min'
usual: Så länge som vanligt
until-cleared: Tills personalen har röjt undan det
no-faults: Här går inget att lägga in
train: Tåg {train}, {start}–{end} ({time:clock})
towards: Mot {place}
menu:
  go: Vilken plats vill du se?
  fault: 'Störning eller försening: var?'
  rewind: Backa spelet och pausa det
back:
  accident: Till före olyckan
  finding: Till före ett tjänstefel
  start: Till början ({time:clock})
ask:
  'no': Inte nu
  debrief:
    title: Kalla alla till genomgång?
    text: Spelet pausas och alla får se hela sanningen hittills, även de störningar som ingen har upptäckt än. Spelet
      kan fortsätta efteråt.
    'yes': Kalla alla
  end:
    title: Avsluta spelet?
    text: Det tar slut för alla, med poäng för plikterna hittills, och genomgången öppnas.
    'yes': Avsluta spelet
  leave:
    title: Lämna spelet?
    text: De andra är kvar. Om spelet är pausat förblir det så tills värden eller en instruktör startar det.
    'yes': Lämna
group:
  delays: Förseningar
  trains: Fel på ett tåg
  stops: Under ett tågs uppehåll
  signals: Signaler
  points: Växlar och förregling
  yard: Bangården och dess folk
  line: Linjen och vädret
  wires: Telegraf, telefon och linjeblockering
kind:
  late: Lokfel försenar ett tåg
  stall: Ett tåg blir stående på linjen
  retimed: Ett tåg får nya tider
  crossing: Ett tågmöte flyttas
  tail: Slutsignalen tappas
  front: Frontsignalerna saknas
  parting: Tåget går av på linjen
  overrun: Det glider förbi en signal i stopp
  unready: Det är inte i skick att avgå
  banker: Påskjutningsloket blir efter
  brakes: Föraren begär fler bromsar
  overload: För få bromsar för lasten
  power-brake: Den genomgående bromsen slutar fungera
  power: Ett annat lok behövs
  forward: Det begär att få köra fram
  back: Det begär att få backa
  draw-up: Det måste dras längre fram
  no-traffic: Ingen behöver att det stannar
  passengers: Någon vill att det stannar
  boarder: Någon hoppar på när det går
  signal: En signal kan inte ställas till kör
  stuck: En signal hänger i kör
  distant: En försignal hänger i kör
  distant-dead: En försignal kan inte ställas
  through-stuck: En genomfartssignal hänger i kör
  through-dead: En genomfartssignal kan inte ställas
  shunting-signal-stuck: Manöversignalen hänger i kör
  shunting-signal-dead: Manöversignalen kan inte ställas
  lamp: En signallykta slocknar
  hoist: En lykta fastnar på väg upp
  new-signal: En signal vid nästa station ändras
  tongue: En växeltunga glappar
  cracked: En växeltunga spricker
  bolt: En regel går sönder
  interlocking: Förreglingen går sönder
  obstacle: Timmer rasar över ett spår
  shunting: En vagn lämnas för nära tågspåret
  watering: Vattenkastaren lämnas över spåret
  shunters: Växlingsfolket har arbete att göra
  wagons: Vagnar ska ställas upp på ett spår
  crowd: En folkmassa samlas på plattformen
  absent: Någon lämnar sin post
  kit: Signalvakten saknar knallsignaler
  obstruction: Linjen spärras av ett hinder
  trolley: Ett arbetslags tralla går ut
  blocked: Ett arbete börjar på linjen
  single-line: Det ena av två spår stängs av
  wrong-track: Ett tåg ska gå på orätt spår
  signal-station: Stationen får stå utanför tåganmälan
  fog: Dimma över hela linjen
  cart: En skjuts kommer till vägövergången
  vessel: Ett fartyg vill ha bron öppnad
  bridge-lock: Brons lås går sönder
  telegraph: Telegrafen bryts
  telephone: Telefonen bryts
  wires: Alla ledningar rivs ned, för dubbla tiden
  line-block: Linjeblockeringen slutar fungera
