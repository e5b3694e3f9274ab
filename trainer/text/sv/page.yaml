# Den utskrivna genomgången.
title: Genomgång
of: "{part} av {whole}"
accident: Olycka
notes: Egna anteckningar
colophon: Tågväg lär ut 1910-talets svenska järnvägsregler. Rapporten ger ingen behörighet till tjänst vid en verklig järnväg.
kind: {network: Fritt spel, lesson: Lektion, drill: Övning}
head:
  trainee: Elev
  computer: Datorns personal
  seat: Befattning
  seats: Befattningar
  help: Hjälpnivå
  line: Bana
  time: I tjänst
  duties: Bedömd efter
  full: Hela regelboken
  core: Grundplikterna
  seed: Slumpfrö
  trains: Tåg framme
  delay: Orsakad försening
  minutes: "{minutes} min"
verdict:
  passed: Godkänd
  failed: Inte godkänd
  unfinished: Inte avslutad
  mark: av 100; godkänt vid {mark}
why:
  unfinished: Passet har kommit till kl. {time:clock} och kan fortsättas. Poängen gäller plikterna hittills.
  early: Passet avslutades i förtid, kl. {time:clock}. Poängen gäller plikterna fram till dess.
  clean: Alla mål nåddes och alla plikter uppfylldes.
  passed: Alla mål nåddes, och inget farligt gjordes.
  accident: Det skedde en olycka.
  danger: Ett farligt tjänstefel underkänner passet, oavsett poäng.
  goals: Alla mål nåddes inte.
  score: Poängen räcker inte till godkänt.
  no-duty: Ingen plikt uppstod, och att inte göra något ger inte godkänt.
  auto: Datorns personal skötte alla befattningar, och alla bedöms.
  together: Omdömet ovan gäller alla tillsammans och räknar bara det som deltagarna själva gjorde.
people: {name: Namn, verdict: Omdöme}
goals: {title: Mål, reached: ✓ Nått, missed: ✗ Inte nått, open: Inte ännu}
scores:
  title: Poäng
  area: Område
  met: Uppfyllda plikter
  score: Poäng
  all: Alla plikter
  none: Ingen plikt uppstod, så det finns inget att sätta poäng på.
  how: >-
    Poängen är andelen uppfyllda plikter, där en försummad plikt räknas {weights[remark]} gånger vid anmärkning,
    {weights[breach]} vid förseelse och {weights[danger]} vid fara.
    Strecket tvärs över stapeln är gränsen för godkänt.
findings:
  title: Tjänstefel
  none: Inget brott mot reglerna har konstaterats.
  rule: Regeln
  why: Varför
  source: Källa
  drill: Öva
  as-above: Regeln och skälet till den står under tjänstefel {number}.
  reconstructed: Regeln är rekonstruerad. Den ursprungliga lydelsen finns inte bevarad, eller så är regeln vår egen.
key:
  title: Så läses skisserna.
  about: De visar hur det verkligen var, vare sig någon såg det eller inte. En remsa under skissen visar linjen utanför. Längderna är inte skalenliga.
  stop: Signal i stopp. Pilen vid bokstaven visar åt vilket håll den gäller.
  clear: Signal i kör. Två eller tre vingar gäller en sidotågväg.
  points: Växel. Den väg som inte är lagd har ett avbrott.
  route: En tågväg vars växlar är låsta för ett tåg.
  derailer: Pålagd spårspärr. Den håller kvar vagnar på sidospåret.
  train: Ett tåg, med spetsen framåt.
  person: Personal; fylld för den som felet gäller, med flagga vid handsignal.
  defect: Något som är trasigt eller i vägen.
  crash: Olyckan.
yard:
  title: "{place} kl. {time}."
  siding: sidospår
  runs: Tåg {train} går i {speed} km/h.
  stands: Tåg {train} står stilla.
  at: Tåg {train} är vid {place}.
  between: Tåg {train} är på linjen från {place} mot {to}.
  obstructed: Det finns ett hinder på linjen mellan {place} och {to}.
  signal: "{thing:thing} {value:word}."
  reverse: "{thing:thing} ligger omlagd."
  "off": "{thing:thing} är avlagd."
  hand-signal: "{seat:role} visar handsignal {value:word}."
  shunting: Växling pågår över växlarna.
  dark: Det är mörkt.
  fog: Det är dimma.
  bridge:
    locked: Bron är stängd och låst.
    unlocked: Bron är stängd men inte låst.
    lowered: Brons ändstöd är sänkta, och den bär inget tåg.
    opening: Bron håller på att öppnas.
    open: Bron är öppen.
    closing: Bron håller på att stängas.
  barrier: {up: Bommarna är uppe., lowering: Bommarna håller på att fällas., down: Bommarna är fällda.}
  known: "{thing:thing}: {what}."
  hidden: "{thing:thing}: {what} (inte upptäckt)."
  defect:
    tongue: tungan glipar
    object: en kärra ligger för nära spåret
    obstacle: ett timmerlass har rasat över spåret
    wagon: en vagn står för nära huvudspåret
    crane: armen är utsvängd över spåret
    rail-ends: rälsändarna möts inte
    signal: går inte att ställa till kör
    allows-shunting: den tillåter ännu växling
    hangs: har inte gått tillbaka till stopp
    unlit: lyktan är släckt
    trapped: en skjuts har fastnat på den
    cracked: en tunga är spräckt
    other: ur funktion
graph:
  title: Tågens gång
  about: >-
    Tiden går åt höger och platserna står längs kanten. Varje linje är ett tåg: ju brantare, desto fortare, och vågrät
    där tåget står stilla. En heldragen linje till höger om sin streckade är ett försenat tåg.
  none: Inget tåg gick, och inget skulle ha gått.
  panel: "{west}–{east}, {start:clock}–{end:clock}"
  planned: Enligt tidtabellen
  actual: Verklig gång
  finding: Tjänstefel
  accident: Olycka
  off-duty: Före och efter passet
register:
  title: Tåganmälningsbok
  about: >-
    ”Klart” är när tåget fick linjen, ”Ut” när det anmäldes ut på linjen och ”In” när det anmäldes inkommet i andra
    änden.
  none: Här förs ingen tåganmälningsbok. Bara stationer och blockposter har en.
  empty: Inga anteckningar.
  signed: signerat
  unsigned: inte signerat
timeline:
  title: Händelseförlopp
  about: Det som spelaren hörde, såg och gjorde. Rader märkta ”osett” hände utan att spelaren visste om det.
  none: Inget har hänt ännu.
  shortened: >-
    Hela förloppet för {seat} har {count} rader. Bara minuterna kring tjänstefel, störningar och anteckningar skrivs ut;
    ”trainer debrief” visar allt på skärmen.
  uneventful: >-
    Förloppet för {seat} har {count} rader, utan tjänstefel, störningar eller anteckningar, och skrivs inte ut;
    ”trainer debrief” visar allt på skärmen.
  gap: "{start:clock}–{end:clock}, utelämnade rader: {count}"
  time: Tid
  who: Vem
  what: Vad
  finding: Tjänstefel {number}
  accident: Olycka
  note: egen anteckning
  tutor: handledare
  unseen: osett
  telegraph: telegraf
  telephone: telefon
  refusal: gick inte
