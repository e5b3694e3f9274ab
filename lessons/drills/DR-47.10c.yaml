format: 1
rule: DR-47.10c
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, level-crossing: west, staff: [dispatcher], siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Berga/dispatcher
start: 08:02:50
events:
  - {fault: cart}
briefing:
  en: >-
    You work Berga alone: the levers, and also the barriers where the village road crosses the line towards Alby. It
    is market day, and the road is open. Train 101 is due from Alby at 08:07, and its route is locked and inspected.
    Bring it in. The road has a bell, to be rung before the barriers move.
  sv: >-
    Du sköter Berga ensam: ställverket, och dessutom bommarna där byvägen korsar linjen mot Alby. Det är marknadsdag,
    och vägen är öppen. Tåg 101 väntas från Alby 08:07, och tågvägen är låst och inspekterad. Ta in tåget. Vägen har
    en klocka, som ska ringa innan bommarna fälls.
goals:
  - {when: inside 101, text: {en: Bring 101 in., sv: Ta in 101.}}
keeps: |
  ring
  wait 15s
  shut
  clear A
  stop 101
breaks: |
  clear A  # with the road still open
  stop 101
