# Skärmens ord. I hjälpens tabeller skiljer " | " ett ord från dess förklaring.
too-small: Fönstret är för litet. Gör det minst 80 tecken brett och 24 rader högt.
unusable: Det här går inte att spela
round: "Övningsrunda, {number} av {total}: {title}"
broken: bröt mot regeln ”{title}”
save:
  title: Spara spelet
  ask: Spelet sparas alltid medan du spelar. Det du sparar med ett namn står kvar som det är nu, så att du kan gå tillbaka hit.
  taken: Det finns redan ett sparat spel som heter ”{name}”.
  close: Behåll det (Esc)
  "yes": Skriv över det
unsaved:
  title: Inte sparat
  text: Du kan spela vidare. Nya försök görs hela tiden, och det står EJ SPARAT på översta raden tills det lyckas.
remove:
  title: Ta bort det sparade spelet?
  text: "{file} tas bort för gott."
  close: Behåll det (Esc)
  "yes": Ta bort det
progress:
  title: "Resultat för {name}"
  own: Dina resultat
  keys: ↑ ↓ läs vidare · → Enter, eller klick på en regel, övar den · Esc stäng
  drill: Öva en regel …
  column: {runs: Senast, kept: Följd, last: Datum}
  rules: Regler som sitter
  weak: Att öva på
  passed: "bäst {score} poäng · {level}"
  not-yet: inte godkänd än
  nothing: Inget är infört än. Varje lektion, övning och fritt spel som du spelar på skärmen räknas.
  legend: ✓ och ✗ är de senaste passen där regeln kom upp, det äldsta först.
button: {ok: OK, close: Stäng (Esc), back: Tillbaka}

menu:
  title: Meny
  motto: I tjänst vid svensk järnväg på 1910-talet
  keys: ↑ ↓ välj · Enter öppna · ‹ Esc tillbaka
  size: "{places} driftplatser, {trains} tåg"
  continue: Fortsätt
  first: Börja här
  next: Nästa lektion
  done: "{passed} av {total}"
  crew: ett lag på {count}
  nameless: gästen
  lessons: {label: Lektioner, about: "Hela kursen, från din första signal till examen. Ta dem i vilken ordning du vill."}
  round:
    label: Övningsrunda
    about: "Övningar på dina svagaste regler, och på dem som det är längst sedan du mötte: {rules}."
  saves:
    label: Sparade spel
    about: Varje spel sparas medan du spelar. Fortsätt ett, eller se dess genomgång.
    over: avslutat
    at: "kl. {time:clock}"
    unusable: går inte att öppna
    copy: "Det här är ett spel av {name}. Du fortsätter på en egen kopia, och originalet lämnas orört."
  go-on: {label: Fortsätt, about: Ta upp spelet där det står.}
  debrief: {label: Genomgång, about: "Poäng, tjänstefel, tidslinje, grafisk tidtabell och tåganmälningsbok."}
  remove: {label: Ta bort …, about: Ta bort filen för gott.}
  trainee: {label: Framsteg, about: "Hur det har gått med lektioner och regler. Varje elev vid datorn har sina egna resultat."}
  progress: {label: Se resultaten, about: "Lektionerna som du har klarat, och hur det har gått med varje regel."}
  switch: {label: "Byt till {name}", about: Fortsätt med den elevens resultat.}
  new-trainee:
    label: Ny elev …
    about: Börja samla resultat under ett eget namn.
    ask: Vad heter eleven? Resultaten sparas bara på den här datorn.
  drills:
    label: Övningar
    about: Några minuter med en enda regel.
    count: "{total} övningar, {core} i grundtjänsten"
    order: Några minuter med en enda regel. Grundplikterna står först i varje område, och är bäst att börja med.
  search: {label: Sök en övning …, about: "Sök en regel på vilket ord som helst i den, och starta dess övning."}
  free: {label: Fritt spel, about: "Ta vilken tjänst du vill på en hel bana, och få fram dagens tåg."}
  together: {label: Spela tillsammans, about: "Var värd för ett spel eller anslut till ett. Var och en tar en tjänst, och datorn sköter resten."}
  join: {label: Anslut till ett spel, about: "Någon annan är värd. Be om adressen och koden, som står i värdens lobby."}
  host:
    label: Var värd för ett spel
    about: Välj vad ni ska spela. Spelet går på den här datorn, och de andra ansluter till det.
    broken: Avbröts, och kan tas upp igen
    crew: Lektioner för ett lag
    free: En hel bana
    saved: Sparade spel
    lessons: Övriga lektioner
  rulebook: {label: Regelbok, about: "Alla regler som du bedöms efter, med paragraf, skäl och övning."}
  language: {label: In English, about: Switch to English.}
  settings: {label: Inställningar, about: "Språket, och vilka tecken som används i bilderna. Change the language here."}
  ascii: {label: Enkla tecken, about: "Rita bara med ASCII, om terminalen visar rutor eller frågetecken i bilderna."}
  unicode: {label: Alla tecken, about: "Rita med linjer, block och symboler igen."}
  quit: {label: Avsluta, about: Gå av tjänsten.}

