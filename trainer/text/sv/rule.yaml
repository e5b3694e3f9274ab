# The rulebook in our own words. A rule's id is ours; `cite` names the real paragraph, whose letters may differ.

area:
  reporting: Tåganmälan
  points: Växlar och spår
  signals: Signaler
  inspection: Tågvägsinspektion
  orders: Order till tåg
  dispatch: Ankomst och avgång
  failures: Fel och hinder
  bridge: Rörlig bro

level:
  remark: Anmärkning
  breach: Förseelse
  danger: Fara

DR-37.2:
  title: Håll till vänster på dubbelspår
  cite: D.R. § 37 pt 2–4
  text: >-
    Tåg med udda nummer går på udda spåret och tåg med jämna på det jämna, så att alla har vänster spår i sin
    färdriktning. Ut på orätt spår får du skicka ett tåg bara när det finns order om enkelspårsdrift.
  why: >-
    Ingen väntar ett tåg från det hållet, och signalerna ger det inget skydd.

DR-37.9:
  title: Ge tågen besked om enkelspårsdrift
  cite: D.R. § 37 pt 9; § 51 pt 1
  text: >-
    När ett dubbelspår trafikeras som enkelspår ska varje berört tåg få en allmän order om det. Driften är
    fullständig om ena spåret är avstängt och partiell om bara vissa tåg går på orätt spår. Vid partiell drift
    skriver du också in tågets korsningar och förbigångar i ordern.
  why: >-
    Den som tror sig ha spåret för sig själv tänker inte på att invänta ett mötande tåg.

DR-38.1:
  title: Blockposten och tåg på orätt spår
  cite: D.R. § 38 pt 1
  text: >-
    Linjeblockeringen, som håller signalerna låsta tills sträckan är tom, verkar bara i spårets vanliga riktning. För
    ett tåg på orätt spår arbetar posten därför med tåganmälan, som en telegrafblockpost. Går inte det är den bara
    signalpost, och sträckorna på ömse sidor räknas som en.
  why: >-
    Apparaterna märker aldrig ett sådant tåg och skulle visa sträckan som fri.

DR-38.2:
  title: En blockpost utan förbindelse
  cite: D.R. § 38 pt 2
  text: >-
    Har linjeblockeringen slagit fel vid en post som varken kan telegrafera eller ringa, blir den signalpost:
    signalerna sköts som förut, men posten delar inte längre linjen. Släpp då bara ut ett tåg i taget mellan
    blockställena på ömse sidor.
  why: >-
    En post som inte kan tala om att ett tåg har passerat kan inte hålla isär två tåg.

DR-38.3:
  title: Där dubbelspåret slutar behövs en tågexpeditör
  cite: D.R. § 38 pt 3
  text: >-
    Under lugna timmar kan en blockstation göras om till signalstation, som sköter sina signaler men står utanför
    tåganmälan. Så får du aldrig göra med en station där två spår går ihop till ett.
  why: >-
    Någon måste finnas där och avgöra vilket tåg som får enkelspåret och vilket som ska vänta.

DR-38.5:
  title: Meddela när stationen byter roll
  cite: D.R. § 38 pt 5
  text: >-
    När din station lämnar tåganmälan och blir signalstation, eller åter blir blockstation, säger du till närmaste
    blockställe åt vardera hållet. Båda ska ha fått beskedet innan något tåg går efter den nya ordningen. Vår egen
    gräns är normalt 5 minuter, plus eventuell gångtid.
  why: >-
    Annars anmäler grannarna till en station som inte lyssnar, eller förbi en som håller ett tåg inne.

DR-39.1:
  title: Håll tågens ordningsföljd
  cite: D.R. § 39 pt 1; § 53 pt 3 c
  text: >-
    Skicka tågen i den följd som tidtabellen anger, och håll kvar varje tåg tills dess korsningar och förbigångar på
    stationen är avklarade. Följden kan bara ändras genom en order.
  why: >-
    Andra stationer och tåg räknar med den planerade följden, så ett tåg som går utanför sin tur kan möta ett som
    inte väntar sig det.

DR-39.3a:
  title: Ett tåg i taget på sträckan
  cite: D.R. § 39 pt 3; § 53 pt 3 d
  text: >-
    Linjen är delad i blocksträckor som rymmer ett tåg var. Innan du skickar nästa måste du veta att det förra har
    kommit fram i andra änden, och det beskedet får du genom anmälan "21 in". Det gäller också ett tåg som har gått
    förbi din signal i stopp.
  why: >-
    Ett tåg behöver flera hundra meter för att stanna och hinner inte bromsa för ett annat som blivit stående bakom
    en kurva.

DR-39.3b:
  title: Fråga innan tåget går
  cite: D.R. § 39 pt 3; § 41 pt 6
  text: >-
    Om det kan komma tåg från andra hållet på samma spår frågar du nästa blockstation "Kan 21 avgå?". Håll kvar
    tåget tills du har fått svaret "Klart 21".
  why: >-
    Utan fråga och svar kan båda stationerna skicka ut var sitt tåg på samma spår.

DR-40.1a:
  title: Blockera sträckan efter tåget
  cite: D.R. § 40 pt 1–3
  text: >-
    Linjeblockeringen håller utfartssignalen låst så länge sträckan framför är upptagen. När tåget har gått ställer
    du signalen till stopp och blockerar sedan med blockfältet, så att sträckan visas upptagen i båda ändar.
  why: >-
    Dessförinnan syns det inte på grannens apparat att ett tåg kommer, och han kan inte frige sträckan efter det.

DR-40.1b:
  title: Frige sträckan först när hela tåget är inne
  cite: D.R. § 40 pt 1–3
  text: >-
    Innan du friger sträckan bakom ett tåg med blockfältet ska du ha sett slutsignalen och ställt din signal till
    stopp. Skenkontakten, som hjulen påverkar, visar bara att tågets främre del har kommit.
  why: >-
    Frigivningen låser upp signalen för nästa tåg, vad som än står kvar på linjen.

DR-40.5:
  title: Kom överens innan blockeringen återställs
  cite: D.R. § 40 pt 5
  text: >-
    Har sträckan blockerats för ett tåg som sedan vänder eller aldrig går igenom, måste linjeblockeringen återställas
    för hand. Tala först med andra änden, och gör det inte förrän ni båda vet att sträckan är tom.
  why: >-
    Efter återställningen minns apparaten inte längre tåget, och då finns bara ert ord att lita till.

DR-40.6:
  title: Tåganmälan ersätter linjeblockeringen
  cite: D.R. § 40 pt 6
  text: >-
    Är linjeblockeringen i olag, eller får den inte brukas för ett visst tåg, går du över till tåganmälan per
    telegraf eller telefon. Blocksträckorna är desamma som förut.
  why: >-
    Utan både apparat och anmälan finns inget som håller nästa tåg borta från en upptagen sträcka.

DR-40.7a:
  title: Anmäl alla tåg vid enkelspårsdrift
  cite: D.R. § 40 pt 7
  text: >-
    Så länge ett av dubbelspårets spår bär hela trafiken ska vartenda tåg anmälas. Det gäller även dem som går på
    rätt spår, också när du blockerar för dem som vanligt.
  why: >-
    Linjeblockeringen håller avstånd mellan tåg åt samma håll men vet ingenting om ett mötande.

DR-40.7b:
  title: Första tåget efter ett hinder
  cite: D.R. § 40 pt 7
  text: >-
    När ett hinder har anmälts undanröjt frågar du "Kan 21 avgå?" för det första tåget och väntar på "Klart 21".
    Anmäl det också ut och in, och sköt dessutom linjeblockeringen som vanligt.
  why: >-
    Apparaten visade aldrig hindret och kan därför inte visa att båda ändar vet att det är borta.

DR-41.3a:
  title: Anmäl bara ett helt tåg in
  cite: D.R. § 41 pt 3
  text: >-
    Vänta med att anmäla "21 in" tills sista vagnen har lämnat linjen och är inne på stationen.
  why: >-
    För grannen betyder anmälan att sträckan är tom, och nästa tåg kan skickas rakt in i det som står kvar.

DR-41.3b:
  title: Först stopp, sedan "in"
  cite: D.R. § 41 pt 3
  text: >-
    Ställ först tillbaka infartssignalen till stopp bakom tåget. Anmäl därefter "21 in".
  why: >-
    Efter anmälan kan nästa tåg komma, och dess förare skulle tro att den kvarglömda körsignalen gäller honom.

DR-41.3c:
  title: Anmäl in utan dröjsmål
  cite: D.R. § 41 pt 3
  text: >-
    När hela tåget är inne och infartssignalen åter visar stopp anmäler du "21 in" utan dröjsmål. Vår egen gräns är
    normalt 2 minuter, plus eventuell gångtid.
  why: >-
    Tills grannen har hört av dig räknas sträckan som upptagen, och andra tåg får vänta i onödan.

DR-41.4a:
  title: Anmäl ut när tåget har gått
  cite: D.R. § 41 pt 4
  text: >-
    Anmäl "21 ut" utan dröjsmål när tåget verkligen är på väg; det räcker inte att det har fått avgångssignal. Vår
    egen gräns är normalt 2 minuter, plus eventuell gångtid.
  why: >-
    Nästa driftplats planerar signaler och växling efter din anmälan och blir vilseledd om den kommer för tidigt
    eller för sent.

