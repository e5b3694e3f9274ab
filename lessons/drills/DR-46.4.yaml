format: 1
rule: DR-46.4
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, siding: no}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:09, track: 1}
        - {at: Dala, arr: 08:16}
seat: Berga/signalman
start: route 101
events:
  - {when: got-ut 101, as: Berga/pointsman, idle: 4m}
briefing:
  en: >-
    You are the signalman at Berga, and the dispatcher has just ordered the routes for train 101, in and out by track
    1. Points 1 are worked from your frame. Points 2, at the far end, are thrown by the pointsman, who is slow to
    answer today. Get both routes locked.
  sv: >-
    Du är signalvakt i Berga, och tågexpeditören har just beordrat tågvägarna för tåg 101, in och ut över spår 1.
    Växel 1 läggs om från ditt ställverk. Växel 2 i bortre änden läggs om av växelvakten, som dröjer med svaret i dag.
    Få båda tågvägarna låsta.
goals:
  - {when: lock a1, text: {en: Lock route a1., sv: Lås tågväg a1.}}
  - {when: lock d1, text: {en: Lock route d1., sv: Lås tågväg d1.}}
keeps: |
  throw 1 reverse
  lock a1
  until ready 101
  lock d1
breaks: |
  throw 1 reverse
  lock a1
  throw 2 reverse  # tired of waiting, he walks out and does it himself
