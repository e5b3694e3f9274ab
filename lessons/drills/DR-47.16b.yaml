format: 1
rule: DR-47.16b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, through-signals: yes, siding: no}
    - {name: Dala, km: 10}
  trains:
    - number: 11
      kind: express
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, pass: 08:06}
        - {at: Dala, arr: 08:12}
    - number: 101
      calls:
        - {at: Alby, dep: 08:10}
        - {at: Berga, arr: 08:17, track: 2}
seat: Berga/dispatcher
start: ut 11
events:
  - {fault: through-stuck, thing: A}
briefing:
  en: >-
    You are the dispatcher at Berga. Express 11 has just run through, and the through signal at A has stuck at
    “passing allowed” behind it. Train 101 leaves Alby at 08:10 and ends its run on your track 2. Accept it and let it
    in.
  sv: >-
    Du är tågexpeditör i Berga. Snälltåg 11 har just passerat, och genomfartssignalen vid A har fastnat i ”genomfart
    tillåten” bakom det. Tåg 101 går från Alby 08:10 och slutar på ditt spår 2. Ge klart för tåget och släpp in det.
goals:
  - {when: release 101, text: {en: Release the route for 101., sv: Frige tågvägen för 101.}}
keeps: |
  request 101 void
  until got-kan 101
  klart 101
  sign
  until got-in 11
  sign
  route 101
  look staff
  announce 101
  until whistle 101 40
  release a2
breaks: |
  until got-kan 101
  klart 101
  sign
  until got-in 11
  sign
  route 101
  look staff
  announce 101
  until whistle 101 40
  release a2  # with no order, since 101 is to stop here anyway
