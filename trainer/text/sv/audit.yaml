# Granskningen och planen. `found` och `wanted` är de två halvorna av en anmärkning.
things: "{kind:word} {names}"
thing: "{kind:word}"
where: "{place}, {things}"
not-a-save: "{file}: är ett sparat spel. Ange linjen eller lektionen i stället."

area:
  line: Banan
  crossing: Vägövergångar
  tracks: Spår och bangårdar
  wires: Telegraf och telefon
  points: Växlar och spårspärrar
  signals: Signalernas placering
  bridge: Broar
  locking: Förregling
  frames: Ställverk

level:
  shall: Skall
  should: Bör

finding:
  shall: "{where}: {measured}. Krav: {required} ({cite})."
  should: "{where}: {measured}. Råd: {required} ({cite})."

excuse:
  transition: Räknas inte under övergångstiden.
  by-hand: Räknas inte på en station utan ställverk, där det vilar på personalen.
  headshunt: >-
    Räknas inte, eftersom nästa plats ligger för nära och planeraren räknar med ett utdragsspår som håller växlingen
    borta från den infarten.

report:
  tag:
    shall: fel
    should: råd
    excused: notering
  passed: "{name} klarar granskningen. Platser: {places}. Fel: {faults}. Råd: {advice}."
  failed: "{name} klarar inte granskningen, men går ändå att spela. Platser: {places}. Fel: {faults}. Råd: {advice}."
  explain: "\"trainer rules {rule}\" förklarar en kontroll."

book:
  heading: Hur en linje ska vara byggd
  part: kontrolleras av "trainer audit"
  about: >-
    De här kontrolleras av "trainer audit" och bedöms aldrig under spel. Ett brutet "skall" underkänner linjen, och
    ett "bör" är ett råd. 1955 års normer gäller bara för en linje som har valt dem.

fitting:
  speed-boards: hastighetstavlor
  telegraph: skrivande telegraf
  telephone: telefon
  box-telephone: telefon till signalvakten
  approach-warning: tågankomstsignalering
  lighting: belysning
  clock: ur
  marked-crossing: utmärkt övergång
  headshunt: utdragsspår
  trap-sidings: skyddsspår
  catch-siding: säkerhetsspår
  buffer-stops: stoppbockar
  derailer: spårspärr eller skyddsväxel för sidospåret
  bridge-guard: skyddsväxel eller brosignal
  point-marks: nummer och normalläge för växlarna
  padlocks: lås
  locking-bars: växelspärrskena
  frame-lock: lås för vevarna
  interlocking: förregling med signalerna
  home-signals: huvudsignal åt varje håll
  through-locking: förregling och självåtergång för genomfartssignalerna
  halt-signal: hållplatssignal
  crane-lamp: lykta på vattenkastaren
  barriers: grindar eller bommar
  bell: ringklocka
  hand-lifting: möjlighet att lyfta bommarna för hand
  separate-winches: en vev för varje väg
  barrier-lamps: skärmar och lyktor på bommarna
  repeater: kontrollanordning
  three-aspects: försignal med tre signalbegrepp
  distant-coupling: koppling till försignalen