level:
  guided: {name: Handledd, about: "Visar varje steg och skälet till det, väntar på dig och frågar före en farlig åtgärd."}
  practice: {name: Träning, about: Säger till om varje tjänstefel när det sker. Tips när du ber om dem.}
  exam: {name: Prov, about: "Tyst fram till resultatet. Inga tips, och inget går att ångra."}

briefing:
  you: Du är {role:role} i {place}.
  seat: Tjänst
  seed: Slumptal
  faults: Antal fel
  level: Hjälpnivå
  start: Gå i tjänst
  back: Meny (Esc)
  seed-about: Samma slumptal ger samma dag.
  faults-about: De inträffar var som helst på linjen.
  keys: ↑ ↓ läs vidare · ← → hjälpnivå · Enter gå i tjänst
  keys-free: F2 tjänst · Tab slumptal, fel · F3 plikter · ← → hjälp · Enter börja
  keys-exam: ↑ ↓ läs vidare · Enter gå i tjänst
  keys-crew-exam: ↑ ↓ läs vidare · F2 tjänst · Enter gå i tjänst
  keys-crew: ↑ ↓ läs vidare · F2 tjänst · ← → hjälpnivå · Enter gå i tjänst
  crew: "De här tjänsterna tas i tur och ordning, av dig eller av flera vid tangentbordet: {seats}."
  all-seats: Hela laget, i tur och ordning
duties:
  title: Plikter
  core: {name: Grund (kolleger sköter resten), about: Bara den dagliga tjänsten. Börja här om den är ny för dig.}
  full: {name: Hela regelboken, about: "Alla plikter är dina, med linjeblockering, lyktor, vägar och alla fel."}
  only-full: Den här tjänsten har inga grundplikter, så hela regelboken gäller.
  drill-left-out: Grund, där övningens regel inte ingår. Den går bara att klara när hela regelboken gäller.
  further:
    dispatcher: >-
      Du synar också tåg som börjar här, ser till att lyktorna tänds i skymningen, håller växling och allmänhet ur tågens
      väg och varnar tåg med skriftlig order (F4). När en signal, en ledning eller ett tåg får fel gör du det ofarligt och
      underrättar alla som behöver veta.
    signalman: >-
      Du sköter också lyktorna och eventuella vägbommar, har flagga, lykta och knallsignaler till hands och anmäler fel
      på anläggningen.
    post-keeper: >-
      Du sköter också lyktorna, skyddar en signal som inte går att återställa och ett tåg som hålls vid den, och går över
      till telefon när telegrafen är ur funktion.
  line-block: >-
    Vid linjeblockering ställer du signalen till kör och återställer den bakom tåget, då den spärras; blockera sedan
    fältet. När ett tåg har kommit in med slutsignal och din signal åter visar stopp friger du sträckan bakom det.
place:
  station: station
  hand-station: station med handlagda växlar
  junction: föreningsstation
  hand-junction: föreningsstation med handlagda växlar
  block-post: blockpost
  bridge: bro
  signal-post: signalpost
  halt: hållplats
  siding: sidospår på linjen
  level-crossing: vägövergång

status:
  awaited: väntar på {count} till
  not-started: inte startat
  link: {up: ansluten, silent: INGET SVAR, down: AVBROTT, closed: FRÅNKOPPLAD}
  unsaved: EJ SPARAT
  platform: på plattformen
  at: vid {spot:thing}
  near: nära {spot:thing}
  walking: går till {spot:thing}
  paused: PAUS
  waits: tiden står
  ended: slut
  duties: "{met} av {arose} plikter"
  duties-short: "✓{met}/{arose}"
  goals: "{reached} av {total} mål"

panel:
  trains: Tåg
  telegraph: Telegraf
  routes: Beordrade tågvägar
  points: Växlar och lås
  bridge: Bron
  leave: Medgivande att öppna
  frame-crank: Vevapparat
  frame-lever: Hävstångsställverk
  frame-none: Signalvevar
  block-block: Stationsblockering
  block-key: Tågvägsspärrens nyckel
  block-word: Tågvägshävstänger
  last-seen: som du senast såg
  log: Logg
  goals: Mål

yard:
  stop: stopp
  clear: kör
  failed: FEL
  not-seen: ej sedd
  locked: låst
  siding: sidospår
  vessel: fartyget
  left-out: "+{count} spår visas inte"
  wrong-track: orätt spår
  wrong: orätt
tag: {dispatcher: txp, signalman: sv, pointsman: vv, pointsman-2: vv2, post-keeper: vakt, bridge-keeper: vakt}
kind: {express: snälltåg, passenger: persontåg, mixed: blandat, goods: godståg}

