problem:
  no-port: Ange vilken port panelen sitter på, till exempel --port COM3. ”trainer panel ports” visar portarna.
  not-for-node: En nod av typen {kind} har inget {option}. Ta bort det, eller ange rätt --kind.
  size: "Ange hur stor din {kind} är, med {options}."
  cards: --cards ska ha ”in” eller ”out” för varje kortplats, som i --cards in,out,out, och inte ”{cards}”.
  file-says: "Panelfilen anger hur panelen är kopplad. Ändra där, och ta bort {options}."
  several-ports: "{file} har flera portar. Ange ”port” för var och en i filen, och ingen på kommandoraden."
  seconds: --seconds ska vara mellan {low} och {high}.
  no-outputs: Panelen har inga utgångar att prova.
  exists: "{file} finns redan. Lägg till --resume för att fortsätta med den, eller välj ett annat namn."
  nothing-to-resume: Det finns ingen {file} att fortsätta med. Ta bort --resume för att börja på den.
  other-seat: "{file} är en panel för {seat}. Ta bort --seat, eller välj en annan fil."
  other-node: "{file} har en nod {node} av annan typ eller storlek. Ta bort flaggorna för noden, eller ändra den i filen."
  other-sketch: "{file} är en annan skiss och har lämnats orörd. Välj en annan mapp med -o."
  not-a-folder: "{name} kan inte vara skissens mapp. Ange en mapp med -o, till exempel -o min-panel."
  sketch-name: Arduino IDE kan inte öppna en skiss som heter ”{name}”. Välj ett mappnamn med bara A–Z, siffror, - och _.
  listing: Det gick inte att lista portarna ({error}).
  listening: Panelen på skärmen kunde inte öppna någon port på datorn ({error}).
ports:
  none: Ingen serieport hittades.
  no-usb: Ingen av portarna sitter på USB, där en Arduino skulle finnas.
  usb: USB
  not-usb: inte på USB
  seen: "På den här datorn:"
  usual: "Vanliga orsaker till att en panel saknar port eller inte kan använda den:"
  next: "Prova den: trainer panel monitor --port {port}"
  no-hardware: "Prova en panel utan hårdvara: trainer panel screen three-switches"
seen:
  barred: Du har inte behörighet till porten.
  dialout: Du har inte behörighet till porten. Kör ”sudo usermod -aG {group} {user}”, och logga sedan ut och in igen.
  log-in:
    dialout: "{user} har gått med i gruppen {group}, men måste logga ut och in igen innan det gäller."
  program: Programmet {program} (process {id}) använder porten. Stäng det först.
  brltty: Punktskriftsprogrammet brltty är igång och kan ta en Arduinos port. Ta bort det om du inte har en punktskriftsskärm.
  driver-linux: "{board} är inkopplad men har inte fått någon port. Drivrutinen saknas, eller så har ett program tagit den."
usual:
  cable: Kabeln kan bara ladda, eller sitter inte i ordentligt. Prova en annan kabel och ett annat USB-uttag.
  driver-linux: Drivrutinen saknas. Koppla in kortet på nytt och se vad ”sudo dmesg” säger.
  driver-windows: Drivrutinen saknas. Många Arduinokopior behöver drivrutinen CH340. Leta efter en enhet med varningstecken i Enhetshanteraren.
  driver-mac: Drivrutinen saknas, eller så har tillbehöret inte tillåtits att ansluta. Många Arduinokopior behöver drivrutinen CH340.
  dialout: Du är inte med i gruppen som får använda portarna. Kör ”sudo usermod -aG dialout $USER”, och logga sedan ut och in igen.
  brltty: Punktskriftsprogrammet brltty tar porten från många Arduinokopior. Ta bort det om du inte har en punktskriftsskärm.
  program: Ett annat program har porten öppen, till exempel JMRI eller Arduino IDE. Stäng det.
found:
  none: Nod {node} svarar. Alla dess ingångar är öppna.
  some: "Nod {node} svarar. Slutna ingångar: {bits}."
monitor: Lägg om en hävstång eller tryck på en knapp. Ctrl+C avslutar.
copy: Den tidigare {file} har sparats som {copy}.
sketch: Skrev {file}. Öppna den i Arduino IDE och tryck på Upload.
test:
  no-file: Utan panelfil vilar utgångarna på 0. Om en klocka eller spole då drar, tryck Ctrl+C och bryt dess ström.
  named: "nod {node} utgång {bit}  {name}"
  bare: nod {node} utgång {bit}
  done: "Provade utgångar: {count}. Alla är avstängda igen."
  missed: "Provade utgångar: {count} av {all}. Resten sitter på en nod som inte svarar."
