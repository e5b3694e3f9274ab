format: 1
rule: DR-53.7c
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
    - number: 201
      kind: goods
      calls:
        - {at: Alby, dep: 08:12}
        - {at: Berga, arr: 08:21}
seat: Alby/dispatcher
start: 08:10
events:
  - {at: 08:03, fault: wires, thing: Berga}
briefing:
  en: >-
    You are the dispatcher at Alby. Train 101 left at 08:00 with seven minutes' running time to Berga, and all the
    wires failed before it could be reported in. Goods train 201 on track 2 is booked to follow at 08:12 and already
    has its caution order, but no route. Send it as soon as you may. Train 201 starts here, so check it first;
    afterwards, tell the traffic inspector.
  sv: >-
    Du är tågexpeditör i Alby. Tåg 101 gick 08:00 med sju minuters gångtid till Berga, och alla ledningar bröts innan
    det hann anmälas in. Godståg 201 på spår 2 ska enligt tidtabellen följa efter 08:12 och har redan fått sin
    varsamhetsorder, men ingen tågväg är lagd. Skicka det så snart du får. Tåg 201 utgår härifrån, så kontrollera det
    först; underrätta efteråt trafikinspektören.
goals:
  - {when: departed 201, text: {en: Get 201 away., sv: Få iväg 201.}}
keeps: |
  route 201
  until lock
  check 201
  look track 2
  look frame
  look staff
  announce 201
  at 08:17
  depart 201
  until departed 201
  notify inspector
breaks: |
  route 201
  until lock
  check 201
  look track 2
  look frame
  look staff
  announce 201
  at 08:12
  depart 201  # by the timetable, as 101 ought to be in by now
  until departed 201
  notify inspector
