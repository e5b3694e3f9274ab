problem:
  no-board: Det finns ingen skiss för ett kort som heter ”{board}”. Välj bland {boards}.
  several-nodes: >-
    Panelen har {count} noder, men en skiss gäller en enda Arduino, och den är en nod. Gör en kopia av panelfilen för
    varje Arduino, med bara den noden i, och skriv en skiss från varje kopia.
  nothing-wired: Panelen har varken ingångar eller utgångar, så det finns inget att skriva en skiss för.
  too-many: Panelen behöver {needed} stift, och en {board} har {room} att ge den.
  take-a-mega: En Mega räcker. Lägg till --board mega, eller stryk något ur panelfilen.
  share-out: Stryk något ur panelfilen, eller dela upp den på två kort med var sin port.
table:
  title: Stift på {board}
  pin: Stift
  bit: Bit
  what: Vad det är
  how: Så kopplas det
  input: in {number}
  output: ut {number}
  contact: "{name}: {position}"
  contact-for: "{name} för {line}: {position}"
how:
  switch: brytare till GND
  switch-inverted: brytare till GND, bryter
  lamp: lysdiod till GND
  lamp-inverted: lysdiod till 5V
  coil: drivsteg, till vid HIGH
  coil-inverted: drivsteg, till vid LOW
note:
  switch: En brytare kopplas mellan sitt stift och GND, utan motstånd. Den är sluten i det läge som står i tabellen.
  switch-inverted: En brytare som ”bryter” är öppen i det läge som står i tabellen, och annars sluten.
  lamp: En lysdiod till GND har det långa benet mot stiftet och behöver ett motstånd på 1 kΩ i serie.
  lamp-inverted: En lysdiod till 5V har det korta benet mot stiftet och behöver ett motstånd på 1 kΩ i serie.
  coil: >-
    Koppla aldrig en klocka, en summer, en spärr eller ett relä direkt till ett stift. Det behövs ett drivsteg (en
    transistor eller en relämodul), egen matning med säkring och en diod över spolen.
  lock: En spärr kan ligga till i timmar, så spolen måste vara gjord för det.
  moving: Allt som drivs av en spole, till exempel ett riktigt blockfält, behöver drivsteg, säkring och en diod över spolen.
  blinks: D13 blinkar när kortet startar, så koppla bara en lysdiod dit.
code:
  head: >-
    En panel till Tågväg, för {seat}. Inget bibliotek behövs: öppna skissen i Arduino IDE, välj kort och port och tryck
    på Upload. Arduinon blir då C/MRI-nod {address} ({kind}) med {baud} baud. Den läser bara av brytare och styr
    utgångar; vad de betyder avgör programmet i datorn.
  again: När du har ändrat i panelfilen skriver du skissen på nytt med ”trainer panel sketch” och laddar upp den.
about:
  settings: De här värdena måste stämma med panelfilen.
  quiet: När datorn har varit tyst i så här många millisekunder slås alla utgångar från.
  stroke: Ingen klocka eller summer ligger till längre än så här, vad datorn än begär.
  uses: Vad ett stift används till. LAMP är varje utgång som får ligga till länge.
  wires: >-
    En rad för varje ledning: stift, användning, bit enligt panelfilen, och stiftets nivå när brytaren är sluten eller
    utgången ligger till. Vill du flytta en ledning ändrar du dess stift här.
  frames: >-
    Ett meddelande består av SYN SYN STX, en adress, en bokstav, data och ETX. Data som ser ut som STX, ETX eller DLE
    föregås av DLE.
  state: Det som skissen minns om varje utgång.
  bell: >-
    En spole brinner om den blir liggande till. Därför slår klockan en gång för varje begäran, släpps i tid och får
    sedan vila lika länge som den låg till.
  poll: Svaret på en avfrågning (P), med en etta för varje sluten brytare.
  transmit: Nya utgångar (T), där en etta betyder HIGH.
  obey: Meddelanden till andra noder eller med fel längd hoppas över, liksom inställningen (I), som inte behövs.
  receive: Tar emot en byte. När ett nytt meddelande börjar kastas ett som blev avbrutet.
  setup: Körs en gång. En utgång ställs i frånläge innan den kopplas in, så att den aldrig rycker till.
  loop: Körs om och om igen, och väntar aldrig.
