format: 1
title: {en: Wires in the gale, sv: Storm i trådarna}
network:
  places:
    - {name: Lindvik, km: 0, double: yes, line-block: yes}
    - {name: Blåsmo, km: 3, staff: [dispatcher, signalman], loop: 200, siding: no, exit-signals: no}
    - {name: Hällekulla, km: 5.5}
  trains:
    - number: 71
      calls:
        - {at: Lindvik, dep: 16:00}
        - {at: Blåsmo, arr: 16:04, dep: 16:06}
        - {at: Hällekulla, arr: 16:10}
    - number: 73
      calls:
        - {at: Lindvik, dep: 16:10}
        - {at: Blåsmo, arr: 16:14, dep: 16:16}
        - {at: Hällekulla, arr: 16:20}
seat: Blåsmo/dispatcher
duties: full
start: 16:00:15
briefing:
  en: >-
    An autumn gale is tearing at the poles along the line. Blåsmo is where the double track ends: trains come from
    Lindvik under line block, and go on to Hällekulla over single track, with train reports by telegraph. All you know
    of either line comes to you along a wire. 71 and 73 are both bound for Hällekulla, ten minutes apart.
  sv: >-
    En höststorm sliter i stolparna längs banan. I Blåsmo slutar dubbelspåret: tågen kommer från Lindvik med
    linjeblockering och fortsätter till Hällekulla på enkelspår, med tåganmälan per telegraf. Allt du vet om
    sträckorna kommer genom en tråd. Både 71 och 73 ska till Hällekulla, med tio minuters mellanrum.
events:
  - {at: 16:00:18, fault: telegraph, thing: Hällekulla}
  - {when: departed 71, fault: telephone, thing: Hällekulla}
  - {when: entered 73, fault: line-block, thing: Lindvik}
  - when: wire-dead telegraph
    say:
      en: >-
        There goes the telegraph, and 71 has no klart yet. The telephone has a wire of its own, so change over:
        "telephone Hällekulla". The reports keep their words, and go into the register as before.
      sv: >-
        Där gick telegrafen, och 71 har inte fått klart än. Telefonen har en egen tråd, så byt till den: ”telefon
        Hällekulla”. Anmälningarna lyder som förut och förs in i boken som vanligt.
  - when: got-klart 71
    after: 5s
    say:
      en: >-
        A crackling voice, but as good a klart as any. Work 71 in the usual way. The line block from Lindvik still
        works, so free that section with the block field once the train is in.
      sv: >-
        En knastrig röst, men ett fullgott klart. Expediera 71 som vanligt. Linjeblockeringen från Lindvik fungerar,
        så när tåget är inne friger du den sträckan med blockfältet.
  - when: wire-dead telephone
    say:
      en: >-
        The telephone too. No "71 in" can reach you now, and nobody can grant you the line for 73. The railway does
        not stop for that: both stations keep to the timetable's order of trains, and 73 is next.
      sv: >-
        Telefonen också. Nu kan inget ”71 in” nå dig, och ingen kan ge dig klart för 73. Trafiken stannar inte för
        det: båda stationerna håller sig till tågens ordningsföljd, och 73 står på tur.
  - when: block-failed
    say:
      en: >-
        And now the line block. But the telegraph to Lindvik is alive, so go back to the older way and report "73 in".
        Then give 73 a caution order, form L: nobody knows whether the line ahead is clear.
      sv: >-
        Och nu linjeblockeringen. Men telegrafen till Lindvik lever, så gör på det gamla sättet och anmäl ”73 in”. Ge
        sedan 73 en varsamhetsorder på blankett L: ingen vet om sträckan framför är fri.
  - when: guard-ready 73
    after: 30s
    say:
      en: >-
        71 is surely in by now. Or is it standing at a fallen tree? Only time can keep them apart. Allow 71 its 4
        minutes to Hällekulla, and 10 more. If it left on time, at 16:06, 73 may not go before 16:20.
      sv: >-
        71 är säkert framme. Eller står det vid ett kullblåst träd? Nu kan bara tiden hålla isär tågen. Räkna 4
        minuter för 71 till Hällekulla och sedan 10 till. Gick det i rätt tid, 16:06, får 73 gå tidigast 16:20.
  - when: departed 73
    say:
      en: >-
        73 feels its way into the storm. A train sent without reports is a serious matter, so the traffic inspector,
        the stations' chief, must hear of it: "notify inspector 73". Word to him goes round by other wires.
      sv: >-
        73 trevar sig ut i stormen. Att sända ett tåg utan tåganmälan är allvarligt, så stationernas chef måste få
        veta det: ”meddela trafikinspektör 73”. Till honom går det andra trådar.
goals:
  - {when: departed 71, text: {en: Take 71 in and send it on., sv: Ta emot 71 och skicka det vidare.}}
  - when: in 73
    text: {en: "Take 73 in, and give Lindvik the line back.", sv: Ta emot 73 och lämna tillbaka sträckan till Lindvik.}
  - {when: departed 73, text: {en: Send 73 on when you may., sv: Skicka 73 vidare när du får.}}
