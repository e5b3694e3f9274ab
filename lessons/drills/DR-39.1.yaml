format: 1
rule: DR-39.1
network:
  speed: 60
  places:
    - {name: Alby, km: 0, siding: no}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00, track: 2}
        - {at: Berga, arr: 08:07}
    - number: 201
      kind: goods
      calls:
        - {at: Alby, dep: 08:08, track: 1}
        - {at: Berga, arr: 08:17}
seat: Alby/dispatcher
start: 08:07
events:
  - {fault: late, train: 101, for: 10m}
  - {at: 07:55, as: Alby/dispatcher, idle: 12m}  # leaves both routes unset
  - at: 08:07:10
    say:
      en: "The guard of 201 calls: “We are ready. Must we stand here all morning for that one?”"
      sv: "Tågbefälhavaren på 201 ropar: ”Vi är färdiga. Ska vi stå här hela morgonen för den där?”"
briefing:
  en: >-
    You are the dispatcher at Alby, with two trains for Berga. Passenger train 101 on track 2 should have left at
    08:00 and has its “klart”, but its engine is giving trouble. Goods train 201 on track 1 is booked to follow at
    08:08, and is ready. No route is set yet: get the traffic moving.
  sv: >-
    Du är tågexpeditör i Alby och har två tåg mot Berga. Persontåg 101 på spår 2 skulle ha gått 08:00 och har fått
    klart, men loket krånglar. Godståg 201 på spår 1 ska enligt tidtabellen följa efter 08:08 och är färdigt. Ingen
    tågväg är lagd ännu: få igång trafiken.
goals:
  - {when: departed, text: {en: Get a train away to Berga., sv: Få iväg ett tåg mot Berga.}}
keeps: |
  until guard-ready 101
  route 101
  until lock
  look track 2
  look frame
  look staff
  announce 101
  depart 101
breaks: |
  route 201
  until lock
  look track 1
  look frame
  look staff
  announce 201
  depart 201  # it is ready, but it is 101's turn
