format: 1
rule: DR-53.21a
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Berga/dispatcher
start: show 101 46c
briefing:
  en: >-
    You are the dispatcher at Berga, where train 101 from Alby ends its run. You have let it in, and are on the
    platform showing the driver where to stop. Receive the train, and give Alby the line back.
  sv: >-
    Du är tågexpeditör i Berga, där tåg 101 från Alby har sin slutstation. Du har släppt in det och står på
    plattformen och visar föraren var han ska stanna. Ta emot tåget och lämna tillbaka linjen till Alby.
goals:
  - {when: in 101, text: {en: Report 101 in., sv: Anmäl 101 in.}}
keeps: |
  watch 101
  until stopped 101
  in 101
breaks: |
  until stopped 101
  in 101  # without a glance at the last carriage
