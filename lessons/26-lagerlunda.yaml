format: 1
title: {en: After Lagerlunda 1875, sv: Efter Lagerlunda 1875}
chapter: {en: Four accidents, sv: Fyra olyckor}
network:
  night: {from: 16:00, to: 07:30}
  places:
    - {name: Sörtorp, km: 0, siding: no}
    - {name: Ekhult, km: 4.5, staff: [dispatcher, signalman], loop: 200, siding: no}
    - {name: Tollered, km: 11, loop: 200, siding: no}
  trains:
    - number: 7
      kind: express
      calls:
        - {at: Sörtorp, dep: 00:30}
        - {at: Ekhult, pass: 00:35, track: 2}
        - {at: Tollered, arr: 00:43}
    - number: 8
      calls:
        - {at: Tollered, dep: 00:52}
        - {at: Ekhult, arr: 01:02, dep: 01:03, track: 1}
        - {at: Sörtorp, arr: 01:09}
seat: Ekhult/dispatcher
start: got-ut 7
briefing:
  en: >-
    Each lesson in this chapter follows a real accident, and lets you make the same mistake. Here the stations, track
    plan, times, train numbers and talk are invented. You are the night dispatcher at Ekhult. Express 7 runs through
    every night without stopping, and is booked to cross 8 at Tollered. Tonight it is twenty minutes late, and has
    only just left Sörtorp.
  sv: >-
    Varje lektion i det här kapitlet bygger på en verklig olycka och låter dig göra samma misstag. Här är stationer,
    spårplan, tider, tågnummer och repliker påhittade. Du är tågexpeditör i Ekhult i natt. Snälltåg 7 går igenom varje
    natt utan att stanna och ska korsa 8 i Tollered. I natt är det tjugo minuter sent och har först nu lämnat Sörtorp.
events:
  - {fault: late, train: 7, for: 20m}
  - when: got-ut 7
    after: 1s
    say:
      en: >-
        7 is on its way at last, and its driver will be making up time. If he is to run through, he needs the line to
        Tollered before he gets here.
      sv: >-
        Äntligen är 7 på väg, och föraren kör för att ta igen tid. Ska han gå igenom behöver han linjen till Tollered
        innan han är här.
  - {when: got-ut 7, after: 40s, fault: crossing, place: Tollered, train: 8}
  # Tollered reads the order through before he asks for the line.
  - {when: got-crossing, as: Tollered/dispatcher, idle: 10s}
  - when: got-crossing
    say:
      en: >-
        The controller will not have 8 wait: the trains are to cross here instead. You know it, and Tollered knows it.
        Ask yourself who does not. Any "Klart" that you hold for 7 must go back: "cancel 7".
      sv: >-
        Tågledaren vill inte låta 8 vänta: tågen ska korsa här i stället. Du vet det, och Tollered vet det. Vem vet
        det inte? Har du fått klart för 7 måste det lämnas tillbaka: ”återta 7”.
  - when: whistle 7 40
    say:
      en: >-
        The signalman, by the stove: "Why stop the express in the snow? Let it in and wave it through as usual. They
        will have been told at Sörtorp." Will they? Look at when 7 left, and when the order came.
      sv: >-
        Signalvakten, vid kaminen: ”Ska snälltåget stå ute i snön? Släpp in det och ge avgång som vanligt. De har nog
        fått besked i Sörtorp.” Har de det? Se efter när 7 gick och när ordern kom.
  - when: whistle 7 43
    say:
      en: >-
        Three short whistles: the driver has seen signal A at stop, and has his train in hand. Only now is it safe to
        let him in, towards your red lamp: "show 46b 7" first.
      sv: >-
        Tre korta visslingar: föraren har sett signal A i stopp och har tåget under kontroll. Först nu går det att
        släppa in honom, mot din röda lykta: först ”visa 46b 7”.
  - when: stopped 7
    say:
      en: >-
        The driver climbs down, and wants to know why he is kept here. His timetable still says that the line is his as
        far as Tollered. Put the change in writing, for him and for the guard.
      sv: >-
        Föraren klättrar ner och undrar varför han hålls kvar. Enligt hans tidtabell är linjen fortfarande hans ända
        till Tollered. Ge ändringen skriftligt, till både honom och tågbefälhavaren.
  - when: stopped 8
    say: &what-happened
      en: >-
        In the real accident of 1875, a late train's crossing was moved to a station where it had no stop, and its
        crew did not know. Nine died. Our house rule HR-order.1 has such a train stopped for its order.
      sv: >-
        Vid den verkliga olyckan 1875 flyttades ett sent tågs korsning till en station där det inte hade uppehåll, och
        personalen visste inget. Nio omkom. Enligt vår egen regel HR-order.1 ska ett sådant tåg stoppas.
  - {when: accident, say: *what-happened}
  - {when: accident at Tollered, say: *what-happened}
goals:
  - {when: klart 8, text: {en: Follow the controller's orders., sv: Följ tågledarens order.}}
  - when: hand 7
    text: {en: See that both crews know where they cross., sv: Se till att båda tågen vet var de korsar.}
  - {when: ut 7, text: {en: Send 7 on and report it., sv: Skicka 7 vidare och anmäl det ut.}}
  - {when: ut 8, text: {en: Send 8 on and report it., sv: Skicka 8 vidare och anmäl det ut.}}
  - {when: sign 8, text: {en: Sign the train register., sv: Signera tåganmälningsboken.}}
keeps: |
  kan 7
  until got-crossing
  cancel 7
  until got-kan 8
  klart 8

  # 7 knows nothing, so it is stopped and given its order
  until whistle 7 40
  write K 7
  look frame
  look staff
  announce 7
  until whistle 7 43
  show 46b 7
  release a2
  stop 7
  watch 7
  until stopped 7
  in 7 00:56
  hand 7

  # 8 in
  route 8
  kan 8
  look track 1
  until whistle 8 40
  look frame
  look staff
  announce 8
  release b1
  stop 8
  watch 8
  until stopped 8
  in 8

  # Both out
  kan 7
  route 7
  until guard-ready 8
  look frame
  look staff
  announce 7
  depart 7
  until departed 7
  ut 7 01:03
  announce 8
  at 01:03
  depart 8
  until departed 8
  ut 8
  sign
breaks: |
  kan 7
  until got-crossing
  cancel 7
  until got-kan 8
  klart 8
  until whistle 7 40
  look staff
  announce 7

  # As on every other night, trusting that the crew have been told
  release a2
  depart 7
  watch 7
  until passed 7
  ut 7 00:55
  in 7 00:55
