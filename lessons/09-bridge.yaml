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
        - {at: Vassända, dep: 11:21}
        - {at: Ekenäs, arr: 11:26}
seat: Strömsbron/bridge-keeper
start: 10:44
briefing:
  en: >-
    You keep the swing bridge at Strömsbron, where the railway crosses the canal. Whenever you open for a boat, the
    line ends in deep water. Trains and boats both think that they come first, and both depend on you. A steamer is
    calling now. Train 81 leaves Ekenäs at 11:00, and 82 comes from Vassända at 11:21. (The order of work at the
    bridge, and its time limits, are our reconstruction.)
  sv: >-
    Du är brovakt vid svängbron Strömsbron, där järnvägen går över kanalen. Varje gång du öppnar för en båt slutar
    banan i djupt vatten. Både tåg och båtar anser att de går först, och båda är beroende av dig. Just nu signalerar
    en ångare. Tåg 81 går från Ekenäs klockan 11:00, och 82 från Vassända 11:21. (Arbetsgången vid bron och
    tidsgränserna är vår rekonstruktion.)
events:
  - {at: 10:44, fault: vessel}
  - when: vessel
    say:
      en: >-
        There is time before 81, but two signals are not protection enough for an open bridge. Type "ask" for leave
        from both stations. They then send no train until you report it locked. With their leave, "unlock bridge".
      sv: >-
        Det finns tid före 81, men två signaler räcker inte som skydd för en öppen bro. Be båda stationerna om lov:
        ”begär-öppning”. Då skickar de inget tåg förrän du anmäler bron låst. När de har svarat: ”lås upp bro”.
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
  - when: got-ut 81
    say:
      en: >-
        You overhear the stations' reports, but send none. If your look at the bridge is under ten minutes old, clear
        the signal. Give the driver hand signal 50, proceed: "show 50 81". Watch for the tail signal, and restore.
      sv: >-
        Du hör stationernas tåganmälningar men lämnar inga själv. Har du sett över bron de senaste tio minuterna
        ställer du signalen till kör. Ge handsignal 50, kör: ”visa 50 81”. Se efter slutsignalen och återställ.
  - {when: whistle 81, after: 30s, fault: vessel}
  - when: whistle 81
    after: 32s
    say:
      en: >-
        A tug, and her skipper bellows that he is paid by the trip. Let him bellow. The line belongs to 81 until
        Vassända reports it in, even after it has crossed your bridge.
      sv: >-
        En bogserbåt, och skepparen vrålar att han har betalt per resa. Låt honom vråla. Sträckan tillhör 81 tills
        Vassända anmäler det in, också sedan det har gått över din bro.
  - {when: got-in 81, fault: rail-ends}
  - when: got-in 81
    say:
      en: >-
        81 is in, and 82 leaves at 11:21. An opening takes about seven minutes, and a boat should not be kept waiting
        when there is time for one. The work is the same as for the steamer.
      sv: >-
        81 är inne, och 82 går 11:21. En öppning tar omkring sju minuter, och en båt ska inte behöva vänta när tiden
        räcker. Gör likadant som för ångaren.
  - when: saw bridge rail-ends
    say:
      en: >-
        The lock went home, and still a rail end stands up like a step. No lever could have told you, and 82 would have
        met it at full speed. Put it right.
      sv: >-
        Låset gick i, och ändå står en rälsände upp som ett trappsteg. Det kunde ingen vev ha sagt dig, och 82 hade mött
        den i full fart. Åtgärda det.
goals:
  - {when: wave, text: {en: Let the steamer through., sv: Släpp igenom ångaren.}}
  - {when: restore 81, text: {en: See 81 over the bridge., sv: Släpp fram 81 över bron.}}
  - {when: tail 82, text: {en: See 82 safely over too., sv: Få också 82 tryggt över.}}