trains:
  none: Inga fler tåg i dag.
  dep: avg {time:clock}
  arr: ank {time:clock}
  pass: genom {time:clock}
  track: sp {track}
state:
  due: väntas
  asked: begärt
  granted: har klart
  coming: på väg
  heard: har visslat
  at-signal: VID SIGNALEN
  entering: går in
  standing: står inne
  stowed: undanställt
  ready: färdigt
  ended: slutar här
  sent: fått avgång
  leaving: går ut
  gone: har gått
  no-tail: UTAN SLUTSIGNAL

wire:
  free: linjen fri
  obstructed: HINDER
  unsigned: "{count} att signera (F3)"
  orders: "{count} att ge (F4)"
  bridge-asked: "{name} vill öppna"
  bridge-given: "{name} får öppna"
  bridge-refused: "{name} har nekats"
  in:
    kan: Kan {train} avgå?
    nej: Nej {train}
    klart: Klart {train} givet {time:clock}
    ut: "{train} ut {time:clock}, på väg"
    in: "{train} in, ej till alla"
    unreported: "{train} ej anmält in"
  out:
    kan: "{train} begärt {time:clock}"
    nej: Nej {train} {time:clock}
    klart: Klart {train} fått {time:clock}
    ut: "{train} ut {time:clock}, ej inne"
    in: "{train} förbi posten {time:clock}"
    unreported: "{train} ej anmält ut"

routes:
  none: Ingen tågväg är beordrad.
  in: "{leg} → spår {track}"
  out: spår {track} → {leg}
  sent: Du är skickad till {spot:thing}.
lever:
  stop: stopp
  clear: kör
  failed: fel
  normal: normal
  reverse: omlagd
  unknown: ej sedd
  ordered: ska läggas
  reported: anmäld lagd
  locked: låst
  unlocked: olåst
  released: frigiven
  used: använd
lock: {route: förreglad, key: kontrollåst, padlock: med hänglås, none: olåst}
key: {frame: "nyckeln: på plats", you: "nyckeln: hos dig", out: "nyckeln: UTE"}

bridge:
  lock: Lås
  supports: Ändstöd
  span: Spann
  locked: låst
  unlocked: OLÅST
  raised: höjda
  lowered: SÄNKTA
  shut: stängt
  opening: ÖPPNAS
  open: ÖPPET
  closing: STÄNGS
  stage: {locked: låst, unlocked: olåst, lowered: stöden sänkta, opening: öppnas, open: öppen, closing: stängs}
leave:
  none: ej begärt
  asked: begärt, inget svar än
  given: medgivet
  refused: NEKAT
  vessel-none: Inget fartyg i sikte
  vessel-waiting: Ett fartyg väntar sedan {time:clock}
  vessel-passing: Ett fartyg passerar

log: {colleague: kollegan, refused: går inte, dropped: "Resten av raden stryks: ”{commands}”."}
card: {news: Under tiden, tutor: Handledaren, tutor-to: "Handledaren, till {seat}", finding: Tjänstefel, accident: Olycka}

advice:
  lobby: Lobby (F7)
  on-duty: Du är i tjänst.
  awaited: Klockan startar när {count} till har anslutit.
  not-started: Klockan har inte startats än.
  link-down: Värden svarar inte, så det du ser kan vara gammalt. Försöker igen …
  next: Nästa
  hint: Tips
  type: Skriv eller klicka
  idle: Inget att göra just nu.
  jammed: Tågen har kört fast. Tågledaren för dem tillbaka tidigast {time:clock}.
  drifting: Inget att göra, tiden ilar.
  real-time: Vanlig fart (PgDn)
  hint-when-free: Tipset kommer så snart du är ledig.
  hint-when-due: Tipset kommer när det finns något att göra.
  not-yet: Det är inte dags för ditt nästa steg än.
  your-move: Något behöver göras.
  ask-hint: Tips (F8)
  exam: Du kan spola fram tills något händer.
  walking: "Du går: {seconds} s kvar."
  busy: "Upptagen: {seconds} s kvar."
  then: "Sedan: {commands}"
  skip: Spola fram (Enter eller F7)
  skipping: Spolar fram …
  stop-skipping: Stanna (F6)
  wanted: "{seat} behövs."
  change-seat: Byt dit (Enter eller F10)
  reading: Klockan står medan du läser.
  paused: Paus.
  go-on: Fortsätt (Enter)
  back: Tillbaka till strax före (F9)
  over: Passet är slut.
  result: Se resultatet (Enter)
