train-gone: Tåg {train} har redan gått härifrån.
starts-here: Tåg {train} utgår härifrån.
ends-here: Tåg {train} har sin slutstation här.
not-coming: Tåg {train} är inte på väg in.
not-near: Tåg {train} är inte anmält ut och hörs inte heller.
not-in-yet: Tåg {train} är inte inne än.
already-in: Tåg {train} är redan innanför infartssignalen.
out-of-sight: Tåg {train} är utom synhåll. Tågbefälhavaren kan svara på om det är helt.
not-stopped: Tåg {train} ska stanna här först.
not-standing: Tåg {train} står inte där du kan nå det.
stowed: Tåg {train} är undanställt. Det tas fram när det är dess tur.
nothing-found: Du har inte hittat något fel på {thing:thing}.
no-setting-back: Tåg {train} kan backa ut bara när det har blivit stående på väg in.
gang-at-work: "Det ligger mer på {thing:thing} än du kan flytta. Banarbetarna håller på att röja."
not-made-up: "Tåg {train} står inte iordningställt för att utgå härifrån."
not-outside: "Tåg {train} står inte uppehållet utanför infartssignalen."

already-lie: "{thing:thing} ligger redan {lie:word}."
held: "{thing:thing} är förreglad av tågvägshävstång {route}."
derailer-held: "{thing:thing} är förreglad av tågvägshävstång {route}."
locked: "{thing:thing} är låst. Lås upp den först."
locking-bar: "{thing:thing} går inte att lägga om: tåg {train} är på spärrskenan."
already-locked: "{thing:thing} är redan låst."
not-locked: "{thing:thing} är inte låst."
key-lock-normal: "{thing:thing} har kontrollås och går bara att låsa i normalläge."
need-key: "{thing:thing} låses upp med sidospårsnyckeln. Ta den först."
key-gone: Sidospårsnyckeln sitter inte på sin plats.
key-held: Sidospårsnyckeln hålls fast av tågvägshävstång {route}.
no-key: Du har inte sidospårsnyckeln.
key-out: "{thing:thing} går inte att låsa förrän sidospårsnyckeln sitter i ställverket."
lever-over: "{thing:thing} är redan låst."
conflict: "{thing:thing} går inte att låsa så länge {other:thing} är låst."
points-against: "{thing:thing} går inte att låsa förrän {points:thing} ligger {lie:word}."
signal-holds: "{thing:thing} hålls låst så länge {signal:thing} visar kör."
route-lock-block: "{thing:thing} hålls av stationsblockeringen tills tåget eller tågexpeditören utlöser den."
route-lock-key: "{thing:thing} hålls av tågvägsspärren tills tågexpeditören utlöser den med sin nyckel."
release-unlocked: "{thing:thing} är inte låst än. Den måste låsas med sin hävstång innan signalen kan friges."
route-used: "{thing:thing} är redan använd. Den måste först låsas upp och låsas på nytt."
word-is-dispatchers: Här finns varken blockfält eller nyckel. Uppdraget ges muntligt av tågexpeditören.
not-held: "Det finns inget att utlösa: ingen spärr håller hävstången för {thing:thing}, och den är inte frigiven."
already-clear: "{thing:thing} visar redan kör."
already-stop: "{thing:thing} visar redan stopp."
hostile: "{thing:thing} är spärrad så länge {other:thing} visar kör."
bridge-not-locked: "{thing:thing} hålls i stopp tills bron är låst."
no-route: "{thing:thing} hålls i stopp tills en tågväg förbi den är låst."
not-released-block: "{thing:thing} är spärrad tills tågexpeditören friger {route} med stationsblockeringen."
not-released-key: "{thing:thing} är spärrad tills tågexpeditören friger {route} med sin nyckel."
wings: "{thing:thing} kan inte visa det. Antal vingar som kan höjas här: {wings}."
no-signal-for-route: "{thing:thing} kan inte visa kör för tågväg {route}, på orätt spår. Tåget måste få handsignal."
through-needs-home: "Genomfartssignalen är spärrad tills {thing:thing} visar kör för ett tåg som ska rakt igenom."
through-needs-main: "Genomfartssignalen är spärrad, eftersom {thing:thing} visar kör till en sidotågväg."
through-needs-exit: "Genomfartssignalen är spärrad tills {thing:thing} visar kör."
out-of-order: "{thing:thing} är ur bruk."
not-hanging: "{thing:thing} har inte befunnits hänga i kör."
already-protected: "En vakt är redan skickad för att skydda {thing:thing}."

