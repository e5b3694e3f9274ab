format: 1
rule: DR-41.12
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
        - {at: Berga, arr: 08:07, dep: 08:09}
        - {at: Dala, arr: 08:16}
seat: Berga/dispatcher
start: departed 101
briefing:
  en: >-
    You are the dispatcher at Berga, and train 101 is just leaving for Dala, on time. Its “klart” and “in” entries
    stand unsigned in the train register. Report the departure, and finish the paperwork.
  sv: >-
    Du är tågexpeditör i Berga, och tåg 101 går just mot Dala i rätt tid. Dess klart och in står osignerade i
    tåganmälningsboken. Anmäl avgången och gör färdigt i boken.
goals:
  - {when: ut 101, text: {en: Report 101 out., sv: Anmäl 101 ut.}}
  - {when: sign, text: {en: Put the register in order., sv: Gör färdigt i tåganmälningsboken.}}
keeps: |
  ut 101
  sign
breaks: |
  ut 101
  wait 7m  # coffee first
  sign
