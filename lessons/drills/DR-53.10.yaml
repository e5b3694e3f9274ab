format: 1
rule: DR-53.10
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, through-signals: yes, siding: no}
    - {name: Dala, km: 10}
  trains:
    - number: 11
      kind: express
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, pass: 08:06}
        - {at: Dala, arr: 08:12}
    - number: 101
      calls:
        - {at: Dala, dep: 08:30}
        - {at: Berga, arr: 08:37}
seat: Berga/dispatcher
start: release 11
briefing:
  en: >-
    You are the dispatcher at Berga, which has a through signal on the mast of each home signal. Express 11 has its
    line to Dala and does not stop here, and the signalman has just cleared A for it. Let it run through, and watch
    for its tail signal.
  sv: >-
    Du är tågexpeditör i Berga, som har en genomfartssignal på varje infartssignals mast. Snälltåg 11 har klart till
    Dala och ska inte stanna här, och signalvakten har just ställt A till kör. Släpp igenom tåget, och se efter dess
    slutsignal.
goals:
  - {when: passed 11, text: {en: Let 11 run through., sv: Släpp igenom 11.}}
keeps: |
  through A
  watch 11
breaks: |
  depart 11  # by hand, as at a station with no through signal
  watch 11
