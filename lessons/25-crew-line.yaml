format: 1
title: {en: "Whose line is it?", sv: "Vem har linjen?"}
network:
  places:
    - {name: Hamre, km: 0, staff: [dispatcher, signalman], loop: 200, siding: no}
    - {name: Näsbron, km: 2, kind: bridge, vessels: []}
    - {name: Ulvsta, km: 4, staff: [dispatcher, signalman], loop: 200, siding: no}
  trains:
    - number: 51
      calls:
        - {at: Hamre, dep: 15:00}
        - {at: Ulvsta, arr: 15:06}
    - number: 52
      calls:
        - {at: Ulvsta, dep: 15:12}
        - {at: Hamre, arr: 15:18}
seat: Hamre/dispatcher
crew: [Näsbron/bridge-keeper, Ulvsta/dispatcher]
start: vessel at Näsbron
briefing:
  en: >-
    One track joins Hamre and Ulvsta, and halfway along it the swing bridge at Näsbron crosses the canal. You are the
    two dispatchers and the bridge keeper. None of you can see the others, and the wire is all that you share. A
    steamer wants the bridge now, 51 leaves Hamre at 15:00, and 52 leaves Ulvsta at 15:12. The line can belong to only
    one of them at a time, and all three of you must agree which.
  sv: >-
    Ett enda spår förbinder Hamre och Ulvsta, och halvvägs går det över kanalen på svängbron Näsbron. Ni är de två
    tågexpeditörerna och brovakten. Ingen av er ser de andra, och tråden är allt ni har gemensamt. En ångare vill
    igenom nu, 51 går från Hamre 15:00 och 52 från Ulvsta 15:12. Linjen kan bara tillhöra en av dem i taget, och ni
    måste alla tre vara överens om vem.