found:
  lacking: saknar {fitting}
  lacking-though: saknar {fitting}, fast {because}
  no-distant: saknar försignal, fast {because}
  no-exit-signal: saknar utfartssignal mot {name}, fast {because}
  restriction: "{length} m av linjen är nedsatt från {usual} till {speed} km/h"
  public-crosses: de resande måste gå över ett spår
  outside-shunting: det ofta växlas utanför infartssignalen
  double-ends: dubbelspåret slutar här
  overtaking-track: det ligger intill ett huvudspår på dubbelspårig bana
  fall: banan från {name} faller {fall:g} ‰ mot bron
  own-house: ställverket har eget hus
  whistle-unheard: visslan inte hörs
  fenced: banan är inhägnad
  out-of-call: bommarna sköts från {value} m, alltså mer än {limit} m
  hidden-road: vakten inte ser vägen
  poor-sight: sikten är {value} m, alltså mindre än {limit} m
  lines-part: "{lines} linjer går ut i den änden"
  line-block: den sträckan har linjeblockering
  unwatched: tågexpeditören inte kan övervaka {points}
  worked-by-another: "{points} kan läggas om utan tågexpeditören"
  shunting-reaches: växlingen kan nå bron
  hidden-signal: den inte syns från plattformen
  protects-bridge: den skyddar en rörlig bro
  fast: hastigheten är {speed} km/h, alltså över {limit}
  wings: signalen har {wings} vingar
  on-the-line: växeln ligger ute på linjen
  no-route-locking: tågvägsförregling inte finns för {routes}
  railway-crossing: en annan järnväg korsar i plan
  main-track: huvudspåret {track} är nummer {number} av {of} från stationshuset, och gångtunnel saknas
  no-lock-for: varken lås eller förregling för {routes}
  fouling-gap: "{value} mm mellan rälerna vid hinderpålen"
  no-line-block: "ingen linjeblockering mot {name}, där trafiken är tät (tåg under den livligaste timmen: {trains})"
  barrier-clearance: bommarna står {value} mm utanför det fria rummet
  closing-time: bommarna fälls på {value} s
  warning-time: förringningen varar {value} s
  warning-strokes: "slag i förringningen: {value}"
  automatic-bell: ringningen börjar {value} m ut, {seconds:g} s före ett tåg i {speed} km/h
  worked-from: bommarna vid en livlig väg sköts från {value} m
  crossing-signals: "vägkorsningssignaler: {value}"
  crossing-sight: vägkorsningssignalen eller repetersignalen syns på {value} m
  marker: märket står {value} m ut
  no-marker: inget märke står före korsningen
  t-signal: en T-signal för {points} växlar
  right-hand: står till höger om sitt spår
  outside-points: står {value} m utanför yttersta växeln
  before-bridge: står {value} m framför bron
  past-fouling: står {value} m bortom hinderpålen
  open-siding: inget håller växlingen på sidospåret borta från tågvägarna
  no-through-signals: saknar genomfartssignaler, fast {name} på samma sträcka har sådana
  distant: försignalen står {value} m framför den
  distant-on: försignalen står {value} m framför den, vid {speed} km/h och medellutningen {climb:+g} ‰
  distant-sight: försignalen syns på {value} m
  not-interlocked: förregling saknas för {routes}
  no-detection: läggs om från ställverket utan kontroll av tungorna
  by-word: signalvakten kan ställa till kör på enbart muntlig order
  route-wings: "antal vingar: {wings}"
  clear-together: kan få körsignal samtidigt för tåg som kan mötas
  from-frame: "{value} m från ställverket"
  distant-from-frame: försignalen står {value} m från ställverket
  cranks: ställverket har {value} vevar, varav {spare} i reserv

wanted:
  fitting: "{fitting}"
  least-m: minst {limit} m
  least-mm: minst {limit} mm
  least-s: minst {limit} s
  least-count: minst {limit}
  most-m: högst {limit} m
  no-railway-crossing: ingen sådan korsning mellan stationer
  main-track: det yttersta spåret, {track}, som huvudspår
  lock: lås eller förregling för varje tågväg
  line-block: linjeblockering
  automatic-bell: minst {seconds} s, det vill säga {limit} m
  own-masts: en signal i varje ände, när växlarna är fler än en
  exit-signal: utfartssignal
  left-hand: till vänster
  before-road: mer än {limit} m, där vägen korsar
  before-fouling: vid pålen eller före den
  shunting-signal: manöversignal eller spårspärr
  through-signals: genomfartssignal på varje infartssignal
  distant: försignal
  table: "{limit} m"
  table-or-braking: "{limit} m, eller åtminstone de {braking} m som tågen behöver för att stanna"
  beyond-table: >-
    de {braking} m som tågen behöver för att stanna, eller lägre hastighet, eftersom tabellen inte räcker så långt
  within-home: högst {limit} m, där infartssignalen står
  interlocked-fast: förregling, eftersom {speed} km/h är över {limit}
  interlocked-passenger: förregling i persontågens tågvägar
  interlocked-goods: förregling i blandade tågs och godstågs tågvägar
  interlocked-through: förregling av medväxlar i genomfartstågvägar
  detection: kontroll av båda tungorna
  release: stationsblockering eller tågvägsspärr, eller att tågexpeditören själv sköter signalerna
  locked-first: att hela tågvägen är låst innan signalen friges
  one-wing: 1 för huvudtågväg
  more-wings: 2 eller 3 för sidotågväg
  kept-apart: förregling som bara tillåter en i taget
  lever-reach: högst {limit} m med hävstänger, i undantagsfall {most} m
  crank-reach: högst {limit} m med vevar
  cranks: högst {limit}, annars hävstångsställverk

