format: 1
rule: DR-53.3i
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, meal-stop: yes}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:27}
        - {at: Dala, arr: 08:34}
seat: Berga/dispatcher
start: 08:23:30
briefing:
  en: >-
    Train 101 makes its breakfast stop at Berga, and most of its passengers are in the refreshment room. Dala has
    given "klart" and the way out is set, but it is twenty minutes since you saw your staff at their posts. Get the
    train away at 08:27.
  sv: >-
    Tåg 101 gör frukostuppehåll i Berga, och de flesta resande sitter i restaurangen. Dala har gett ”klart” och
    utfarten är lagd, men det är tjugo minuter sedan du såg personalen på sina platser. Få iväg tåget 08:27.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  call 101
  look staff
  at 08:27
  depart 101
breaks: |
  look staff
  at 08:27
  depart 101  # they can read the clock, surely
  ut 101
