format: 1
rule: DR-55.1
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, engine: yes}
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
  - {when: in 201, after: 45s, fault: power, train: 201}
briefing:
  en: >-
    You are the dispatcher at Berga, with a spare engine in steam but no special authority from the traffic inspector.
    Goods train 201 is due out at 08:14, with “klart” from Dala and its way out set and inspected. Its driver says
    that his engine will not manage the climb beyond the station. Get the train on its way. If an engine pushes it,
    tell its crew and notify the line staff, the controller and the engine foreman.
  sv: >-
    Du är tågexpeditör i Berga och har ett reservlok under ånga, men inget särskilt bemyndigande från
    trafikinspektören. Godståg 201 ska gå 08:14; Dala har gett klart, och utfartstågvägen är lagd och inspekterad.
    Föraren säger att loket inte orkar uppför stigningen bortom stationen. Få iväg tåget. Om ett lok skjuter på ska
    tågpersonalen, banbevakningen, tågledaren och maskinbefälet få veta det.
goals:
  - {when: departed 201, text: {en: Get 201 away., sv: Få iväg 201.}}
keeps: |
  bank 201
  tell 201 banking
  notify line
  notify controller
  notify foreman
  at 08:14
  depart 201
breaks: |
  at 08:14
  depart 201  # hoping that a good run at the hill will do
