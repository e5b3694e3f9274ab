format: 1
title: {en: On the wrong track, sv: På orätt spår}
network:
  places:
    - {name: Vretstad, km: 0, double: yes, release: word, loop: 200, siding: no, signals: [{name: A, distance: 80}]}
    - {name: Kolmora, km: 4}
  trains:
    - number: 81
      calls:
        - {at: Vretstad, dep: 11:00}
        - {at: Kolmora, arr: 11:06}
    - number: 82
      calls:
        - {at: Kolmora, dep: 11:09}
        - {at: Vretstad, arr: 11:15, track: 2}
seat: Vretstad/dispatcher
duties: full
start: got-single-line
briefing:
  en: >-
    After a night of rain, the bank has slipped under the track from Kolmora. You are the dispatcher at Vretstad,
    where the double line ends, and the controller has ordered single-line working: trains both ways share the track
    that is left. Your 81 goes first, on its own side. Then 82 comes towards you on that same track, which for 82 is
    the wrong one. There is no line block here, and habit is your enemy.
  sv: >-
    Efter en natts regn har banken rasat under spåret från Kolmora. Du är tågexpeditör i Vretstad, där dubbelspåret
    slutar, och tågledaren har anordnat enkelspårsdrift: tågen åt båda hållen delar på det spår som är kvar. Först går
    ditt 81, på sin vanliga sida. Sedan kommer 82 mot dig på samma spår, som för 82 är orätt spår. Linjeblockering
    saknas, och vanan är din fiende.
events:
  # The order finds the dispatcher with nothing yet done for 81.
  - {as: Vretstad/dispatcher, idle: 11m}
  - {at: 10:56, fault: single-line, place: Kolmora, thing: Vretstad}
  - when: got-single-line
    after: 1s
    say:
      en: >-
        Trains can now meet head on, so the single-track rules are back: ask "Kan" even for 81, on its own track. Its
        crew believe that they have that track to themselves. Tell them otherwise, in writing on form J.
      sv: >-
        Nu kan tåg mötas på samma spår, så enkelspårets regler gäller igen: fråga ”Kan” även för 81, på rätt spår.
        Personalen tror att den har spåret för sig själv. Ge den besked skriftligt, på blankett J.
  - when: route 81
    say:
      en: >-
        81 starts its journey here, so nobody has looked it over yet. Inspect the train as well as the route. With
        "check 81" you walk along it, and see that it carries its signals and that the guard is on duty.
      sv: >-
        81 utgår härifrån, så ingen har sett över det än. Inspektera tåget och inte bara tågvägen. Med ”kontrollera
        81” går du längs det och ser att det för sina signaler och att tågbefälhavaren är i tjänst.
  # Kolmora asks in the everyday words, and waits for an answer before he thinks again.
  - {when: in 81 at Kolmora, as: Kolmora/dispatcher, do: [kan 82], idle: 10m}
  - {when: nej 82, as: Kolmora/dispatcher, idle: 30s}
  - {when: klart 82, as: Kolmora/dispatcher, idle: 1s}
  - when: left 81
    say:
      en: >-
        82 will come on the right-hand track, "högerspår". Both question and answer must name it: "klart 82 right".
        Otherwise you might promise one track while Kolmora sends the train down the other.
      sv: >-
        82 ska komma på högerspår. Både frågan och svaret måste nämna det: ”klart 82 höger”. Annars kan du lova bort
        det ena spåret medan Kolmora skickar tåget på det andra.
  - when: got-kan 82
    say:
      en: >-
        Read that telegram again. Kolmora has sent the same words every day for eleven years. Which track do they ask
        for, and what has happened to it? A "Nej" costs little, and he can ask again.
      sv: >-
        Läs telegrammet en gång till. Kolmora har skickat samma ord varje dag i elva år. Vilket spår gäller de, och
        vad har hänt med det? Ett ”Nej” kostar inte mycket, och han kan fråga om.
  # The signalman strolls off to look at the landslip.
  - {when: lock a2-x, after: 2s, fault: absent, as: Vretstad/signalman}
  - when: klart 82
    after: 4s
    say:
      en: >-
        A crossover, a pair of points between the two lines, will lead 82 back to its own side. Routes from the wrong
        track end in -x. They lock like any other, but no signal can be cleared for them.
      sv: >-
        En växelförbindelse mellan de två spåren leder 82 tillbaka till rätt sida. Tågvägar från orätt spår slutar på
        -x. De låses som alla andra, men ingen signal kan ställas till kör för dem.
  - when: saw staff signalman
    say:
      en: >-
        Your signalman has strolled off to look at the landslip, like half the village. Today of all days you cannot
        do without him.
      sv: >-
        Din signalvakt har gått för att titta på raset, som halva byn. Just i dag kan du inte vara utan honom.
  - when: got-ut 82
    say:
      en: >-
        Signal A does not count for 82, so a man with a red flag must stand in for it. Get him to the mast in good
        time: "send signalman A". When the train whistles, your release is his order to wave it in.
      sv: >-
        Signal A gäller inte för 82, så en vakt med röd flagga får ersätta den. Få ut honom till masten i god tid:
        ”skicka signalvakt A”. När tåget visslar är din frigivning hans uppdrag att vinka in det.
  - when: whistle 82
    say:
      en: >-
        Watch both ends of this train: "watch 82 front" as well. As we read the rules, a train on the wrong track
        carries special front signals. Your signalman comes back by himself once it is past him.
      sv: >-
        Se på båda ändar av det här tåget: även ”slutsignal 82 front”. Ett tåg på orätt spår har, som vi tolkar
        reglerna, särskilda signaler framtill. Signalvakten kommer tillbaka av sig själv när det är förbi.
goals:
  - {when: hand 81, text: {en: Give 81 its written order., sv: Ge 81 den skriftliga ordern.}}
  - {when: ut 81, text: {en: Send it to Kolmora and report it., sv: Skicka det till Kolmora och anmäl det ut.}}
  - {when: in 82, text: {en: Bring 82 in from the wrong track., sv: Ta in 82 från orätt spår.}}
  - {when: stabled 82, text: {en: See 82 off to the shed., sv: Se 82 växlas undan.}}
