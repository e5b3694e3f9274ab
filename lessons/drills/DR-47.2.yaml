format: 1
rule: DR-47.2
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Ekeby, km: 4, kind: block-post}
    - {name: Berga, km: 8}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:10}
seat: Ekeby/post-keeper
start: got-ut 101
briefing:
  en: >-
    You keep the block post at Ekeby, with signal A for trains from Alby and signal B for trains from Berga. Alby has
    just reported train 101 out, and the line on to Berga is free. Look the line over and signal the train on.
  sv: >-
    Du är platsvakt vid blockposten Ekeby, med signal A för tåg från Alby och signal B för tåg från Berga. Alby har
    just anmält tåg 101 ut, och linjen vidare mot Berga är fri. Se över linjen och ge tåget körsignal.
goals:
  - {when: clear 101, text: {en: Clear the signal for 101., sv: Ställ signalen till kör för 101.}}
keeps: |
  look line
  clear A
breaks: |
  look line
  clear B  # the wrong crank: no train is coming from Berga