DR-41.4b:
  title: Ange tiden vid avvikelse
  cite: D.R. § 41 pt 3–4
  text: >-
    Är tåget tidigt eller sent lägger du till det verkliga klockslaget i anmälan "ut" eller "in". För ett tåg i rätt
    tid utelämnar du det.
  why: >-
    En anmälan utan klockslag betyder rätt tid, så grannen skulle planera efter fel minut.

DR-41.5a:
  title: Bara blockstationer ger klart
  cite: D.R. § 41 pt 5
  text: >-
    Frågan "Kan 21 avgå?" och svaret "Klart 21" är förbehållna blockstationerna. En blockpost mellan dem håller bara
    avstånd mellan tåg åt samma håll och bestämmer inte vem som får sträckan.
  why: >-
    Tåg kan inte mötas vid en blockpost, så om den sade ja åt båda håll skulle de hamna front mot front.

DR-41.5b:
  title: Anmäl till rätt granne
  cite: D.R. § 41 pt 5
  text: >-
    Anmäl "21 ut" till närmaste blockställe framåt och "21 in" till det närmaste bakåt. Vid utförlig tåganmälan
    förbi en telegrafblockpost ska även stationen bortom posten få "21 ut".
  why: >-
    Den som blir utan besked vet inte att ett tåg är på väg dit, eller att sträckan är fri igen.

DR-41.8a:
  title: Ge klart bara för fri sträcka
  cite: D.R. § 41 pt 8
  text: >-
    Innan du svarar "Klart 21" ska du veta att inget tåg går åt andra hållet på sträckan och att inget sådant har
    blivit lovat den. Annars svarar du "Nej".
  why: >-
    Ditt svar är det enda som håller isär två tåg på samma spår.

DR-41.8b:
  title: Ta inte sträckan för tidigt
  cite: D.R. § 41 pt 8
  text: >-
    Begär och ge klart först när tåget snart ska gå. Vår egen gräns är normalt 15 minuter före avgången.
  why: >-
    Ett tidigt löfte stänger ute tåg från andra hållet och glöms lätt bort när planerna ändras.

DR-41.9:
  title: Villkorligt klart
  cite: D.R. § 41 pt 9
  text: >-
    Ska ditt tåg gå så snart ett mötande har kommit kan du fråga i förväg: "Kan 22 avgå då 21 inkommit?". Det är
    alltid den avsändande stationen som frågar. Svaret "Klart 22 då 21 inkommit" ger dig sträckan först när hela 21
    är inne.
  why: >-
    Används beskedet en minut för tidigt står två tåg mot varandra på samma spår.

DR-41.10:
  title: Invänta bortre stationens besked
  cite: D.R. § 41 pt 10
  text: >-
    När en blockpost delar sträckan betyder postens "in" bara att ditt tåg har kommit förbi posten. Ge inte klart
    för ett tåg åt andra hållet förrän den bortre stationen har meddelat att ditt är framme.
  why: >-
    Ditt tåg kan vara kvar på den bortre delen av sträckan, mitt i vägen för det du ger klart för.

DR-41.11:
  title: Säg vilket spår det gäller
  cite: D.R. § 41 pt 11
  text: >-
    Ska ett tåg gå på orätt spår nämner du spåret när du frågar "Kan 21 avgå?". Den som ger klart upprepar spåret i
    sitt svar, och säger nej om frågan inte nämner det.
  why: >-
    Annars kan grannen lova dig det ena spåret medan du skickar tåget på det andra.

DR-41.12:
  title: Signera tåganmälningsboken
  cite: D.R. § 41 pt 12; § 44 pt 1
  text: >-
    Som tågexpeditör sätter du din signatur vid varje "klart" och "in" i tåganmälningsboken så snart du kan. Vår
    egen gräns är normalt 5 minuter efter att tåget är expedierat.
  why: >-
    Utan signatur syns det inte att den ansvarige har sett det besked som nästa tåg är beroende av.

DR-41.13:
  title: Återta ett klart som inte används
  cite: D.R. § 41 pt 13
  text: >-
    Om ett tåg som har fått klart blir kvar eller vänder tillbaka ska du och grannen återta beskedet. Först därefter
    får sträckan lovas åt ett annat tåg. Hos oss återtar samma meddelande ett "ut" för ett tåg som står kvar.
  why: >-
    Står två klart kvar för samma sträcka kan båda komma att användas.

DR-41.14:
  title: Räkna med påskjutningsloket
  cite: D.R. § 41 pt 14; § 40 pt 8
  text: >-
    Får ett tåg hjälp av ett lok som skjuter på bakifrån ska det framgå av tåganmälan. Sträckan är upptagen tills
    båda har lämnat den, vare sig loket följer med hela vägen eller vänder.
  why: >-
    Tåget kan komma fram helt och hållet medan loket som sköt på ännu är ute på linjen.

DR-41.15:
  title: Tåg som vänder på linjen
  cite: D.R. § 41 pt 15
  text: >-
    Ska ett tåg bara gå ut till en plats på linjen och sedan tillbaka, säger du det i tåganmälan. Hela sträckan är
    tågets tills det är inne hos dig igen.
  why: >-
    Grannstationen får aldrig se tåget och har bara ditt ord på att det finns där.

DR-42.1:
  title: Telegraf i första hand
  cite: D.R. § 42 pt 1; § 41 pt 16
  text: >-
    Sköt tåganmälan per telegraf så länge den går att använda. Annars ringer du och skriver in det som sades i
    tåganmälningsboken.
  why: >-
    Telegrafremsan visar efteråt precis vad som sändes, men av ett samtal finns bara din anteckning kvar.

DR-43.1:
  title: Spärra sträckan vid hinder
  cite: D.R. § 43 pt 1
  text: >-
    Finns det ett hinder på linjen ska driftplatserna i båda ändar av sträckan få veta det. Ingen av dem får skicka
    tåg ditåt förrän det kommit besked om att hindret är borta.
  why: >-
    En förare som har fått sträckan kör med full fart och hinner inte stanna för det han plötsligt ser.

DR-43.6:
  title: Sätt upp hinderskylten
  cite: D.R. § 43 pt 6
  text: >-
    Häng upp hinderskylten som påminnelse när du får veta att en sträcka är spärrad. Ta ned den när hindret har
    anmälts undanröjt.
  why: >-
    Ett besked är lätt att glömma efter en timme, och den som löser av dig har kanske aldrig hört det.

DR-45.1a:
  title: Genomfartståg på huvudtågvägen
  cite: D.R. § 45 pt 1 a
  text: >-
    Led ett tåg som inte ska stanna över huvudtågvägen, den raka vägen genom stationen, om inte förhållandena på
    platsen gör det omöjligt.
  why: >-
    Kurvorna in till ett annat tågspår är inte byggda för tåg i full fart.

DR-45.1b:
  title: Resandetåget närmast stationshuset
  cite: D.R. § 45 pt 1 b–c
  text: >-
    Vid korsning och förbigång tar du normalt in tåget med resande närmare stationshuset än det andra. Har båda
    resande får det som enligt tidtabellen kommer först det närmare spåret. Att genomfartståg ska ha huvudtågvägen
    går före, och på stationer med gångtunnel eller gångbro gäller regeln inte.
  why: >-
    De resande ska slippa gå över ett spår där ett annat tåg strax kommer in.

DR-45.5:
  title: Meddela personalen spårändring
  cite: D.R. § 45 pt 5
  text: >-
    Om du flyttar ett tåg till ett annat spår, eller väljer spår åt ett extratåg som saknar sådant i tidtabellen,
    ska berörd personal få veta det. Beskedet kan vara muntligt eller skriftligt.
  why: >-
    Annars lägger de växlar och ställer signaler för det spår de hade väntat sig.

DR-45.6:
  title: Meddela tåget spårändring
  cite: D.R. § 45 pt 6
  text: >-
    Tågpersonalen ska veta i förväg om tåget tas in på ett spår som inte står i tidtabellen. Be en tidigare
    blockstation där tåget stannar att lämna en varsamhetsorder, eller att skriva till det på korsningsordern. Går
    inte det stoppar du tåget utanför stationen och ger beskedet muntligt.
  why: >-
    En förare som räknar med rakspåret kan gå in för fort i kurvan till ett annat tågspår.

DR-46.2:
  title: Lägg tillbaka växlarna
  cite: D.R. § 46 pt 2
  text: >-
    Varje växel har ett viloläge som kallas normalläge. Lägg tillbaka växlarna i tågspåren dit när du inte längre
    behöver det andra läget. Vi medger två minuter, och tid att gå dit.
  why: >-
    En växel som lämnats omlagd blir en fälla för nästa person, som räknar med normalläget.

DR-46.3:
  title: Lägg hela tågvägen
  cite: D.R. § 46 pt 3
  text: >-
    Innan ett tåg går in eller ut ska alla växlar ligga rätt i den tågväg som ska hållas klar. Lägg också
    skyddsväxlar och spårspärrar så att rullande vagnar hålls borta från tågvägen.
  why: >-
    Föraren kan inte styra: tåget går dit växlarna leder det.

DR-46.4:
  title: Lägg bara om dina egna växlar
  cite: D.R. § 46 pt 4
  text: >-
    Av turlistan eller en särskild order framgår vem som lägger varje växel och spårspärr när en tågväg görs klar.
    Överlåt de andra åt den som är utsedd.
  why: >-
    Sköter två personer samma växel kan den ene lägga tillbaka vad den andre nyss har lagt om.

