format: 1
rule: DR-53.9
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
    - number: 801
      extra: yes
      calls:
        - {at: Alby, dep: 08:20}
        - {at: Berga, arr: 08:27, dep: 08:28}
        - {at: Dala, arr: 08:35}
seat: Berga/dispatcher
start: guard-ready 101
briefing:
  en: >-
    It is market day in Dala, when more may run than the daily trains. Train 101 stands ready at Berga, with its way
    out inspected and "klart" given. Send it at 08:08, and see it out of the station.
  sv: >-
    Det är marknad i Dala, och då kan det gå fler tåg än de dagliga. Tåg 101 står färdigt i Berga, med utfarten
    inspekterad och ”klart” givet. Sänd iväg det 08:08 och följ det ut från stationen.
goals:
  - {when: left 101, text: {en: See 101 out of the station., sv: Följ 101 ut från stationen.}}
keeps: |
  at 08:08
  depart 101
  watch 101 extra
  ut 101
breaks: |
  at 08:08
  depart 101
  ut 101  # straight in to the telegraph, with no look at the train
