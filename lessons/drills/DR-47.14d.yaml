format: 1
rule: DR-47.14d
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], exit-signals: yes, siding: no}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Berga, dep: 08:00, track: 2}
        - {at: Dala, arr: 08:07}
    - number: 103
      calls:
        - {at: Berga, dep: 08:18, track: 2}
        - {at: Dala, arr: 08:25}
seat: Berga/dispatcher
start: brought 103
events:
  - {fault: stuck, thing: D}
briefing:
  en: >-
    You work Berga alone. Exit signal D stuck at clear behind the last train, and a man now stands at its mast with a
    red flag. Train 103 has been brought to track 2 and leaves for Dala at 08:18. Send it off; with the signal out of
    order, points 2 must be inspected on the spot. Train 103 starts here, so check it first.
  sv: >-
    Du sköter Berga ensam. Utfartssignal D fastnade i kör bakom förra tåget, och en man står nu vid masten med röd
    flagga. Tåg 103 har satts in på spår 2 och går till Dala 08:18. Skicka iväg det; när signalen är i olag måste
    växel 2 inspekteras på platsen. Tåg 103 utgår härifrån, så kontrollera det först.
goals:
  - {when: departed 103, text: {en: Send 103 off., sv: Skicka iväg 103.}}
keeps: |
  write J 103 void
  hand 103
  until guard-ready 103
  kan 103
  route 103
  lock d2
  check 103
  look points 2
  go platform
  at 08:18
  depart 103
breaks: |
  until guard-ready 103
  kan 103
  route 103
  lock d2
  check 103
  look points 2
  go platform
  at 08:18
  depart 103  # with no order, since the wing shows clear anyway
