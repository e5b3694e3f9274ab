format: 1
rule: DR-37.9
network:
  speed: 60
  places:
    - {name: Alby, km: 0, double: yes, siding: no}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Alby/dispatcher
start: 07:59
events:
  - {fault: single-line, thing: Berga}
  - {as: Alby/dispatcher, idle: 14m}
  - {at: 07:56, as: Alby/dispatcher, do: [kan 101 right, route 101, check 101]}
  - {at: 07:58, as: Alby/dispatcher, do: [look track 1, look frame, look staff, announce 101]}
briefing:
  en: >-
    You are the dispatcher at Alby. The left-hand track to Berga is closed for repairs, and the controller has ordered
    single-line working on the other. Train 101 is to leave at 08:00, with its route inspected and “klart” from Berga,
    but its crew have heard nothing of all this. Get it away.
  sv: >-
    Du är tågexpeditör i Alby. Vänstra spåret mot Berga är avstängt för reparation, och tågledaren har anordnat
    enkelspårsdrift på det andra. Tåg 101 ska gå 08:00, tågvägen är inspekterad och Berga har gett klart, men
    tågpersonalen har inte hört något om saken. Få iväg tåget.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  write J 101
  hand 101
  at 08:00
  depart 101
breaks: |
  at 08:00
  depart 101  # leaving the driver to find out for himself
