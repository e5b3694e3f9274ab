format: 1
rule: DR-41.3a
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, siding: no}
  trains:
    - number: 201
      kind: goods
      length: 400
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:11}
seat: Berga/dispatcher
start: entered 201
briefing:
  en: >-
    You are the dispatcher at Berga. The engine of the long goods train 201 has just passed your home signal, and you
    are watching for its tail signal. Alby is eager to have the line back. Report the train's arrival.
  sv: >-
    Du är tågexpeditör i Berga. Loket på det långa godståget 201 har just passerat din infartssignal, och du spanar
    efter slutsignalen. Alby vill gärna ha tillbaka linjen. Anmäl tågets ankomst.
goals:
  - {when: in 201, text: {en: Report 201 in., sv: Anmäl 201 in.}}
keeps: |
  until stopped 201
  in 201
breaks: |
  in 201  # the engine is in, but most of the wagons are still out on the line