notice:
  duty-first: Något behöver göras först. F7 en gång till spolar ändå.
  step-first: Något behöver göras först.
  no-hints: På prov ges inga tips.
  no-undo: På prov går inget att ångra.
  nothing-to-undo: Det finns inget att ångra.
  gone-back: Klockan är åter {time:clock}, så att du hinner undvika misstaget.
  taken-back: Klockan är åter {time:clock}.
  undone: "Ångrat: ”{commands}”."
  undone-more: "Ångrat: ”{commands}” och {more} till."
  no-chores: Den här tjänsten har inga sysslor att lämna över.
  no-chores-in-exam: På prov gör du allt själv.
  continued: Klockan är {time:clock}, som när du lämnade spelet.
  saved: Sparat som ”{file}”.
  noted: Antecknat till genomgången.
  one-seat: Du har bara en tjänst i det här spelet.
  alone: Det finns bara i spel tillsammans med andra.
  host-saves: Värden sparar det här spelet, och du får en kopia när det är slut.
  shared-clock: Andra spelar också, så klockan kan varken spolas eller backas.
  hosts-clock: Det kan bara värden eller instruktören göra.
  only-watching: Du tittar bara på den här tjänsten.
  link-down: Förbindelsen med värden är bruten, så det skickades inte.

line:
  placeholder: Skriv ett kommando, klicka på något eller tryck F2
  tips: Tab fyller i · ↑ ↓ tidigare kommandon · ; mellan kommandon · PgUp PgDn fortare och saktare
  take-step: Tab fyller i ”{command}”
  scroll: Ctrl+↓ visar mer vid ▼
  give: Enter
  clear: Töm (Esc)
  back: ‹ Tillbaka (Esc)
  next-step: Nästa steg
  more: {label: Mer …, about: "Det som sällan behövs, och det som tåget inte ger anledning till just nu."}
  bad-speed: Farten är ett heltal från 1 till {most}, som i "fart 8".
  long-chat: En rad i chatten rymmer högst {most} tecken.
  bad-seat: "”{name}” är ingen av de andra tjänsterna. Laget är: {seats}."
  nothing-to-do: "{thing}: där finns inget att göra i den här tjänsten."
  trainer: Spelet

control:
  help: {typed: hjälp, usage: hjälp, key: Hjälp, help: "Din tjänst, kommandona, tangenterna och spårplanen."}
  actions: {typed: åtgärder, usage: åtgärder, key: Åtgärder, short: Gör, help: En meny med allt du kan göra.}
  register: {typed: bok, usage: bok, key: Boken, short: Bok, help: Tåganmälningsboken och tidtabellen.}
  orders: {typed: order, usage: order, key: Order, help: De order som ska ges till tåg.}
  rules: {typed: regler, usage: "regler [ID]", key: Regler, short: Regel, help: "Regelboken, vid en regel eller ett ord om du anger något."}
  goals: {typed: mål, usage: mål, help: Visa målen och uppgiften.}
  hint: {typed: tips, usage: tips, key: Tips, help: Visa nästa steg och skälet till det.}
  pause: {typed: paus, usage: paus, key: Paus, least: ║, help: "Stanna klockan, eller sätt i gång den igen."}
  speed: {typed: fart, usage: fart N, help: "Låt klockan gå N gånger så fort, tills du behövs."}
  skip: {typed: spola, usage: spola, key: Spola, terse: ►►, help: Spola förbi gångtid eller väntan.}
  undo: {typed: ångra, usage: ångra, key: Ångra, help: Gå tillbaka till före misstaget eller senaste kommandot.}
  chores: {typed: sysslor, usage: sysslor, help: Lämna rutinsysslor till en kollega.}
  seat: {typed: tjänst, usage: "tjänst [ROLL]", help: Byt till en annan av lagets tjänster (F10).}
  note: {typed: anteckna, usage: anteckna TEXT, help: Gör en anteckning till genomgången.}
  chat: {typed: chatta, usage: chatta TEXT, key: Chatt, help: "Skriv till alla, utanför spelet."}
  lobby: {typed: lobby, usage: lobby, key: Lobby, help: "Se vilka som är här, och byt tjänst eller hjälpnivå."}
  save: {typed: spara, usage: "spara [NAMN]", help: Spara spelet som det står under ett namn (Ctrl+S).}
  finish: {typed: avlösning, usage: avlösning, help: Sluta passet och se resultatet.}
  quit: {typed: avsluta, usage: avsluta, key: Sluta, help: Gå till menyn eller avsluta.}

# Hur ett värde läses i ett kommandos menyrad
value:
  time: kl. {value}
  subject: om {value}
  role: "{value}en"
  place: till {value}
  track: spår {value}
  form: på blankett {value}
  wings: "vingar: {value}"
  part: {in: infarten, out: utfarten, both: in och ut}
  crew: {driver: bara föraren, guard: bara tågbefälhavaren}
  matter: {points: växlarna, lever: tågvägshävstången, signal: körsignalen, restore: att återställa signalen, waiting: ett väntande tåg, key: nyckeln, in: inanmälan}

