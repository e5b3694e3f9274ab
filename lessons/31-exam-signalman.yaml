format: 1
title: {en: "Examination: signalman", sv: "Examen: signalvakt"}
exam: yes
network:
  places:
    - {name: Brattfors, km: 0, loop: 200, siding: no}
    - {name: Almvik, km: 4, staff: [dispatcher, signalman], release: word, loop: 200, siding: no}
    - {name: Näsby, km: 8, tracks: 3, loop: 200, siding: no}
  trains:
    - number: 71
      calls:
        - {at: Brattfors, dep: 15:00}
        - {at: Almvik, arr: 15:06, dep: 15:10, track: 1}
        - {at: Näsby, arr: 15:16}
    - number: 72
      calls:
        - {at: Näsby, dep: 15:02}
        - {at: Almvik, arr: 15:08, dep: 15:09, track: 2}
        - {at: Brattfors, arr: 15:15}
    - number: 5
      kind: express
      calls:
        - {at: Brattfors, dep: 15:19}
        - {at: Almvik, pass: 15:24, track: 2}
        - {at: Näsby, arr: 15:29}
    - number: 274
      kind: goods
      length: 150
      calls:
        - {at: Näsby, dep: 15:30}
        - {at: Almvik, arr: 15:37, dep: 15:38, track: 1}
        - {at: Brattfors, arr: 15:45}
seat: Almvik/signalman
start: route 71
briefing:
  en: >-
    You are the signalman at Almvik, and work all its points and signals from the frame. There is no station block, so
    the dispatcher gives his orders by word of mouth. Trains 71 and 72 cross here, and then come express 5 and
    goods train 274. No two examinations are alike. There are no hints, and you learn the result at the end.
  sv: >-
    Du är signalvakt i Almvik och sköter alla växlar och signaler från ställverket. Stationsblockering saknas, så
    tågexpeditören ger sina order muntligen. Tåg 71 och 72 korsar här, och sedan kommer snälltåg 5 och godståg 274.
    Ingen examen är den andra lik. Du får inga ledtrådar, och resultatet kommer till sist.
events:
  - one-of:
      - []
      - {fault: late, train: 71, for: 5m}
      - {fault: late, train: 72, for: 3m}
  - one-of:
      - {when: whistle 71 40, as: Almvik/dispatcher, idle: 50s}
      - {when: whistle 72 40, as: Almvik/dispatcher, idle: 50s}
      - {when: whistle 5 40, as: Almvik/dispatcher, idle: 25s}
  - one-of:
      - {when: announce 71, after: 30s, fault: obstacle, thing: track 1, as: Almvik/signalman}
      - {when: announce 72, after: 30s, fault: obstacle, thing: track 2, as: Almvik/signalman}
      - {when: announce 5, after: 10s, fault: obstacle, thing: track 2, as: Almvik/signalman}
      - {when: got-ut 71, after: 1m, as: Almvik/dispatcher, do: [release a2]}
  - one-of:
      - []
      - {when: got-ut 274, after: 2m, as: Almvik/dispatcher, do: [release b2]}
      - {when: left 5, as: Almvik/dispatcher, do: [track 274 2]}
goals:
  - {when: left 71, text: {en: Work 71 in and out., sv: Släpp in och ut 71.}}
  - {when: left 72, text: {en: Work 72 in and out., sv: Släpp in och ut 72.}}
  - {when: left 5, text: {en: Work 5 through., sv: Släpp igenom 5.}}
  - {when: left 274, text: {en: Work 274 in and out., sv: Släpp in och ut 274.}}
