format: 1
rule: DR-53.7b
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
        - {at: Berga, arr: 08:07, dep: 08:09}
        - {at: Dala, arr: 08:16}
seat: Berga/dispatcher
start: in 101
events:
  - {at: 07:55, fault: wires, thing: Dala}
briefing:
  en: >-
    You are the dispatcher at Berga. A gale has brought down both telegraph and telephone towards Dala, so no “klart”
    can be had. Train 101 is at the platform with its way out set and inspected, and no other train is due on that
    line. Get it away at 08:09. Afterwards, tell the traffic inspector.
  sv: >-
    Du är tågexpeditör i Berga. Stormen har rivit ner både telegraf och telefon mot Dala, så något klart går inte att
    få. Tåg 101 står vid plattformen med utfartstågvägen lagd och inspekterad, och inget annat tåg väntas på den
    sträckan. Få iväg det 08:09. Underrätta efteråt trafikinspektören.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  write L 101 unreported
  hand 101
  at 08:09
  depart 101
  until departed 101
  notify inspector
breaks: |
  at 08:09
  depart 101  # the driver takes it that the line is clear
  until departed 101
  notify inspector
