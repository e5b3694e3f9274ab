format: 1
rule: DR-53.3j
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
        - {at: Berga, arr: 08:07, dep: 08:08}
        - {at: Dala, arr: 08:15}
seat: Berga/dispatcher
start: in 101
events:
  - {fault: late, train: 101, for: 5m}
briefing:
  en: >-
    You are the dispatcher at Berga. Train 101 has just come in late, already past its time to leave, and the
    passengers are climbing down. You have reported it in, its way out is inspected, and Dala has answered “klart”.
    Get it away without losing more time than you must.
  sv: >-
    Du är tågexpeditör i Berga. Tåg 101 har just kommit in försenat, avgångstiden är redan passerad och de resande
    håller på att stiga av. Du har anmält det in, utfartstågvägen är inspekterad och Dala har gett klart. Få iväg det
    utan att förlora mer tid än nödvändigt.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  until guard-ready 101
  depart 101
breaks: |
  depart 101  # to win back time, with people still on the steps
