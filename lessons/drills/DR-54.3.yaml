format: 1
rule: DR-54.3
network:
  speed: 80
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:06, dep: 08:11}
        - {at: Dala, arr: 08:17}
seat: Berga/dispatcher
start: trouble 101
events:
  - {when: in 101, as: Berga/dispatcher, do: [look frame, look staff]}  # so that the inspection lasts
  - {when: in 101, after: 45s, fault: power-brake, train: 101}
  - {when: departed 101, as: Dala/dispatcher, idle: 7m}  # keeps the next home signal at stop
briefing:
  en: >-
    You are the dispatcher at Berga. Passenger train 101, which runs at 80 km/h, is due out at 08:11, with “klart”
    from Dala and its way out set and inspected. Its driver has just reported that the power brake has failed. Make
    the train fit to go on, and send it. A lower speed needs a caution order, and word to the controller.
  sv: >-
    Du är tågexpeditör i Berga. Persontåg 101, som går i 80 km/tim, ska avgå 08:11; Dala har gett klart, och
    utfartstågvägen är lagd och inspekterad. Föraren har just anmält att kraftbromsen är obrukbar. Ordna så att tåget
    kan fortsätta, och skicka iväg det. Nedsatt hastighet kräver en varsamhetsorder och besked till tågledaren.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  brakes 101
  write L 101 speed
  hand 101
  notify controller
  at 08:11
  depart 101
breaks: |
  brakes 101
  at 08:11
  depart 101  # with brakesmen, but at its usual speed
