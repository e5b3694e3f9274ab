# What is wrong with a file or a command line, and how to mend it. Keys and commands stay as they are typed.
at: "{file}:{line}: {problem}"
did-you-mean: 'Menade du ”{name}”?'
did-you-mean-one-of: 'Menade du {names} eller ”{name}”?'
quoted: '”{name}”'
choose-from: "Välj bland: {names}."
no-choices: Här finns inget att välja.

unreadable: "{file}: går inte att läsa ({cause}). Kontrollera sökvägen."
unwritable: "{file}: går inte att skriva ({cause}). Välj en annan sökväg."
unwritable-kept: "{file}: går inte att skriva ({cause}). Det som stod där förut är oskadat."
unwritable-folder: "{file}: går inte att skriva ({cause}). Skaffa plats eller tillåt skrivning där, eller ange en annan mapp i TAGVAG_SAVES."
crash: "Programmet har stannat på grund av ett eget fel ({cause})."
crash-log: "Detaljerna står i {file}. Skicka gärna den filen med en beskrivning av vad du gjorde."
no-room: Utskriften går inte att skriva, eftersom disken är full.
same-file: "{file}: är angiven för två saker, och den ena skulle skriva över den andra. Ge dem var sin fil."
no-alternatives: '”one-of” behöver minst ett alternativ.'
not-in-crew: 'en anteckning har ”to” {name}, som varken är lektionens tjänst eller står i dess ”crew”.'
not-a-save: "{file}: är inget sparat spel från Tågväg och lämnas orörd."
empty-save: "{file}: är tom och innehåller alltså inget sparat spel."
damaged-save: "{file}: det sparade spelet är skadat (vid byte {at}) och går inte att öppna. Filen lämnas orörd."
cut-save: "{file}: det sparade spelet är skadat (slutet saknas) och går inte att öppna. Filen lämnas orörd."
unsound-save: "{file}: det sparade spelet är skadat (innehållet hänger inte ihop) och går inte att öppna. Filen lämnas orörd."
newer-save: "{file}: är sparad av ett nyare Tågväg, i format {found}, och den här versionen läser till och med format {known}. Filen lämnas orörd. Uppgradera för att öppna den."
save-too-big: "{file}: är större än {limit} MB, som är gränsen för ett sparat spel."
not-over-this: "{file}: är en annan sorts fil och lämnas därför orörd. Välj ett annat namn."
save-elsewhere: Spara under ett annat namn.
no-save: 'Det finns inget sparat spel ”{name}”, varken som fil eller i {folder}.'
fixed-by-save: "Ett sparat spel behåller sitt eget värde på {key} ({value}). Utelämna den flaggan."
want-folder: "{option} behöver en mapp när flera mål körs, och {file} är ingen mapp. Skapa den först."
nothing-to-check: "{file}: innehåller ingen lektion, inget bannät, ingen panelfil och inget sparat spel. Ett skript anges för sig, efter sin lektion eller sitt bannät."
empty-folder: "{file}: innehåller ingen lektion, inget bannät och inget sparat spel."
no-script-for: '{file}: innehåller inget skript för ”{name}”.'
save-name: Namnet på ett sparat spel måste ha en bokstav eller en siffra.
trainee-name: En elevs namn måste ha en bokstav eller en siffra, och får ha högst {limit} tecken.
damaged-progress: "{file}: elevens resultatfil är skadad ({cause}). Den lämnas orörd, och inget förs in i den."
newer-progress: "{file}: är skriven av ett nyare Tågväg, i format {found}, och den här versionen läser till och med format {known}. Den lämnas orörd, och inget förs in i den."
too-big: "{file}: är större än gränsen 10 MB. Är det rätt fil?"
not-text: "{file}: är ingen textfil. Spara den som ren text, i UTF-8."
empty: filen är tom. Är det rätt fil, och blev den sparad?
two-documents: här börjar ett andra dokument. Ta bort "---" eller dela upp filen.
mixed-encoding: raden har ett tecken som inte är UTF-8, som resten av filen är. Skriv om raden och spara som UTF-8.
control-character: raden innehåller ett styrtecken. Ta bort det.
yaml: "detta är inte giltig YAML ({cause}). Kontrollera indragen, att inget kommatecken saknas inom parenteser, och att parenteser och citattecken är avslutade."
yaml-tab: "detta är inte giltig YAML ({cause}). Gör indrag med mellanslag, inte med tabb."
too-deep: listor och nyckelgrupper ligger i fler nivåer än gränsen {limit}.
too-long: här står fler poster än gränsen {limit}.
accents: en bokstav på den här raden har fler accenter än gränsen {limit}. Är det rätt fil?
aliases: aliasen växer till mer än gränsen 10 MB.
no-anchor: 'aliaset ”*{name}” har inget ”&{name}” före sig.'
newer: filen har format {found}, men den här versionen läser bara till och med format {known}. Uppgradera Tågväg.

