format: 1
rule: DR-41.3b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher]}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:12}
        - {at: Dala, arr: 08:19}
seat: Berga/dispatcher
start: cleared 101
briefing:
  en: >-
    You work Berga alone, levers and all. Train 101 is drawing up to the platform, and you are watching for its tail
    signal. Finish with its arrival, so that Alby can use the line again.
  sv: >-
    Du sköter Berga ensam, ställverket också. Tåg 101 rullar in mot plattformen, och du spanar efter dess
    slutsignal. Avsluta ankomsten, så att Alby kan använda linjen igen.
goals:
  - {when: in 101, text: {en: Report 101 in., sv: Anmäl 101 in.}}
keeps: |
  restore A
  until stopped 101
  in 101
breaks: |
  until stopped 101
  in 101  # with signal A still clear
  restore A
