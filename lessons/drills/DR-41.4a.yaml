format: 1
rule: DR-41.4a
network:
  speed: 60
  places:
    - {name: Alby, km: 0, siding: no}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Alby/dispatcher
start: 07:59:30
briefing:
  en: >-
    You are the dispatcher at Alby. Train 101 is ready to leave at 08:00, its route is inspected, and Berga has
    answered “klart”. Send it off, and let Berga know that it is coming.
  sv: >-
    Du är tågexpeditör i Alby. Tåg 101 är färdigt att gå 08:00, tågvägen är inspekterad och Berga har gett klart. Ge
    avgång, och låt Berga få veta att tåget kommer.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
  - {when: ut 101, text: {en: Report 101 out., sv: Anmäl 101 ut.}}
keeps: |
  at 08:00
  depart 101
  until departed 101
  ut 101
breaks: |
  ut 101  # to have it done, with the train still at the platform
  at 08:00
  depart 101
