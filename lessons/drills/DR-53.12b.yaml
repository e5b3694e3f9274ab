format: 1
rule: DR-53.12b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 4, staff: [dispatcher], siding: no}
    - {name: Dala, km: 9}
  trains:
    - number: 11
      kind: express
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, pass: 08:15, track: 2}
        - {at: Dala, arr: 08:21}
seat: Berga/dispatcher
start: 08:08
briefing:
  en: >-
    You work Berga alone. Express 11 is not due through until 08:15, but it has had an easy run from Alby and has
    already whistled. Dala has granted the line, and the route through on track 2 is set and inspected. See the
    express through.
  sv: >-
    Du sköter Berga ensam. Snälltåg 11 ska inte passera förrän 08:15, men det har gått lätt från Alby och har redan
    visslat. Dala har gett klart, och genomfartsvägen på spår 2 är lagd och inspekterad. Släpp igenom snälltåget.
goals:
  - {when: passed 11, text: {en: Let 11 run through., sv: Släpp igenom 11.}}
keeps: |
  at 08:12
  clear A
  watch 11
  show 50 11
breaks: |
  clear A  # seven minutes before its time
  watch 11
  show 50 11
