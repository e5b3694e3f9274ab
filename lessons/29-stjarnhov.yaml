format: 1
title: {en: After Stjärnhov 1930, sv: Efter Stjärnhov 1930}
network:
  speed: 80
  night: {from: 17:00, to: 07:00}
  places:
    - {name: Lindö, km: 0, double: yes, siding: no}
    - {name: Stjärnhov, km: 3, double: yes, staff: [dispatcher, signalman], loop: 200, siding: no}
    - {name: Kvarnhult, km: 8, siding: no}
  trains:
    - number: 401
      kind: goods
      length: 160
      calls:
        - {at: Lindö, dep: 21:55}
        - {at: Stjärnhov, pass: 22:00}
        - {at: Kvarnhult, arr: 22:06}
    - number: 23
      calls:
        - {at: Lindö, dep: 22:03}
        - {at: Stjärnhov, arr: 22:07, dep: 22:08}
        - {at: Kvarnhult, arr: 22:13}
seat: Stjärnhov/dispatcher
start: got-ut 401
briefing:
  en: >-
    You are the dispatcher at Stjärnhov, late one evening. The line is double, with no line block, so nobody asks "Kan":
    trains are kept apart by "ut" and "in" alone. Goods train 401 has left Lindö and is to run through, and
    passenger train 23 follows it to Kvarnhult. The track plan, times, train numbers, neighbouring stations and all
    that is said are invented.
  sv: >-
    Du är tågexpeditör i Stjärnhov en sen kväll. Banan har dubbelspår utan linjeblockering, så ingen frågar ”Kan”: bara
    ”ut” och ”in” håller isär tågen. Godståg 401 har lämnat Lindö och ska gå igenom här, och persontåg 23
    följer efter mot Kvarnhult. Spårplan, tider, tågnummer, grannstationer och allt som sägs är påhittat.
events:
  - when: got-ut 401
    after: 1s
    say:
      en: >-
        A quiet evening, and two trains left before you can go home. Once 401 has passed, you will see no more of it.
        Its tail lamp goes into the forest, and after that you have only the telegraph.
      sv: >-
        En lugn kväll, och två tåg kvar innan du får gå hem. När 401 väl har passerat ser du det inte mer. Slutlyktan
        försvinner in i skogen, och sedan har du bara telegrafen.
  # 401 comes to a stand half way, and stays there.
  - {when: passed 401, fault: stall, train: 401, for: 3h}
  - when: passed 401
    say:
      en: >-
        401 is booked into Kvarnhult at 22:06, two minutes before 23 leaves here. Lindö is holding 23 until it has your
        "401 in": it has no other way of knowing that the line is empty.
      sv: >-
        401 ska vara i Kvarnhult 22:06, två minuter innan 23 går härifrån. Lindö håller kvar 23 tills ditt ”401 in”
        kommer: något annat sätt att veta att linjen är tom har de inte.
  - when: stopped 23
    say:
      en: >-
        23 is well filled tonight. It has a minute here, and then it will run at 80 km/h. In the dark its driver sees
        some 200 metres ahead, and he needs nearly 500 to stop.
      sv: >-
        Det är fullsatt på 23 i kväll. Tåget står en minut här och kör sedan i 80 km/h. I mörkret ser föraren ungefär
        200 meter, och han behöver nära 500 för att stanna.
  - when: guard-ready 23
    after: 40s
    say:
      en: >-
        It is time for 23 to leave, and its guard looks your way. The signalman yawns: "The goods must be in by now.
        That new man at Kvarnhult is always forgetting to report."
      sv: >-
        Det är dags för 23 att gå, och tågbefälhavaren ser åt ditt håll. Signalvakten gäspar: ”Godståget är väl framme
        för länge sedan. Den nye i Kvarnhult glömmer jämt att anmäla.”
  - when: guard-ready 23
    after: 130s
    say:
      en: >-
        Still nothing from Kvarnhult, and the last connection will not wait for 23. As its guard put it: "Nothing can
        come the other way on our track, can it?" He is right about that. What does the register say?
      sv: >-
        Ännu inget från Kvarnhult, och sista anslutningen väntar inte på 23. Som tågbefälhavaren sa: ”Det kan ju inte
        komma något emot oss på vårt spår?” Det har han rätt i. Vad står det i boken?
  - {when: guard-ready 23, after: 312s, fault: obstruction, thing: Kvarnhult, for: 3h}
  - when: guard-ready 23
    after: 5m
    say:
      en: >-
        The telephone. It is the lengthman, out of breath: 401 is off the rails, half way to Kvarnhult. It has
        lain there in the dark all this while, and a silent telegraph was the only sign. Kvarnhult must be told.
      sv: >-
        Det ringer. Det är sträckvakten, andfådd: 401 har spårat ur halvvägs till Kvarnhult. Det har legat där i
        mörkret hela tiden, och enda tecknet var att telegrafen teg. Kvarnhult måste få veta det.
  - when: obstructed
    say: &what-happened
      en: >-
        In the real accident of 1930, a train was sent into a section where an earlier one had derailed, and ran into
        it. While the wires work, the train ahead must first be reported in (D.R. § 39, reconstructed).
      sv: >-
        Vid den verkliga olyckan 1930 sändes ett tåg ut på en sträcka där ett annat hade spårat ur, och körde in i
        det. Så länge tråden fungerar måste tåget före först vara anmält in (D.R. § 39, rekonstruerad).
  - {when: accident, say: *what-happened}
  - {when: accident at Kvarnhult, say: *what-happened}
goals:
  - {when: ut 401, text: {en: Pass 401 through and report it., sv: Släpp igenom 401 och anmäl det.}}
  - {when: in 23, text: {en: Take 23 in and report it., sv: Ta emot 23 och anmäl det in.}}
  - when: obstructed
    text: {en: Keep Kvarnhult told of what concerns it., sv: Håll Kvarnhult underrättat om det som rör linjen.}
keeps: |
  route 401
  look track 1
  look frame
  look staff
  announce 401
  until whistle 401 40
  release a1
  depart 401
  watch 401
  until passed 401
  ut 401
  until restored 401
  in 401
  sign

  until got-ut 23
  route 23
  look staff
  until lock d1
  look frame
  announce 23
  until whistle 23 40
  release a1
  stop 23
  watch 23
  until stopped 23
  in 23

  # No "401 in" has come, so 23 stays
  until got-obstructed
  obstructed Kvarnhult
breaks: |
  route 401
  look track 1
  look frame
  look staff
  announce 401
  until whistle 401 40
  release a1
  depart 401
  watch 401
  until passed 401
  ut 401
  until restored 401
  in 401
  sign

  until got-ut 23
  route 23
  look staff
  until lock d1
  look frame
  announce 23
  until whistle 23 40
  release a1
  stop 23
  watch 23
  until stopped 23
  in 23

  at 22:09:40
  depart 23  # 401 must be in by now
  until departed 23
  ut 23 22:09
