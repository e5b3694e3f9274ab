format: 1
rule: DR-53.3h
network:
  speed: 60
  places:
    - {name: Alby, km: 0, staff: [dispatcher], exit-signals: yes, siding: no}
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
    You work Alby alone, levers and all, and the station has an exit signal, B. Train 101 is ready to leave track 2 at
    08:00. Its route is locked and inspected, and Berga has answered “klart”. Get it away.
  sv: >-
    Du sköter Alby ensam, ställverket också, och stationen har en utfartssignal, B. Tåg 101 är färdigt att gå från
    spår 2 08:00. Tågvägen är låst och inspekterad, och Berga har gett klart. Få iväg tåget.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  clear B
  at 08:00
  depart 101
breaks: |
  at 08:00
  depart 101  # with the exit signal still at stop
  clear B