want-mapping: "här ska det stå nycklar med värden, till exempel: {names}."
want-list: '”{key}” ska vara en lista, med ”- ” före varje post.'
want-value: '”{key}” ska vara ett enda värde, inte en lista eller nyckelgrupp.'
want-number: '”{key}” ska vara ett tal, som 4.1, inte ”{value}”.'
want-whole: '”{key}” ska vara ett heltal, inte ”{value}”.'
thousands: '”{key}” är {value}, vilket kan betyda {small} eller {large}. Skriv ettdera.'
want-time: '”{key}” ska vara ett klockslag, som 09:50, inte ”{value}”.'
want-duration: '”{key}” ska vara en tidslängd, som 90s eller 5m, inte ”{value}”.'
want-flag: '”{key}” ska vara yes eller no, inte ”{value}”.'
want-choice: '”{key}” kan inte vara ”{value}”. {hint}'
out-of-range: '”{key}” är {value}, men ska vara från {low} till {high}.'
unknown-key: '”{name}” är ingen nyckel här. {hint}'
decimal-comma: "inom klamrar skiljer kommatecken nycklarna åt. Skriv decimalpunkt, eller decimalkomma utan mellanslag: 4.1 eller 4,1."
repeated-key: '”{name}” anges två gånger, först på rad {first}. Ta bort den ena.'
missing-key: '”{name}” saknas här. Lägg till den nyckeln.'
too-many: '”{key}” har fler poster än gränsen {limit}.'
bad-name: '”{name}” innehåller något av ; # @ |, som används till annat. Ta bort tecknet.'
name-length: '”{name}” duger inte som namn. Det ska ha en bokstav eller siffra, och högst {limit} tecken.'
reserved-name: '”{name}” är namnet på en del av en station. Börja med stor bokstav eller välj ett annat namn.'
missing-space: '”{name}” behöver ett mellanslag efter första kolonet, som i ”dep: 09:50”.'
many-problems: "{file}: läsningen avbröts efter {limit} fel. Rätta dem och kontrollera igen."

two-stations: en linje behöver minst två stationer. Lägg till en under "places".
wrong-kind: '”{key}” gäller inte för en plats av slaget {kind}. Ta bort nyckeln eller ändra ”kind”.'
place-twice: '”{name}” finns redan som plats, på rad {first}. Välj ett annat namn.'
no-junction: '”{name}” är ingen station som angetts före den här bibanan. {hint}'
end-not-station: 'linjen slutar vid ”{name}”, som inte är en station. Gör platsen till station eller lägg till en bortom den.'
km-order: '”{name}” ligger inte bortom ”{previous}”. Ange platserna i kilometerordning.'
joined-twice: '”{name}” och ”{other}” förbinds av två linjer utan någon station emellan. Lägg till en station på den ena.'
too-close: '”{name}” och ”{other}” går in i varandra. Lägg dem minst {need:.2f} km isär.'
too-many-lines: 'fler än {limit} linjer möts i ”{name}”. Flytta en bibana till en annan station.'
track-names: '”tracks” ska vara ett antal, eller 1 till {limit} olika namn med högst {longest} bokstäver och siffror i varje.'
short-loop: 'ett tåg på {length} m kommer till ”{name}”. Sätt ”loop” till minst {need} eller utelämna nyckeln.'
release-needs-frame: '”{key}” kräver ett ställverk. Ta bort nyckeln, eller sätt ”frame” till crank eller lever.'
block-needs-double: 'linjeblockering finns bara på dubbelspår. Lägg till ”double: yes” eller ta bort ”line-block”.'
double-needs-frame: '”{name}” ligger vid dubbelspår och behöver därför ett ställverk. Sätt ”frame” till crank eller lever, eller utelämna nyckeln.'
double-tracks: '”{name}” ligger vid dubbelspår, så de två sista spåren är huvudspår. Ge stationen minst två spår och utelämna ”main”.'
double-junction: 'en bibana kan inte utgå från samma ände av ”{name}” som ett dubbelspår. Flytta den till en ände med enkelspår.'
double-points: "växlarna i en ände med dubbelspår planeras automatiskt och kan inte ändras. Ta bort den här posten."
outer-points-need-double: '”outer-points” kräver dubbelspår i den änden av stationen. Ange den andra änden eller ta bort nyckeln.'
siding-on-double: '”{name}” är en lastplats på dubbelspår, och en sådan kan inte planeras. Flytta den till enkelspår eller gör den till station.'
exit-signal-only: '”{key}” gäller här bara utfartssignaler, och {name} är ingen sådan. Övriga signaler placeras med platsens egen nyckel ”signals”.'
idle-pointsman: det finns fler växelvakter än bangårdsändar med växlar ({ends}). Ta bort en.
lock-against-route: "tågväg {name} kan aldrig användas med växel {points} låst i det läget. Ändra eller ta bort låsningen."
limit-too-short: '”{key}” ger inte tid att arbeta rätt. Ange minst {least}s.'
no-rule: '”{name}” är ingen regel. {hint}'

