format: 1
rule: DR-49.3
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:08}
        - {at: Dala, arr: 08:15}
seat: Berga/dispatcher
start: guard-ready 101
events:
  - {fault: boarder, train: 101}
briefing:
  en: >-
    Train 101 stands ready at Berga, with its way out inspected and "klart" from Dala. Far down the station road, a
    man with a suitcase has broken into a run. Send the train at 08:08, and see that nobody gets hurt.
  sv: >-
    Tåg 101 står färdigt i Berga, med utfarten inspekterad och ”klart” från Dala. Långt nere på stationsvägen har en
    man med kappsäck börjat springa. Sänd iväg tåget 08:08 och se till att ingen skadas.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
  - {when: boarder-safe 101, text: {en: Keep the latecomer from harm., sv: Se till att eftersläntraren klarar sig.}}
keeps: |
  at 08:08
  depart 101
  until boarder 101
  show 46a 101
  ut 101
breaks: |
  at 08:08
  depart 101
  until boarder 101
  ut 101  # he will surely pull himself up
