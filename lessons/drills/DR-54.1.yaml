format: 1
rule: DR-54.1
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5}
    - {name: Dala, km: 8}
  trains:
    - number: 201
      kind: goods
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:09, dep: 08:14}
        - {at: Dala, arr: 08:20}
seat: Berga/dispatcher
start: trouble 201
events:
  - {when: in 201, as: Berga/dispatcher, do: [look frame, look staff]}  # so that the inspection lasts
  - {when: in 201, after: 45s, fault: brakes, train: 201}
  - {when: departed 201, as: Dala/dispatcher, idle: 7m}  # keeps the next home signal at stop
briefing:
  en: >-
    You are the dispatcher at Berga. Goods train 201 is due out at 08:14, with “klart” from Dala and its way out set
    and inspected. Its driver has just come to say that the rails are greasy, and that he wants more brakes for the
    descent. Get the train away.
  sv: >-
    Du är tågexpeditör i Berga. Godståg 201 ska gå 08:14; Dala har gett klart, och utfartstågvägen är lagd och
    inspekterad. Föraren har just kommit och sagt att det är halt på spåret och att han vill ha mer broms i
    utförsbacken. Få iväg tåget.
goals:
  - {when: departed 201, text: {en: Get 201 away., sv: Få iväg 201.}}
keeps: |
  brakes 201
  until guard-ready 201
  at 08:14
  depart 201
breaks: |
  at 08:14
  depart 201  # it has the brakes that the tables ask for, after all
