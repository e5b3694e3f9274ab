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
go: {label: "Gå till {0}", help: Gå någonstans. Alla andra kommandon tar dig själva dit där de utförs.}
halt: {label: Stanna upp, help: Stå stilla och stryk de kommandon som väntar.}
look: {label: "Se på {0}", help: Gå fram och se efter ordentligt. Det är så en inspektion går till.}
mend: {label: "Åtgärda {0}", help: "Rätta till det du har hittat: flytta vagnen, sväng undan vattenkastaren, rensa växeltungan."}
watch: {label: "Se efter slutsignalen på {0}", help: Se efter slutsignalen när tåget kommer in eller passerar. Du kan säga till i förväg.}
throw: {label: "Lägg om {0}", help: "Lägg om en växel eller spårspärr, för hand på platsen eller från ställverket."}
lock: {label: "Lås {0}", help: "Fäll en tågvägshävstång, lås en växel med hänglås eller kontrollås, eller lås bron."}
unlock: {label: "Lås upp {0}", help: "Lägg tillbaka en tågvägshävstång, eller lås upp en växel eller bron."}
take: {label: "Ta {0}", help: Ta sidospårsnyckeln från dess plats.}
return: {label: "Lämna tillbaka {0}", help: Sätt tillbaka sidospårsnyckeln på dess plats.}
release: {label: "Frige {0}", help: "Ge uppdrag att visa kör för en tågväg: med blockfält, med nyckel eller muntligt."}
free: {label: "Utlös {0}", help: "Utlös en låst tågväg så att hävstången kan läggas tillbaka, eller återta din frigivning."}
clear: {label: "Ställ {0} till kör", help: Ställ en signal till kör. Är den inte förreglad kan du välja antalet vingar.}
restore: {label: "Återställ {0} till stopp", help: Ställ tillbaka en signal till stopp.}
route: {label: "Beordra tågväg för {0}", help: "Låt personalen lägga tågvägen för ett tåg: infarten, utfarten eller båda."}
track: {label: "Ta {0} på {1} i stället", help: Ta ett tåg på ett annat spår och meddela personalen det.}
announce: {label: "Tillkännage tågvägen för {0}", help: Meddela personalen att inspektionen är gjord och tågvägen klar.}
ready: {label: "Anmäl växlarna lagda för {0}", help: Anmäl att dina växlar ligger rätt för tågets tågväg.}
report: {label: "Gör anmälan om {0}", help: "Anmäl ett fel eller hinder till tågexpeditören. Vid en bro: anmäl till stationerna att den är låst."}
query: {label: "Ifrågasätt uppdraget för {0}", help: Påpeka för tågexpeditören att hans uppdrag inte gäller tågets spår.}
send: {label: "Skicka {0} till {1}", help: "Skicka en kollega någonstans: att stå vakt vid en felaktig signal, eller tillbaka till sin post."}
delegate: {label: "Be {0} inspektera tågvägen för {1}", help: Be en kollega att inspektera en tågväg åt dig.}
decline: {label: Avböj att inspektera, help: Säg till tågexpeditören att han måste inspektera själv.}
remind: {label: "Påminn om {1} för {0}", help: Påminn den som låter ett tåg vänta.}
say: {label: "Säg {0}", help: Säg något till personalen på platsen.}
kan: {label: "Fråga ”Kan {0} avgå?”", help: "”Kan 21 avgå?”: fråga nästa station om ett tåg får gå."}
klart: {label: "Svara ”Klart {0}”", help: "”Klart 21”: ge sträckan åt det tåg som frågan gällde."}
nej: {label: "Svara ”Nej {0}”", help: "”Nej”: neka sträckan tills vidare."}
ut: {label: "Anmäl ”{0} ut”", help: "”21 ut”: anmäl att ett tåg har gått. Lägg till klockslaget om det inte går i rätt tid."}
in: {label: "Anmäl ”{0} in”", help: "”21 in”: anmäl att hela tåget är inne. Lägg till klockslaget om det inte går i rätt tid."}
cancel: {label: "Återta klart för {0}", help: Lämna tillbaka sträckan när ett tåg som har fått klart inte ska gå.}
sign: {label: Signera tåganmälningsboken, help: "Signera varje ”klart” och ”in” i tåganmälningsboken."}
obstructed: {label: "Anmäl hinder på linjen mot {0}", help: Meddela andra änden att det finns ett hinder på sträckan.}
unobstructed: {label: "Anmäl linjen mot {0} fri", help: Meddela andra änden att hindret är borta.}
whole: {label: "Låt räkna vagnarna i {0}", help: Fråga om ett tåg är helt. Tågbefälhavaren räknar vagnarna här eller vid nästa uppehåll.}
wire: {label: "Telegrafera {0} {1}", help: Skicka ett meddelande med egna ord till en annan driftplats.}
show: {label: "Ge {1} handsignal {0}", help: "Ge föraren en handsignal där du står: 46a, 46b eller 46c stopp, 48 klart, 49 avgång, 50 kör, 51 framåt, 52 back."}
stop: {label: "Ge stoppsignal till {0}", help: "Stanna ett tåg vid plattformen: signal 46 c vid fast uppehåll, annars 46 a."}
depart: {label: "Ge avgång till {0}", help: "Ge signal 49, avgång, från plattformen."}
write: {label: "Skriv en order till {1} {0}", help: "Skriv en order på formulär J (allmän order), K (korsningsorder) eller L (varsamhetsorder)."}
hand: {label: "Överlämna order till {0}", help: Lämna de skrivna orderna till ett stillastående tåg och få dem kvitterade.}
tell: {label: "Underrätta {0} muntligt", help: Ge ett stillastående tåg ett muntligt besked.}
request: {label: "Begär order till {0} {1}", help: "Be stationen där tåget senast stannar att ge det en order: uppehåll, signal eller spår."}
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