DR-46.5:
  title: Bevaka eller lås motväxlar
  cite: D.R. § 46 pt 5, 8–9
  text: >-
    På en blockstation ska motväxlar (där spåret delar sig framför tåget), skyddsväxlar och spårspärrar vara
    bevakade eller låsta när tåget går fram. De är bevakade om växelvakten står så nära att ingen obehörig kan röra
    dem, eller om de styrs från ett bemannat ställverk. Är ställverket låst räknas dess växlar som låsta.
  why: >-
    En växel som går om under tåget skickar främre delen åt ett håll och den bakre åt ett annat.

DR-46.6:
  title: Håll växlarna låsta på mindre platser
  cite: D.R. § 46 pt 6
  text: >-
    Utanför blockstationerna ska växlarna vara låsta för huvudtågvägen, och skyddsväxlar och spårspärrar låsta så att
    de skyddar den. Lås upp bara när vagnar ska sättas in eller hämtas. Platsvakten har nycklarna på deras bestämda
    plats.
  why: >-
    Här går tågen förbi i full fart utan att någon står vid växlarna.

DR-46.10:
  title: Växelvakten stannar på sin post
  cite: D.R. § 46 pt 10
  text: >-
    När tågvägen är inspekterad står du kvar vid växlarna du bevakar och gör vad du kan för att hålla andra fordon
    borta från dem. Du får gå när tåget har kommit förbi eller när tågvägsinspektören kallar bort dig.
  why: >-
    Inspektionen är ingenting värd om växlarna kan rubbas efteråt utan att någon ser det.

DR-46.11:
  title: Rör inte en inspekterad tågväg
  cite: D.R. § 46 pt 11
  text: >-
    Från inspektionen tills tåget har gått fram får du inte låsa upp eller lägga om tågvägens växlar, skyddsväxlar
    eller spårspärrar utan lov av tågexpeditören eller tågvägsinspektören. På andra driftplatser än stationer öppnas
    låsta växlar bara av platsvakten eller av någon han har utsett.
  why: >-
    En tågväg som ändrades framför ett annalkande snälltåg kostade 22 människor livet i Malmslätt 1912.

DR-46.12:
  title: Varna för en växel som inte kan förreglas
  cite: D.R. § 46 pt 12
  text: >-
    En förreglad växel hålls fast av anläggningen medan signalen visar kör. Går det för tillfället inte, och måste
    ett tåg därför hålla lägre fart än vanligt över växeln, ger du föraren en varsamhetsorder.
  why: >-
    Den vanliga farten bygger på att växeln är fasthållen, och från loket syns det inte att den är lös.

DR-46.13a:
  title: Anmäl växelfel
  cite: D.R. § 46 pt 13
  text: >-
    Är något fel på en växel, eller på ledningarna, stängerna eller hävstången till den, säger du genast till
    tågexpeditören eller platsvakten. Vår egen gräns är normalt 1 minut, plus eventuell gångtid.
  why: >-
    Så länge han inget vet fortsätter han att släppa tåg över växeln.

DR-46.13b:
  title: Sakta över en felaktig växel
  cite: D.R. § 46 pt 13
  text: >-
    Tål en skadad växel bara nedsatt fart ska varje tåg som går över den få en varsamhetsorder. Meddela också
    tågledaren. Vår egen gräns för anmälan är normalt 5 minuter, plus eventuell gångtid.
  why: >-
    En växel som håller i krypfart kan få ett snabbt tåg att spåra ur, och tågledaren måste räkna med förseningen.

DR-47.1:
  title: Ge besked om ny eller ändrad signal
  cite: D.R. § 47 pt 1
  text: >-
    Ibland sätts en signal upp, ändras eller slopas innan det hunnit tryckas i tidtabellens bihang. I tre dagar
    lämnar då den station som trafikinspektören utsett en allmän order om saken till alla tåg som ska förbi platsen.
  why: >-
    Förarna kan sina signaler utantill och missar lätt en som inte fanns förra veckan.

DR-47.2:
  title: Signalerna står normalt i stopp
  cite: D.R. § 47 pt 2
  text: >-
    Håll huvudsignalerna i stopp, och genomfartssignalen (som visar om tåget får gå rakt igenom) i "genomfart
    förbjuden". Ändra dem bara för ett bestämt tåg, när allt är klart i dess tågväg.
  why: >-
    Föraren litar på varje körsignal, vare sig den var avsedd för honom eller inte.

DR-47.4:
  title: Tänd signallyktan ordentligt
  cite: D.R. § 47 pt 4
  text: >-
    När du tänder lyktan i en huvudsignal ser du efter att den är hel och hissar den ända upp. Förvissa dig sedan om
    att den lyser klart rött ut mot linjen.
  why: >-
    En lykta som hänger för lågt hamnar vid sidan av det färgade glaset, och föraren ser vitt sken eller inget alls.

DR-47.5:
  title: Sköt frigivningen själv
  cite: D.R. § 47 pt 5
  text: >-
    Med stationsblockapparaten och nyckeln till tågvägsspärren friger den ansvarige en signal eller tågväg åt andra.
    Som tågexpeditör eller platsvakt sköter du dem och genomfartssignalen med egna händer och lämnar aldrig bort
    dem.
  why: >-
    De är beviset på att du har sagt ja, och bevisar ingenting om någon annan kan använda dem.

DR-47.6:
  title: Bevaka signalen eller lås den
  cite: D.R. § 47 pt 6–7
  text: >-
    Håll dig så nära huvudsignalens vev eller hävstång att du genast kan ställa om den och hindra andra från att göra
    det. Annars låser du den, eller rummet där den står. Vid korsning och förbigång räcker inget lås för en
    infartssignal i kör: stanna tills den åter visar stopp. Att två tåg möts på var sitt spår på dubbelspår är ingen
    korsning.
  why: >-
    En övergiven signal kan vem som helst ställa till kör, och ingen slår den till stopp vid fara.

DR-47.8:
  title: Ha flagga, lykta och knallsignaler till hands
  cite: D.R. § 47 pt 8
  text: >-
    Som signalvakt har du en röd flagga inom räckhåll när det är ljust, och i mörker en handlykta för rött och vitt
    sken. Dygnet runt behöver du också knallsignaler, små laddningar som läggs på rälen och smäller under hjulet.
  why: >-
    När en signal strejkar framför ett tåg finns ingen tid att gå och hämta dem.

DR-47.9a:
  title: Körsignal bara på uppdrag
  cite: D.R. § 47 pt 5, 9; § 53 pt 11
  text: >-
    Som signalvakt väntar du på tågexpeditörens eller platsvaktens uppdrag innan du ställer signalen till kör, och
    det behövs ett nytt för varje tåg. Där han kan frige din hävstång är frigivningen uppdraget; annars ger han det
    muntligt.
  why: >-
    Du ser inte allt han vet om linjen, bangården och de andra tågen.

DR-47.9b:
  title: Se efter att uppdraget blev utfört
  cite: D.R. § 47 pt 9
  text: >-
    När du har sagt åt signalvakten att ge kör tittar du på signalen, om det går. Kontrollera att det är rätt signal
    och att den visar rätt tågväg. Vi medger en minut.
  why: >-
    Ett uppdrag kan missförstås, och en blick avslöjar felet innan tåget gör det.

DR-47.10a:
  title: Ifrågasätt en oväntad tågväg
  cite: D.R. § 47 pt 10
  text: >-
    Får du i uppdrag att ge körsignal till en annan tågväg än den som tidtabellen eller en särskild order anger,
    låter du signalen stå i stopp. Påpeka saken för tågexpeditören eller platsvakten och vänta på ny order.
  why: >-
    Han kan ha blandat ihop två tåg eller spår, och du är den siste som kan upptäcka det.

DR-47.10b:
  title: Ett hinder går före uppdraget
  cite: D.R. § 47 pt 10
  text: >-
    Som signalvakt ger du ingen körsignal om du vet att något är i vägen för tåget, inte ens på uppdrag. Säg genast
    till tågexpeditören eller platsvakten. Vår egen gräns är normalt 1 minut, plus eventuell gångtid.
  why: >-
    Han kan ha gett uppdraget utan att veta vad du har sett.

DR-47.10c:
  title: Stäng vägen före körsignalen
  cite: D.R. § 47 pt 10
  text: >-
    Sköter din driftplats en vägövergång som tåget ska över, stänger du först grindarna eller bommarna. Därefter får
    signalen ställas till kör.
  why: >-
    Signalen lovar föraren fri väg, och han hinner inte stanna för en skjuts på övergången.

DR-47.11a:
  title: Återställ signalen bakom tåget
  cite: D.R. § 47 pt 11; § 53 pt 21
  text: >-
    Ställ signalen till stopp så snart du kan när tåget har passerat masten eller stannat helt eller delvis inne på
    driftplatsen. Om signalen förreglar växlar räknas tiden från det att de får friges. Vår egen gräns är normalt 2
    minuter, plus eventuell gångtid.
  why: >-
    En kvarglömd körsignal bjuder in nästa tåg rakt bakom det förra.

DR-47.11b:
  title: Återställ inte signalen för tidigt
  cite: D.R. § 47 pt 11
  text: >-
    Vissa signaler håller växlar förreglade så länge de visar kör. Låt en sådan signal stå kvar tills tåget är förbi
    de växlarna eller har stannat på driftplatsen.
  why: >-
    När signalen återställs blir växlarna fria och kan läggas om framför eller under tåget.

