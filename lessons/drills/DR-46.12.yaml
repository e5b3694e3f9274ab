format: 1
rule: DR-46.12
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher, signalman], siding: no}
  trains:
    - number: 102
      calls:
        - {at: Berga, dep: 08:10}
        - {at: Alby, arr: 08:17}
seat: Berga/dispatcher
start: out-of-order
events:
  - {fault: bolt, thing: 1}
briefing:
  en: >-
    Train 102 stands checked on track 2 at Berga, and Alby has given "klart". Its way out is set, but the signalman
    reports that the locking bolt of points 1, which it must run over, will not go home. Inspect the route and send
    the train at 08:10.
  sv: >-
    Tåg 102 står kontrollerat på spår 2 i Berga, och Alby har gett ”klart”. Utfarten är lagd, men signalvakten anmäler
    att växel 1, som tåget ska gå genom, inte går att förregla. Inspektera tågvägen och sänd iväg tåget 08:10.
goals:
  - {when: departed 102, text: {en: Get 102 away., sv: Få iväg 102.}}
keeps: |
  write L 102 unlocked
  hand 102
  look track 2
  look frame
  look staff
  announce 102
  at 08:10
  depart 102
breaks: |
  look track 2
  look frame
  look staff
  announce 102
  at 08:10
  depart 102  # the points lie right, but the driver will take them at speed
  ut 102