plan:
  heading: "{name} · km {km} · {kind}"
  kind:
    station: station
    block-post: blockpost
    signal-post: signalpost
    bridge: rörlig bro
    halt: hållplats
    siding: lastplats
    level-crossing: vägövergång
  frame:
    crank: Vevapparat
    lever: Hävstångsställverk
    none: Handbetjänad
  release:
    block: stationsblockering
    key: tågvägsspärr
    word: utan stationsblockering och tågvägsspärr
  facts: "{frame}, {release}. {loop} m mellan hinderpålarna."
  staff: "Personal: {staff:role}."
  house: stationshus
  siding: sidospår
  signal:
    home: "Infartssignal från {name}, {distance} m utanför växlarna. Vingar: {wings}."
    protecting: Skyddssignal från {name}, {distance} m ut.
    exit: Utfartssignal mot {name}.
    distant: Försignal {distant} m.
  points:
    central: "Läggs om från ställverket: {names}."
    route: "Läggs om för hand, förreglas från ställverket: {names}."
    key: "Läggs om för hand, med kontrollås: {names}."
    padlock: "Läggs om för hand, med hänglås: {names}."
  column:
    route: Tågväg
    way: Väg
    signal: Signal
    conflicts: Spärrar
    hostile: Fientliga
    needs: Kräver
  line:
    bridge: bron låst
    other: "{name} i stopp"
    block: linjeblocket fritt
  symbols: A► signal, för tåg åt det hållet   o försignal   × spårspärr   ┤ stoppbock   ╫ väg
  legend: "+ förreglad i normalläge   - förreglad omlagd   ( ) behövs, men förreglas inte av tågvägen"
  legend-more: >-
    A/2 är signal A med två vingar. Tågvägar som spärrar varandra kan inte låsas samtidigt, och fientliga kan inte få
    körsignal samtidigt. Tågvägar med -x går på högerspår. Skisserna är inte skalenliga.
  long-form: >-
    Den långa formen: allt som planeraren valde, utskrivet för redigering. Det du stryker planeras på nytt. Om du
    ändrar en plats spår, linjer, ställverk eller personal, stryk då även dess points, signals och routes. Kör sedan
    "trainer audit" och "trainer verify".
  exists: "{file}: finns redan och lämnas orörd. Välj ett annat namn."
  too-long: "{file}: skrevs inte, eftersom linjens långa form skulle överskrida gränsen {limit} MB för en linjefil."

BF-01.2:
  title: Hastighetstavlor
  cite: B.F. § 01 pt 2
  text: >-
    Där tågen alltid måste köra saktare på en del av linjen visar tavlor hur fort och hur långt. En sträcka räknas som
    nedsatt om den är långsammare än den snabbaste på samma linje.

BF-02.1:
  title: Ingen bankorsning på linjen
  cite: B.F. § 02 pt 1
  text: Mellan stationerna får två järnvägar bara korsa varandra med bro.

BF-03.1:
  title: Bommar på inhägnad bana
  cite: B.F. § 03 pt 1
  text: Om banan måste ha stängsel behöver varje väg över den grindar eller bommar.

BF-03.2:
  title: Bommar står fritt och går att lyfta
  cite: B.F. § 03 pt 2, 6
  text: >-
    En bom står 500 mm eller mer från det fria rummet. Den som blir instängd kan lyfta den för hand, och det märker
    vakten.

BF-03.3:
  title: Klocka vid avlägsna eller skymda bommar
  cite: B.F. § 03 pt 3
  text: Om vakten står mer än 50 m bort, eller inte ser vägen, varnar en klocka före och under fällningen.

BF-03.5:
  title: Tid att komma av övergången
  cite: B.F. § 03 pt 4–5
  text: Förringningen varar i minst 15 sekunder med minst 10 slag, och fällningen tar sedan minst 15 sekunder till.

BF-03.7:
  title: Ringverket börjar i tid
  cite: B.F. § 03 pt 7
  text: Där ett ringverk ersätter vakten är även det snabbaste tåget minst 30 sekunder bort när det börjar ringa.

BF-03.8:
  title: En livlig väg sköts på nära håll
  cite: B.F. § 03 pt 8
  text: Bommarna vid en livligt trafikerad väg sköts från högst 300 till 400 m. Granskningen drar gränsen vid 400.