DR-47.12a:
  title: 'Vid fara: signalen till stopp'
  cite: D.R. § 47 pt 12
  text: >-
    Upptäcker du en fara för tåget efter att körsignal har getts ställer du genast signalen till stopp, hur nära
    tåget än är. Vår egen gräns är normalt 1 minut, plus eventuell gångtid.
  why: >-
    Varje sekunds bromsning gör en olycka mindre trolig eller mindre våldsam.

DR-47.12b:
  title: Återta körsignal bara i tid
  cite: D.R. § 47 pt 12
  text: >-
    När ingen fara hotar får du återta en körsignal bara om det verkligen behövs och föraren hinner stanna vid
    signalen. En signalvakt måste ha order om det.
  why: >-
    Ett tåg som är för nära går förbi signalen och in på en tågväg som du tror inte längre används.

DR-47.13a:
  title: Underrätta tåget om signalfel
  cite: D.R. § 47 pt 13
  text: >-
    Om en signal inte kan visa kör ska tågpersonalen få veta det: för en infarts- eller skyddssignal helst vid ett
    tidigare uppehåll, för en utfartssignal på platsen. Använd en skriftlig allmän order. Tågexpeditören eller
    platsvakten där signalen står får i stället själv ge beskedet muntligt, utom för skyddssignaler och signaler som
    hör till linjeblockeringen, till exempel en utfartssignal mot en linje som har sådan.
  why: >-
    En förare ska aldrig behöva gissa om en stoppsignal är allvarligt menad.

DR-47.13b:
  title: Ställ en vakt vid felaktig signal
  cite: D.R. § 47 pt 13
  text: >-
    När ett tåg väntas mot en infarts- eller skyddssignal som inte kan visa kör ska en vakt stå vid masten och visa
    signal 46 b, stopp, med röd flagga eller lykta. Ligger yttersta växeln längre ut än masten står han vid växeln.
  why: >-
    Tågpersonalen behöver en person på en känd plats vars handsignaler ersätter mastens.

DR-47.13c:
  title: Vinka fram tåget förbi signalen
  cite: D.R. § 47 pt 13
  text: >-
    Om tågpersonalen redan känner till felet väntar du på visslingen (signal 40, tåget kommer) och ger sedan signal
    51, framåt. Annars låter du tåget stanna, förklarar läget och ger först därefter signal 51.
  why: >-
    Den som vinkas förbi en stoppsignal utan förklaring kan inte veta vilken av signalerna som gäller.

DR-47.14a:
  title: Ersätt en signal som inte kan visa stopp
  cite: D.R. § 47 pt 14
  text: >-
    Går det inte att få ett tydligt och pålitligt stopp i en infarts- eller skyddssignal ordnar du genast ett annat:
    signal 1, stopptavlan, eller en vakt med signal 46 b, röd flagga eller lykta. Platsen är vid försignalen, eller
    ungefär 700 m ut om det inte finns någon.
  why: >-
    En signal som fastnat i kör bjuder in varje tåg, och föraren behöver den sträckan för att bromsa.

DR-47.14b:
  title: Meddela att signalen är ogiltig
  cite: D.R. § 47 pt 14
  text: >-
    När en infarts- eller skyddssignal inte kan visa stopp ska varje tåg få en allmän order om att den inte gäller.
    Låt helst en tidigare blockstation där tåget stannar lämna ordern.
  why: >-
    En förare som inget har hört tror på den felaktiga signalen.

DR-47.14c:
  title: Knallsignaler för tåg utan förvarning
  cite: D.R. § 47 pt 14
  text: >-
    Har tåget inte fått veta på en tidigare station att din signal inte kan visa stopp, räcker inte tavlan eller
    flaggan som ersätter den. Lägg också ut knallsignaler på rälen.
  why: >-
    En förare som inte spanar efter en flagga ute på linjen kan missa den, men smällarna hör han.

DR-47.14d:
  title: Utfartssignal som inte kan visa stopp
  cite: D.R. § 47 pt 14
  text: >-
    Kan en utfarts- eller tågvägssignal inte visa stopp får de tåg den gäller en allmän order om att den är ogiltig.
    Varje gång ett tåg kommer eller går åt det hållet ska en vakt stå vid masten med signal 46 b, röd flagga eller
    lykta, färdig att vinka stopp.
  why: >-
    Annars kan tågpersonalen ta den felaktiga signalen som lov att gå ut på linjen.

DR-47.15:
  title: Försignal som inte kan varna
  cite: D.R. § 47 pt 15
  text: >-
    Försignalen talar om vad föraren har att vänta vid infarts- eller skyddssignalen. Kan den inte förvarna om stopp
    säger du till sträckvakten. Han sätter genast upp signal 2, varsamhetstavlan, bredvid den.
  why: >-
    Utan förvarning ser föraren stoppsignalen först när det är för sent att lyda den.

DR-47.16a:
  title: Handsignal i stället för genomfartssignal
  cite: D.R. § 47 pt 16
  text: >-
    Går det inte att få fram "genomfart tillåten" ger du i stället signal 49, avgång, för hand till det tåg som ska
    gå rakt igenom.
  why: >-
    Får föraren ingendera har han inte lov att fortsätta och måste stanna i onödan.

DR-47.16b:
  title: Genomfartssignal som inte kan förbjuda
  cite: D.R. § 47 pt 16
  text: >-
    Går det inte att få fram "genomfart förbjuden" ska tågen få en allmän order om att signalen inte gäller. Låt
    helst en tidigare blockstation där de stannar lämna den.
  why: >-
    Signalen skulle annars säga åt föraren att gå igenom just när du behöver stoppa honom.

DR-47.17a:
  title: När huvudsignalerna inte gäller
  cite: D.R. § 47 pt 17
  text: >-
    Huvudsignalerna gäller inte ett tåg på orätt spår, och inte heller ett som linjeblockeringen inte får brukas för.
    Ta in det för hand som vid signalfel: visa 46 b, stopp, och ge sedan 51, framåt. Är tåget förvarnat inväntar du
    visslingen; annars ska det först stanna och få besked.
  why: >-
    Signalerna och deras förregling är inte gjorda för en sådan rörelse och bevisar ingenting om den.

DR-47.17b:
  title: Stanna först vid rörlig bro
  cite: D.R. § 47 pt 17
  text: >-
    Ett tåg som huvudsignalerna inte gäller för ska stå stilla vid brons skyddssignal innan du vinkar fram det. Så är
    det även om tågpersonalen är förvarnad.
  why: >-
    Till skillnad från mastens signal går en handsignal att ge fast bron står öppen.

DR-47.17c:
  title: Möt tåget utanför växeln
  cite: D.R. § 47 pt 17
  text: >-
    Vid enkelspårsdrift kan ett tåg på högra spåret nå en växel innan det är i jämnhöjd med infartssignalen. Då går
    du 100 m förbi växeln, ut mot tåget, och ger handsignalerna därifrån.
  why: >-
    Ett tåg som stoppades på det vanliga stället skulle redan ha gått över växeln.

DR-47.18:
  title: Anmäl signalfel
  cite: D.R. § 47 pt 18
  text: >-
    Märker du att en signal är i olag säger du genast till tågexpeditören eller platsvakten. Det är han som
    bestämmer hur tågen ska skyddas tills felet är lagat. Vår egen gräns är normalt 1 minut, plus eventuell gångtid.
  why: >-
    Han fortsätter att lita på signalen så länge han tror att den fungerar.

DR-48.1:
  title: Inspektera tågvägen själv
  cite: D.R. § 48 pt 1, 15
  text: >-
    Att kontrollera tågvägen är tågexpeditörens egen uppgift, och platsvaktens eller brovaktens på deras poster. På
    en större station kan den lämnas till ett biträde som trafikinspektören har godkänt, om turlistan eller en order
    utser honom.
  why: >-
    När ingen bestämd person svarar för tågvägen tror alla att någon annan har sett efter.

DR-48.3:
  title: Inspektera före varje tåg
  cite: D.R. § 48 pt 3, 15; § 53 pt 3 a, 11 a
  text: >-
    Överallt där det finns huvudsignaler kontrollerar du tågvägen varje gång ett tåg ska komma eller gå, strax innan
    du ger körsignal eller avgångssignal. Vår egen gräns är normalt 10 minuter från det att inspektionen avslutades.
  why: >-
    Växlar läggs om och vagnar blir stående, så det som gällde för förra tåget behöver inte gälla för det här.

DR-48.4a:
  title: Växlarna ligger rätt
  cite: D.R. § 48 pt 4 a
  text: >-
    Se vid inspektionen till att varje växel i tågvägen leder åt rätt håll. De som måste vara låsta eller bevakade
    ska också vara det.
  why: >-
    En enda felaktig växel räcker för att leda in tåget på ett upptaget spår eller ett stickspår.

DR-48.4b:
  title: Tungan sluter
  cite: D.R. § 48 pt 4 b, 8
  text: >-
    Gå fram till varje motväxel, där spåret delar sig framför tåget, och se att den rörliga tungan ligger tätt mot
    stödrälen. Växlar med växelspetslås behöver inte besökas för detta.
  why: >-
    En hjulfläns kan tränga in i en liten glipa och få tåget att spåra ur.

DR-48.4c:
  title: Tågvägen är skyddad
  cite: D.R. § 48 pt 4 c
  text: >-
    Se vid inspektionen till att skyddsväxlar och spårspärrar skulle hålla en rullande vagn borta från tågvägen. De
    som måste vara låsta eller bevakade ska också vara det.
  why: >-
    En vagn som rullar ut från ett sidospår kan träffa ett passerande tåg i sidan.

