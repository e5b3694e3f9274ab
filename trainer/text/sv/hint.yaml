# Why a step is the next one. {0}, {1} … are the command's arguments.
go-post: Gå tillbaka till din post.
go-sent: Tågexpeditören har skickat dig till {0:thing}.
go-points: Gå till din växel.
go-mast: "Huvudsignalen kan inte användas för det här tåget, så någon måste ge handsignal vid {0:thing}."
halt: "Stanna där du är. Det här tåget behöver dig här."
look-track: Se en gång per pass att inget ligger på eller intill {0:thing}.
look-siding: Se en gång per pass att vagnarna på sidospåret står hinderfritt.
look-crane: Se en gång per pass att vattenkastarens arm står längs spåret.
look-again: Det har arbetats vid {0:thing} sedan du sist såg efter.
look-stale: Det är för länge sedan du inspekterade. Se över {0:thing} igen.
look-points: "{0:thing} måste ses på platsen: hur den ligger och att tungan sluter."
look-failed: När signalen är i olag måste {0:thing} ses på platsen.
look-frame: Se på ställverket att tågvägen är låst.
look-key: Se att sidospårsnyckeln sitter på sin plats. Det visar att sidospåret är låst.
look-staff: Se att dina vakter är på sina poster.
look-line: Se över linjen innan du ger kör.
look-bridge: Se att bron är låst och att rälsändarna möts innan du ger kör.
look-rail-ends: Kontrollera låset och rälsändarna innan du anmäler bron.
mend: Något är fel med {0:thing}. Åtgärda det.
watch: Bara slutsignalen visar att hela {0} har kommit.
whole: Du har inte sett någon slutsignal på {0}. Det är inte inne förrän tågbefälhavaren har funnit det helt.
throw: För den beordrade tågvägen ska {0:thing} ligga {1:word}.
throw-back: Inget tåg behöver {0:thing} nu, så den ska tillbaka i normalläge.
unlock-points: "{0:thing} måste låsas upp innan den kan läggas om."
lock-points: Ingen kommer att stå vid {0:thing}, så den måste låsas.
secure-siding: Sidospåret har lämnats öppet. Lägg {0:thing} i normalläge och lås.
return: Sidospårsnyckeln ska sitta på sin plats.
ready: Dina växlar ligger rätt för {0}. Anmäl det.
lock-route: Växlarna ligger rätt. Lås {0:thing} med hävstången.
unlock-route: "{0:thing} behövs inte längre. Lägg tillbaka hävstången."
free: "{0:thing} behövs inte längre, och bara du kan utlösa den."
free-permit: Din frigivning av {0:thing} gäller inte längre. Återta den.
free-danger: Det finns ett hinder i {0:thing}. Återta frigivningen före allt annat.
release-in: Tågvägen är inspekterad och tåget är nära. Frige {0:thing}.
release-out: Tåget får gå. Frige {0:thing}, så att utfartssignalen kan ställas till kör.
release-out-first: Ett genomfartståg får utfartssignalen först. Frige {0:thing}.
release-by-hand: "Frige {0:thing}. Det är den utsända vaktens uppdrag att vinka in tåget."
clear: Du har frigett tågvägen. Ställ {0:thing} till kör.
clear-in: Tågvägen är inspekterad och tåget är nära. Ställ {0:thing} till kör.
clear-out: Tåget får gå. Ställ {0:thing} till kör.
clear-out-first: Ett genomfartståg får utfartssignalen först. Ställ {0:thing} till kör.
clear-on-order: Du har tågexpeditörens uppdrag för tågvägen. Ställ {0:thing} till kör.
clear-post: Vägen framåt är fri och tåget är nära. Ställ {0:thing} till kör.
restore: Tåget är förbi. Återställ {0:thing} till stopp.
restore-danger: Något är i vägen för tåget! Ställ genast {0:thing} till stopp.
restore-early: Ett annat tåg kom först, och {0:thing} stänger det ute. Återta signalen medan dess eget tåg är långt borta.
restore-idle: "{0:thing} har länge visat kör för ett tåg som inte rör sig. Se till att den återställs."
restore-unwanted: Inget tåg är på väg. Återställ {0:thing} till stopp.
route-in: "Beordra bara infarten för {0}. Någon utfart behövs inte just nu."
route-out: Beordra utfarten för {0}.
route-both: Beordra både infart och utfart för {0}, så att det är tryggt även om det glider för långt.
track: Tåg {0} ska tas på spår {1}. Meddela personalen.
track-blocked: Spåret för {0} hinner inte röjas. Ta tåget på spår {1} och meddela personalen.
announce: Inspektionen för {0} är färdig. Låt personalen veta det.
report: Anmäl till tågexpeditören vad du har sett vid {0:thing}.
report-signal: Anmäl genast till tågexpeditören att {0:thing} inte går att ställa till kör.
report-occupied: Det står ett tåg på {0:thing}. Låt signalen stå i stopp och säg till.
query: Uppdraget gäller inte det spår som {0} ska ha. Låt signalen stå i stopp och fråga.
decline: Tågexpeditören måste inspektera själv. Säg det.
send-absent: Din {0:role} är inte på sin post. Skicka dit honom.
send-guard: "Huvudsignalen kan inte användas för det här tåget. Skicka signalvakten att ge handsignal vid {1:thing}."
send-back: Din {0:role} behövs på sin post igen.
remind: "Någon annan låter tåg {0} vänta. Påminn om det."
remind-points: "Växlarna för {0} är inte anmälda rätt lagda. Påminn den som lägger dem."
remind-lever: "Signalvakten har inte låst tågvägen för {0}. Påminn honom."
remind-signal: "Signalvakten har ditt uppdrag för {0} men har inte ställt signalen till kör. Påminn honom."
remind-restore: "Signalvakten har inte återställt signalen bakom {0}. Påminn honom."
remind-waiting: "Tåg {0} står vid infartssignalen, och tågexpeditören har inte gett uppdrag om kör. Påminn honom."
remind-key: "För tåg {0} måste sidospåret låsas och nyckeln komma tillbaka. Påminn den som har den."
remind-in: "Driftplatsen framför borde ha anmält {0} in vid det här laget. Fråga efter det."
remind-inspection: "Ditt biträde har inte anmält tågvägen för {0}. Påminn honom."
kan: Tåg {0} får gå först när nästa station har gett klart. Fråga.
klart: Sträckan är fri och {0} står i tur. Ge klart.
nej-post: En blockpost ger aldrig klart. Svara nej.
nej-closed: Sträckan är avstängd för tåg. Svara nej.
nej-opposing: Ett tåg åt andra hållet har sträckan tills du hör att det är inne. Svara nej.
nej-turn: Tåg {0} står inte i tur, och det kan bara tågledaren ändra på. Svara nej.
nej-following: Tåget före är inte inne än. Svara nej.
nej-early: Det dröjer för länge innan {0} behöver sträckan. Svara nej.
ut: Tåg {0} har gått. Anmäl det ut.
ut-time: Tåg {0} har gått, men inte i rätt tid. Anmäl det ut, med klockslag.
in: "Hela {0} är inne, och stopp visas bakom det. Anmäl det in."
in-time: Hela {0} är inne, men inte i rätt tid. Anmäl det in, med klockslag.
cancel: Tåg {0} kommer inte att använda sitt klart nu. Lämna tillbaka sträckan.
cancel-ut: Tåg {0} är anmält ut men står kvar här. Återta anmälan.
sign: Varje ”klart” och ”in” i boken ska ha din signatur, även grannstationens. Signera.
obstructed: "{0} måste också få besked om hindret."
unobstructed: Meddela {0} att linjen är fri igen.
stop: Tåg {0} har fast uppehåll. Visa föraren var han ska stanna, med signal 46 c.
take-back-51: Återta signal 51 till tåg {0} med signal 46 a.
stop-through: Tåg {0} får inte gå igenom. Stoppa det med signal 46 a.
depart: Tiden är inne och allt är klart för {0}. Ge avgång.
depart-through: Tåg {0} får gå igenom. Visa signal 49, annars stannar det.
send-on: Tåg {0} har stoppats med handsignal och väntar på att få gå vidare.
stop-again: Tåg {0} har fått avgång, men utfartssignalen visar stopp. Återta avgångssignalen.
show-50: Visa det passerande tåget signal 50, kör.
show-46b: Tåg {1} måste stanna här. Visa röd flagga eller lykta innan du släpper in det.
show-46b-mast: Visa röd flagga eller lykta vid masten.
show-51: "Tåg {1} vet att handsignaler gäller och får komma in. Vinka fram det."
answer-44: Föraren frågar om det korsande tåget är inne. Det är det, så svara med signal 48.
answer-44-stop: Föraren frågar om det korsande tåget är inne. Det är det inte, så svara med signal 46 a.
write-stop: Ett extra uppehåll kräver en allmän order, på blankett J.
write-signal: "Att en signal inte kan användas kräver en allmän order, på blankett J."
write-crossing: En flyttad korsning skrivs på blankett K.
write-track: Ändrat spår kräver en varsamhetsorder, på blankett L.
hand: Tåg {0} måste få sin order innan det går vidare.
tell-signal: "Underrätta {0} om att signalen inte kan användas, så att handsignaler gäller."
tell-track: Tåg {0} känner inte till sitt nya spår. Ge beskedet vid infartssignalen.
request-signal: "Låt {0} få veta att signalen inte kan användas, vid sitt sista uppehåll före din driftplats."
request-stop: Tåg {0} måste stanna här. Låt det få veta det vid sitt sista uppehåll dessförinnan.
request-track: Låt {0} få besked om sitt nya spår vid sitt sista uppehåll före din driftplats.
confirm: Den som begärde ordern måste få veta om {0} fick den.
ask: Ett fartyg väntar, och det dröjer till nästa tåg. Be båda stationerna om medgivande.
grant: Inget tåg har sträckan. Låt {0} öppna.
deny: Ett tåg har sträckan. Neka {0} att öppna.
unlock-bridge: Båda stationerna har medgett öppning och signalerna visar stopp. Lås upp bron.
lower: Sänk ändstöden, så att bron kan röra sig.
open: Veva upp bron.
wave: Vinka fram fartyget.
close: Farleden är fri. Veva igen bron.
raise: Höj ändstöden.
lock-bridge: Lås bron.
report-bridge: Anmäl bron låst, så att tågen kan gå igen.
restore-recalled: Tågexpeditören vill ha {0:thing} till stopp, och föraren hinner ännu stanna.
# Line block and special reports
block: "Tåg {0} har gått och signalen är återställd. Blockera sträckan efter det."
unblock: "Hela {0} är inne, och stopp visas bakom det. Frige sträckan som det har lämnat."
empty-ask: "Inget tåg kommer att frige den här sträckan. Fråga {0} om den är tom."
empty-answer: "{0} frågar om sträckan är tom. Det är den, så svara det."
reset: "{0} har bekräftat att sträckan är tom. Nödutlös blockeringen."
kan-when: "Tåg {0} ska gå så snart mötande tåg är inne. Fråga nu, med det villkoret."
kan-right: "Tåg {0} ska gå på orätt spår. Begär sträckan och ange spåret."
kan-part: "Tåg {0} vänder före nästa station. Begär sträckan och ange det."
klart-when: "Sträckan blir fri för {0} när ditt eget tåg har kommit fram. Ge klart med det villkoret."
klart-right: "Tåg {0} står i tur, på orätt spår. Ge klart och ange spåret."
klart-part: "Tåg {0} går en del av sträckan och åter. Ge klart och ange det."
nej-unnamed: "Frågan nämner inte att {0} går på orätt spår eller vänder på vägen. Svara nej."
held: "Tåg {0} har stått för länge utanför. Meddela blockstället bakom."
rear: "Det går inte att meddela att {0} står utanför. Låt personalen skydda det bakåt."
route-line: "Tåg {0} är på väg att gå ut på annat spår än det anbefallda. Beordra utfarten på nytt."
# Failures
telephone: "Telegrafen mot {0} är ur bruk. Gå över till telefon."
telegraph: "Telegrafen mot {0} fungerar, så anmälningarna ska gå den vägen."
board-up: "Det är hinder på linjen mot {0}. Sätt upp skylten som påminnelse."
board-down: "Det är inget hinder på linjen mot {0}. Ta ned skylten."
protect: "{0:thing} hänger i kör. Skicka genast ut en vakt med stoppsignal och knallsignaler."
protect-exit: "{0:thing} hänger i kör. Skicka en vakt att visa röd flagga eller lykta vid masten."
report-fault: "Anmäl genast felet på {0:thing} till tågexpeditören."
post-signal: "Du når ingen av grannarna och kan därför inte dela linjen. Övergå till signalpost."
post-block: "Du når åter en granne. Återgå till blockpost."
stay-block: "Här möts enkelspår och dubbelspår, så stationen måste förbli blockstation."
station-signal: "Inget tåg är under expediering, och tågledaren vill ha stationen som signalstation. Gå över."
station-block: "Stationen behövs åter för att dela linjen. Återgå till blockstation."
notify-points: "Meddela tågledaren om växelfelet, så att han skickar reparatören."
notify-distant: "Försignalen kan inte varna för stopp. Låt sträckvakten sätta upp varsamhetstavlan."
notify-unreported: "Trafikinspektören måste få veta att {1} gick utan tåganmälan."
notify-speed: "Tågledaren måste få veta att {1} går med nedsatt hastighet."
notify-engine: "Tågledaren och maskinbefälet måste få besked om förstärkningsloket till {1}, och vid förspann även nästa station."
notify-status: "Grannstationerna måste få besked om den ändrade driftformen."
notify-retimed: "Meddela tågledaren att du har den nya tidtabellen för {1}. Sedan ger han order att sända det."
notify-banking: "Banbevakningen måste veta att loket som skjuter på {1} kommer tillbaka."
notify-extra: "Banbevakningen väntar inte extratåg {1}. Underrätta den."
set-back: "Tåg {1} har gått för långt och står där det inte ska. Backa det med signal 52."
show-51-overrun: "Tåg {1} har gått förbi sin signal och får bara flyttas på handsignal. Vinka fram det."
# Further orders
hand-at-signal: "Tåg {0} måste få sin order innan det går in. Överlämna den vid signalen."
write-single-line: "Enkelspårsdrift kräver en allmän order, på blankett J."
write-wrong-track: "Gång på orätt spår kräver en allmän order, på blankett J."
write-void: "En signal som hänger i kör förklaras ogiltig genom allmän order, på blankett J."
write-changed: "En ändrad signal kräver en allmän order, på blankett J."
write-flag: "Tåg {1} ska föra signal för ett extratåg. Det kräver en allmän order, på blankett J."
write-status: "Posten längre fram delar inte längre linjen. Det kräver en allmän order, på blankett J."
write-banking: "Påskjutning kräver en allmän order, på blankett J."
write-timetable: "En ändrad tidtabell skrivs på blankett K."
write-execution: "Ordern att gå efter den ändrade tidtabellen skrivs på blankett K."
write-unreported: "Tåg {1} kan inte anmälas, så sträckan är kanske inte fri. Det kräver en varsamhetsorder, på blankett L."
write-unwarned: "Banbevakningen kan inte underrättas om {1}. Det kräver en varsamhetsorder, på blankett L."
write-blocked: "Arbete på linjen kräver en varsamhetsorder, på blankett L."
write-trolley: "En tralla på linjen kräver en varsamhetsorder, på blankett L."
write-short: "Vagnar förkortar tågvägen för {1}. Det kräver en varsamhetsorder, på blankett L."
write-unlocked: "En växel som inte kan förreglas kräver en varsamhetsorder, på blankett L."
write-slow: "En felaktig växel kräver en varsamhetsorder, på blankett L."
write-speed: "Nedsatt hastighet kräver en varsamhetsorder, på blankett L."
write-care: "Tåg {1} måste gå särskilt varsamt här. Det kräver en varsamhetsorder, på blankett L."
request-void: "Låt {0} få veta att signalen är ogiltig vid sitt sista uppehåll före din driftplats."
request-short: "Låt {0} få besked om den förkortade tågvägen vid sitt sista uppehåll före din driftplats."
request-unlocked: "Låt {0} få besked om den oförreglade växeln vid sitt sista uppehåll före din driftplats."
request-slow: "Låt {0} få besked om växelfelet vid sitt sista uppehåll före din driftplats."
request-care: "Låt {0} få order om särskild varsamhet vid sitt sista uppehåll före din driftplats."
# Lamps and further looks
light: "Förarna måste se {0:thing} även i mörker. Tänd lyktan."
light-platform: "Plattformen ska vara upplyst i mörker. Tänd lyktorna."
look-lamp: "Se att lyktan i {0:thing} har gått ända upp och lyser rätt."
look-lamps: "Se på bakljusen att signallyktorna brinner, när det har mörknat och efter en vindstöt."
look-wings: "Se att {0:thing} visar det som du beordrade."
look-shunting-signal: "Se att manöversignalen förbjuder växling."
fetch: "Du ska ha flagga, lykta och knallsignaler till hands. Hämta det som fattas."
delegate-assistant: "Ditt biträde är godkänt för inspektion. Låt honom se över tågvägen för {1}."
inspected: "Du har inspekterat för {0}. Anmäl till tågexpeditören vilken tågväg som är klar."
check: "Tåg {0} utgår härifrån. Se över dess signaler och att tågbefälhavaren är i tjänst."
watch-front: "Tåg {0} ska föra särskilda signaler framtill. Se efter dem."
watch-extra: "Tåg {0} kan föra signal för ett extratåg. Se efter när det går."
# At the platform
through: "Tåget får gå igenom. Ställ genomfartssignalen vid {0:thing} till ”genomfart tillåten”."
show: "Visa tåg {1} signal {0}."
show-47: "Tåg {1} stannar bara vid behov, och ska stanna här. Visa signal 47 tills det svarar."
show-14: "Resande väntar på {1}. Visa signal 14, annars stannar det inte."
stop-at-halt: "Föraren på {1} har svarat. Visa var han ska stanna."
show-46b-short: "Det står vagnar på spåret för {1}. Märk ut tågvägens slut med röd flagga eller lykta."
stop-request: "Tåg {0} har svarat. Visa föraren var han ska stanna, med signal 46 c."
answer-guard: "Tågbefälhavaren på {1} visar att han inte behöver stanna, och det behöver inte du heller. Svara med signal 48."
depart-no-stop: "Du och tågbefälhavaren är ense om att {0} inte behöver stanna. Visa signal 49."
stop-boarder: "En resande hänger på fotsteget på {1}! Stoppa det genast med signal 46 a."
allow-move: "Inget hindrar den flyttning som {1} ber om. Svara med signal 48."
draw-up: "Tåg {1} behöver dras fram, och inget är i vägen. Visa signal 51."
stop-drawn: "Tåg {1} har dragits fram tillräckligt. Stoppa det med signal 46 c."
bar: "Ett tåg ska gå över övergången. Spärra den."
unbar: "Inget tåg är på väg över övergången. Släpp fram de resande."
call: "Tåg {0} ska snart gå. Ropa ut det i väntsalarna."
shunt: "Inget tåg behöver den änden just nu. Medge växling, långt från plattformen."
cease: "Ett tåg behöver växlarna där växlingen pågår. Avbryt den."
stow: "{0} väntar på ett tåg som inte har något spår att komma in på. Låt ställa undan det."
free-idle: "Ditt medgivande för {0:thing} har inte använts. Återta det och börja om."
brakes: "Tåg {0} har för lite bromskraft. Låt bemanna fler bromsar."
bank: "Tåg {0} orkar inte uppför stigningen ensamt. Låt reservloket skjuta på."
bank-moving: "Trafikinspektören har gett sitt medgivande. Skicka reservloket efter {0}."
pilot: "Tåg {0} saknar dragkraft, och du får sätta till ett lok. Ge det reservloket som förspann."
ask-controller: "Det som {1} behöver ligger utanför din befogenhet. Fråga tågledaren."
ask-inspector: "Ett lok får ansluta till {1} under gång bara med trafikinspektörens medgivande. Fråga honom."
# Level crossings and sidings on the line
ring: "Ett tåg ska gå över vägen. Ring först i klockan."
shut: "Klockan har ringt tillräckligt länge. Fäll bommarna."
lift: "Inget tåg behöver övergången nu. Lyft bommarna."
lift-for-cart: "Ett åkdon är instängt mellan bommarna! Lyft dem och släpp ut det."
open-siding: "Ett tåg ska växla här. Ta nyckeln, lås upp sidospåret och lägg om växeln dit."
close-siding: "Växlingen är slut. Lägg växeln för huvudspåret, lås och sätt tillbaka nyckeln."
