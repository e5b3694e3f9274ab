# What no rule judges in D.R. §§ 45–55, and why. A key is paragraph.point. A letter after it means that only a part
# is left out; the letter is ours unless `cite` has it too.

"45.2":
  title: Var tågets spår meddelas
  cite: D.R. § 45 pt 2
  reason: >-
    Punkten hänvisar bara till § 22, som inte finns bevarad.

"45.3":
  title: Val av spår när inget är bestämt
  cite: D.R. § 45 pt 3
  reason: >-
    Den ger tågexpeditören en rätt och ingen plikt; det som bedöms är att personalen och tåget får besked.

"45.4":
  title: Avsteg från det bestämda spåret
  cite: D.R. § 45 pt 4
  reason: >-
    Den är ett medgivande och överlåter åt tågexpeditören att avgöra när ett annat spår behövs.

"46.1":
  title: Växlarnas normalläge, nummer och märkning
  cite: D.R. § 46 pt 1
  reason: >-
    Den beskriver hur växlar är utrustade och märkta och kräver ingenting av dem som expedierar tågen.

"46.4b":
  title: Tågpersonal som lägger om växel vid korsning (andra stycket)
  cite: D.R. § 46 pt 4; § 48 pt 7 e
  reason: >-
    Spelet saknar den ordningen: tågpersonalen lägger aldrig om växlar och signalerar inte att de ligger rätt.

"46.7":
  title: Vem som kallas växelvakt
  cite: D.R. § 46 pt 7
  reason: >-
    Den är en definition och innehåller ingen plikt.

"47.1b":
  title: Besked om ändrad signal till driftplatsen och personalen
  cite: D.R. § 47 pt 1
  reason: >-
    Det lämnas av trafikinspektören och hemstationerna, som ingen spelar. Bara ordern till varje tåg bedöms.

"47.3":
  title: Vem som kallas signalvakt
  cite: D.R. § 47 pt 3
  reason: >-
    Den är en definition och innehåller ingen plikt.

"47.5b":
  title: Att själv sköta signalerna där blockapparat och nyckel saknas
  cite: D.R. § 47 pt 5
  reason: >-
    Det krävs bara om det är möjligt, så i spelet får du ge signalvakten uppdraget muntligen.

"47.6b":
  title: Bevakad eller låst signal i övrigt
  cite: D.R. § 47 pt 6
  reason: >-
    Utom vid korsning och förbigång bedöms ingenting, eftersom spelet saknar lås för vevar, hävstänger och rum.

"47.13e":
  title: Tågvägssignaler
  cite: D.R. § 47 pt 13, 14
  reason: >-
    Spelet har inga: en station har infartssignaler och kan ha utfarts- och genomfartssignaler.

"47.15b":
  title: Sträckvaktens uppgifter vid fel på en försignal
  cite: D.R. § 47 pt 15
  reason: >-
    Honom spelar ingen. Han sätter upp signal 2 när han får besked och hittar aldrig felet först.

"47.17d":
  title: Andra fall då linjeblockeringen inte får brukas
  cite: D.R. § 47 pt 17
  reason: >-
    I spelet blir huvudsignalerna ogiltiga på den grunden bara vid gång på orätt spår; punktens övriga fall saknas.

"48.2":
  title: Vem som räknas som tågvägsinspektör
  cite: D.R. § 48 pt 2
  reason: >-
    Den säger bara att reglerna om inspektion gäller den som utför den, vare sig det är tågexpeditören eller ett
    biträde.

"48.4k":
  title: Bromsade vagnar, vattenkastarens lykta och tjänsteduglig personal
  cite: D.R. § 48 pt 4 d, g, i
  reason: >-
    I spelet rullar ingen vagn av sig själv, vattenkastaren har ingen lykta och den som är på sin plats är alltid
    tjänsteduglig.

"48.5d":
  title: Trafikinspektörens tillstånd till varaktiga avvikelser
  cite: D.R. § 48 pt 5
  reason: >-
    Det ordnas i förväg, utanför de pass som går att spela.

"48.6":
  title: Besked om hur varje tågväg skyddas
  cite: D.R. § 48 pt 6
  reason: >-
    Det är en stående instruktion som utfärdas av stationsföreståndaren, och honom spelar ingen.

"49.1b":
  title: Växling över allmänhetens övergång, och en man som går före
  cite: D.R. § 49 pt 1
  reason: >-
    Spelet bedömer övergången bara för tåg och har inga rörelser där någon går framför fordonen.

