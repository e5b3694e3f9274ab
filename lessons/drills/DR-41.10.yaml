format: 1
rule: DR-41.10
network:
  speed: 60
  places:
    - {name: Alby, km: 0, siding: no}
    - {name: Ekeby, km: 2, kind: block-post}
    - {name: Berga, km: 5, siding: no}
  trains:
    - number: 102
      calls:
        - {at: Berga, dep: 08:00}
        - {at: Alby, arr: 08:07}
    - number: 101
      calls:
        - {at: Alby, dep: 08:09}
        - {at: Berga, arr: 08:16}
seat: Berga/dispatcher
start: got-kan 101
events:
  - {as: Alby/dispatcher, when: got-in 102 Ekeby, after: 20s, do: [kan 101]}
briefing:
  en: >-
    You are the dispatcher at Berga; the block post at Ekeby divides the single line to Alby. You sent train 102 that
    way at 08:00, and Ekeby has reported it in. Now Alby asks “Kan 101 avgå?”. Answer, and let 101 have the line as
    soon as it can.
  sv: >-
    Du är tågexpeditör i Berga; blockposten Ekeby delar enkelspåret mot Alby. Du skickade tåg 102 åt det hållet 08:00,
    och Ekeby har anmält det in. Nu frågar Alby: ”Kan 101 avgå?” Svara, och låt 101 få linjen så snart det går.
goals:
  - {when: klart 101, text: {en: Grant 101 the line., sv: Ge klart för 101.}}
keeps: |
  until got-kan 101
  nej 101
  until got-in 102 Alby
  until got-kan 101
  klart 101
breaks: |
  klart 101  # on Ekeby's “102 in”, with 102 still short of Alby