DR-48.4d:
  title: Fordon står hinderfritt
  cite: D.R. § 48 pt 4 d
  text: >-
    Se efter att alla vagnar och andra fordon nära tågvägen står innanför hinderpålen, som visar var två spår kommer
    för nära varandra. Finns ingen växel som leder undan dem om de rullar ska de också vara bromsade eller
    förstängda.
  why: >-
    En vagn strax utanför pålen blir påkörd fast den står på ett annat spår.

DR-48.4e:
  title: Inget ligger i vägen
  cite: D.R. § 48 pt 4 e
  text: >-
    Titta längs tågvägen efter sådant som lämnats i spåret eller tätt intill, till exempel en kärra, en stege eller
    gods.
  why: >-
    Tåget är bredare än spåret, och det som träffas kan orsaka en urspårning eller slungas mot människor.

DR-48.4f:
  title: Manöversignalerna skyddar tågvägen
  cite: D.R. § 48 pt 4 f, 9
  text: >-
    En manöversignal visar om växling får ske förbi den. Se vid inspektionen efter att de som skyddar tågvägen
    förbjuder det, och att de lyser i mörker. Är signalen förreglad kan du läsa av ställningen på hävstången, som för
    en växel.
  why: >-
    Den som växlar och får lov av signalen kör rakt ut i tågets väg.

DR-48.4g:
  title: Vattenkastaren är undansvängd
  cite: D.R. § 48 pt 4 g
  text: >-
    Vattenkastaren fyller loken genom en arm som svängs ut över spåret. Se efter att armen på varje vattenkastare
    vid tågvägen står parallellt med spåret och att lyktan brinner när det är mörkt.
  why: >-
    En kvarglömd arm sitter i lagom höjd för att träffa loket och dess personal.

DR-48.4h:
  title: Signallyktorna brinner
  cite: D.R. § 48 pt 4 h
  text: >-
    I mörker hör det till inspektionen att se att alla driftplatsens huvudsignaler lyser, inte bara de som tåget ska
    passera. För en infarts- eller skyddssignal räcker det att du ser bakljuset, det lilla sken den visar in mot
    stationen. Du kan också se efter vid varje mast. Se efter igen efter en hård vindstöt (vår tolkning av pt 10). Ett
    biträde som inspekterar har samma plikt.
  why: >-
    Om natten är lyktan hela signalen, och en mörk mast kan föraren passera utan att märka det.

DR-48.4i:
  title: Vakterna är på plats
  cite: D.R. § 48 pt 4 i
  text: >-
    Förvissa dig vid inspektionen om att signalvakten och växelvakterna finns där de ska och är i skick att arbeta.
  why: >-
    Om någon saknas eller är sjuk finns ingen som bevakar växeln eller kan slå signalen till stopp.

DR-48.5a:
  title: Håll även utfarten klar
  cite: D.R. § 48 pt 5
  text: >-
    När ett tåg kommer till en blockstation håller du både infartstågvägen och utfartstågvägen klara.
    Infartstågvägen räcker om tåget ska stanna och en korsning, eller växling längre fram, gör det nödvändigt.
  why: >-
    Ett tåg som bromsar lite för sent behöver fritt spår bortom stopplatsen.

DR-48.5b:
  title: Förkortad infartstågväg
  cite: D.R. § 48 pt 5
  text: >-
    Ett tåg som ska stanna får tas in fast bara en del av infartstågvägen är fri, om resten behövs för vagnar eller
    växling. Står det inte i tidtabellen ska tåget få en varsamhetsorder, och där det fria spåret tar slut ska någon
    visa signal 46 b, röd flagga eller lykta.
  why: >-
    Föraren räknar med hela spårets längd och bromsar därefter.

DR-48.5c:
  title: Växla på avstånd från ankommande tåg
  cite: D.R. § 48 pt 5
  text: >-
    Pågår växling över det spår där ett tåg kommer in, eller längre fram i samma riktning, försöker du lämna ungefär
    200 m fritt framför den plats där loket ska stanna.
  why: >-
    På hala räler kan ett tåg glida långt förbi sin stopplats.

DR-48.7a:
  title: Kontrollera växeln på rätt ställe
  cite: D.R. § 48 pt 7 a–d
  text: >-
    En förreglad växel, alltså en som är kopplad till signalerna, kan du kontrollera på hävstången, nyckeln eller
    blockfältet. Vid avgång räcker en utfartssignal i kör, om den visar att växeln ligger rätt. Alla andra växlar
    går du fram till och ser på.
  why: >-
    Det är bara förreglingen som gör en hävstång eller nyckel till bevis för hur växeln verkligen ligger.

DR-48.7e:
  title: Växelvaktens besked räcker
  cite: D.R. § 48 pt 7 e
  text: >-
    Vid korsning eller förbigång behöver du inte gå ut till en oförreglad medväxel (där spåren löper ihop framför
    tåget) inför en avgång. Växelvakten ska då anmäla att den ligger rätt eller visa signal 48, klart. En blick på
    avstånd räknas inte.
  why: >-
    På långt håll ser en växel nästan likadan ut i båda lägena.

DR-48.10:
  title: Se efter igen när något ändrats
  cite: D.R. § 48 pt 10
  text: >-
    Kontrollera fordon, lösa föremål, vattenkastare och signallyktor före det första tåget på ditt pass. Sedan får
    du hoppa över de kontrollerna, tills det har växlats, ett lok har tagit vatten eller något annat har ändrats.
  why: >-
    Din förra kontroll säger ingenting om det som har flyttats sedan dess.

DR-48.11:
  title: Frige tågvägen sist
  cite: D.R. § 48 pt 11
  text: >-
    Gör färdigt resten av inspektionen innan du friger tågvägen med stationsblockeringen eller tågvägsspärren.
  why: >-
    Frigivningen låter signalvakten ge körsignal, så tåget kan vara på väg in medan du ännu ser efter.

DR-48.12:
  title: Lita inte på trasig förregling
  cite: D.R. § 48 pt 12
  text: >-
    Förreglingen hindrar normalt att en signal visar kör över växlar som ligger fel. Är det något fel på den
    inspekterar du som på en station helt utan förregling och går ut till växlarna.
  why: >-
    När anläggningen är trasig kan hävstången stå rätt fast växeln ligger fel.

DR-48.13:
  title: Säg till att inspektionen är gjord
  cite: D.R. § 48 pt 13
  text: >-
    När du har inspekterat tågvägen meddelar du signalvakten och de växelvakter som bevakar den. Säg om möjligt
    också till växlingspersonal som berörs.
  why: >-
    Den som inte vet att tågvägen är klar för ett tåg kan fortsätta att använda växlarna.

DR-48.14:
  title: Biträdet anmäler inspektionen
  cite: D.R. § 48 pt 14
  text: >-
    Som biträdande tågvägsinspektör anmäler du till tågexpeditören med de fastställda orden: "Infartstågvägen för 21
    klar". Har du sett över utfarten säger du "utfartstågvägen", och gäller det båda "in- och utfartstågvägen".
  why: >-
    Ett blott "klart" kan uppfattas som att det gäller ett annat tåg, eller mer spår än du har sett.

DR-49.1:
  title: Håll allmänheten borta från spåret
  cite: D.R. § 49 pt 1
  text: >-
    Där resande går över ett spår stänger du övergången innan ett tåg går in eller ut över den. Annars ska någon ur
    personalen stå där och varna dem; det räcker att du skickar en man till plattformen.
  why: >-
    Den som har bråttom ser på sitt eget tåg, inte på det som kommer på spåret intill.

DR-49.3:
  title: Stoppa tåget för en resande i fara
  cite: D.R. § 49 pt 3
  text: >-
    Har någon hoppat på ett tåg i rörelse och svävar i fara stoppar du tåget med signal 46 a eller 46 b. Försök
    aldrig dra ned honom medan det rullar.
  why: >-
    Den som tappar taget på fotsteget kan falla mellan plattformen och hjulen.

DR-49.4:
  title: Tänd på plattformen
  cite: D.R. § 49 pt 4
  text: >-
    När det är mörkt låter du plattformens lyktor brinna så länge resande får vistas där.
  why: >-
    I mörkret är det bara ett steg från plattformskanten ned på spåret.

DR-50.1:
  title: En tågrörelse i taget
  cite: D.R. § 50 pt 1; § 53 pt 3 b, 11 b
  text: >-
    Låt två tåg gå in eller ut samtidigt på en blockstation bara om tågvägarna inte kan beröra varandra eller hålls
    isär av förreglade växlar. Håll annars det andra tåget tills det första har kommit så långt, eller går så sakta,
    att en sammanstötning är utesluten.
  why: >-
    Om det ena glider förbi sin stopplats hamnar det i vägen för det andra.

DR-51.1:
  title: Använd rätt blankett
  cite: D.R. § 51 pt 1–2
  text: >-
    Det finns tre blanketter för order till tåg. Korsningsordern (K) ändrar korsningar och förbigångar,
    varsamhetsordern (L) gäller sådant som annat spår eller lägre fart, och den allmänna ordern (J) sådant som extra
    uppehåll eller signalfel.
  why: >-
    Tågpersonalen kan missa eller missförstå en order som inte står där de är vana att hitta den.

