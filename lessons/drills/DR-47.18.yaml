format: 1
rule: DR-47.18
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher, signalman], siding: no}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:09, track: 2}
        - {at: Dala, arr: 08:16}
seat: Berga/signalman
start: signal-failed
events:
  - {fault: signal, thing: A}
briefing:
  en: >-
    You are the signalman at Berga. The dispatcher has released the route for train 101, which is on its way from
    Alby. You have just turned the crank for signal A, but the wing stayed level. He has not noticed: do your part to
    get the train in.
  sv: >-
    Du är signalvakt i Berga. Tågexpeditören har frigett tågvägen för tåg 101, som är på väg från Alby. Du har just
    lagt om veven till signal A, men vingen ligger kvar vågrätt. Han har inget märkt: gör ditt för att tåget ska komma
    in.
goals:
  - when: report A
    text:
      en: Let the dispatcher know how things stand.
      sv: Låt tågexpeditören veta hur det ligger till.
keeps: |
  report A
breaks: |
  until waiting 101  # hoping that the wing will come up by itself
  report A
