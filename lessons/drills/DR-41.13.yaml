format: 1
rule: DR-41.13
network:
  speed: 60
  places:
    - {name: Alby, km: 0, siding: no}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
    - number: 102
      calls:
        - {at: Berga, dep: 08:09}
        - {at: Alby, arr: 08:16}
seat: Alby/dispatcher
start: got-kan 102
events:
  - {fault: late, train: 101, for: 30m}
  - {at: 08:05, fault: crossing, place: Berga, train: 102}
  - {at: 08:05, as: Berga/dispatcher, do: [kan 102]}
briefing:
  en: >-
    You are the dispatcher at Alby. Train 101 has Berga's “klart”, but its engine has failed and it will not move for
    a good while. The controller has therefore ordered that 102 shall come first and cross it here, and Berga asks
    “Kan 102 avgå?”. Let 102 have the line.
  sv: >-
    Du är tågexpeditör i Alby. Tåg 101 har fått klart från Berga, men loket har gått sönder och tåget blir stående en
    god stund. Tågledaren har därför gett order om att 102 ska gå först och korsa det här, och Berga frågar: ”Kan 102
    avgå?” Låt 102 få linjen.
goals:
  - {when: klart 102, text: {en: Grant 102 the line., sv: Ge klart för 102.}}
keeps: |
  cancel 101
  klart 102
breaks: |
  klart 102  # while the “klart” for 101 still stands