no-route-needed: Tåg {train} behöver ingen sådan tågväg här.
not-at-points: Du måste stå vid växeln för att anmäla den.
no-route-ordered: Ingen tågväg över den här växeln är beordrad för tåg {train}.
no-order-to-query: Du har inget uppdrag att ge kör för tåg {train}.
nothing-to-decline: "Ingen har bett dig inspektera."
not-sent: Det saknas ingen anmälan om tåg {train}.

other-line: "{name} ligger inte på det tågets väg."
has-klart: Tåg {train} har redan fått klart.
not-asked: Ingen har frågat ”Kan {train} avgå?”.
already-reported: Den anmälan om tåg {train} är redan gjord.
no-grant: Du har inget oanvänt klart för tåg {train}.
nothing-to-sign: Det finns inget att signera.
not-obstructed: Inget hinder är antecknat på linjen mot {name}.
board-up: "Hinderskylten hänger över nyckeln mot {name}. Ta ned den först."
telegraph-dead: "Telegrafen mot {name} är ur bruk."
telephone-dead: "Telefonen mot {name} är ur bruk."
already-telegraph: "Dina anmälningar åt det hållet går redan per telegraf."
already-telephone: "Dina anmälningar åt det hållet går redan per telefon."
already-signal-place: "Driftplatsen är redan bara signalstation eller signalpost."
already-block-place: "Driftplatsen är redan blockställe."
register-open: "Det finns tåg som inte är avslutade i boken. Vänta tills de är anmälda in."
wires-work: "Du når ännu en granne per telegraf eller telefon, så posten ska förbli blockpost."
no-news: "Du har inget nytt att meddela dem."

nothing-to-tell: Det finns inget sådant att underrätta tåg {train} om.
nothing-written: Ingen order är utskriven till tåg {train}.
nothing-to-confirm: Ingen annan driftplats har begärt någon order till tåg {train}.
not-given-yet: Tåg {train} har inte fått hela ordern än.

bridge-locked: Bron är låst.
bridge-unlocked: Bron är upplåst och vilar på ändstöden.
bridge-lowered: Bron är stängd, med ändstöden sänkta.
bridge-opening: Bron håller på att öppnas.
bridge-open: Bron är öppen.
bridge-closing: Bron håller på att stängas.
has-leave: Du har redan medgivande från båda stationerna.
no-leave-asked: "{name} har inte begärt att få öppna."
no-leave-to-return: Du har inte bett stationerna om medgivande.
no-vessel: Inget fartyg väntar.
vessel-stays: Skepparen går inte fram förrän bron är helt öppen.

# Line block
block-out: "Linjeblockeringen är ur bruk."
block-holds: "{thing:thing} är spärrad av linjeblockeringen tills nästa blockställe friger sträckan."
signal-spent: "{thing:thing} är använd, och är spärrad tills sträckan har blockerats och frigetts igen, eller nödutlösts."
signal-not-back: "Fältet går inte att blockera förrän signalen har visat kör för tåg {train} och återställts."
not-blocked: "Ingen sträcka är blockerad hitåt för tåg {train}."
contact: "Fältet är spärrat tills tåg {train} har gått över skenkontakten."
signal-holds-field: "Fältet är spärrat så länge {thing:thing} visar kör."
field-white: "Fältet mot {name} är vitt: inget är blockerat."

# Lamps, the public, shunting and engines
already-lit: "Det lyser redan vid {thing:thing}."
no-lamp: "En flagga syns inte i mörkret. Hämta din handlykta."
has-kit: "Du har både flagga, lykta och knallsignaler."
already-barred: "Övergången är redan spärrad."
not-barred: "Övergången är redan öppen."
ringing: "Klockan ringer redan."
barrier-up: "Bommarna är redan uppe."
barrier-lowering: "Bommarna håller på att fällas."
barrier-down: "Bommarna är redan fällda."
no-shunters: "Det finns ingen växling som väntar på det beskedet."
already-shunting: "Växlingen har redan det medgivandet."
end-in-use: "Tåg {train} är i rörelse i den änden."
no-trouble: "Föraren på tåg {train} har inte bett om hjälp."
no-help: "Det hjälper inte mot det som fattas tåg {train}."
no-engine: "Här finns inget reservlok. Tågledaren kan skicka ett."