# Bredvid menyraden för ett kommando som låter som ett annat, efter vad det gäller
gloss:
  lock: {route: "hävstången om, håller växlarna"}
  unlock: {route: "hävstången åter, släpper växlarna"}
  release: {route: ger lov att ställa signalen}
  free: {route: låter hävstången läggas tillbaka}
  route: {plain: "in, och ut om inget möte", in: fram till spåret, out: ut på linjen, both: hela vägen}

chores:
  title: Det en kollega gör ger inga poäng
  give: "Lämna över: {chore}"
  take: "Ta tillbaka: {chore}"
  tail: att se efter slutsignaler och andra signaler på tågen
  reports: att anmäla ”ut” och ”in”
  signing: att signera boken
  block: att sköta linjeblockeringen
  public: att se till de resande

danger:
  title: Det vore farligt
  would: "Efter ”{command}” skulle omdömet bli:"
  "no": Låt bli
  "yes": Gör det ändå

leave-game:
  title: Gå av tjänsten?
  text: Spelet är sparat, och du kan fortsätta det från menyn.
  lost: Spelet gick inte att spara, så om du avslutar går det sista förlorat.
  quit: Avsluta
  menu: Till menyn
  finish: Sluta passet och se resultatet
  close: Stanna (Esc)
finish:
  title: Sluta passet?
  text: Du får poäng för plikterna hittills, och passet går inte att fortsätta.
replace-game:
  title: Överge det påbörjade spelet?
  text: "Det gick inte att spara, så det sista går förlorat: {game}."
  close: Behåll det (Esc)
  "yes": Överge det

register:
  title: Tåganmälningsbok och tidtabell, {place}
  only-timetable: Tidtabell, {place}
  towards: Linjen mot {place}
  not-yours: Bara tågexpeditörer och platsvakter för tåganmälningsbok.
  column: {train: Tåg, klart: Klart, ut: Ut, in: In, signature: Signatur, remarks: Anmärkningar, kind: Slag, time: Här, track: Spår, way: Sträcka}
  inbound: "{train} hit"
  outbound: "{train} härifrån"
  signed: ✓ signerat
  unsigned: SIGNERA
  cancelled: klart återtaget {time:clock}
  void: återtaget {time:clock}
  far-in: inne i {place} {time:clock}
  obstructed: Hinder sedan {time:clock}.
  timetable: Tidtabell
  water: tar vatten
  shunt: växlar
  request: behovsuppehåll
  banked: påskjutning
  extra: extratåg
  trial: provkörningståg
  double: dubbelspår
  line-block: linjeblockering
  by-block: linjeblockering
  by-telephone: per telefon
  held: hålls utanför {place} {time:clock}
  note: {right: på högra spåret, part: del av sträckan och åter, banked: med påskjutningslok, when: då mötande tåg inkommit}
  single-line: {full: Fullständig enkelspårsdrift råder., partial: Partiell enkelspårsdrift råder.}
  block-failed: Linjeblockeringen är ur funktion.
  telephone: Tågen anmäls per telefon.
  cut-off: Både telegraf och telefon är ur funktion.

orders:
  title: Order till tåg
  keys: ↑ ↓ tåg eller order · J K L ta en blankett · 1–4 åtgärd
  none: Ingen order väntar.
  for: "Tåg {train}: {subject}"
  state:
    unwritten: Inte skriven än.
    written: "Skriven på blankett {form}. Kvitterad av:"
    given: Tåget har fått den.
    missed: Tåget har gått utan den.
  act: {write: "Skriv på {form}", hand: Överlämna, driver: Förare, guard: Tågbefälhavare, tell: Säg muntligt, confirm: Bekräfta per telegraf}
  take: Bil. {form}
  more: Begär, med mera …
  forms: Blanketterna
  form: {J: Allmän order, K: Korsningsorder, L: Varsamhetsorder}
  how: >-
    Välj ett tåg eller en väntande order, och ta en blankett. En order lämnas till ett stillastående tåg, mot kvitto.
    Skriver du om den dessförinnan rivs den första.
  counterfoils: Stammar
  told: given muntligt