learn:
  rest: |-

    Lägg om det som efterfrågas, och lägg tillbaka det. Eller skriv, med Enter:
      (inget) hoppa över   b backa   d den här delen är klar   q sluta för nu

    Ställ först allt i viloläge: signaler i stopp, växlar normalt, tågvägar olåsta.
    Tryck sedan Enter.
  lever: "\n{number}/{count}  {name}: lägg i läge ”{position}”."
  lever-or-crank: "\n{number}/{count}  {name}: lägg i läge ”{position}”, eller ”{crank}” om det är en vev."
  crank: "  Om {name} är en vev, vrid den till ”{position}”. Tryck annars Enter."
  crank-unlike: "  En vevs kontakter måste sitta på samma nod, och båda sluta eller båda bryta. Den sparas som hävstång."
  one-handle: "  Är {first} och {second} två lägen på samma handtag? Skriv j, eller tryck Enter för nej."
  put-back: "  Lägg nu tillbaka den."
  move-or-skip: "  Lägg om den på panelen, eller skriv: Enter hoppar över, b backar, d klar, q slutar."
  again: "  Panelen är tillbaka. Ställ hävstången i viloläge och lägg om den igen."
  taken: "  Det där är {name} (nod {node}, ingång {bit}), som redan är inlärd."
  several: "  Flera ingångar ändrades: {bits}. Försök igen, och rör bara en sak."
  input: "  ✓ {name}: nod {node}, ingång {bits}"
  input-inverted: "  ✓ {name}: nod {node}, ingång {bits}, inverterad (sluten i viloläge)"
  button: "\nTryck på en knapp eller vrid en nyckel på panelen. Tryck Enter om inga fler finns."
  command: |2-
      Vad gör den? Skriv ett nummer eller valfritt kommando, eller ? för listan.
      För en nyckel anger du två med komma emellan: för omvridning och återställning.
  line: "  Gäller den bara tågen på en linje? Skriv dess nummer, eller tryck Enter för alla."
  outputs: |-

    Nu lampor och klockor. Utgångarna blinkar en i taget, och de övriga vilar på 0.
    Vissa reläkort drar vid 0. Om ett sådant driver en klocka eller spole, bryt dess ström först.
    Tryck Enter för att börja, eller skriv d om det inte finns några.
  output-keys: |-

    Svara med ett nummer ur listan eller några ord ur ett namn. Eller skriv:
      (inget) inget där   r blinka igen   i den lyser och slocknar i blinken
      ? listan   b backa   d klar   q sluta för nu
  output: "\nNod {node}, utgång {bit} blinkar. Vad är det?"
  output-inverted: "\nNod {node}, utgång {bit} blinkar, nu inverterad. Vad är det?"
  learnt: "  ✓ {name}"
  which: "  Vilken av dem? Skriv dess nummer."
  no-such: "  ”{answer}” finns inte i listan. Skriv ett nummer från 1 till {most}, eller ? för att se listan."
  nothing: "\nInget lärdes in, så ingen fil har skrivits."
  written: "\n{file} är sparad. Ingångar: {inputs}. Utgångar: {outputs}. Spela med:\n  {line}"
  resume: Ge samma kommando med --resume när du vill fortsätta.
screen:
  title: Panel
  link: {waiting: väntar på spelet, up: ansluten, pulled: kabeln urdragen}
  type: "Skriv detta i en annan terminal, på en rad:"
  type-target: "Skriv detta i en annan terminal, med din lektion eller bana som TARGET:"
  copied: "Kopierat, om terminalen tillåter det. Håll annars ned Skift och markera:"
  keys: {choose: välj, move: för, work: slå om, copy: Kopiera, pull: Dra ur, plug: Sätt i, quit: Sluta}
  space: Blanksteg
  input: nod {node}, ingång {bits}
  lamp: {"on": tänd, "off": släckt}
  field: {"on": vitt, "off": rött}
  lock: {"on": till, "off": från}
  bell: {"on": ringer, "off": tyst}
  buzzer: {"on": surrar, "off": tyst}
  held: ▼ spärr
  free: ▽ fri
