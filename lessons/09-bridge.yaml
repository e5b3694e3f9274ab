format: 1
title: {en: A gap in the line, sv: Ett hål i banan}
network:
  places:
    - {name: Ekenäs, km: 0}
    - {name: Strömsbron, km: 2, kind: bridge}
    - {name: Vassända, km: 4}
  trains:
    - number: 81
      calls:
        - {at: Ekenäs, dep: 11:00}
        - {at: Vassända, arr: 11:05}
    - number: 82
      calls:
        - {at: Vassända, dep: 11:17}
        - {at: Ekenäs, arr: 11:22}
seat: Strömsbron/bridge-keeper
start: 11:00:01
briefing:
  en: >-
    You keep the swing bridge at Strömsbron, where the railway crosses the canal. Whenever you open for a boat, the
    line ends in deep water. Trains and boats both think that they come first, and both depend on you. Train 81 is
    just leaving Ekenäs, and 82 comes from Vassända at 11:17. There is smoke down the canal. (The order of work at the
    bridge, and its time limits, are our reconstruction.)
  sv: >-
    Du är brovakt vid svängbron Strömsbron, där järnvägen går över kanalen. Varje gång du öppnar för en båt slutar
    banan i djupt vatten. Både tåg och båtar anser att de går först, och båda är beroende av dig. Tåg 81 går just från
    Ekenäs, och 82 från Vassända 11:17. Det syns rök nere i kanalen. (Arbetsgången vid bron och tidsgränserna är vår
    rekonstruktion.)
events:
  - when: got-ut 81
    say:
      en: >-
        You overhear the stations' reports, but send none. Before a train, "look bridge": a look holds for ten
        minutes. Then "clear A", "watch 81" for its tail signal, and at the whistle "show 50 81", proceed.
      sv: >-
        Du hör stationernas tåganmälningar men lämnar inga själv. Före ett tåg: ”se bro”, vilket gäller i tio minuter.
        Sedan ”kör A”, ”slutsignal 81” och vid visslingen handsignal 50, kör: ”visa 50 81”.
  - {when: whistle 81, after: 30s, fault: vessel}
  - when: whistle 81
    after: 32s
    say:
      en: >-
        A steamer, and her skipper bellows that he is paid by the trip. Let him bellow. The line belongs to 81 until
        Vassända reports it in, even after it has crossed your bridge. Restore the signal behind it.
      sv: >-
        En ångare, och skepparen vrålar att han har betalt per resa. Låt honom vråla. Sträckan tillhör 81 tills
        Vassända anmäler det in, också sedan det har gått över din bro. Återställ signalen bakom tåget.
  - {when: got-in 81, fault: rail-ends}
  - when: got-in 81
    say:
      en: >-
        81 is in, and there is time before 82. But two signals are not protection enough for an open bridge. Type
        "ask" for leave from both stations, which then send no train until you report it locked. Then "unlock bridge".
      sv: >-
        81 är inne, och det finns tid före 82. Men två signaler räcker inte som skydd för en öppen bro. Be båda
        stationerna om lov: ”begär öppning”. Då skickar de inget tåg förrän du anmäler bron låst. Sedan: ”lås upp
        bro”.
  - when: unlock bridge
    say:
      en: >-
        The ends of the span rest on supports, which hold the rails level under a train. Type "lower" for the
        supports, "open" to wind the bridge round, and "wave" to call the steamer on.
      sv: >-
        Brons ändar vilar på ändstöd, som håller rälsen i jämnhöjd under ett tåg. Skriv ”sänk” för stöden, ”öppna” för
        att veva upp bron och ”vinka” för att släppa fram ångaren.
  - when: vessel-through
    say:
      en: >-
        She is through. Undo it all: "close", "raise", "lock bridge". Then "look bridge", to see that its rail ends
        meet those on land. Only then "report bridge": your word sets the trains running again.
      sv: >-
        Ångaren är igenom. Gör allt baklänges: ”stäng”, ”höj”, ”lås bro”. Med ”se bro” ser du att rälsändarna möter
        dem på land. Först därefter ”anmäl bro”: det är ditt ord som sätter tågen i gång igen.
  - when: saw bridge rail-ends
    say:
      en: >-
        The lock went home, and still a rail end stands up like a step. No lever could have told you, and 82 would have
        met it at full speed. Put it right.
      sv: >-
        Låset gick i, och ändå står en rälsände upp som ett trappsteg. Det kunde ingen vev ha sagt dig, och 82 hade mött
        den i full fart. Åtgärda det.
goals:
  - {when: restore 81, text: {en: See 81 over the bridge., sv: Släpp fram 81 över bron.}}
  - {when: wave, text: {en: Let the steamer through., sv: Släpp igenom ångaren.}}
  - {when: tail 82, text: {en: See 82 safely over too., sv: Få också 82 tryggt över.}}
