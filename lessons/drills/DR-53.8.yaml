format: 1
rule: DR-53.8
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
        - {at: Berga, arr: 08:07, dep: 08:07}
        - {at: Dala, arr: 08:14}
seat: Berga/dispatcher
start: guard-48 101
events:
  - {fault: late, train: 101, for: 3m}
  - {fault: no-traffic, train: 101}
briefing:
  en: >-
    Train 101 is running late, and nobody is waiting for it at Berga. It has just whistled, and its guard is
    signalling from the van that he has nobody to set down. Signal A is clear, the way out is set and inspected, and
    Dala has given "klart". Save it the stop.
  sv: >-
    Tåg 101 är försenat, och ingen väntar på det i Berga. Det har just visslat, och tågbefälhavaren signalerar från
    finkan att ingen ska av. Signal A står till kör, utfarten är lagd och inspekterad och Dala har gett ”klart”. Låt
    tåget slippa uppehållet.
goals:
  - {when: passed 101, text: {en: Pass 101 through without a stop., sv: Släpp igenom 101 utan uppehåll.}}
keeps: |
  show 48 101
  depart 101
breaks: |
  depart 101  # the guard has had no answer