# Blanketterna finns inte bevarade. Ärendena är de i D.R. § 51 pt 1, men orden är våra. En platshållare är en lucka.
form:
  title: Order till tåg {train} (rekonstruerad blankett)
  keys: ↑ ↓ kryssa för · ← → annan blankett · Enter skriv
  heading: {J: Allmän order till tåg, K: Korsnings- (förbigångs-)order, L: Varsamhetsorder till tåg}
  train: Till tåg n:r
  place: Utfärdad i
  time: kl.
  receipt: "Kvitteras: förare {blank} tågbefälhavare {blank}"
  write: Skriv (Enter)
  back: Tillbaka (Esc)
  more: mer
  struck: "[–] Inget sådant finns att fylla i för det här tåget."
  by-hand: "Inte tryckt på denna blankett, men kan skrivas till för hand:"
  not-written: Inte skriven. Kryssa för något annat, eller gå tillbaka.
  exam: På prov står alla ärenden på varje blankett.
  nothing: Det finns inget sådant att fylla i för det här tåget.
  left: vänstra
  right: högra
  crossing: "{train} i {place}"
  station: signalstation
  post: signalpost
  crowd: trängsel på plattformen
  line:
    single-line: "Enkelspårsdrift gäller från {place} till {to}, på {side} huvudspåret. Tåg att korsa: {crossings}."
    wrong-track: "Partiell enkelspårsdrift från {place} till {to}: kör på orätt spår. Tåg att korsa: {crossings}."
    stop: Tåget ska stanna extra i {place}.
    signal: Vid {place} kan {thing} inte användas för tåget. Handsignaler gäller.
    void: Vid {place} är {thing} ogiltig och ska inte åtlydas.
    changed: En signal vid {place} är ny, ändrad eller borttagen.
    flag: Visa signal 33 (34) på tåget från {place} till {to}.
    status: Under detta tågs gång är {place} tillfälligt {status}.
    banking: Ett lok skjuter på tåget från {place} mot {to}.
    crossing: Korsa tåg {other} vid {place}. Ändrat tågspår där, till {track}.
    timetable: "Tidtabellen är ändrad: tåget har nya tider från {place}."
    execution: "Verkställighetsorder: tåget får gå från {place} på sina nya tider."
    unreported: Tåget har inte gått att anmäla från {place} till {to}. Sträckan kan vara upptagen.
    unwarned: Banbevakningen från {place} till {to} har inte nåtts och väntar inte tåget.
    blocked: Linjen från {place} till {to} är avstängd på ett ställe.
    trolley: En tralla är ute på linjen från {place} till {to}.
    track: I {place} tas tåget in på spår {track}.
    short: Räkna med förkortad tågväg in på spår {track} i {place}.
    unlocked: Vid {place} går {thing} inte att förregla.
    slow: Kör högst {speed} km/tim genom {thing} i {place}, som är felaktig.
    speed: Kör högst {speed} km/tim från {place}, på grund av tågets bromsar.
    care: Kör extra varsamt in till (ut från) {place}, på grund av {reason}.

rulebook:
  title: Regelbok (* rekonstruerad)
  search: Skriv för att söka
  keys: ↑ ↓ välj · Tab del av boken · PgUp PgDn läs vidare
  clear: Töm
  shelf: {all: Allt, core: Grund, full: Övriga, unjudged: Bedöms inte}
  about: Om regelboken
  nothing: Ingen regel innehåller de orden.
  practise: Starta övningen (Enter)

result:
  keys: ↑ ↓ läs vidare · ← → välj · Enter öppna
  score: "{score} poäng av 100 (godkänt vid {mark})"
  duties: "Uppfyllda plikter: {met} av {arose}."
  findings: Tjänstefel
  areas: Poäng per område
  back-here: Tillbaka till strax före
  early: AVBRUTET
  why:
    early: Du slutade passet i förtid, kl. {time:clock}. Poängen gäller plikterna fram till dess.
    clean: Alla mål är nådda och alla plikter uppfyllda.
    findings: Alla mål är nådda, och inget farligt har gjorts.
    accident: Det skedde en olycka.
    danger: Ett farligt tjänstefel underkänner passet, oavsett poäng.
    goals: Alla mål nåddes inte.
    score: Poängen räcker inte till godkänt.
    no-duty: Ingen plikt uppstod för dig, och att inte göra något ger inte godkänt.
    second-try: Den här gången gick det bra. Examen räknas bara när den klaras i ett svep.
  button: {again: Igen, debrief: Genomgång, back: Gå tillbaka …, next: Nästa lektion, next-drill: Nästa övning, close: Meny (Esc)}

