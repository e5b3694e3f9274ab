format: 1
rule: DR-46.10
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 1}
seat: Berga/pointsman
start: route 101
events:
  - when: announce 101
    after: 20s
    say:
      en: A porter calls that there is hot coffee in the station house.
      sv: En stationskarl ropar att det finns varmt kaffe i stationshuset.
briefing:
  en: >-
    You are the pointsman at Berga, out at points 1 on a raw morning. Train 101 is coming from Alby, and the
    dispatcher has just ordered its route into track 1, the side track. Throw the points, report them, and see the
    train in.
  sv: >-
    Du är växelvakt i Berga och står ute vid växel 1 en råkall morgon. Tåg 101 kommer från Alby, och tågexpeditören
    har just beordrat tågvägen in på spår 1, sidospåret. Lägg om växeln, anmäl den och se tåget in.
goals:
  - {when: ready 101, text: {en: Report the points right for 101., sv: Anmäl växeln rätt lagd för 101.}}
  - {when: cleared 101, text: {en: See 101 over your points., sv: Se 101 genom din växel.}}
keeps: |
  throw 1 reverse
  ready 101
  until cleared 101
breaks: |
  throw 1 reverse
  ready 101
  until announce 101
  wait 30s
  go platform  # for the coffee, since the points are locked anyway
