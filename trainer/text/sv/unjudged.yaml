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

"47.3":
  title: Vem som kallas signalvakt
  cite: D.R. § 47 pt 3
  reason: >-
    Den är en definition och innehåller ingen plikt.

"48.2":
  title: Vem som räknas som tågvägsinspektör
  cite: D.R. § 48 pt 2
  reason: >-
    Den säger bara att reglerna om inspektion gäller den som utför den, vare sig det är tågexpeditören eller ett
    biträde.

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

"49.2":
  title: Att hålla tåget utanför vid trängsel
  cite: D.R. § 49 pt 2
  reason: >-
    Den är ett medgivande som tågexpeditören brukar efter eget omdöme, ingen plikt.

"51.4":
  title: Vilken driftplats som lämnar en order
  cite: D.R. § 51 pt 4
  reason: >-
    Den hänvisar bara till paragrafen för varje slags order och innehåller ingen egen plikt.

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

"53.18b":
  title: Att låta upprepa en stoppsignal
  cite: D.R. § 53 pt 18
  reason: >-
    I spelet repeteras inga handsignaler, så du måste själv stå där föraren ser dig.

"54.3b":
  title: Besked till en station som kan laga kraftbromsen (sista stycket)
  cite: D.R. § 54 pt 3
  reason: >-
    I spelet lagas eller byts inga felaktiga bromsar under vägen, så det finns ingen station att varsko.

"55.6":
  title: Påskjutningslokets signaler
  cite: D.R. § 55 pt 6
  reason: >-
    Punkten hänvisar bara till § 35, som inte finns bevarad.
