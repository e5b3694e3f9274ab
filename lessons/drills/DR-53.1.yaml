format: 1
rule: DR-53.1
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
start: 07:59:45
briefing:
  en: >-
    You are the dispatcher at Alby. Train 101 is due out at 08:00: the guard is ready, the route is inspected, and
    Berga has answered “klart”. The driver is leaning out of his cab, looking for your hand signal.
  sv: >-
    Du är tågexpeditör i Alby. Tåg 101 ska gå 08:00: tågbefälhavaren är färdig, tågvägen är inspekterad och Berga har
    gett klart. Föraren lutar sig ut ur hytten och väntar på din handsignal.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  at 08:00
  show 49 101
breaks: |
  at 08:00
  show 50 101  # “proceed” is for a train that is running through