BF-03.9:
  title: Varje väg stängs för sig
  cite: B.F. § 03 pt 9
  text: En vakt med flera vägar kan stänga en och låta de andra vara öppna.

BF-03.12:
  title: Bommarna visar sitt läge
  cite: B.F. § 03 pt 12
  text: Vid en bevakad övergång visar skärmar om dagen och lyktor om natten om vägen är stängd.

BF-04.1:
  title: Utmärkt väg över spåren
  cite: B.F. § 04 pt 1
  text: Resande som måste gå över ett spår får tydligt se var de ska gå.

BF-05.1:
  title: Telegraf mellan blockställen
  cite: B.F. § 05 pt 1
  text: >-
    Varje station och blockpost har en telegraf som skriver på remsa. En blockpost med linjeblockering får nöja sig
    med telefon.

BF-05.2:
  title: Telefon längs linjen
  cite: B.F. § 05 pt 2
  text: En station kan ringa till nästa, och till posterna och vakterna på vägen dit.

BF-05.3:
  title: Telefon till signalvakten
  cite: B.F. § 05 pt 3
  text: >-
    En tågexpeditör som inte kan tala direkt med sin signalvakt har telefon till honom. Så är det överallt där
    ställverket har eget hus.

BF-05.4:
  title: Varsel om tåg som inte hörs
  cite: B.F. § 05 pt 4
  text: Om visslan inte brukar höras till stationen varslar en klocka eller liknande om tåget.

BF-06.1:
  title: Huvudtågvägen ligger ytterst
  cite: B.F. § 06 pt 1
  text: >-
    Där de resande går över spåren behöver de inte gå över huvudtågvägen för att nå de andra.

BF-06.2:
  title: Utdragsspår vid mycket växling
  cite: B.F. § 06 pt 2
  text: >-
    En station som ofta skulle behöva växla ut förbi infartssignalen, på en tätt trafikerad linje, har ett eget spår
    för det.

BF-06.3a:
  title: Skyddsspår där dubbelspåret slutar
  cite: B.F. § 06 pt 3
  text: >-
    Ett tåg som inte lyckas stanna leds in på ett skyddsspår och inte ut på enkelspåret.

BF-06.3b:
  title: Skyddsspår vid förbigångsspår
  cite: B.F. § 06 pt 3
  text: Vid dubbelspår slutar spåret närmast huvudspåret i skyddsspår, som håller dess tåg borta från huvudtågvägarna.

BF-06.4:
  title: Säkerhetsspår ovanför en bro
  cite: B.F. § 06 pt 4
  text: >-
    En lång lutning mot en rörlig bro har ett spår för tåg som inte kan stanna. Inget mått anges; granskningen räknar
    med mer än 5 ‰ på de sista 1000 m.

BF-06.5:
  title: Stoppbockar
  cite: B.F. § 06 pt 5
  text: Överallt där ett spår tar slut finns något som stoppar vagnarna.

BF-07.1:
  title: Växlar har nummer och normalläge
  cite: B.F. § 07 pt 1
  text: Alla växlar och spårspärrar är numrerade, och det är bestämt hur var och en ligger när den inte används.

BF-07.3:
  title: Växlar går att låsa
  cite: B.F. § 07 pt 3
  text: Växlar och spårspärrar som en tågväg är beroende av är antingen förreglade för den eller har eget lås.

BF-07.4:
  title: Hinderpålar
  cite: B.F. § 07 pt 4
  text: >-
    Ett märke visar hur nära växeln ett fordon får stå. Där är det 2 m mellan spårens närmaste räler, och granskningen
    anmärker på mindre.

BF-08.1:
  title: En signal åt varje håll
  cite: B.F. § 08 pt 1–2
  text: >-
    Blockposter och platser med växlar skyddas från båda håll. En gemensam mast räcker om huvudspåret har högst en
    växel. En signalpost eller lastplats får vara utan om båda grannstationernas utfartssignaler är förreglade med
    den.

BF-08.3a:
  title: Utfartssignaler där linjer skiljs
  cite: B.F. § 08 pt 3 a
  text: Linjer som lämnar en station i samma ände, över samma växlar, har var sin utfartssignal.

BF-08.3b:
  title: Utfartssignal mot linjeblockering
  cite: B.F. § 08 pt 3 b
  text: Utfarten mot en sträcka med linjeblockering har utfartssignal.

BF-08.3c:
  title: Utfartssignal där dubbelspåret slutar
  cite: B.F. § 08 pt 3 c
  text: Utfarten mot enkelspåret har utfartssignal.

