format: 1
rule: DR-47.14b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 1}
    - number: 103
      calls:
        - {at: Alby, dep: 08:20}
        - {at: Berga, arr: 08:27, track: 2}
seat: Berga/dispatcher
start: protect A
events:
  - {fault: stuck, thing: A}
briefing:
  en: >-
    You work Berga alone. Home signal A has stuck at clear behind train 101, and you have sent a man out with a stop
    board and detonators. Train 103 leaves Alby at 08:20 for track 2. Finish with 101, and bring 103 in by hand signal
    from the mast.
  sv: >-
    Du sköter Berga ensam. Infartssignal A har fastnat i kör bakom tåg 101, och du har skickat ut en man med
    stopptavla och knallsignaler. Tåg 103 går från Alby 08:20 och ska in på spår 2. Avsluta 101, och ta in 103 med
    handsignal från masten.
goals:
  - {when: entered 103, text: {en: Get 103 past signal A., sv: Få 103 förbi signal A.}}
keeps: |
  request 103 void
  unlock a1
  throw 1 normal
  until protected A
  in 101
  sign
  until got-kan 103
  klart 103
  route 103
  lock a2
  look track 2
  until got-ut 103
  look points 1
  go A
  until whistle 103 40
  show 46b 103
  show 51 103
breaks: |
  unlock a1  # and no word to Alby: the stop board will do
  throw 1 normal
  until protected A
  in 101
  sign
  until got-kan 103
  klart 103
  route 103
  lock a2
  look track 2
  until got-ut 103
  look points 1
  go A
  until whistle 103 40
  show 46b 103
  until waiting 103
  write J 103 void
  hand 103
  show 51 103