DR-51.2:
  title: Ge order skriftligt
  cite: D.R. § 51 pt 2
  text: >-
    Skriv ned varje order till ett tåg. Muntligt besked räcker bara när regeln för just den ordern uttryckligen
    tillåter det. Det räcker aldrig vid fel på en utfartssignal mot en linje med linjeblockering.
  why: >-
    Det som ropas genom lokets buller hörs fel eller glöms bort, och går inte att kontrollera efteråt.

DR-51.3:
  title: Var sitt exemplar, mot kvitto
  cite: D.R. § 51 pt 3
  text: >-
    Lämna ett exemplar av en skriftlig order till föraren och ett till tågbefälhavaren, och låt båda kvittera. En
    order om att föra signal 33 eller 34 (extratåg följer eller möter) går bara till tågbefälhavaren. En order om
    infartsspår, eller om en växel som inte kan förreglas, går bara till föraren.
  why: >-
    När två känner till ordern kan den ene stoppa tåget om den andre glömmer.

DR-51.5a:
  title: Bekräfta order åt annan plats
  cite: D.R. § 51 pt 5
  text: >-
    Om en annan driftplats ber dig lämna en order till ett tåg ska du telegrafera eller ringa tillbaka och tala om
    hur det gick. Gör det vare sig tåget fick ordern eller inte.
  why: >-
    Där måste man veta om tåget kommer underrättat eller om man själv ska stoppa det.

DR-51.5b:
  title: Obekräftad order ger du själv
  cite: D.R. § 51 pt 5
  text: >-
    Har du bett en tidigare station lämna en order men inte hört att det är gjort, ska du utgå från att
    tågpersonalen ingenting vet. Ge dem ordern själv.
  why: >-
    Din begäran kan ha kommit för sent eller aldrig nått fram.

DR-51.6:
  title: Ge beskedet före infarten
  cite: D.R. § 51 pt 6
  text: >-
    Har du en order till ett tåg som gäller infarten till din driftplats låter du infarts- eller skyddssignalen stå
    i stopp. Låt tåget stanna där, lämna ordern och släpp sedan in det.
  why: >-
    En varning om infarten gör ingen nytta när tåget redan är inne.

DR-52.3:
  title: Se över tåg som utgår från stationen
  cite: D.R. § 52 pt 3
  text: >-
    Innan ett tåg börjar sin resa ser du efter att det bär de signaler det ska, till exempel slutsignalen på sista
    vagnen. Förvissa dig också om att tågbefälhavaren har kommit i tid.
  why: >-
    Alla stationer längs linjen läser av signalerna, och tågbefälhavaren svarar för tåget under vägen.

DR-53.1:
  title: Ge avgångssignal
  cite: D.R. § 53 pt 1
  text: >-
    Ett tåg behöver signal 49, avgång, för att gå eller passera. Ett genomfartståg klarar sig utan den vid
    "genomfart tillåten", vid linjeblockposter och signalställen och där inga tåg har uppehåll enligt tidtabellen.
    På ett signalställe, eller en blockstation som inte ger 49, visar du i stället signal 50, kör.
  why: >-
    Handsignalen är förarens bevis på att någon på platsen har kontrollerat att han får fortsätta.

DR-53.2:
  title: Vem som ger avgång, och varifrån
  cite: D.R. § 53 pt 2, 4
  text: >-
    På en blockstation är det bara tågexpeditören som ger signal 49, avgång, och på andra bemannade platser bara
    platsvakten. Stå så att ingen kan ta miste på vilket tåg du menar. Andra får repetera signalen endast på ditt
    uppdrag.
  why: >-
    När två tåg väntar kan fel förare ta signalen till sig och sätta i gång.

DR-53.3e:
  title: Lämna order före avgång
  cite: D.R. § 53 pt 3 e; § 51 pt 7
  text: >-
    Innan du skickar ett tåg ser du till att personalen har fått alla order som ligger och väntar på dem.
  why: >-
    När tåget väl är ute på linjen har du inget sätt att nå det.

DR-53.3f:
  title: Gör extratåget känt
  cite: D.R. § 53 pt 3 f–g
  text: >-
    Innan du skickar ett extratåg ska banbevakningen och driftplatserna fram till nästa station veta om det; gör de
    inte det får tåget en varsamhetsorder. För ett provkörningståg med särskilt medgivande hjälper ingen order:
    banbevakningen och banmästaren måste ha fått besked.
  why: >-
    När tidtabellen inte visar något tåg arbetar folk i spåret och låter grindarna stå öppna.

DR-53.3h:
  title: Först utfartssignal, sedan avgång
  cite: D.R. § 53 pt 3 h; § 47 pt 13
  text: >-
    Ställ utfartssignalen till kör först när tågvägen är inspekterad, ingen annan tågrörelse är i vägen, tåget står
    i tur och sträckan är fri för det. Ge signal 49, avgång, efter det. Är utfartssignalen i olag underrättar du i
    stället tåget om felet.
  why: >-
    En förare som får avgång mot en stoppsignal har två besked som säger emot varandra.

DR-53.3i:
  title: Ropa ut tåget
  cite: D.R. § 53 pt 3 i
  text: >-
    Vid måltidsuppehåll, och på vissa andra utsedda stationer, ska tåget ropas ut i väntsalen och restaurangen innan
    du skickar det. I utropet nämns de större stationer som tåget går till.
  why: >-
    De som sitter till bords ser inte plattformen och skulle bli akterseglade.

DR-53.3j:
  title: Vänta tills tåget är färdigt
  cite: D.R. § 53 pt 3 j, l
  text: >-
    Ge inte signal 49, avgång, medan resande stiger på eller av eller gods lastas och lossas. Där tågbefälhavaren
    ska anmäla klart väntar du också på det.
  why: >-
    Ett tåg som startar för tidigt kastar av dem som står på fotstegen.

DR-53.3m:
  title: Håll kvar tåget om du vet något hinder
  cite: D.R. § 53 pt 3 m
  text: >-
    Även när alla andra villkor för avgång är uppfyllda låter du tåget stå om du känner till något annat som är i
    vägen för det.
  why: >-
    Ingen lista förutser allt, och för föraren betyder din signal att du inte vet om någon fara.

DR-53.3n:
  title: Ändrad tidtabell kräver särskild order
  cite: D.R. § 53 pt 3 n
  text: >-
    Ett tåg kan få ändrad tidtabell för en del av sin väg. Börjar den delen hos dig håller du kvar tåget tills den
    särskilda ordern om att skicka det har kommit.
  why: >-
    Dessförinnan vet du inte att stationerna längre fram räknar med de nya tiderna.

DR-53.5:
  title: Skicka inte tåget för tidigt
  cite: D.R. § 53 pt 3 k, 5
  text: >-
    Håll tåget till avgångstiden enligt stationens ur. Ett genomfartståg, eller ett tåg som inte stannar för
    påstigande, får gå upp till 3 minuter tidigare.
  why: >-
    Resande blir akterseglade, och de som arbetar på linjen blir överraskade.

DR-53.6:
  title: Svara på förarens fråga
  cite: D.R. § 53 pt 6
  text: >-
    En förare som ska korsa ett annat tåg på din station utan att stanna visslar signal 44, "har korsande tåg
    inkommit?". Är det inne visar du signal 48, klart. Annars ger du signal 46 a, stopp.
  why: >-
    Fel svar skickar honom i full fart mot ett tåg som är kvar på enkelspåret.

DR-53.7b:
  title: Att skicka tåg utan tåganmälan
  cite: D.R. § 53 pt 7 a–b
  text: >-
    Kommer du inte fram med vare sig telegraf eller telefon får du ändå skicka ett tåg, om inget har hänt som tyder
    på hinder. Tåget ska stå i tur, och det ska ha en varsamhetsorder om att ingen vet om sträckan är fri.
  why: >-
    Nu är det bara ordningsföljden som skyddar mot mötande tåg, och förarens ögon mot allt annat.

DR-53.7c:
  title: Lämna tid efter förra tåget
  cite: D.R. § 53 pt 7 c
  text: >-
    När tåganmälan inte går att få fram räknar du ut när förra tåget åt samma håll borde ha nått nästa blockställe.
    Vänta 10 minuter till innan du låter ett nytt följa efter.
  why: >-
    På den tiden hinner ett långsamt tåg undan, och personalen på ett som fastnat hinner gå ut och skydda det.

DR-53.7d:
  title: Vänta längre efter ett tåg som hålls utanför
  cite: D.R. § 53 pt 7
  text: >-
    Har grannen meddelat att ett tåg står kvar utanför hans driftplats, och bryts förbindelsen sedan, ska det gå 30
    minuter från meddelandet innan du skickar nästa tåg dit.
  why: >-
    Det sista du säkert vet är att det stod ett tåg på sträckan.

DR-53.7e:
  title: Underrätta trafikinspektören
  cite: D.R. § 53 pt 7
  text: >-
    Har du varit tvungen att skicka ett tåg utan tåganmälan ska trafikinspektören få veta det. Vår egen gräns är
    normalt 5 minuter, plus eventuell gångtid.
  why: >-
    Han svarar för säkerheten på linjen och behöver veta att det viktigaste skyddet har saknats.

DR-53.8:
  title: När ett fast uppehåll slopas
  cite: D.R. § 53 pt 8
  text: >-
    Ett tåg med fast uppehåll får rulla igenom om ingen behöver uppehållet. Du och tågbefälhavaren ska då först ha
    visat varandra signal 48, klart, och allt som annars krävs för avgång ska vara uppfyllt.
  why: >-
    Du vet om någon ska på, men bara tågbefälhavaren vet om någon ska av.