BF-08.3d:
  title: Utfartssignal vid växlar utom tågexpeditörens kontroll
  cite: B.F. § 08 pt 3 d
  text: >-
    En utfart över förreglade motväxlar har utfartssignal om tågexpeditören inte kan övervaka dem, eller om någon
    annan kan lägga om dem. Växelförbindelser räknas som övervakade om inte filen säger att de är skymda.

BF-08.4:
  title: Bron är förreglad med sina signaler
  cite: B.F. § 08 pt 4
  text: >-
    Huvudsignaler skyddar en rörlig bro. De kan visa kör bara när den är låst för tåg, och den förblir låst så länge
    någon visar kör.

BF-08.5:
  title: Bron skyddas mot växling
  cite: B.F. § 08 pt 5
  text: Om växlingen kan nå fram till bron hålls den borta av en skyddsväxel eller en brosignal.

BF-08.6a:
  title: Försignaler vid bro
  cite: B.F. § 08 pt 6 a
  text: Signalerna vid en rörlig bro har försignaler, hur låg hastigheten än är.

BF-08.6b:
  title: Försignaler på snabb linje
  cite: B.F. § 08 pt 6 b
  text: >-
    En infarts- eller skyddssignal har försignal om stationssträckan tillåter mer än 60 km/h. Ändras hastigheten på
    vägen går granskningen efter den som gäller från närmaste plats före signalen.

BF-08.6c:
  title: Försignal till signal som syns sent
  cite: B.F. § 08 pt 6 c
  text: >-
    På en långsammare linje behöver en signal försignal om föraren inte ser den från den plats där försignalen skulle
    stå.

BF-08.6d:
  title: Försignal till utfartssignal
  cite: B.F. § 08 pt 6 d
  text: >-
    Om tåg går igenom i mer än 60 km/h och inte ser utfartssignalen i tid för att stanna har den försignal, eller
    också har infartssignalen genomfartssignal.

BF-08.7:
  title: Försignalen visar vilken tågväg
  cite: B.F. § 08 pt 7
  text: >-
    Framför en signal med mer än en vinge skiljer försignalen på stopp, huvudtågväg och sidotågväg. Övergångstid kan
    medges.

BF-08.8:
  title: Signaler står till vänster
  cite: B.F. § 08 pt 8, 19
  text: Huvud-, för- och manöversignaler står på förarens sida av spåret, alltså den vänstra.

BF-08.10:
  title: Signalen står före faran
  cite: B.F. § 08 pt 10
  text: >-
    Ett tåg som stannar vid en infarts- eller skyddssignal har ännu inte nått den växel eller väg som signalen
    skyddar.

BF-08.11a:
  title: Plats att växla innanför infartssignalen
  cite: B.F. § 08 pt 11
  text: >-
    Måste växlingen använda eller korsa infarten ska det vara 200 m eller mer mellan infartssignalen och den yttersta
    växeln. Granskningen räknar med det på en station med sidospår eller med växling i tidtabellen. Där nästa plats
    ligger så nära att planeraren har flyttat in signalen räknar den i stället med ett utdragsspår: växling i
    tidtabellen ger då en notering, eller ett fel om filen säger att utdragsspår saknas.

BF-08.11b:
  title: Marginal framför en bro
  cite: B.F. § 08 pt 11
  text: Det är minst 200 m mellan en skyddssignal och dess bro.

BF-08.12:
  title: Utfartssignalen står före hinderpålen
  cite: B.F. § 08 pt 12
  text: Ett tåg som väntar vid en utfartssignal står före motväxeln och fritt från grannspåret.

BF-08.15:
  title: Kontroll av skymd signal
  cite: B.F. § 08 pt 15
  text: Om en huvudsignal inte syns från plattformen finns där något som visar hur den står.

BF-08.17a:
  title: Försignalen ger plats att stanna
  cite: B.F. § 08 pt 17
  text: >-
    Upp till 90 km/h står försignalen 500 m ut i en stigning på minst 2,5 ‰, 700 m i en lutning på mer än 5 ‰ och annars
    600 m. För 100 km/h tillkommer 100 m; för den farten saknas mått i lutningen. Man räknar med medellutningen på de
    sista 1000 m, och bortser från en stigning som börjar på de sista 300 m efter en lång plan eller fallande sträcka.
    Upp till 1000 m tillåts för siktens skull, och mindre än tabellen om varje tåg ändå hinner stanna. Utanför tabellen
    kräver granskningen bromssträckan. I lutning räknar den med att ett tåg i full fart behöver mer än på plan bana, och
    minst 700 m vid 10 ‰, eller vid 5 ‰ om tåget går fortare än 90 km/h.