no-trains: det finns inga tåg. Lägg till minst ett.
train-twice: tåg {name} finns redan på rad {first}. Ge det ett annat nummer.
two-calls: tåg {train} behöver minst två platser under "calls", där det börjar och där det slutar.
no-place: 'tåg {train} ska till ”{name}”, som inte är någon plats. {hint}'
stop-on-line: 'tåg {train} kan inte stanna, börja eller sluta så vid ”{name}”. Det börjar och slutar på stationer, och kan också stanna vid hållplatser och lastplatser. Använd annars ”pass”.'
pass-at-end: 'tåg {train} kan inte passera ”{name}”, där det börjar eller slutar. Använd ”dep” eller ”arr”.'
same-place: 'tåg {train} har ”{name}” två gånger i rad. Slå ihop dem, med ”arr” och ”dep”.'
no-track: '”{name}” har inget spår {track}. {hint}'
call-times: 'tåg {train} behöver ”arr” och ”dep”, en av dem, enbart ”pass” eller enbart ”request” i ”{name}”.'
time-backwards: tåg {train} går bakåt i tiden, till {value} efter {previous}. Rätta en av tiderna.
turn-needs-stop: 'tåg {train} måste vända i ”{name}”. Ge det ett uppehåll där, med ”arr” och ”dep”.'
turn-on-line: 'tåg {train} vänder vid ”{name}” utan uppehåll. Låt det vända på en station, eller stanna och vända vid en lastplats.'
turn-at-siding: 'tåg {train} kan vända vid ”{name}” bara om det kommer dit på enkelspår, direkt från en station, utan blockpost, bro eller signalpost emellan. Låt det vända på en station.'
work-at-station: 'tåg {train} kan inte ha ”{key}” vid ”{name}”. Vattentagning och påskjutning kräver en station, och växling en station eller lastplats.'
work-needs-stop: 'tåg {train} har inget fast uppehåll i ”{name}”, så ”{key}” kan inte gälla. Ge det ”arr” och ”dep”, eller ta bort ”{key}”.'
banked-at-end: 'tåg {train} slutar i ”{name}” och kan inte få påskjutning därifrån. Skriv ”banked” vid den station där stigningen börjar.'
no-crane: 'ett tåg tar vatten i ”{name}”, som saknar vattenkastare. Ta bort ”crane: no” eller tågets ”water”.'
long-way: tåg {train} kommer till fler platser än gränsen {limit}. Dela upp det i flera tåg.
one-wing: "varning: tågväg {name} i {place} leder till ett sidospår med bara en vinge, så ett tåg kan gå för fort genom växeln. Ge den två, eller sänk hastigheten till 60."
loose-points: 'varning: tågväg {name} behöver växel {points} men förreglar den inte, och datorns personal kanske aldrig använder den. Lägg till växeln under ”locks”.'
too-fast: "varning: tåg {train} har {booked} min på sig till {name}, men behöver minst {need}. Kontrollera tiderna och kilometertalen."
small-hours: "varning: tåg {train} avgår {time:clock}, alldeles i början av dygnet och långt före de andra. Om det ska gå efter dem, efter midnatt, skriver du {later}."
waits: "varning: tåg {train} kan inte lämna {name} i tid, eftersom andra tåg är i vägen. Det får vänta till omkring {time:clock}."
other-track: "varning: det spår som tåg {train} ska ha i {name} är upptaget {time:clock}. Det tas på spår {track}."

