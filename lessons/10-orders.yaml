format: 1
title: {en: Put it in writing, sv: Svart på vitt}
network:
  places:
    - {name: Sunnanå, km: 0}
    - {name: Björkå, km: 3}
    - {name: Nävsta, km: 6, staff: [dispatcher, signalman], loop: 200, siding: no}
    - {name: Torpa, km: 10.5}
    - {name: Lövnäs, km: 13.5}
  trains:
    - number: 91
      calls:
        - {at: Björkå, dep: 18:00}
        - {at: Nävsta, arr: 18:05, dep: 18:10, track: 1}
        - {at: Torpa, arr: 18:16, dep: 18:17}
        - {at: Lövnäs, arr: 18:21}
    - number: 92
      calls:
        - {at: Lövnäs, dep: 17:56}
        - {at: Torpa, arr: 18:01, dep: 18:02}
        - {at: Nävsta, arr: 18:08, dep: 18:10, track: 2}
        - {at: Björkå, pass: 18:14}
        - {at: Sunnanå, arr: 18:18}
seat: Nävsta/dispatcher
start: stopped 91
briefing:
  en: >-
    A stormy evening at Nävsta. Train 91 has just pulled in, and is booked to wait here and cross 92. But 92 has had
    engine trouble, and has not even reached Torpa, the next station. A train's crew know only what their timetable
    says. Whatever changes tonight, they must have it from you on paper.
  sv: >-
    En stormig kväll i Nävsta. Tåg 91 har just kommit in och ska enligt tidtabellen vänta här och korsa 92. Men 92 har
    haft lokfel och har inte ens nått Torpa, nästa station. Personalen på ett tåg vet bara det som står i tidtabellen.
    Allt som ändras i kväll måste de få av dig på papper.
events:
  - {fault: late, train: 92, for: 17m}
  - when: stopped 91
    after: 1s
    say:
      en: >-
        Report 91 in. Its guard would like to run on and meet 92 at Torpa instead. It would save time, but neither of
        you may decide that. Only the controller, who oversees the whole line, can move a crossing.
      sv: >-
        Anmäl 91 in. Tågbefälhavaren vill gärna fortsätta och möta 92 i Torpa i stället. Det vore en tidsvinst, men
        ingen av er får besluta det. Bara tågledaren, som överblickar hela linjen, kan flytta en korsning.
  - {when: in 91, after: 60s, fault: crossing, train: 91}
  - when: got-crossing
    say:
      en: >-
        The controller has moved it. 91's crew must learn that they are to wait for 92 at Torpa. That is a crossing
        order, on form K: "write K 91 crossing", then "hand 91" before the train leaves. F4 shows your orders.
      sv: >-
        Tågledaren har flyttat den. Personalen på 91 måste få veta att de ska invänta 92 i Torpa. Det är en
        korsningsorder, på blankett K: ”skriv K 91 korsning” och sedan ”överlämna 91” innan tåget går. F4 visar dina order.
  - when: hand 91
    say:
      en: >-
        Driver and guard each sign for a copy, so that one can remind the other. Tell Torpa that they have it, with
        "confirm 91": until then, Torpa must assume that they know nothing. Then send 91 as usual.
      sv: >-
        Föraren och tågbefälhavaren kvitterar var sitt exemplar, så att de kan påminna varandra. Ge Torpa besked med
        ”bekräfta 91”: till dess måste Torpa anta att de inget vet. Skicka sedan 91 som vanligt.
  - when: ut 91
    after: 20s
    say:
      en: >-
        There are three forms: K for crossings, L for caution, such as a lower speed or another track, and J for general
        matters, such as an extra stop. Next comes 92, late and in a hurry.
      sv: >-
        Det finns tre blanketter: K för korsningar, L för varsamhet, som nedsatt hastighet eller ändrat spår, och J för
        allmänna order, som ett extra uppehåll. Härnäst kommer 92, sent och jäktat.
  - {when: entered 92, fault: obstruction, place: Björkå, thing: Sunnanå, for: 30m}
  - when: got-request 92
    say:
      en: >-
        The storm has felled a tree beyond Björkå, where 92 is booked to run through. Björkå asks you to order it to
        stop there. The driver will say that a shout is enough. It is not. Which form does he need?
      sv: >-
        Stormen har fällt ett träd bortom Björkå, där 92 skulle gå igenom. Björkå ber dig ge tåget order att stanna där.
        Föraren kommer att säga att det räcker att ropa. Det gör det inte. Vilken blankett behövs?
goals:
  - {when: confirm 91, text: {en: Give 91 its order and confirm it., sv: Ge 91 ordern och bekräfta det.}}
  - {when: ut 91, text: {en: Send 91 on to Torpa., sv: Skicka 91 till Torpa.}}
  - {when: in 92, text: {en: Take 92 in and report it., sv: Ta emot 92 och anmäl det in.}}
  - {when: ut 92, text: {en: Send 92 on with all it needs to know., sv: Skicka 92 vidare med alla besked.}}
