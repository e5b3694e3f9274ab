# Why a step is the next one. {0}, {1} … are the command's arguments.
go-post: Gå tillbaka till din post.
go-sent: Tågexpeditören har skickat dig till {0:thing}.
go-points: Gå till din växel.
go-mast: "{0:thing} kan inte visa kör, så någon måste stå vid masten."
look-track: Se en gång per pass att inget ligger på eller intill {0:thing}.
look-siding: Se en gång per pass att vagnarna på sidospåret står hinderfritt.
look-crane: Se en gång per pass att vattenkastarens arm står längs spåret.
look-again: Det har arbetats vid {0:thing} sedan du sist såg efter.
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
release-in: Tågvägen är inspekterad och tåget är nära. Frige {0:thing}.
release-out: Tåget får gå. Frige {0:thing}, så att utfartssignalen kan ställas till kör.
release-out-first: Ett genomfartståg får utfartssignalen först. Frige {0:thing}.
release-by-hand: Frige {0:thing}. Det är vaktens uppdrag att vinka in tåget.
clear: Du har frigett tågvägen. Ställ {0:thing} till kör.
clear-in: Tågvägen är inspekterad och tåget är nära. Ställ {0:thing} till kör.
clear-out: Tåget får gå. Ställ {0:thing} till kör.
clear-out-first: Ett genomfartståg får utfartssignalen först. Ställ {0:thing} till kör.
clear-on-order: Tågexpeditören har frigett tågvägen. Ställ {0:thing} till kör.
clear-post: Vägen framåt är fri och tåget är nära. Ställ {0:thing} till kör.
restore: Tåget är förbi. Återställ {0:thing} till stopp.
restore-danger: Något är i vägen för tåget! Ställ genast {0:thing} till stopp.
restore-early: Ett annat tåg kom först, och {0:thing} stänger det ute. Återta signalen medan dess eget tåg är långt borta.
restore-unwanted: Inget tåg är på väg. Återställ {0:thing} till stopp.
route-in: Beordra infarten för {0}. Utfarten måste vänta på det korsande tåget, eller behövs inte.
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
send-guard: "{1:thing} kan inte visa kör. Skicka signalvakten att stå vakt vid masten."
send-back: Din {0:role} behövs på sin post igen.
remind: Någon annan låter tåg {0} vänta. Påminn om det.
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
in: Hela {0} är inne och signalen visar stopp. Anmäl det in.
in-time: Hela {0} är inne, men inte i rätt tid. Anmäl det in, med klockslag.
cancel: Tåg {0} kommer inte att använda sitt klart nu. Lämna tillbaka sträckan.
cancel-ut: Tåg {0} är anmält ut men står kvar här. Återta anmälan.
sign: Varje ”klart” och ”in” i boken ska ha din signatur, även grannstationens. Signera.
obstructed: "{0} måste också få veta om hindret."
unobstructed: Meddela {0} att linjen är fri igen.
stop: Tåg {0} har fast uppehåll. Visa föraren var han ska stanna, med signal 46 c.
stop-through: Tåg {0} får inte gå igenom. Stoppa det med signal 46 a.
depart: Tiden är inne och allt är klart för {0}. Ge avgång.
depart-through: Tåg {0} får gå igenom. Visa signal 49, annars stannar det.
send-on: Tåg {0} har stoppats med handsignal och väntar på att få gå vidare.
stop-again: Tåg {0} har fått avgång, men utfartssignalen visar stopp. Återta avgångssignalen.
show-50: Visa det passerande tåget signal 50, kör.
show-46b: Tåg {1} måste stanna här. Visa röd flagga innan du släpper in det.
show-46b-mast: Visa röd flagga vid masten.
show-51: Tåg {1} känner till signalfelet och får komma in. Vinka fram det.
answer-44: Föraren frågar om det korsande tåget är inne. Det är det, så svara med signal 48.
answer-44-stop: Föraren frågar om det korsande tåget är inne. Det är det inte, så svara med signal 46 a.
write-stop: Ett extra uppehåll kräver en allmän order, på formulär J.
write-signal: Ett signalfel kräver en allmän order, på formulär J.
write-crossing: En flyttad korsning skrivs på formulär K.
write-track: Ändrat spår kräver en varsamhetsorder, på formulär L.
hand: Tåg {0} måste få sin order innan det går vidare.
tell-signal: Underrätta {0} om att signalen inte kan visa kör.
tell-track: Tåg {0} känner inte till sitt nya spår. Ge beskedet vid infartssignalen.
request-signal: Låt {0} få veta om signalfelet vid sitt sista uppehåll före din driftplats.
request-stop: Tåg {0} måste stanna här. Låt det få veta det vid sitt sista uppehåll dessförinnan.
request-track: Låt {0} få veta om sitt nya spår vid sitt sista uppehåll före din driftplats.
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
