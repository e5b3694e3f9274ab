format: 1
rule: DR-47.16a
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
events:
  - {fault: through-dead, thing: A}
briefing:
  en: >-
    You are the dispatcher at Berga. Express 11 has its line to Dala and does not stop here, and home signal A has
    just been cleared for it. The through signal on the same mast is yours to work, but it has been giving trouble.
    Get the express through without a stop. Try the through signal first.
  sv: >-
    Du är tågexpeditör i Berga. Snälltåg 11 har klart till Dala och ska inte stanna här, och infartssignal A har just
    ställts till kör. Genomfartssignalen på samma mast sköter du själv, men den har krånglat. Få igenom snälltåget
    utan uppehåll. Pröva genomfartssignalen först.
goals:
  - {when: passed 11, text: {en: Let 11 run through., sv: Släpp igenom 11.}}
keeps: |
  through A
  depart 11  # the through signal did not move
  watch 11
breaks: |
  through A
  watch 11  # the through signal did not move, and he gives nothing in its place