job:
  station:
    head: Du för befälet på stationen.
    telegraph: Per telegraf begär och medger du linjen, och anmäler varje tåg ut och in.
    line-block: Linjeblockeringen håller isär tågen, så linjen varken begärs eller medges så länge den fungerar.
    both: >-
      Där det finns linjeblockering håller den isär tågen. På övriga linjer begär och medger du linjen per telegraf,
      och anmäler varje tåg ut och in.
    signalman: För varje tåg beordrar du tågvägen, inspekterar den själv, tillkännager att den är klar och friger signalen.
    pointsman: För varje tåg beordrar du tågvägen, inspekterar den, tillkännager att den är klar och ställer själv signalen.
    alone: För varje tåg lägger och låser du tågvägen, inspekterar den och ställer signalen, allt på egen hand.
    platform: Du tar emot tåget på plattformen, ser dess slutsignal och ger det avgång.
  line-block-post: >-
    Din post delar linjen, så att ett tåg kan följa efter ett annat. Ställ signalen till kör bara när linjen framför är
    fri. Se varje tågs slutsignal och återställ signalen. Linjeblockeringen ersätter tåganmälningarna.
  signalman: >-
    Du sköter ställverket. När tågexpeditören beordrar en tågväg lägger du växlarna och låser den med
    tågvägshävstången. Ställ signalen till kör först när han har frigivit den och du inte ser något hinder. Återställ
    signalen bakom tåget, och därefter hävstången och växlarna.
  pointsman: >-
    Du lägger växlarna i ena änden för hand. När tågexpeditören beordrar en tågväg lägger du dem rätt, anmäler det och
    stannar vid dem. När tåget har passerat lägger du tillbaka dem i normalläge. Anmäl alla fel du finner.
  post-keeper: >-
    Din post delar linjen, så att ett tåg kan följa efter ett annat. Ställ signalen till kör bara när linjen framför är
    fri. Se varje tågs slutsignal, återställ signalen och anmäl tåget in bakåt och ut framåt.
  bridge-keeper: >-
    Du släpper tågen över bron och öppnar den för fartyg mellan tågen. För att öppna ska båda signalerna visa stopp och
    båda stationerna ha medgivit det; lås upp, sänk ändstöden och veva. Stäng i omvänd ordning, se på rälsändarna och
    anmäl att bron är låst.
  assistant: >-
    Du inspekterar tågvägar åt tågexpeditören. När han ger dig en går du över den som han skulle ha gjort: spåret,
    växlarna och allt som kan inkräkta på den. Tillkännage att den är klar, och anmäl sedan för honom att den är
    inspekterad.
  crossing-keeper: >-
    Du vaktar en vägövergång. När ett tåg kommer ringer du, fäller bommarna i god tid och ser till att ingen stängs in
    mellan dem. Stoppa tåget om vägen inte är fri. Öppna vägen igen när det har passerat och inget annat är nära.
  signal-post: >-
    Din post har signaler men delar inte linjen, så du gör inga tåganmälningar utan hör dem bara. Ställ signalen till kör
    för varje tåg när du inte ser något hinder, och återställ den bakom tåget.
  halt: >-
    Du sköter en hållplats. När resande väntar på ett tåg med behovsuppehåll visar du det signal 14 i god tid.
  siding: >-
    Du sköter ett sidospår ute på linjen. Lås upp växlarna med nyckeln bara för ett tåg som ska växla där. Lägg dem
    sedan i normalläge, lås dem och sätt tillbaka nyckeln.