DR-53.9:
  title: Se efter extratågssignaler
  cite: D.R. § 53 pt 9
  text: >-
    Följ varje avgående tåg med blicken. Bär det signal 33 kommer ett extratåg efter, och bär det signal 34 kommer
    ett från andra hållet.
  why: >-
    Det kan vara det enda besked du får om ett tåg som inte står i tidtabellen.

DR-53.10:
  title: Rätt besked i genomfartssignalen
  cite: D.R. § 53 pt 10
  text: >-
    Genomfartssignalen vid infarten talar om för föraren om han får gå rakt igenom. Låt den stå i "genomfart
    förbjuden" för alla tåg som har uppehåll, fast eller vid behov. "Genomfart tillåten" är bara till för ett
    genomfartståg som du tänker släppa förbi.
  why: >-
    "Genomfart tillåten" gäller som avgångsorder, så föraren stannar inte för att vänta på något mer.

DR-53.11c:
  title: Ingen körsignal mot ett hinder
  cite: D.R. § 53 pt 11 c
  text: >-
    Som tågexpeditör eller platsvakt håller du signalen i stopp så länge du vet något skäl till att tåget inte bör
    släppas fram. Det gäller lika mycket uppdrag till signalvakten som när du ställer signalen själv.
  why: >-
    Signalen lovar föraren fri väg, och när han ser något annat är det för sent att stanna.

DR-53.12a:
  title: Genomfartståg behöver fri utfart
  cite: D.R. § 53 pt 12 a
  text: >-
    Ett tåg som ska gå rakt igenom får varken kör i infarts- eller skyddssignalen eller "genomfart tillåten" förrän
    det också kan släppas ut. Måste du stoppa det på stationen följer du reglerna för att stoppa ett genomfartståg.
  why: >-
    Det kommer in med full fart och hinner inte stanna när linjen framför visar sig vara stängd.

DR-53.12b:
  title: Håll igen ett tidigt genomfartståg
  cite: D.R. § 53 pt 12 b
  text: >-
    När ett genomfartståg ligger före tidtabellen dröjer du med körsignalen, så att det inte kan passera mer än de
    tillåtna 3 minuterna för tidigt.
  why: >-
    Har det väl fått kör stannar det inte, och det kommer ut på linjen innan någon väntar det.

DR-53.12c:
  title: Utfartssignal före infartssignal
  cite: D.R. § 53 pt 12 c
  text: >-
    För ett tåg som ska gå rakt igenom börjar du i bortre änden: ställ först utfartssignalen, om det finns en som
    fungerar, och sedan infartssignalen.
  why: >-
    En förare som släppts in med full fart hinner inte stanna för en utfartssignal som står kvar i stopp.

DR-53.13:
  title: Ge inte körsignal för tidigt
  cite: D.R. § 53 pt 13
  text: >-
    Ställ en infarts- eller skyddssignal till kör tidigast 15 minuter innan du väntar tåget.
  why: >-
    Ju längre signalen visar kör, desto mer hinner ändras i tågvägen bakom den.

DR-53.13a:
  title: Vänta på visslingen vid korsning
  cite: D.R. § 53 pt 13 a
  text: >-
    När två tåg ska korsas låter du båda infartssignalerna stå i stopp tills du vet att det ena är nära, genom
    visslingen (signal 40, tåget kommer) eller på annat sätt. Ge då körsignal åt det tåget.
  why: >-
    Gissar du fel på vilket som kommer först måste du hålla det utanför eller återta en körsignal.

DR-53.13b:
  title: Vänta på visslingen under växling
  cite: D.R. § 53 pt 13 b
  text: >-
    Växlas det på ett spår intill tågvägen, utan förreglad skyddsväxel eller spårspärr emellan, låter du infarts-
    eller skyddssignalen stå i stopp. Ge kör först när du vet att tåget är nära, genom visslingen (signal 40, tåget
    kommer) eller på annat sätt.
  why: >-
    Så länge signalen visar stopp gör en vagn som rullar ut i tågvägen ingen skada.

DR-53.14:
  title: Visa var tåget ska stanna
  cite: D.R. § 53 pt 14, 18–19
  text: >-
    Ta emot ett tåg med fast uppehåll och ge signal 46 c, stanna här, från en plats som föraren ser bra. Signalen
    behövs inte om han har fått ett bestämt ställe att stanna på, till exempel en vattenkastare.
  why: >-
    Får han gissa kan tåget stanna utanför plattformen eller med slutet i vägen för ett annat spår.

DR-53.15:
  title: Stoppa tåg med behovsuppehåll
  cite: D.R. § 53 pt 15
  text: >-
    Ett tåg med behovsuppehåll stannar bara om resande eller vagnar ska av eller på. Visa då signal 47, varsamhet,
    tills föraren visslar 39, förstått, och ge sedan 46 c, stanna här. En hållplats visar signal 14 med
    hållplatssignalen i stället för 47.
  why: >-
    Föraren tänker gå förbi, och visslingen är ditt enda bevis på att han har sett dig.

DR-53.16:
  title: Håll kvar tåg med behovsuppehåll
  cite: D.R. § 53 pt 16; § 51 pt 7
  text: >-
    Kan ett tåg med behovsuppehåll inte släppas vidare låter du utfartssignalen, om det finns en, stå i stopp och
    står redo så snart du har begärt kör för infarten. Visa signal 47, varsamhet, tills föraren visslar 39, förstått.
    Stoppa sedan tåget med 46 c.
  why: >-
    Om ingen ska av eller på fortsätter han annars ut på en sträcka som inte är fri.

DR-53.17b:
  title: Förvarna om ett extra uppehåll
  cite: D.R. § 53 pt 17 a–b
  text: >-
    Om ett tåg som brukar gå rakt igenom måste stanna hos dig ska du försöka förvarna det. Be en tidigare
    blockstation där det har fast uppehåll att lämna en allmän order.
  why: >-
    Personal som känner till uppehållet bromsar i god tid och behöver inte hållas utanför.

DR-53.17d:
  title: Genomfartståg utan förvarning
  cite: D.R. § 53 pt 17 c–d; § 51 pt 6
  text: >-
    Ett genomfartståg räknas som underrättat om ett uppehåll först när du har fått det bekräftat. Annars står
    blockstationens infartssignal kvar i stopp tills du tydligt hör signal 43, beredd att stanna; signal 40, tåget
    kommer, räcker inte. På andra driftplatser låter du tåget stanna utanför och ger beskedet där.
  why: >-
    För en förare som inget vet betyder kör i infartssignalen att han kan hålla full fart.

DR-53.17e:
  title: Visa var genomfartståget ska stanna
  cite: D.R. § 53 pt 17 e
  text: >-
    Innan du släpper in ett genomfartståg som måste stanna, underrättat eller inte, ska stopp visas vid den punkt
    det inte får passera. Använd utfartssignalen eller, om sådan saknas, signal 46 b, en stillahållen röd flagga
    eller lykta. Stanna tåget med signal 46 a, stoppsignalen som ges med rörelse.
  why: >-
    En förare som är van att gå rakt igenom kan annars fortsätta ut på linjen.

DR-53.20:
  title: Dra fram tåget längre
  cite: D.R. § 53 pt 20
  text: >-
    Behöver ett tåg med uppehåll gå längre än infartstågvägen räcker vinkar du fram det med signal 51, framåt. Ge
    signal 46 c, stanna här, när det har kommit långt nog.
  why: >-
    Infartssignalen gav föraren spåret bara dit, och för resten behöver han besked av dig.

DR-53.21a:
  title: Se efter slutsignalen
  cite: D.R. § 53 pt 21
  text: >-
    Se efter att varje ankommande tåg har slutsignal, märket på sista vagnen. Om tåget har haft påskjutning ska du
    också se att det loket är med.
  why: >-
    Ett koppel kan brista utan att föraren märker det, och då är den saknade slutsignalen kanske enda tecknet på att
    vagnar står kvar på linjen.

DR-53.21b:
  title: Se också på tågets framände
  cite: D.R. § 53 pt 21
  text: >-
    Kontrollera att ett ankommande tåg bär de av signalerna 27 a, 28 och 29 som det ska ha framtill. Vad de betydde
    är okänt, eftersom Signalordningen saknas. Spelets tolkning är rekonstruerad: här utmärker de extratåg och tåg på
    orätt spår.
  why: >-
    En signal som fattas eller inte borde sitta där kan betyda att det är ett annat tåg än du tror.

DR-53.22:
  title: Begär särskild varsamhet skriftligt
  cite: D.R. § 53 pt 22; § 49 pt 2
  text: >-
    Bedömer du att ett tåg bör gå extra försiktigt in på eller ut från din driftplats ser du till att det får en
    varsamhetsorder där skälet står. Ett ankommande tåg kan i stället stoppas utanför infartssignalen och få signal
    47, varsamhet, innan du tar in det.
  why: >-
    En körsignal kan inte tala om för föraren att något är annorlunda än vanligt.

DR-53.23:
  title: Tåg som har gått förbi stopp
  cite: D.R. § 53 pt 23
  text: >-
    Ett tåg som har glidit förbi en infarts- eller utfartssignal i stopp står kvar tills det får signal 51, framåt,
    eller 52, back. Den ger tågexpeditören eller platsvakten. En signalvakt gör det bara på uppdrag.
  why: >-
    Tåget står där ingen hade tänkt sig det, och nästa rörelse måste bestämmas av en som har hela bangården klar för
    sig.

