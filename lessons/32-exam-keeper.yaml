format: 1
title: {en: "Examination: block post", sv: "Examen: blockpost"}
exam: yes
network:
  places:
    - {name: Viksjö, km: 0, tracks: 3, loop: 200, siding: no}
    - {name: Korpmossen, km: 2, kind: block-post}
    - {name: Dalhem, km: 6.2, tracks: 3, loop: 200, siding: no}
  trains:
    - number: 261
      kind: goods
      length: 150
      speed: 40
      calls:
        - {at: Viksjö, dep: 11:00}
        - {at: Dalhem, arr: 11:11}
    - number: 63
      calls:
        - {at: Viksjö, dep: 11:08}
        - {at: Dalhem, arr: 11:16}
    - number: 64
      calls:
        - {at: Dalhem, dep: 11:18}
        - {at: Viksjö, arr: 11:26}
    - number: 266
      kind: goods
      length: 150
      speed: 40
      calls:
        - {at: Dalhem, dep: 11:24}
        - {at: Viksjö, arr: 11:35}
    - number: 65
      calls:
        - {at: Viksjö, dep: 11:37}
        - {at: Dalhem, arr: 11:45}
seat: Korpmossen/post-keeper
start: got-ut 261
briefing:
  en: >-
    You keep the block post at Korpmossen, alone in the forest on the single line between Viksjö and Dalhem. Goods train
    261 has just left Viksjö. Four more trains will come after it, from both directions. No two examinations are
    alike. There are no hints, and you learn the result at the end.
  sv: >-
    Du är platsvakt vid blockposten Korpmossen, ensam i skogen på enkelspåret mellan Viksjö och Dalhem. Godståg 261 har
    just gått från Viksjö. Efter det kommer fyra tåg till, från båda hållen. Ingen examen är den andra
    lik. Du får inga ledtrådar, och resultatet kommer till sist.
events:
  - one-of:
      - []
      - {when: passed 261, fault: stall, train: 261, for: 2m}
      - {when: passed 261, fault: stall, train: 261, for: 5m}
  - one-of:
      - {when: got-ut 261, fault: tail, train: 261}
      - {when: got-ut 63, fault: tail, train: 63}
      - {when: got-ut 266, fault: tail, train: 266}
  - one-of:
      - []
      - {fault: late, train: 63, for: 2m}
      - {fault: late, train: 64, for: 4m}
  - one-of:
      - []
      - {when: passed 63, after: 1m, as: Dalhem/dispatcher, do: [kan 64 Korpmossen]}
  - one-of:
      - []
      - {fault: late, train: 65, for: 3m}
goals:
  - {when: in 261, text: {en: Pass 261 and report it., sv: Släpp fram 261 och anmäl det.}}
  - {when: in 63, text: {en: Pass 63 and report it., sv: Släpp fram 63 och anmäl det.}}
  - {when: in 64, text: {en: Pass 64 and report it., sv: Släpp fram 64 och anmäl det.}}
  - {when: in 266, text: {en: Pass 266 and report it., sv: Släpp fram 266 och anmäl det.}}
  - {when: in 65, text: {en: Pass 65 and report it., sv: Släpp fram 65 och anmäl det.}}
