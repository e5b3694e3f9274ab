format: 1
rule: DR-53.3n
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
start: got-order 101
events:
  - {when: in 101, after: 10s, fault: retimed, train: 101, for: 3m}
briefing:
  en: >-
    Train 101 stands at Berga and is due out at 08:08, with its way out inspected and "klart" from Dala. The
    controller has just wired it a changed timetable from here on, and is still hearing from the stations ahead. Give
    the crew their orders and get the train away.
  sv: >-
    Tåg 101 står i Berga och ska gå 08:08, med utfarten inspekterad och ”klart” från Dala. Tågledaren har just
    telegraferat en ändrad tidtabell för det härifrån och väntar ännu på svar från stationerna längre fram. Ge
    personalen dess order och få iväg tåget.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  notify controller 101
  write K 101 timetable
  hand 101
  until got-order 101 execution
  write K 101 execution
  hand 101
  depart 101
breaks: |
  write K 101 timetable
  hand 101
  at 08:08
  depart 101  # taking the new timetable for leave to go
  ut 101
