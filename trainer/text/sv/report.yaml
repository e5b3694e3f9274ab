goal-trains: Få fram alla tåg.
goal-rule: "Följ regeln: {title}."
passed: GODKÄND
failed: INTE GODKÄND
headline: "{title}: {verdict}, {score} poäng"
trains: "Tåg framme: {arrived} av {total}."
duties: "Uppfyllda plikter: {met} av {arose}."
cleared: "Tågledaren blev tvungen att föra tillbaka tågen {time:clock}."
delay: "Orsakad försening: {minutes} min."
area: "{area} {score}"
areas: "Per område: {areas}."
unfinished: "Körningen tog slut medan skriptet ännu stod på rad {line}: {text}"
goal-missed: "Mål som inte nåddes: {text}"
accident: "{time} OLYCKA: {text}"
finding: "{time} {level} {rule} ({cite}), {seat}: {text}"
refused: "{time} gick inte, {seat}: {command}: {text}"
no-duty: Spelaren ställdes aldrig inför någon plikt, och den som inget gör blir inte godkänd.
recovered: "{file}: spelet avbröts utan att stängas. Det tas upp klockan {time:clock}, där anteckningarna slutar."
saved: "Sparat: {file}"
written: "Skrivet: {file}"
tally: "{passed} av {total} godkända."
unusable: GÅR INTE ATT ANVÄNDA
running: Kör
so-far: "Spelet är inte slut: klockan är {time:clock}."
person: "{name} ({seats}): {verdict}, {score} poäng"
lessons: Lektioner
networks: Bannät
drills: 'Varje regel är också en övning med regelns id. ”trainer rules” visar dem.'
reconstructed: rekonstruerad
part: {core: grundplikt, full: övrig plikt, unjudged: bedöms inte}
tag: {core: grund, unjudged: bedöms ej}
book:
  unjudged: Det som inte bedöms i D.R. §§ 45–55
  parts: >-
    Grundplikterna är den dagliga tjänstens. Övriga plikter bedöms bara när hela regelboken gäller; annars sköter
    kollegerna dem.
  reconstructed: >-
    * märker en rekonstruerad regel: av D.R. §§ 37–44 finns bara en kommentar bevarad, och HR-reglerna är våra egna.
    Rekonstruerade är också tidsgränserna, ”Nej”, villkorligt ”Kan” och ”Klart”, bokens kolumner, orderblanketternas lydelse och
    hur hand- och visselsignaler såg ut och lät.
why: "Varför: {why}"
try-drill: "Öva på den: trainer play {rule}"
fine:
  network: "{file}: inga fel. Platser: {places}. Tåg: {trains}."
  lesson: "{file}: inga fel. En lektion för {seat}."
  drill: "{file}: inga fel. En övning för {seat}."
  unreached: '{file}: varning: datorns personal når inte målet ”{text}”. Kontrollera dess händelse, och lektionens start och slut.'
  save: "{file}: utan fel. Ett sparat spel för {seat} klockan {time:clock}."
  script: "{file}: inga fel. {lines} steg."
  script-alone: "{file}: alla {lines} steg är kända kommandon. Ange lektionen eller bannätet före skriptet för att även kontrollera tåg och namn."
