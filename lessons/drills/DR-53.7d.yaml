format: 1
rule: DR-53.7d
network:
  speed: 60
  places:
    - {name: Alby, km: 0, siding: no}
    - {name: Berga, km: 5, tracks: 1}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
    - number: 201
      kind: goods
      calls:
        - {at: Alby, dep: 08:40}
        - {at: Berga, arr: 08:49}
seat: Alby/dispatcher
start: 08:38
events:
  - {at: 08:01, fault: obstacle, place: Berga, thing: track 1, for: 43m}
  - {when: got-held 101, after: 2m, fault: wires, thing: Berga}
briefing:
  en: >-
    You are the dispatcher at Alby. At 08:17 Berga wired that 101 was being held outside its home signal, and two
    minutes later all the wires failed. Goods train 201 on track 2 is booked to follow at 08:40 and already has its
    caution order, but no route. Send it as soon as you may. Train 201 starts here, so check it first; afterwards,
    tell the traffic inspector.
  sv: >-
    Du är tågexpeditör i Alby. Klockan 08:17 telegraferade Berga att 101 hölls kvar utanför infartssignalen, och två
    minuter senare bröts alla ledningar. Godståg 201 på spår 2 ska enligt tidtabellen följa efter 08:40 och har redan
    fått sin varsamhetsorder, men ingen tågväg är lagd. Skicka det så snart du får. Tåg 201 utgår härifrån, så
    kontrollera det först; underrätta efteråt trafikinspektören.
goals:
  - {when: departed 201, text: {en: Get 201 away., sv: Få iväg 201.}}
keeps: |
  at 08:45
  route 201
  until lock
  check 201
  look track 2
  look frame
  look staff
  announce 201
  at 08:47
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
  at 08:40
  depart 201  # the usual ten minutes are long past, but 101 still stands there
  until departed 201
  notify inspector
