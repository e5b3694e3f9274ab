format: 1
title: {en: In charge of the station, sv: Du har ansvaret}
network:
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 4, staff: [dispatcher, signalman], loop: 200}
    - {name: Dala, km: 8}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:06, dep: 08:08, track: 2}
        - {at: Dala, arr: 08:14}
seat: Berga/dispatcher
start: got-kan 101
briefing:
  en: >-
    You are the dispatcher at Berga, and no train moves here without your word. The signalman works the levers. Your
    part is to agree each train with the next station by telegraph, and to see with your own eyes that its way is
    safe. Take 101 in from Alby and send it on to Dala. There was shunting here last night.
  sv: >-
    Du är tågexpeditör i Berga, och här rör sig inget tåg utan ditt ord. Signalvakten sköter ställverket. Din sak är
    att komma överens med grannstationerna per telegraf om varje tåg, och att med egna ögon se att dess väg är säker.
    Ta emot 101 från Alby och skicka det vidare till Dala. I natt har det växlats på bangården.
events:
  - {fault: wagon}
  # Alby asks late, which spares the player a long wait after the first answer.
  - {at: 07:51:55, as: Alby/dispatcher, idle: 6m}
  - when: got-kan 101
    after: 1s
    say:
      en: >-
        Alby asks "Kan 101 avgå?": may 101 leave? There is one track between you, and only this question keeps two
        trains from meeting on it. You have sent nothing that way, so answer "Klart 101".
      sv: >-
        Alby frågar ”Kan 101 avgå?”. Det finns bara ett spår mellan er, och det är den frågan som hindrar två tåg från
        att mötas där. Du har inte skickat något åt det hållet, så svara ”Klart 101”.
  - when: klart 101
    after: 12s
    say:
      en: >-
        The line from Alby now belongs to 101, and you may send nothing that way until it is in. Alby will wire when
        it has left. You can skip ahead.
      sv: >-
        Nu tillhör sträckan från Alby tåg 101, och du får inte skicka något åt det hållet förrän det är inne. Alby
        telegraferar när det har gått. Du kan spola fram.
  - when: got-ut 101
    say:
      en: >-
        "101 ut": the train is on its way. Ask Dala for the next stretch of line, just as Alby asked you. Then have
        the signalman set the route, which is the train's way through your station.
      sv: >-
        ”101 ut”: tåget är på väg. Fråga Dala om nästa sträcka, precis som Alby frågade dig. Låt sedan signalvakten
        lägga tågvägen, alltså tågets väg genom din station.
  - when: route 101
    after: 8s
    say:
      en: >-
        Now inspect the route. The levers know how the points lie, but only your eyes can find what is standing in the
        way. Look at track 2, at the wagons in the siding, and at your staff.
      sv: >-
        Inspektera nu tågvägen. Ställverket vet hur växlarna ligger, men bara du kan se om något står i vägen. Se på
        spår 2, på vagnarna på sidospåret och på personalen.
  - when: saw siding wagon
    say:
      en: >-
        That is why you look. The fouling post marks where two tracks come too close, and this wagon stands past it:
        101 would have struck it. Put it right, finish your round, and announce the route clear.
      sv: >-
        Det är därför man ser efter. Hinderpålen visar var två spår kommer för nära varandra, och vagnen står utanför
        den: 101 hade kört på den. Åtgärda det, gå färdigt ronden och tillkännage tågvägen.
  - when: whistle 101
    say:
      en: >-
        One long whistle: 101 is near. The station block keeps the signalman's signal locked until you release the
        route. Do that last of all, when you know that the way is safe.
      sv: >-
        En lång vissling: 101 är nära. Stationsblockeringen håller signalvaktens signal låst tills du friger tågvägen.
        Gör det allra sist, när du vet att vägen är säker.
  - when: clear 101
    after: 20s
    say:
      en: >-
        Show the driver where to stop, and look for the tail signal on the last carriage. A coupling can break
        unnoticed, and only the tail signal proves that nothing is left out on the line.
      sv: >-
        Visa föraren var han ska stanna, och se efter slutsignalen på sista vagnen. Ett koppel kan brista utan att
        någon märker det, och bara slutsignalen visar att inget står kvar på linjen.
  - when: stopped 101
    say:
      en: >-
        "101 in" tells Alby that the line is empty again. Send it only when you have seen the tail signal and signal A
        is back at stop. If the train is off its timetable, add the time.
      sv: >-
        ”101 in” säger Alby att sträckan är tom igen. Anmäl det först när du har sett slutsignalen och signal A åter
        visar stopp. Går tåget inte i rätt tid lägger du till klockslaget.
  - when: guard-ready 101
    say:
      en: >-
        The guard is ready, but the driver moves only on your hand signal. Before you give it you need Dala's "Klart",
        the way out announced clear, and 08:08 on the clock. Then report "101 ut".
      sv: >-
        Tågbefälhavaren är klar, men föraren kör bara på din avgångssignal. Först ska du ha Dalas ”Klart” och ha
        tillkännagett utfarten, och klockan ska vara 08:08. Anmäl sedan ”101 ut”.
  - when: departed 101
    after: 3s
    say:
      en: >-
        Every report goes into the train register, the station's memory of who has the line. Once 101 is reported out,
        sign it: your name says that you have seen each "klart" and "in", and answer for them.
      sv: >-
        Varje anmälan förs in i tåganmälningsboken, stationens minne av vem som har sträckan. Signera den när 101 är
        anmält ut: ditt namn visar att du har sett varje ”klart” och ”in” och svarar för dem.
goals:
  - {when: klart 101, text: {en: Grant Alby the line for 101., sv: Ge Alby klart för 101.}}
  - {when: announce 101, text: {en: Inspect the route and announce it clear., sv: Inspektera och tillkännage tågvägen.}}
  - {when: in 101, text: {en: Take 101 in and report it., sv: Ta emot 101 och anmäl det in.}}
  - {when: ut 101, text: {en: Send it on to Dala and report it., sv: Skicka det till Dala och anmäl det ut.}}
  - {when: sign 101, text: {en: Sign the train register., sv: Signera tåganmälningsboken.}}
keeps: |
  klart 101
  until got-ut 101
  kan 101

  # The inspection
  route 101
  look track 2
  look siding
  mend siding
  look staff
  announce 101

  # The arrival
  until whistle 101
  release a2
  stop 101
  watch 101
  until stopped 101
  in 101

  # The departure
  announce 101
  until guard-ready 101
  at 08:08
  depart 101
  until departed 101
  ut 101
  sign
