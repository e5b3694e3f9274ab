format: 1
rule: DR-53.25b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, tracks: 1}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
    - number: 103
      calls:
        - {at: Alby, dep: 08:18}
        - {at: Berga, arr: 08:25}
seat: Berga/dispatcher
start: waiting 101
events:
  - {at: 08:03, fault: obstacle, thing: track 1, for: 35m}
  - {at: 08:03, fault: wires, thing: Alby}
briefing:
  en: >-
    You are the dispatcher at Berga, where a gale has thrown a tree across your only track and brought down all the
    wires to Alby. Train 101, due at 08:07, has just stopped at the home signal and must stay there for half an hour.
    Train 103 is booked to leave Alby behind it at 08:18. See that 101 is safe while it waits.
  sv: >-
    Du är tågexpeditör i Berga, där stormen har fällt ett träd över ditt enda spår och rivit ner alla ledningar mot
    Alby. Tåg 101, som skulle vara inne 08:07, har just stannat vid infartssignalen och blir stående där en halvtimme.
    Tåg 103 ska enligt tidtabellen gå efter det från Alby 08:18. Se till att 101 står säkert medan det väntar.
goals:
  - {when: rear 101, text: {en: Make 101 safe., sv: Se till att 101 skyddas.}}
keeps: |
  rear 101
breaks: |
  until wire-mended  # waits to tell Alby, while 103 sets out