BF-08.17b:
  title: Försignalen syns i tid
  cite: B.F. § 08 pt 17
  text: Föraren ser försignalen i minst 150 m.

BF-08.17c:
  title: Utfartens försignal står innanför infartssignalen
  cite: B.F. § 08 pt 17
  text: Föraren möter aldrig utfartssignalens försignal innan han har nått infartssignalen.

BF-08.18:
  title: Manöversignal vid öppna spår
  cite: B.F. § 08 pt 18
  text: Där inget annat håller växlingen borta från en tågväg gör en manöversignal det.

BF-08.20a:
  title: Förreglade växlar på snabb linje
  cite: B.F. § 08 pt 20 a, c
  text: >-
    På en station vid en linje med mer än 60 km/h är alla motväxlar förreglade, liksom medväxlar där tåg går igenom
    enligt tidtabellen. Växlar ute på linjen är förreglade oavsett hastighet.

BF-08.20b:
  title: Sidospår är avstängda på snabb linje
  cite: B.F. § 08 pt 20 b, c
  text: >-
    På en sådan station, och överallt ute på linjen, håller en förreglad spårspärr eller skyddsväxel sidospårets
    vagnar borta från tågvägarna.

BF-08.20d:
  title: Båda tungorna kontrolleras
  cite: B.F. § 08 pt 20 d
  text: Motväxlar som läggs om från ställverket har en anordning som visar att båda tungorna har gått i läge.

BF-08.21:
  title: Ingen körsignal utan tågexpeditören
  cite: B.F. § 08 pt 21; handboken § 191 pt 7–8
  text: >-
    Antingen sköter tågexpeditören huvudsignalerna själv, eller också håller stationsblockering eller tågvägsspärr dem
    tills han friger dem. Muntlig order räcker inte. Utfartssignal med linjeblockering är undantagen, och övergångstid
    kan medges.

BF-08.22:
  title: En frigiven tågväg är låst och visas rätt
  cite: B.F. § 08 pt 22–23
  text: >-
    Med stationsblockering eller tågvägsspärr låses tågvägens alla växlar från ställverket innan signalen kan friges.
    Signalen visar sedan en vinge för huvudtågväg och fler för sidotågväg. Övergångstid kan medges.

BF-08.24:
  title: Ställverk utomhus går att låsa
  cite: B.F. § 08 pt 24
  text: Vevar som står i det fria kan låsas så att obehöriga inte kommer åt dem.

BF-08.25:
  title: Ingen omläggning under tåg
  cite: B.F. § 08 pt 25; handboken § 191 pt 5
  text: >-
    Motväxlar som sköts från ställverket hålls kvar sedan signalen har återställts: av en spärrskena medan tåget går
    över dem, eller av tågvägsförregling tills den löses ut.

BF-08.26:
  title: Inga samtidiga signaler för rörelser som möts
  cite: B.F. § 08 pt 26; handboken § 191 pt 6
  text: >-
    Signalerna på en plats kan inte visa kör samtidigt för tåg som kan mötas. På en station utan ställverk vilar det
    på personalen, och granskningen visar det utan att räkna det.

BF-08.27:
  title: Genomfartssignaler längs hela sträckan
  cite: B.F. § 08 pt 27
  text: >-
    Används genomfartssignaler på en sträcka har varje station inom den sådana. Granskningen räknar sammanhängande
    enkelspår, dubbelspår eller linjeblockering som en sträcka. Den kräver dem inte på stationerna i sträckans båda
    ändar.

BF-08.28:
  title: Genomfartssignalen följer de andra
  cite: B.F. § 08 pt 28
  text: >-
    Den kan bara ges för huvudtågvägen, eller för ett tåg som går igenom och viker av mot en grenlinje redan i infarten.
    Den kräver tågexpeditörens medverkan och kör i infarts- och utfartssignalen, och den faller av sig själv efter
    tåget.

BF-08.29:
  title: Försignalen följer sin huvudsignal
  cite: B.F. § 08 pt 29
  text: Samma handgrepp ställer båda, så att de inte kan visa olika.

