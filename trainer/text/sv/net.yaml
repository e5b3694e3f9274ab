hosting: 'Värd på {address}. Kod: {code}. Instruktörens kod: {instructor}.'
page: 'I en webbläsare: {address}'
taken-up: Spelet tas upp klockan {time:clock}, från {file}.
needs-headless: '{option} gäller en värd utan skärm. Lägg till --headless.'
not-headless: En värd utan skärm kan inte ha {option}. Anslut från ett annat fönster.
needs-program: --json gäller en tjänst utan skärm. Lägg till --script eller --auto.
port-busy: Port {port} används redan, kanske av en annan värd. Stoppa den, eller välj en annan med --port.
cannot-listen: Det går inte att lyssna på {listen}, port {port} ({cause}). Adressen måste vara en av den här datorns.
key-alone: --key behöver certifikatet som den hör till. Lägg till --cert.
bad-certificate: Certifikatet {cert} och nyckeln {key} går inte att använda ({cause}). De ska vara PEM-filer som hör ihop,
  utan lösenord.
bad-trust: '{cert} går inte att använda som certifikat ({cause}).'
untrusted: Värden på {address} använder TLS, med ett certifikat som inte är betrott ({cause}). Be värden om certifikatfilen,
  och ange den med --cert.
bad-code: En kod ska ha mellan 1 och {limit} bokstäver eller siffror.
same-codes: Instruktörens kod måste vara en annan än spelarnas.
bad-address: '”{address}” är ingen adress. Skriv den som VÄRD:PORT, till exempel 192.168.1.20:1912.'
no-host: Ingen värd svarar på {address}. Kontrollera adressen, och att värden släpper in andra datorer.
no-game: Något svarar på {address}, men inte som en Tågväg-värd. Kontrollera porten, och om värden använder TLS.
silent: Värden svarar inte.
lost: Förbindelsen med värden bröts och har inte kommit tillbaka.
nonsense: Värden har skickat något som den här versionen inte kan läsa.
another-game: Värden har börjat ett annat spel, eller så har någon anslutit i ditt namn. Anslut på nytt.
as-told: Värden har sagt nej.
version: Värden talar version {ours} av protokollet, och det här programmet version {theirs}. Uppgradera det äldre av
  dem.
release: Värden kör en annan version av Tågväg än det här programmet. Installera samma version på båda datorerna.
wrong-code: Det är inte koden till det här spelet. Fråga värden.
many-guesses: För många fel koder har kommit från den här datorn. Vänta lite och försök igen.
full: Spelet är fullt. Det rymmer {limit} personer.
malformed: Värden kunde inte läsa ett meddelande från det här programmet och har brutit förbindelsen.
flood: Det här programmet har skickat mer än {limit} meddelanden i sekunden, och värden har brutit förbindelsen.
removed: Du har tagits bort ur det här spelet.
replaced: Du har anslutit igen från ett annat ställe, så den här förbindelsen stängs.
closed: Värden har stängt spelet.
seat-taken: '{seat} är upptagen av {name}. Välj en annan tjänst.'
seat-not-core: '{seat} har inga grundplikter, och det här spelet har inga andra. Välj en annan tjänst.'
seat-lost: '{seat} är inte din längre.'
not-your-seat: '{seat} är inte din tjänst.'
watch-seated: Lämna dina tjänster först. Den som spelar får bara se det som syns från den egna tjänsten.
not-allowed: Det får du inte göra.
long-queue: Högst {limit} kommandon kan vänta. ”halt” stryker dem.
too-much: Det är mer än spelet kan ta emot från en person på så kort tid. Låt klockan gå en stund.
no-such-fault: Det felet går inte att lägga där i det här spelet.
train-done: Tåg {train} har gått färdigt.
until-elsewhere: Rad {line} väntar på något på en annan plats ({text}), och en tjänst i ett gemensamt spel hör bara sin
  egen.
freed: '{by} har lämnat tillbaka {seat} till datorns personal. Den var {name}s.'
has-removed: '{by} har tagit bort {name}, och koden är bytt. Be om den nya om du behöver ansluta igen.'
rewound: '{by} har backat spelet till {time:clock}.'
away:
  quiet: Du var borta till {until:clock}. En kollega skötte tjänsten och behövde inte göra något.
  busy: 'Du var borta från {since:clock} till {until:clock}, och en kollega gjorde detta: {latest}'
  long: 'Du var borta från {since:clock} till {until:clock}. En kollega gjorde {count} saker, och till sist: {latest}'
