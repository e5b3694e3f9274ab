format: 1
rule: DR-45.1a
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no}
    - {name: Dala, km: 10}
  trains:
    - number: 11
      kind: express
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, pass: 08:06, track: 2}
        - {at: Dala, arr: 08:12}
seat: Berga/dispatcher
start: 07:58
briefing:
  en: >-
    You work Berga alone. Express 11 leaves Alby at 08:00 and does not stop here, and both your tracks are empty. The
    postmaster would like it on track 1, by the station house, to save fetching the mailbag from the main track, 2;
    choose its way and see it through.
  sv: >-
    Du sköter Berga ensam. Snälltåg 11 går från Alby 08:00 och stannar inte här, och båda dina spår är tomma.
    Postmästaren vill gärna ha tåget på spår 1 vid stationshuset för att slippa hämta postsäcken vid huvudspåret, spår
    2; välj väg och släpp igenom det.
goals:
  - {when: passed 11, text: {en: Let 11 run through., sv: Släpp igenom 11.}}
keeps: |
  until got-ut 11
  kan 11
  route 11
  lock a2
  lock d2
  look track 2
  until whistle 11 40
  clear A
  watch 11
  show 50 11
breaks: |
  track 11 1  # to oblige the postmaster
  request 11 track
  until got-ut 11
  kan 11
  route 11
  throw 1
  throw 2
  lock a1
  lock d1
  look track 1
  until whistle 11 40
  clear A
  watch 11
  show 50 11
