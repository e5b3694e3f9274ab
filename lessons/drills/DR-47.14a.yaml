format: 1
rule: DR-47.14a
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 2}
    - number: 103
      calls:
        - {at: Alby, dep: 08:20}
        - {at: Berga, arr: 08:27, track: 1}
seat: Berga/dispatcher
start: cleared 101
events:
  - {fault: stuck, thing: A}
briefing:
  en: >-
    You work Berga alone, and train 101 has just come in over the points. The wire to home signal A has been running
    stiffly all morning, and train 103 follows from Alby at 08:20. Put the signal back, and see that nothing can run
    in on you.
  sv: >-
    Du sköter Berga ensam, och tåg 101 har just kommit in genom växeln. Ledningen till infartssignal A har gått trögt
    hela morgonen, och tåg 103 följer efter från Alby 08:20. Återställ signalen, och se till att inget tåg kan gå in
    oväntat.
goals:
  - {when: restore A, text: {en: Put the crank of signal A back., sv: Lägg tillbaka veven till signal A.}}
  - {when: protect A, text: {en: See that the next train will be stopped., sv: Se till att nästa tåg blir stoppat.}}
keeps: |
  restore A
  protect A detonators
breaks: |
  restore A
  unlock a2  # the wing still shows clear, but no train is due for a while