BF-08.30:
  title: Hållplatsen har sin signal
  cite: B.F. § 08 pt 30
  text: >-
    Varje hållplats har en signal som ber tåget stanna. Saknas personal går den tillbaka av sig själv när den släpps.

BF-08.31:
  title: Vattenkastaren har sin lykta
  cite: B.F. § 08 pt 31
  text: En lykta visar i mörker hur armen är vriden.

BF-09.1:
  title: Linjeblockering vid tät trafik
  cite: B.F. § 09 pt 1
  text: >-
    Där tågen går mycket tätt kan signalen mot en blocksträcka inte visa kör förrän förra tåget har lämnat den. Inget
    mått anges, så filen får säga var det gäller.

BF-010:
  title: Belysning och ur
  cite: B.F. § 010; § 011
  text: >-
    Plattformar och bangårdar är belysta. Stationshuset har ett ur, liksom ett ställverkshus som alltid är bemannat.

HB-187a:
  title: Signaler inom räckhåll
  cite: Handboken § 187
  text: En lina sköter en signal eller dess försignal upp till ungefär 1200 m från ställverket.

HB-187b:
  title: Växlar inom räckhåll
  cite: Handboken § 187
  text: Vevar lägger om växlar upp till 350 m bort, och hävstänger upp till 450 m eller i undantagsfall 500.

HB-187c:
  title: Förreglingshjul inom räckhåll
  cite: Handboken § 187
  text: Växlar som läggs om för hand kan förreglas med lina från ett ställverk upp till 500 m bort.

HB-187d:
  title: Växlar för växling ligger nära ställverket
  cite: Handboken § 187
  text: >-
    Växlar som ställverket lägger om under växling ligger inom 250 m från det, högst 300, även om det är elektriskt.
    Granskningen drar gränsen vid 300.

HB-189:
  title: Ett stort ställverk har hävstänger
  cite: Handboken § 189
  text: >-
    Vid fler än 16 vevar, reservplatser inräknade, byggs i stället ett hävstångsställverk i eget hus. Granskningen
    räknar en vev för varje huvudsignal och varje växel som ställverket lägger om eller förreglar.

HB-191.1:
  title: Persontågens tågvägar är förreglade
  cite: Handboken § 191 pt 1
  text: >-
    I en tågväg som person- eller snälltåg använder enligt tidtabellen är motväxlarna och skyddet mot sidospår
    förreglade. På en plats utan ställverk är detta ett råd.

HB-191.2:
  title: Godstågens tågvägar är förreglade
  cite: Handboken § 191 pt 2
  text: Så långt det går förreglas blandade tågs och godstågs tågvägar på samma sätt som persontågens.

HB-191.3:
  title: Genomfartstågvägar förreglar medväxlarna
  cite: Handboken § 191 pt 3
  text: >-
    Där ett tåg går igenom enligt tidtabellen är även medväxlarna förreglade. På en plats utan ställverk är detta ett
    råd.

VK-1:
  title: Vägkorsningssignal för varje spår
  cite: 1955 års vägkorsningsnormer, pt 1
  text: >-
    Varje huvudspår har en signal som visar föraren om vägen är stängd, såvida inte en huvud- eller försignal redan är
    beroende av bommarna.

VK-2:
  title: Vägkorsningssignalen syns i tid
  cite: 1955 års vägkorsningsnormer, pt 2
  text: Föraren ser signalen, eller en repetersignal, från 600 m före vägen. Över 90 km/h gäller 800 m.

VK-4a:
  title: Märke där sikten börjar
  cite: 1955 års vägkorsningsnormer, pt 4
  text: >-
    En tavla står där signalen kommer i sikte, minst 600 eller 800 m ut. Handmanövrerade bommar på en station som alltid
    är bevakad behöver ingen, och granskningen räknar alla stationer dit.

VK-4b:
  title: Märket står inte för långt ut
  cite: 1955 års vägkorsningsnormer, pt 4
  text: >-
    Med vakt står det högst 800 m ut. Vid en automatisk anläggning har signalen slagit om när det snabbaste tåget når
    märket.

VK-8:
  title: Varsel till vakt som inte ser eller hör
  cite: 1955 års vägkorsningsnormer, pt 8
  text: >-
    En vakt som har dålig sikt, eller inte hör visslan, varslas om tåget med klocka eller liknande. Granskningen
    räknar kortare sikt än den i pt 2 som dålig.
