format: 1
rule: DR-41.4b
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
start: departed 101
events:
  - {fault: late, train: 101, for: 6m}
briefing:
  en: >-
    You are the dispatcher at Alby. Train 101 was due out at 08:00, but engine trouble held it, and it is only now
    pulling away, at 08:06. Berga knows nothing of the delay. Report the departure.
  sv: >-
    Du är tågexpeditör i Alby. Tåg 101 skulle ha gått 08:00 men blev stående med lokfel, och rullar ut först nu,
    08:06. Berga vet ingenting om förseningen. Anmäl avgången.
goals:
  - {when: ut 101, text: {en: Report 101 out., sv: Anmäl 101 ut.}}
keeps: |
  ut 101 08:06
breaks: |
  ut 101  # with no time, which tells Berga that it left at 08:00
