format: 1
rule: DR-41.5b
network:
  speed: 60
  places:
    - {name: Alby, km: 0, siding: no}
    - {name: Ekeby, km: 2, kind: block-post}
    - {name: Berga, km: 5, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Alby/dispatcher
start: departed 101
briefing:
  en: >-
    You are the dispatcher at Alby, and train 101 is just pulling out, on time. Ahead of it lie the telegraph block
    post at Ekeby and then Berga station, which granted it the line. Report the departure.
  sv: >-
    Du är tågexpeditör i Alby, och tåg 101 rullar just ut i rätt tid. Framför sig har det telegrafblockposten Ekeby
    och därefter Berga station, som har gett klart för det. Anmäl avgången.
goals:
  - {when: ut 101, text: {en: Report 101 out., sv: Anmäl 101 ut.}}
keeps: |
  ut 101  # goes to both Ekeby and Berga
breaks: |
  ut 101 Ekeby  # and not a word to Berga
