format: 1
rule: DR-53.12a
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no}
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
events:
  - {at: 07:55, as: Dala/dispatcher, idle: 9m}
briefing:
  en: >-
    You work Berga alone, and express 11 whistles on its way from Alby. Its route through on track 2 is set and
    inspected. You have asked Dala for the line ahead, but have had no answer yet. See the express through.
  sv: >-
    Du sköter Berga ensam, och snälltåg 11 visslar på väg från Alby. Genomfartsvägen på spår 2 är lagd och
    inspekterad. Du har frågat Dala om tåget kan avgå men ännu inte fått svar. Släpp igenom snälltåget.
goals:
  - {when: passed 11, text: {en: Let 11 run through., sv: Släpp igenom 11.}}
keeps: |
  until got-klart 11
  clear A
  watch 11
  show 50 11
breaks: |
  clear A  # Dala is sure to answer in time
  watch 11
