# Formulären och lobbyn i ett gemensamt spel.
form:
  title: "Var värd: {title}"
  keys: Tab eller ↑ ↓ flytta · Enter välj · Esc tillbaka
  host: Öppna lobbyn
  join: Anslut
  cancel: Avbryt (Esc)
  busy: Ansluter …
  bad-number: "{label}: skriv ett heltal från {least} till {most}."
  name: {label: Ditt namn, host: Värden, about: Det som de andra ser., missing: "Skriv ditt namn, så att de andra vet vem du är."}
  address: {label: Adress, about: "Till exempel 192.168.1.20:1912.", missing: Skriv adressen som står i värdens lobby.}
  code: {label: Kod, about: "Spelets kod, eller instruktörens.", missing: Skriv koden som står i värdens lobby.}
  speed: {label: Fart, about: 1 är verklig tid. Går att ändra senare.}
  port:
    label: Port
    about: Låt den stå, om den inte är upptagen.
    busy: Porten används redan, kanske av ett annat spel på den här datorn. Stäng det, eller skriv en annan port.
  faults: {label: Antal fel, about: De inträffar var som helst på linjen.}
  duties: {label: Plikter, core: Grund (kolleger sköter resten), full: Hela regelboken}
  reach:
    label: Vilka får delta
    here: Bara den här datorn
    network: Andra i mitt nätverk
    here-about: De andra ansluter från fler fönster på den här datorn.
    network-about: Lobbyn visar adressen och koden som du ska ge dem. Svara ja om datorn frågar om programmet får gå genom brandväggen.
  web: {label: Webbläsare, "no": Nej, "yes": "Ja, man får också ansluta från en webbläsare"}

lobby:
  title: Lobby
  address: Adress
  code: Kod
  only-here: Bara den här datorn kan ansluta.
  seats: Tjänster längs banan
  starred-seats: Tjänster (★ ingår i lektionen)
  keys: ↑ ↓ · Enter välj · Tab vidare
  briefing: Uppgift
  chat: Chatt
  write: Skriv här (F9)
  clock: Spelet
  here: "Här ({count}):"
  seat-first: Ta en tjänst först. Välj en i listan.
  not-to-be-had: Den tjänsten går inte att ta, och den som har en tjänst får inte titta på en annan.
  running: Klockan går, och det är fortfarande du som sköter din tjänst.
  wanted: Något behöver göras på din post. Gå i tjänst (F7).
  instructors-code: "Instruktörens kod är {code}\n\nDen som ansluter med den ser allt och styr spelet, så ge den bara till instruktören."
level:
  guided: "Du får se varje steg och skälet till det, men klockan väntar inte på dig."
  practice: Du får veta varje tjänstefel när det sker, och får tips när du ber om det.
  exam: På prov får du inget veta förrän vid genomgången.
button:
  duty: Gå i tjänst (F7)
  watch: Titta (F7)
  instruct: Instruktörens bord (F7)
  debrief: Genomgång (F7)
  people: Vilka är här
  quit: Lämna (Ctrl+Q)
  start: Starta (F6)
  pause: Paus (F6)
  resume: Fortsätt (F6)
  code: Instruktörskod
  end: Bryt spelet
seat: {free: ledig, computer: bara datorn, kept: "hålls åt {name}", watched: du tittar}
person: {host: värd, instructor: instruktör, watching: tittar, away: borta, no-seat: ingen tjänst}
act:
  take: Ta den här tjänsten
  change: Byt till den här tjänsten
  add: Ta den här tjänsten också
  duty: Gå i tjänst här
  leave: Lämna tjänsten åt datorn
  watch: Titta på den här tjänsten
  unwatch: Sluta titta
  free: Gör tjänsten ledig
  remove: "Ta bort {name} ur spelet …"
remove:
  title: "Ta bort {name}?"
  text: "{name} får lämna spelet, och koden byts. De som redan är här stannar kvar."
  "yes": Ta bort
end:
  title: Bryta spelet för alla?
  text: Var och en bedöms på sina plikter hittills, och genomgången börjar.
  "yes": Bryt det
leave:
  title: Lämna spelet?
  player: De andra spelar vidare, och datorns personal tar över dina tjänster. Du kan ansluta igen med koden.
  over: Spelet är slut.
  host-title: Stänga spelet för alla?
  host: Du är värd, så spelet stannar också för de andra, som får besked. Det sparas och kan tas upp igen under Spela tillsammans.
  host-over: Spelet är slut och sparat. De andra kan läsa färdigt genomgången.
  unsaved: "Du är värd, så spelet stannar också för de andra. Det gick inte att spara, och det sista går förlorat. {cause}"