events:
  - {at: 14:47, fault: vessel, place: Näsbron}
  - {fault: object, thing: track 2}
  - when: vessel at Näsbron
    after: 1s
    to: Näsbron/bridge-keeper
    say:
      en: >-
        Thirteen minutes until 51 leaves, and an opening takes about seven. There is time, if you ask at once. You
        need leave from both stations: either of them could send a train.
      sv: >-
        Tretton minuter tills 51 går, och en öppning tar ungefär sju. Du hinner, om du frågar genast. Du behöver
        medgivande från båda stationerna: från båda kan det komma tåg.
  - when: got-ask
    to: Hamre/dispatcher
    say:
      en: >-
        The bridge asks for the line. 51 is not due out until 15:00, so you can spare it: "grant Näsbron". But your
        leave is a promise: no "Kan" and no train until the keeper reports the bridge locked.
      sv: >-
        Bron ber om linjen. 51 ska inte gå förrän 15:00, så du kan avvara den: ”medge Näsbron”. Men ditt medgivande är
        ett löfte: inget ”Kan” och inget tåg förrän brovakten har anmält bron låst.
  - when: got-ask at Ulvsta
    to: Ulvsta/dispatcher
    say:
      en: >-
        The keeper needs your leave as well as Hamre's. You have given no "Klart" and sent no train, so "grant
        Näsbron". After that, Hamre gets no "Klart" until the bridge is reported locked.
      sv: >-
        Brovakten behöver ditt medgivande lika väl som Hamres. Du har inte gett klart och inte skickat något tåg, så
        ”medge Näsbron”. Sedan får Hamre inget klart förrän bron är anmäld låst.
  - {when: bridge-open at Näsbron, fault: rail-ends, place: Näsbron}
  - when: guard-ready 51
    to: Hamre/dispatcher
    say:
      en: >-
        51 is ready, and its guard wonders why you have not asked for the line. You cannot see the bridge from here.
        However long it seems, only the keeper's report tells you that there are rails over the canal.
      sv: >-
        51 är färdigt, och tågbefälhavaren undrar varför du inte har begärt klart. Du ser inte bron härifrån. Hur
        länge det än dröjer är det bara brovaktens anmälan som visar att det ligger räler över kanalen.
  - when: bridge-shut at Näsbron
    to: Näsbron/bridge-keeper
    say:
      en: >-
        Two stations are waiting for one word from you, and will send a train on it without a second thought. Make
        sure of the lock and the rail ends before you give it.
      sv: >-
        Två stationer väntar på ett ord från dig, och på det ordet skickar de ett tåg utan att tveka. Förvissa dig om
        låset och rälsändarna innan du ger det.
  - when: got-locked
    to: Hamre/dispatcher
    say:
      en: >-
        The line is back with the stations. Ask Ulvsta for it, and inspect the way out as carefully as ever. The other
        two can do nothing about what lies in your yard.
      sv: >-
        Linjen är stationernas igen. Begär den av Ulvsta och inspektera utfarten lika noga som alltid. Det som ligger
        på din bangård kan de andra två inte göra något åt.
  - {when: left 51, fault: tail, train: 51}
  - when: got-ut 51 at Ulvsta
    to: Ulvsta/dispatcher
    say:
      en: >-
        51 is on its way. Your own 52 cannot have the line until you have reported 51 in, and Hamre and the bridge
        will both act on that report. Be sure of it.
      sv: >-
        51 är på väg. Ditt eget 52 kan inte få linjen förrän du har anmält 51 in, och både Hamre och bron kommer att
        lita på den anmälan. Var säker på din sak.
  - when: tail 51 at Näsbron
    to: Näsbron/bridge-keeper
    say:
      en: >-
        No tail signal! Part of 51 may be standing on the line behind it, and you are the first who could know. Ask
        whether the train is whole. Its guard will count the wagons at Ulvsta.
      sv: >-
        Ingen slutsignal! En del av 51 kan stå kvar på linjen, och du är den förste som kan veta det. Fråga om tåget
        är helt. Tågbefälhavaren räknar vagnarna i Ulvsta.
  - when: tail 51 at Ulvsta
    to: Ulvsta/dispatcher
    say:
      en: >-
        No tail signal, and the guard of 52 already has his watch out. A lost signal, or a lost carriage in the way of
        52? Until 51 has been counted and found whole, it is not in.
      sv: >-
        Ingen slutsignal, och tågbefälhavaren på 52 står redan med klockan i hand. En tappad signal, eller en tappad
        vagn i vägen för 52? Innan 51 är räknat och befunnet helt är det inte inne.
  - when: left 51
    to: Hamre/dispatcher
    say:
      en: >-
        From here on you have only the others' word. If "51 in" is slow to come, they have a reason. The line belongs
        to 51 until it does, whoever asks for it.
      sv: >-
        Från och med nu har du bara de andras ord att gå på. Dröjer ”51 in” så har de sina skäl. Till dess tillhör
        linjen 51, vem som än ber om den.
  - {when: got-in 51 at Näsbron, fault: vessel, place: Näsbron}
  - when: got-in 51 at Näsbron
    after: 1s
    to: Näsbron/bridge-keeper
    say:
      en: >-
        Another skipper, and he can see that the line is empty. But 52 leaves at 15:12, and you know how long an
        opening takes. Let him hoot: he must wait until 52 is in.
      sv: >-
        En skeppare till, och han ser ju att linjen är tom. Men 52 går 15:12, och du vet hur lång tid en öppning tar.
        Låt honom tuta: han får vänta tills 52 är inne.
goals:
  - {when: vessel-through at Näsbron, text: {en: Let the steamer through., sv: Släpp igenom ångaren.}}
  - {when: in 51 at Ulvsta, text: {en: Get the whole of 51 to Ulvsta., sv: Få hela 51 till Ulvsta.}}
  - {when: in 52, text: {en: Get 52 to Hamre., sv: Få 52 till Hamre.}}
  - {when: sign 52, text: {en: Sign Hamre's register for 52., sv: Signera Hamres bok för 52.}}