help:
  title: Hjälp (← → sidor, ↑ ↓ rulla)
  tab: {job: Tjänst, commands: Kommandon, keys: Tangenter, diagram: Spårplan, signals: Signaler, log: Logg}
  words: Ord som gör detsamma
  keys:
    title: Tangenter
    click: Klick | På tåg, signal, växel, vev, spår, telegram eller kollega, för att se vad du kan göra.
    enter: Enter | Ge kommandot. På en tom rad fortsätter du eller spolar fram.
    tab: Tab, → | Fyll i ordet. På en tom rad fylls steget som visas i.
    history: ↑ ↓ | Tidigare kommandon.
    several: "; | Mellan kommandon. De utförs i tur och ordning, och ”halt” eller ett kommando som inte går stryker dem som väntar."
    escape: Esc | Töm raden, eller lägg undan ett meddelande.
    speed: PgUp, PgDn | Fortare och saktare. Klockan går ner till ×1 när du behövs.
    log: Skift+↑ ↓ | Rulla loggen. Ctrl+↑ ↓, mushjulet eller ett klick på ▼ rullar andra rutor.
    sheets: F1 till F5 | Hjälp, åtgärder, boken, order och regler. Klockan står så länge.
    clock: F6, F7 | Paus, och spola fram.
    help: F8, F9 | Tips, och ångra.
    quit: Ctrl+Q | Gå till menyn, sluta passet och se resultatet, eller avsluta.
  diagram: >-
    Spårplanen visar vad du vet, och det är inte alltid hur det är. Växlarna ritas som du senast såg dem, och på
    linjen överst står ett tåg där det borde vara enligt anmälningarna.
  legend:
    stop: En semafor med vågrät vinge visar stopp. Pilen vid bokstaven visar åt vilket håll den gäller.
    clear: En höjd vinge visar kör. En vinge gäller huvudtågvägen, två eller tre en sidotågväg.
    distant: Försignalen. Skivan syns vid ”vänta stopp” och är fälld vid kör.
    normal: En växel i normalläge, för rakspåret.
    reverse: En omlagd växel. Den väg som inte är lagd har ett avbrott.
    unknown: En växel som har lagts om eller körts över sedan du såg den.
    derailer: En spårspärr som är pålagd, och avlagd.
    route: Ljusa skenor är en låst tågväg. Den står också på dina instrument.
    looked: Du har sett efter och funnit allt i ordning, eller funnit ett fel.
    people: Du, en kollega, och någon som visar handsignal.
    train: Ett tågs lok, och åt vilket håll det går.
    strip: På linjen överst en station, en blockpost och en bro.
    wayside: På linjen överst en signalpost, en hållplats, ett sidospår och en vägövergång.
    double: På linjen överst dubbelspår, och en sträcka med hinder.
    through: Genomfartssignalen, vid ”genomfart förbjuden” och ”genomfart tillåten”.
    public: De resandes övergång, öppen och avstängd.
    crane: Vattenkastaren.
    levers: En vev eller hävstång i normalläge (upp), och omlagd (ner). Signaler är röda, växlar blå och tågvägar gröna.
    crank: En vev på sin axel. Handtaget ● står uppe i normalläge och nere när veven är omlagd.
    wagons: Personvagnar och godsvagnar.
    field: En tågvägs blockfält, spärrat (rött) och frigivet (vitt).
    wrong: En tågväg in från orätt (högra) spåret på dubbelspår, eller ut på det, har -x efter namnet.
    line-block: Ett linjeblockfält, fritt (vitt) och blockerat för ett tåg (rött).
  short:
    title: Förkortningar
    dispatcher: txp | Tågexpeditören, som för befälet på stationen.
    signalman: sv | Signalvakten, som sköter ställverket.
    pointsman: vv, vv2 | Växelvakterna, en i vardera änden.
    assistant: bitr | Biträdet, som får inspektera tågvägar.
    times: ank, avg | Ankomst och avgång.
    track: sp | Spår.
    rules: D.R. | Driftreglementet, reglerna för trafiken. § är en paragraf och pt en punkt i den.
    building: B.F. | Banförordningen, reglerna för hur banan byggs och bevakas.
  channel:
    telegraph: Per telegraf.
    telephone: Per telefon.
    speech: Muntligt.
    seen: Sett eller hört.
    own: Det du själv gör.
    refusal: Apparaten vägrade. Det kostar inga poäng.
    alarm: Något är på tok.
    finding: Ett tjänstefel, alltså ett brott mot reglerna.
    tutor: Handledaren.
    chat: Chatt, utanför spelet.
  hand:
    title: Handsignaler
    "14": 14 | Uppehåll, visas vid en hållplats för ett tåg med behovsuppehåll.
    46a: 46 a | Stopp, svängd. För ett tåg som skulle ha passerat.
    46b: 46 b | Stopp, med röd flagga eller lykta som hålls stilla.
    46c: 46 c | Stanna här, vid ett uppehåll enligt tidtabellen.
    "47": 47 | Varsamhet. Vid behovsuppehåll säger den föraren att tåget ska stanna.
    "48": 48 | Klart.
    "49": 49 | Avgång.
    "50": 50 | Kör, till ett tåg som passerar.
    "51": 51 | Framåt, förbi en signal som inte kan användas.
    "52": 52 | Back, till ett tåg som ska backa.
  whistles:
    title: Visselsignaler
    "39": 39, en kort | Uppfattat.
    "40": 40, en lång | Tåg kommer.
    "41": 41 | Jag vill köra framåt.
    "42": 42 | Jag vill backa.
    "43": 43, tre korta | Beredd att stanna vid stationen.
    "44": 44, två korta | Är det korsande tåget inne?
  carried:
    title: Signaler på tåg
    "33": 33 | Extratåg följer efter.
    "34": 34 | Extratåg kommer i motsatt riktning.
  phrases:
    title: På telegrafen
    kan: Kan 21 avgå? | Får tåg 21 gå?
    klart: Klart 21 | Det får det. Linjen är nu bara 21:s.
    nej: Nej | Inte nu.
    ut: 21 ut | Det har gått.
    in: 21 in | Hela tåget har kommit in.
    when: … då 21 inkommit | Med ”Kan” och ”Klart”, först när 21 har kommit in.
  reconstructed: Numren är reglementets. Hur signalerna såg ut och lät är rekonstruerat.

# De här ersätter posterna med samma namn i ett gemensamt spel.
shared:
  tips: Tab fyller i · ↑ ↓ tidigare kommandon · ; mellan kommandon · säg TEXT talar till kollegerna
  watching: åskådare
  control:
    pause: {help: "Stanna klockan för alla, eller sätt i gång den igen (värd och instruktör)."}
    speed: {help: "Låt klockan gå N gånger så fort för alla (värd och instruktör)."}
    finish: {help: "Bryt spelet för alla (värd och instruktör)."}
  help:
    keys:
      enter: Enter | Ge kommandot. På en tom rad lägger du undan ett meddelande.
      speed: PgUp, PgDn | Fortare och saktare, för värden och instruktören.
      sheets: F1 till F5 | Hjälp, åtgärder, boken, order och regler. Klockan går vidare, och i överkanten står vad som händer.
      clock: F6, F7 | Paus (värd och instruktör), och lobbyn.
      help: F8, F9 | Tips, och chatt.
      quit: Ctrl+Q | Lämna spelet.