DR-53.24:
  title: Föraren vill flytta tåget vid plattformen
  cite: D.R. § 53 pt 24
  text: >-
    En förare som behöver flytta sitt stillastående tåg, kanske för att ta vatten, visslar signal 41, framåt, eller
    42, back. Är inget i vägen svarar du med signal 48, klart. Annars får han vänta. Vår egen gräns är normalt 5
    minuter, och den löper inte ut så länge något hindrar rörelsen.
  why: >-
    Från loket ser han inte vem som står på fotstegen eller vad som finns bakom tåget.

DR-53.25a:
  title: Anmäl tåg som hålls utanför
  cite: D.R. § 53 pt 25
  text: >-
    Ibland måste ett tåg vänta utanför infarts- eller skyddssignalen. Kan du inte ha tåget inne senast 10 minuter
    efter att gångtiden är slut, meddelar du blockstället bakom så fort du kan. Det gäller också vid en bro eller en
    signalpost.
  why: >-
    Bryts förbindelsen skulle grannen annars tro att tåget är framme för länge sedan och skicka nästa.

DR-53.25b:
  title: Låt skydda tåget som står utanför
  cite: D.R. § 53 pt 25
  text: >-
    Når du inte blockstället bakom med beskedet att ett tåg hålls utanför, säger du genast åt tågbefälhavaren att
    skydda det bakåt med stoppsignaler. Tar det tid att få tag i honom vänder du dig till föraren. Det gäller också
    vid en bro eller en signalpost.
  why: >-
    Utan förbindelse kan nästa tåg skickas enbart efter klockan, rakt mot det som står.

DR-54.1:
  title: Ge föraren de bromsar han begär
  cite: D.R. § 54 pt 1
  text: >-
    Bromsvikten anger hur stor del av tåget som bromsas. Vill föraren ha mer än föreskrivet, till exempel i dåligt
    väder, ordnar du det. Går det inte kopplar du av vagnar tills bromsarna räcker. Lägre fart duger inte i stället.
  why: >-
    Det är han som ska få stopp på tåget, och på hala räler förslår inte de vanliga bromsarna.

DR-54.2:
  title: Lägre fart när bromsarna inte räcker
  cite: D.R. § 54 pt 2
  text: >-
    Ett tåg med för lite bromsar för sin last kan få gå saktare i stället för att lämna vagnar. Det får du bestämma
    bara där trafikinspektören har gett dig rätt till det; annars frågar du tågledaren. Ge tåget en varsamhetsorder
    med den nya farten och anmäl saken till tågledaren. Vår egen gräns för anmälan är normalt 5 minuter, plus
    eventuell gångtid.
  why: >-
    Tågpersonalen måste veta vilken fart bromsarna tål, och ett långsammare tåg rubbar alla korsningar längre fram.

DR-54.3:
  title: När kraftbromsen är ur funktion
  cite: D.R. § 54 pt 3
  text: >-
    Slutar bromsen som föraren sköter från loket att verka, helt eller delvis, sätter du så många bromsare vid
    skruvbromsarna som tågets fart kräver, och den får då vara högst 60 km/tim. Räcker de inte minskar du lasten
    eller farten ännu mer. All nedsatt fart skrivs på en varsamhetsorder och anmäls till tågledaren. I spelet räcker
    folket alltid till, och bromsarna måste bemannas.
  why: >-
    Skruvbromsar tar långsamt, och ett snabbt tåg som bara har dem hinner inte stanna vid en signal.

DR-55.1:
  title: Hjälp ett tåg som saknar dragkraft
  cite: D.R. § 55 pt 1–3, 8
  text: >-
    Är tåget för tungt för sitt lok ska du skaffa hjälp. Finns ett ledigt lok får du själv ordna påskjutning en bit
    av vägen till nästa station. För annan förstärkning krävs trafikinspektörens bemyndigande. Saknar du det, eller
    saknar du lok, vänder du dig till tågledaren.
  why: >-
    Ett tåg som fastnar i backen stänger linjen för alla, men ett lok som skickas långt bort fattas någon annanstans.

DR-55.4:
  title: Ge alla besked om påskjutningen
  cite: D.R. § 55 pt 3–4
  text: >-
    Tala om för tåget och för påskjutningslokets förare hur långt loket ska skjuta på, och för honom också hur han
    ska tillbaka. Använd allmän order; slutar påskjutningen före nästa station får du själv säga det muntligt. Ett
    lok som vänder på linjen går som extratåg, så varsko poster, sträckvakter och vägvakter längs vägen.
  why: >-
    Loket kommer tillbaka just när folket längs linjen tror att tåget har gått och spåret är fritt.

DR-55.5:
  title: Påskjutning av tåg i rörelse
  cite: D.R. § 55 pt 5
  text: >-
    Påskjutningsloket sätts normalt till medan tåget står stilla. Det får köra ifatt ett rullande tåg bara när det är
    alldeles nödvändigt, trafikinspektören har tillåtit det och föraren har tåget väl i sikte hela vägen.
  why: >-
    Ett lok som jagar ett tåg det inte ser kör in i det om tåget saktar farten.

DR-55.7:
  title: Anmäl lokbyte och förstärkning
  cite: D.R. § 55 pt 2, 7
  text: >-
    Har du beordrat lokbyte eller ett lok till i ett tåg meddelar du genast tågledaren och maskinbefälet. Gäller det
    annan förstärkning än påskjutning ska också stationen dit loket går få besked. Vår egen gräns är normalt 1 minut
    för förspann och 5 för påskjutning, plus eventuell gångtid.
  why: >-
    Andra räknar med det loket och dess personal till senare tåg.

BF-03.4:
  title: Ring först, fäll sedan sakta
  cite: B.F. § 03 pt 4–5
  text: >-
    Har vägbommen en klocka ringer du innan du börjar fälla, i minst 15 sekunder och med minst 10 slag. Låt sedan
    fällningen ta ytterligare 15 sekunder eller mer.
  why: >-
    Häst och vagn behöver tid att komma av övergången, annars blir de instängda på spåret.

HR-bridge.1:
  title: Skydda bron innan den öppnas
  cite: Husregel
  text: >-
    Lås upp bron först när tre saker stämmer: båda skyddssignalerna visar stopp, inget tåg finns mellan dem och
    stationerna på båda sidor har gett sitt medgivande. Stäng den inte förrän fartyget är igenom. Så länge en signal
    hänger i kör förblir bron låst.
  why: >-
    En olåst bro bär inget tåg, och en öppen släpper ned det i kanalen.

HR-bridge.2:
  title: Broöppning stänger sträckan
  cite: Husregel
  text: >-
    Låt brovakten öppna bara om sträckan är tom och inte har lovats åt något tåg. Håll sedan kvar dina tåg tills han
    anmäler att bron är låst.
  why: >-
    Brons egna signaler ska vara det sista skyddet, aldrig det enda.

HR-bridge.3:
  title: Kontrollera bron före anmälan
  cite: Husregel
  text: >-
    När du har stängt bron ser du efter att den är låst och att rälerna möts och är säkrade i båda ändar. Anmäl den
    låst först därefter.
  why: >-
    En bro kan se stängd ut fast rälerna ligger så snett att ett tåg spårar ur.

HR-bridge.4:
  title: Låt inte fartyg vänta i onödan
  cite: Husregel
  text: >-
    När ett fartyg väntar öppnar du så snart det finns tid mellan tågen att öppna, släppa igenom det och låsa igen.
    Begär öppning inom två minuter, om du kan vara vid telefonen 15 minuter innan nästa tåg ska in på sträckan.
  why: >-
    Kanalen har också sin trafik, och nästa långa lucka kan dröja i timmar.

HR-crossing.1:
  title: Stäng vägen i god tid
  cite: Husregel
  text: >-
    Som vägvakt ska du ha stängt vägen innan tåget når den punkt där föraren ska kunna se övergångens signal.
    Avståndet har vi lånat ur ett normförslag från 1955: 600 m, eller 800 m där tågen får gå fortare än 90 km/tim.
  why: >-
    En förare som senare än så finner vägen öppen har små utsikter att hinna stanna.

HR-crossing.2:
  title: Öppna vägen igen
  cite: Husregel
  text: >-
    När hela tåget är förbi öppnar du vägen, om inte ett annat tåg är nära.
  why: >-
    Den som får vänta i onödan lär sig att smita förbi bommarna.

HR-order.1:
  title: Att flytta en korsning
  cite: Husregel
  text: >-
    Bara tågledaren får ändra var två tåg korsas eller förbigås. Innan något tåg går enligt den nya planen ska båda
    stationerna känna till den, och tåget som ska vänta ska antingen ha fått sin korsningsorder eller säkert bli
    stoppat för att få den.
  why: >-
    Vid Lagerlunda 1875 omkom nio människor sedan en korsning flyttats utan att det ena tågets personal visste om
    det.

HR-tail.1:
  title: Utan slutsignal inget "in"
  cite: Husregel
  text: >-
    Kommer ett tåg utan slutsignal på sista vagnen anmäler du inte "21 in". Räkna med hinder på sträckan bakom det
    tills du har förvissat dig om att ingen vagn fattas.
  why: >-
    En del av tåget kan stå kvar ute på linjen, där nästa tåg skulle köra in i den.
