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
  - at: 07:58:40
    say:
      en: >-
        Below track 2 is a siding for wagons, reached by points 3. The ▲ marked 4 is a derailer: it tips a runaway
        wagon off the rails before it gets to your trains. "3+ 4+" says that both lie normal, as they should.
      sv: >-
        Nedanför spår 2 ligger ett sidospår, bakom växel 3. ▲ med nummer 4 är en spårspärr, som får en skenande vagn
        att spåra ur innan den når tågen. ”3+ 4+” betyder att båda ligger i normalläge, som de ska.
  - when: got-ut 101
    say:
      en: >-
        "101 ut": the train is on its way. Ask Dala for the next stretch of line, as Alby asked you: "kan 101". Then
        have the signalman set its route through your station, both in and out: "route 101 both".
      sv: >-
        ”101 ut”: tåget är på väg. Fråga Dala om nästa sträcka, så som Alby frågade dig: ”kan 101”. Låt sedan
        signalvakten lägga tågvägen genom din station, både in och ut: ”tågväg 101 båda”.
  - when: route 101
    say:
      en: >-
        A route is inspected before it is announced clear. The levers know how the points lie, but only your eyes can
        find what stands in the way: "look track 2", "look siding". See that your men are there too: "look staff".
      sv: >-
        En tågväg inspekteras innan den tillkännages. Ställverket vet hur växlarna ligger, men bara du kan se om något
        står i vägen: ”se spår 2”, ”se sidospår”. Se också efter att vakterna är på plats: ”se personal”.
  - when: saw siding wagon
    say:
      en: >-
        That is why you look. The fouling post marks where two tracks come too close, and this wagon stands past it:
        101 would have struck it. Type "mend siding". Finish your round, then "announce 101".
      sv: >-
        Det är därför man ser efter. Hinderpålen visar var två spår kommer för nära varandra, och vagnen står utanför
        den: 101 hade kört på den. Skriv ”åtgärda sidospår”, avsluta ronden och skriv ”tillkännage 101”.
  - when: announce 101
    say:
      en: >-
        Now the staff know that you answer for the route. The station block still keeps the signal locked until you
        release the route. That comes last of all, when the way is safe and the train is near.
      sv: >-
        Nu vet personalen att du svarar för tågvägen. Stationsblockeringen håller ändå signalen låst tills du friger
        tågvägen. Det görs allra sist, när vägen är säker och tåget nära.
  - when: whistle 101
    say:
      en: >-
        One long whistle: 101 is near. Type "release a2", and "stop 101" to show it where to stop. Then "watch 101",
        for the tail signal on its last carriage: only that proves that no coupling broke on the way.
      sv: >-
        En lång vissling: 101 är nära. Skriv ”frige a2”, och ”stoppa 101” för att visa var det ska stanna. Med
        ”slutsignal 101” ser du efter signalen på sista vagnen: bara den visar att inget koppel har brustit.
  - when: stopped 101
    say:
      en: >-
        "101 in" tells Alby that the line is empty again. Send it only when you have seen the tail signal and signal A
        is back at stop. If the train is off its timetable, add the time.
      sv: >-
        ”101 in” talar om för Alby att sträckan är tom igen. Anmäl det först när du har sett slutsignalen och signal A
        åter visar stopp. Går tåget inte i rätt tid lägger du till klockslaget.
  - when: guard-ready 101
    say:
      en: >-
        The guard is ready, but the driver moves only on your hand signal, "depart 101". For that you need Dala's
        "Klart", the way out announced clear, and 08:08 on the clock. When the train has left, report "101 ut".
      sv: >-
        Tågbefälhavaren är klar, men föraren kör bara på din signal, ”avgång 101”. För den krävs Dalas ”Klart” och en
        tillkännagiven utfart, och klockan ska vara 08:08. När tåget har gått anmäler du ”101 ut”.
  - when: departed 101
    say:
      en: >-
        The reports go into the train register. Once 101 is reported out, type "sign": your name says that you have
        seen each "klart" and "in". On a full shift you would also sign Dala's "101 in" when it comes.
      sv: >-
        Anmälningarna förs in i tåganmälningsboken. Skriv ”signera” när 101 är anmält ut: ditt namn visar att du har
        sett varje ”klart” och ”in”. På ett helt pass signerar du också Dalas ”101 in” när det kommer.
goals:
  - {when: klart 101, text: {en: Grant Alby the line for 101., sv: Ge Alby klart för 101.}}
  - when: mended siding
    text: {en: Inspect the route and put right what you find., sv: Inspektera tågvägen och åtgärda det du hittar.}
  - {when: announce 101, text: {en: Announce the route clear., sv: Tillkännage tågvägen.}}
  - {when: in 101, text: {en: Take 101 in and report it., sv: Ta emot 101 och anmäl det in.}}
  - {when: ut 101, text: {en: Send it on to Dala and report it., sv: Skicka det till Dala och anmäl det ut.}}
  - {when: sign 101, text: {en: Sign the train register., sv: Signera tåganmälningsboken.}}
keeps: |
  klart 101
  until got-ut 101
  kan 101

  # The inspection
  wait 10s
  route 101 both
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
  until guard-ready 101
  at 08:08
  depart 101
  until departed 101
  ut 101
  sign
