format: 1
rule: DR-53.12c
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no, exit-signals: yes}
    - {name: Dala, km: 10}
  trains:
    - number: 11
      kind: express
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, pass: 08:06, track: 2}
        - {at: Dala, arr: 08:12}
seat: Berga/dispatcher
start: whistle 11 40
briefing:
  en: >-
    You work Berga alone, with home signal A towards Alby and exit signal D towards Dala, both at stop. Express 11
    whistles on its way from Alby. Dala has granted the line, and the route through on track 2 is set and inspected.
    Signal it through.
  sv: >-
    Du sköter Berga ensam, med infartssignal A mot Alby och utfartssignal D mot Dala, båda i stopp. Snälltåg 11
    visslar på väg från Alby. Dala har gett klart, och genomfartsvägen på spår 2 är lagd och inspekterad. Ge det
    körsignal genom stationen.
goals:
  - {when: passed 11, text: {en: Let 11 run through., sv: Släpp igenom 11.}}
keeps: |
  clear D
  clear A
  watch 11
  show 50 11
breaks: |
  clear A  # in the order that the train meets them
  clear D
  watch 11
  show 50 11