"49.3b":
  title: Att inte dra av en resande från ett tåg i rörelse
  cite: D.R. § 49 pt 3
  reason: >-
    I spelet går det inte att ta tag i honom; bara stoppsignalen bedöms.

"51.3b":
  title: Föraren underrättar eldaren
  cite: D.R. § 51 pt 3
  reason: >-
    Ingen av dem går att spela.

"51.4":
  title: Vilken driftplats som lämnar en order
  cite: D.R. § 51 pt 4
  reason: >-
    Den hänvisar bara till paragrafen för varje slags order och innehåller ingen egen plikt.

"51.5c":
  title: Korsningsorder om extratåg i god tid
  cite: D.R. § 51 pt 5
  reason: >-
    Alla order bedöms lika, efter om tåget får dem i tid.

"52.1":
  title: Tågets sammansättning och utrustning
  cite: D.R. § 52 pt 1
  reason: >-
    Vad som krävs står i §§ 26–34 och 36, som inte finns bevarade.

"52.2":
  title: Att skaffa personal till tåget
  cite: D.R. § 52 pt 2
  reason: >-
    Personalen är beordrad innan spelet börjar, och varje tåg har sin egen med sig.

"53.2c":
  title: Avgångsorder vid hållplats och obemannad signalpost
  cite: D.R. § 53 pt 2 c
  reason: >-
    Plikten är tågbefälhavarens, och honom spelar ingen.

"53.4b":
  title: Att låta repetera avgångssignalen
  cite: D.R. § 53 pt 4
  reason: >-
    I spelet repeteras inga handsignaler, så det enda som bedöms är var tågexpeditören själv står.

"53.14b":
  title: Tågbefälhavarens signaler vid obemannad driftplats
  cite: D.R. § 53 pt 14, 15
  reason: >-
    Tågbefälhavaren spelar ingen.

"53.15b":
  title: Tågbefälhavarens signal 47 för avstigande
  cite: D.R. § 53 pt 15
  reason: >-
    I spelet begär tågbefälhavaren aldrig ett behovsuppehåll, så det finns ingen sådan signal att besvara.

"53.18b":
  title: Att låta upprepa en stoppsignal
  cite: D.R. § 53 pt 18
  reason: >-
    I spelet repeteras inga handsignaler, så du måste själv stå där föraren ser dig.

"53.21c":
  title: Frontsignaler vid poster
  cite: D.R. § 53 pt 21
  reason: >-
    Spelet bedömer tillsynen av frontsignalerna bara på stationer; vid en post bedöms endast slutsignalen.

"53.23b":
  title: Tåg på fel tågväg
  cite: D.R. § 53 pt 23
  reason: >-
    I spelet går ett felvisat tåg dit växlarna leder det och stannar i förtid bara om något står i vägen.

"53.25c":
  title: Tåg som är inne bara till en del
  cite: D.R. § 53 pt 25
  reason: >-
    Spelet räknar ett tåg som kvarhållet bara när hela tåget står utanför signalen.

"54.3b":
  title: Besked till en station som kan laga kraftbromsen (sista stycket)
  cite: D.R. § 54 pt 3
  reason: >-
    I spelet lagas eller byts inga felaktiga bromsar under vägen, så det finns ingen station att varsko.

"54.3c":
  title: Minskad last när skruvbromsarna inte kan bemannas
  cite: D.R. § 54 pt 3
  reason: >-
    I spelet finns det alltid folk nog till skruvbromsarna, så fallet uppstår aldrig.

"55.3b":
  title: Det återgående påskjutningsloket som extratåg
  cite: D.R. § 55 pt 3
  reason: >-
    I spelet får det inga signaler och anmäls inte. Det håller bara sträckan stängd tills det är tillbaka.

"55.4b":
  title: Besked till påskjutningslokets förare
  cite: D.R. § 55 pt 4
  reason: >-
    Spelet har ingen särskild order till honom: han anses veta allt när loket skickas.

"55.5b":
  title: Anslutning under gång bara i tvingande fall
  cite: D.R. § 55 pt 5
  reason: >-
    Spelet väger inte hur stort behovet är; bara trafikinspektörens medgivande och sikten bedöms.

"55.6":
  title: Påskjutningslokets signaler
  cite: D.R. § 55 pt 6
  reason: >-
    Punkten hänvisar bara till § 35, som inte finns bevarad.

"55.8b":
  title: Att föra fram ett reservlok från en annan station
  cite: D.R. § 55 pt 8
  reason: >-
    Det ordnar tågledaren, och i spelet kommer loket bara fram.