seat-place: 'Posten ”{seat}” ligger i ”{name}”, som inte är någon plats. En post skrivs PLATS/BEFATTNING. {hint}'
seat-role: 'Det finns ingen ”{name}” i {place}. Posterna där är: {seats}.'

no-file: 'Det finns ingen fil ”{name}”. {hint}'
check-path: Kontrollera sökvägen.
no-target: '”{name}” är varken en lektion, en övning, ett bannät, ett sparat spel eller en fil. {hint}'
try-list: '”trainer list” visar lektioner och bannät, och ”trainer rules” övningarna.'
no-such-rule: '”{name}” är ingen regel. {hint}'
try-rules: '”trainer rules” visar alla.'
no-example: '{name} har inget exempel ”{example}”. Övningarna har ”keeps” och ”breaks”; ”trainer rules” visar dem.'
one-player: Välj antingen skript, auto eller exempel, inte flera.
no-terminal: Det här kräver en terminal. Använd "trainer run" för att köra utan skärm.

no-command: '”{name}” är inget kommando. {hint}'
not-your-command: 'en {role:role} i {place} har ingen användning för ”{name}”. {hint}'
try-help: Tjänstens kommandon står i hjälpen (F1).
missing-argument: 'något saknas. Skriv: {usage}. {hint}'
bad-argument: '”{name}” passar inte här. Skriv: {usage}. {hint}'
none-here: '”{name}” finns inte i {place}.'
long-command: ett kommando får vara högst {limit} tecken långt.
no-event: '”{name}” är ingen händelse. {hint}'
no-such-place: '”{name}” är ingen plats. {hint}'
no-such-train: 'det finns inget tåg {name}. {hint}'

ends-before-start: lektionen skulle sluta innan den börjar. Ändra "start" eller "end".
at-or-when: ange "at" eller "when", inte båda.
beside-one-of: '”{key}” kan inte stå bredvid ”one-of”. Skriv det i vart och ett av alternativen.'
cue-does-nothing: den här händelsen gör ingenting. Lägg till "say", "fault", "do" eller "idle".
fault-place: 'ett fel av slaget ”{kind}” kan inte läggas på {name}. Välj en annan ”place” eller ett annat slag.'
fault-lacks: 'ett fel av slaget ”{kind}” kan inte läggas på {name}, eftersom det kräver {needs}. {where}'
fault-unfit: 'ett fel av slaget ”{kind}” kan inte läggas på {name}. {where}'
fault-elsewhere: 'Välj ett annat slag, eller någon av dessa som ”place”: {names}.'
fault-nowhere: Ingen plats i det här nätet kan ha det.
fault-needs:
  distant: 'en signal med försignal'
  through: '”through-signals: yes”'
  shunting-signal: '”shunting-signal: yes” och två spår'
  road: 'en vägkorsning'
  siding: 'ett sidospår'
  crane: 'en vattenkastare'
  bridge: 'en rörlig bro'
  night: 'en huvudsignal, och ”night” i nätet'
  signal: 'en huvudsignal'
  frame: 'ett vev- eller hävstångsställverk'
  central: 'en växel som läggs om och förreglas från ställverket'
  hand: 'en växel som läggs om för hand'
  signalman: 'en signalvakt'
  line-block: 'en station med ”line-block: yes”'
  double: 'en station vid dubbelspår'
bad-time: '”{value}” är inte ett klockslag. Skriv det som 09:50.'
time-for-event: '”{name}” är ett klockslag, inte en händelse. Skriv ”at {name}”.'
no-such-word: 'inget i {place} heter ”{name}”, så den händelsen kan aldrig inträffa. {hint}'
until-before-start: "--until {until:clock} är innan körningen börjar, {start:clock}. Ange en senare tid."
no-folder: "{file}: kan inte skrivas. Ange en fil i en mapp som finns."
would-overwrite: "{file}: är inte en tidigare inspelning och lämnas därför orörd. Spela in under ett annat namn, eller kör den med --script."
comma-in-text: 'inom klamrar avslutar ett komma värdet. Sätt texten i ”{key}” inom citattecken.'
never-starts: 'lektionen börjar aldrig, eftersom ”{event}” inte inträffar. Ange en annan händelse, eller ett klockslag.'
