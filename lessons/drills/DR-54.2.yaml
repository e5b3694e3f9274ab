format: 1
rule: DR-54.2
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5}
    - {name: Dala, km: 10}
  trains:
    - number: 201
      kind: goods
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:09, dep: 08:14}
        - {at: Dala, arr: 08:23}
seat: Berga/dispatcher
start: trouble 201
events:
  - {when: in 201, as: Berga/dispatcher, do: [look frame, look staff]}  # so that the inspection lasts
  - {when: in 201, after: 45s, fault: overload, train: 201}
briefing:
  en: >-
    You are the dispatcher at Berga, and have no special authority from the traffic inspector. Goods train 201 is due
    out at 08:14, with “klart” from Dala and its way out set and inspected. It turns out to have too few brakes for
    its load at the booked speed, and every wagon is urgently wanted further on. Get it away.
  sv: >-
    Du är tågexpeditör i Berga och har inget särskilt bemyndigande från trafikinspektören. Godståg 201 ska gå 08:14;
    Dala har gett klart, och utfartstågvägen är lagd och inspekterad. Nu visar det sig att bromsarna inte räcker till
    lasten vid tidtabellens hastighet, och alla vagnarna behöver komma fram. Få iväg tåget.
goals:
  - {when: departed 201, text: {en: Get 201 away., sv: Få iväg 201.}}
keeps: |
  notify controller
  until got-answer 201
  write L 201 speed
  hand 201
  notify controller
  at 08:14
  depart 201
breaks: |
  write L 201 speed
  hand 201  # on your own say-so
  notify controller
  at 08:14
  depart 201
