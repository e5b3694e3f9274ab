# For each command: its line in menus, with {0} and {1} for the arguments that it needs, and what it does.
group:
  walking: Gå
  looking: Se efter
  apparatus: Växlar, hävstänger och signaler
  speech: Tala med personalen
  reporting: Telegraf och tåganmälningsbok
  hand_signals: Handsignaler
  orders: Order till tåg
  bridge: Bron
  block_fields: "Linjeblockering"
  lamps: "Lyktor och utrustning"
  public: "De resande"
  road: "Vägövergången"
  shunting: "Växling"
  traction: "Bromsar och lok"
  trouble: "Fel och särskilda meddelanden"
  more: "Övriga göromål"
go: {label: "Gå till {0}", help: Gå någonstans. Alla andra kommandon tar dig själva dit där de utförs.}
halt: {label: Stanna upp, help: Stå stilla och stryk de kommandon som väntar.}
look: {label: "Se på {0}", help: "Gå fram och se efter ordentligt. Det är så en inspektion går till. Du kan också se på signaler och deras lyktor."}
mend: {label: "Åtgärda {0}", help: "Rätta till det du har hittat: flytta vagnen, sväng undan vattenkastaren, rensa växeltungan, ställ manöversignalen till stopp."}
watch: {label: "Se efter slutsignalen på {0}", help: "Se efter slutsignalen när tåget kommer in eller passerar. Du kan säga till i förväg. Lägg till ”front” för signalerna framtill, eller ”extra” för dem som förebådar ett extratåg."}
throw: {label: "Lägg om {0}", help: "Lägg om en växel eller spårspärr, för hand på platsen eller från ställverket."}
lock: {label: "Lås {0}", help: "Fäll en tågvägshävstång, lås en växel med hänglås eller kontrollås, eller lås bron."}
unlock: {label: "Lås upp {0}", help: "Lägg tillbaka en tågvägshävstång, eller lås upp en växel eller bron."}
take: {label: "Ta {0}", help: Ta sidospårsnyckeln från dess plats.}
return: {label: "Lämna tillbaka {0}", help: Sätt tillbaka sidospårsnyckeln på dess plats.}
release: {label: "Frige {0}", help: "Ge uppdrag att visa kör för en tågväg: med blockfält, med nyckel eller muntligt."}
free: {label: "Utlös {0}", help: "Utlös en låst tågväg så att hävstången kan läggas tillbaka, eller återta din frigivning."}
clear: {label: "Ställ {0} till kör", help: Ställ en signal till kör. Är den inte förreglad kan du välja antalet vingar.}
restore: {label: "Återställ {0} till stopp", help: Ställ tillbaka en signal till stopp.}
route: {label: "Beordra tågväg för {0}", help: "Låt personalen lägga tågvägen för ett tåg: infarten, utfarten eller båda. På dubbelspår väljer ”vänster” eller ”höger” vilket spår det går ut på."}
track: {label: "Ta {0} på {1} i stället", help: Ta ett tåg på ett annat spår och meddela personalen det.}
announce: {label: "Tillkännage tågvägen för {0}", help: Meddela personalen att inspektionen är gjord och tågvägen klar.}
ready: {label: "Anmäl växlarna lagda för {0}", help: Anmäl att dina växlar ligger rätt för tågets tågväg.}
report: {label: "Gör anmälan om {0}", help: "Anmäl ett fel eller hinder till tågexpeditören. Vid en bro: anmäl till stationerna att den är låst."}
query: {label: "Ifrågasätt uppdraget för {0}", help: Påpeka för tågexpeditören att hans uppdrag inte gäller tågets spår.}
send: {label: "Skicka {0} till {1}", help: "Skicka en kollega någonstans: att stå vakt vid en felaktig signal, till plattformen för att bevaka övergången, eller tillbaka till sin post."}
delegate: {label: "Be {0} inspektera tågvägen för {1}", help: "Be en kollega att inspektera en tågväg åt dig. Bara ett godkänt biträde får göra det."}
decline: {label: Avböj att inspektera, help: Säg till tågexpeditören att han måste inspektera själv.}
remind: {label: "Påminn om {1} för {0}", help: Påminn den som låter ett tåg vänta.}
say: {label: "Säg {0}", help: Säg något till personalen på platsen.}
kan: {label: "Fråga ”Kan {0} avgå?”", help: "”Kan 21 avgå?”: fråga nästa station om ett tåg får gå. Lägg till ”då” för att fråga innan mötande tåg är inne, ”höger” för orätt spår eller ”del” om det vänder på vägen."}
klart: {label: "Svara ”Klart {0}”", help: "”Klart 21”: ge sträckan åt det tåg som frågan gällde. Upprepa ”då”, ”höger” eller ”del” om frågan hade det."}
nej: {label: "Svara ”Nej {0}”", help: "”Nej”: neka sträckan tills vidare."}
ut: {label: "Anmäl ”{0} ut”", help: "”21 ut”: anmäl att ett tåg har gått. Lägg till klockslaget om det inte går i rätt tid, och ”påskjutet” om ett lok skjuter på."}
in: {label: "Anmäl ”{0} in”", help: "”21 in”: anmäl att hela tåget är inne. Lägg till klockslaget om det inte går i rätt tid, och ”påskjutet” om ett lok sköt på."}
cancel: {label: "Återta klart för {0}", help: Lämna tillbaka sträckan när ett tåg som har fått klart inte ska gå.}
sign: {label: Signera tåganmälningsboken, help: "Signera varje ”klart” och ”in” i tåganmälningsboken."}
obstructed: {label: "Anmäl hinder på linjen mot {0}", help: Meddela andra änden att det finns ett hinder på sträckan.}
unobstructed: {label: "Anmäl linjen mot {0} fri", help: Meddela andra änden att hindret är borta.}
whole: {label: "Låt räkna vagnarna i {0}", help: Fråga om ett tåg är helt. Tågbefälhavaren räknar vagnarna här eller vid nästa uppehåll.}
wire: {label: "Telegrafera {0} {1}", help: Skicka ett meddelande med egna ord till en annan driftplats.}
show: {label: "Ge {1} handsignal {0}", help: "Ge föraren en handsignal där du står: 46a, 46b eller 46c stopp, 47 varsamhet, 48 klart, 49 avgång, 50 kör, 51 framåt, 52 back; vid en hållplats 14, stanna."}
stop: {label: "Ge stoppsignal till {0}", help: "Stanna ett tåg vid plattformen: signal 46 c vid fast uppehåll eller behovsuppehåll, annars 46 a."}
depart: {label: "Ge avgång till {0}", help: "Ge signal 49, avgång, från plattformen."}
write: {label: "Skriv en order till {1} {0}", help: "Skriv en order på blankett J (allmän order), K (korsningsorder) eller L (varsamhetsorder). Utan ämne gäller det den order som väntar på tåget."}
hand: {label: "Överlämna order till {0}", help: Lämna de skrivna orderna till ett stillastående tåg och få dem kvitterade.}
tell: {label: "Underrätta {0} muntligt", help: Ge ett stillastående tåg ett muntligt besked.}
request: {label: "Begär order till {0} {1}", help: "Be stationen där tåget senast stannar att ge det en order om din driftplats: extra uppehåll, ändrat spår, signalfel eller varsamhet."}
confirm: {label: "Bekräfta ordern till {0}", help: Meddela den som begärde en order om tåget fick den eller inte.}
ask: {label: Begär att få öppna, help: Be stationerna på båda sidor om medgivande att öppna bron.}
grant: {label: "Medge öppning av {0}", help: Låt brovakten öppna. Sedan får inget tåg skickas förrän bron är anmäld låst.}
deny: {label: "Neka öppning av {0}", help: Neka brovakten att öppna.}
lower: {label: Sänk ändstöden, help: "Sänk den upplåsta brons ändstöd, så att den kan röra sig."}
open: {label: Öppna bron, help: Veva upp bron. Det tar två minuter.}
wave: {label: Vinka fram fartyget, help: Ge det väntande fartyget signal att passera.}
close: {label: Stäng bron, help: Veva igen bron. Det tar två minuter.}
raise: {label: Höj ändstöden, help: Höj ändstöden under den stängda bron.}
recall: {label: "Återkalla körsignalen i {0}", help: "Beordra signalvakten att återta en körsignal, om föraren hinner stanna."}
check: {label: "Kontrollera {0} före avgång", help: "Gå längs ett tåg som utgår härifrån: se över signalerna och att tågbefälhavaren är i tjänst."}
through: {label: "Tillåt genomfart vid {0}", help: "Ställ genomfartssignalen till ”genomfart tillåten”. För föraren gäller det som avgångsorder."}
inspected: {label: "Anmäl tågvägen klar för {0}: {1}", help: "Anmäl till tågexpeditören, med de fastställda orden, vilken tågväg du har inspekterat."}
light: {label: "Tänd lyset vid {0}", help: "Tänd en lykta. Se sedan på signalen, så att lyktan har gått ända upp."}
fetch: {label: "Hämta flagga, lykta och knallsignaler", help: "Hämta i stationshuset det som fattas dig av flagga, handlykta och knallsignaler."}
block: {label: "Blockera sträckan efter {0}", help: "Blockera den sträcka som tåget har gått ut på, när signalen är återställd. Det ersätter ”ut”."}
unblock: {label: "Frige sträckan efter {0}", help: "Frige den sträcka som hela tåget har lämnat, när signalen är återställd. Det ersätter ”in”."}
empty: {label: "Anmäl sträckan {0} tom", help: "Meddela andra änden att du inte har något tåg på blocksträckan, som fråga eller som svar."}
reset: {label: "Nödutlös blockeringen {0}", help: "Bryt plomben och utlös ett fält som inget tåg kommer att frige. Båda ändar ska först ha funnit sträckan tom."}
bar: {label: "Spärra övergången", help: "Lägg kedjan för de resandes väg över spåren."}
unbar: {label: "Öppna övergången", help: "Ta bort kedjan, så att de resande kommer till sitt tåg."}
call: {label: "Ropa ut {0}", help: "Ropa ut ett tåg i väntsalarna innan det går."}
ring: {label: "Ring i vägklockan", help: "Sätt i gång klockan som varnar de vägfarande. Den ringer tills bommarna är fällda."}
shut: {label: "Fäll bommarna", help: "Fäll bommarna. Det tar 15 sekunder, om du inte fäller dem hastigt."}
lift: {label: "Lyft bommarna", help: "Lyft bommarna och stanna klockan."}
shunt: {label: "Medge växling {0}", help: "Låt växlingen börja: nära plattformen, eller långt från den, vilket tar längre tid."}
cease: {label: "Avbryt växlingen", help: "Låt växlingen dra undan från växlarna och vänta."}
stow: {label: "Ställ undan {0}", help: "Låt växla undan ett stillastående tåg, så att dess spår blir fritt. Det tas fram när det är dess tur."}
brakes: {label: "Bemanna fler bromsar i {0}", help: "Sätt bromsare på fler av tågets skruvbromsar. Det tar tre minuter."}
unload: {label: "Sätt av vagnar ur {0}", help: "Sätt av vagnar på sidospåret när föraren vill ha mer broms eller lasten är för stor för bromsarna. Det tar sex minuter."}
bank: {label: "Låt reservloket skjuta på {0}", help: "Låt reservloket skjuta på ett tåg uppför stigningen och sedan gå tillbaka."}
pilot: {label: "Sätt reservloket före {0}", help: "Koppla reservloket som förspann, så att det följer med tåget."}
telephone: {label: "Anmäl per telefon mot {0}", help: "Låt tåganmälningarna åt det hållet gå per telefon tills vidare."}
telegraph: {label: "Anmäl per telegraf mot {0}", help: "Gå tillbaka till telegrafen för tåganmälningarna åt det hållet."}
board: {label: "Sätt upp eller ta ned hinderskylten mot {0}", help: "Häng hinderskylten över telegrafnyckeln, eller ta ned den om den sitter uppe."}
held: {label: "Anmäl {0} uppehållet", help: "Meddela blockstället bakom att ett tåg hålls utanför din signal. Det gäller också vid broar och signalposter."}
rear: {label: "Låt skydda {0} bakåt", help: "Gå ut till ett tåg som hålls utanför och säg till personalen att skydda det bakåt."}
protect: {label: "Skicka en vakt att skydda {0}", help: "Skicka en vakt att visa stopp för en signal som hänger i kör, med knallsignaler om du säger till."}
status: {label: "Övergå till {0}", help: "Sluta dela linjen och sköt bara signalerna (”signal”), eller återuppta tåganmälan (”block”)."}
notify: {label: "Meddela {0}", help: "Meddela någon vad som har hänt här, eller begär deras medgivande. Ange ett tåg för att bara meddela om det."}
# Where an added word makes another act of a command
variant:
  watch.front: "Se efter frontsignalerna på {0}"
  watch.extra: "Se efter om {0} förebådar extratåg"
  notify.train: "Meddela {0} om {1}"
