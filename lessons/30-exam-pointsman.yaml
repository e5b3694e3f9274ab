format: 1
title: {en: "Examination: pointsman", sv: "Examen: växelvakt"}
chapter: {en: Examinations, sv: Examen}
exam: yes
network:
  places:
    - {name: Hällinge, km: 0, tracks: 3, loop: 200, siding: no}
    - {name: Rönnäs, km: 2.5, tracks: 3, frame: none, loop: 180, siding: no}
    - {name: Ulvsbo, km: 5, tracks: 3, loop: 200, siding: no}
  trains:
    - number: 31
      calls:
        - {at: Hällinge, dep: 13:00}
        - {at: Rönnäs, arr: 13:04, dep: 13:09, track: 1}
        - {at: Ulvsbo, arr: 13:13}
    - number: 32
      calls:
        - {at: Ulvsbo, dep: 13:03}
        - {at: Rönnäs, arr: 13:07, dep: 13:08, track: 3}
        - {at: Hällinge, arr: 13:12}
    - number: 233
      kind: goods
      length: 150
      calls:
        - {at: Hällinge, dep: 13:13}
        - {at: Rönnäs, arr: 13:18, dep: 13:23, track: 2}
        - {at: Ulvsbo, arr: 13:28}
    - number: 34
      calls:
        - {at: Ulvsbo, dep: 13:16}
        - {at: Rönnäs, arr: 13:20, dep: 13:21, track: 1}
        - {at: Hällinge, arr: 13:25}
    - number: 35
      calls:
        - {at: Hällinge, dep: 13:26}
        - {at: Rönnäs, arr: 13:30, track: 1}
    - number: 236
      kind: goods
      length: 150
      calls:
        - {at: Ulvsbo, dep: 13:29}
        - {at: Rönnäs, arr: 13:34, dep: 13:35, track: 2}
        - {at: Hällinge, arr: 13:40}
seat: Rönnäs/pointsman
start: route 31
briefing:
  en: >-
    You are the pointsman at the Hällinge end of Rönnäs, which has three tracks and no interlocking. Points 1 and 2 are
    yours. Six trains will run over them, and no two examinations are alike, so go by the orders that you hear.
    Report anything that you see amiss. There are no hints, and you learn the result at the end.
  sv: >-
    Du är växelvakt i Rönnäs, i änden mot Hällinge. Stationen har tre spår och saknar förregling, och växel 1 och 2 är
    dina. Sex tåg ska gå över dem. Ingen examen är den andra lik, så rätta dig efter de order du hör. Anmäl allt du ser
    som inte är som det ska. Du får inga ledtrådar, och resultatet kommer till sist.
events:
  - one-of:
      - []
      - {at: 12:51, as: Rönnäs/dispatcher, do: [track 31 2]}
  - one-of:
      - []
      - {fault: late, train: 31, for: 3m}
      - {fault: late, train: 32, for: 2m}
  - one-of:
      - []
      - {when: left 31, as: Rönnäs/dispatcher, do: [track 233 3]}
      - {when: left 31, as: Rönnäs/dispatcher, do: [track 34 3]}
  - one-of:
      - {when: announce 31, after: 10s, fault: obstacle, thing: track 1, as: Rönnäs/pointsman}
      - {when: announce 35, after: 10s, fault: obstacle, thing: track 1, as: Rönnäs/pointsman}
      - {when: announce 233, after: 10s, fault: obstacle, thing: track 2, as: Rönnäs/pointsman}
goals:
  - {when: left 32, text: {en: See 31 in and 32 out., sv: Se 31 gå in och 32 gå ut.}}
  - {when: left 34, text: {en: See 233 in and 34 out., sv: Se 233 gå in och 34 gå ut.}}
  - {when: left 236, text: {en: See 35 in and 236 out., sv: Se 35 gå in och 236 gå ut.}}
  - {when: report, text: {en: Keep the dispatcher informed., sv: Håll tågexpeditören underrättad.}}
