format: 1
rule: DR-48.4e
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 2}
seat: Berga/dispatcher
start: route 101
events:
  - {fault: object, thing: track 2}
briefing:
  en: >-
    You work Berga alone, and the farmers have been bringing milk churns to the platform since dawn. Train 101, the
    first of the day, is coming from Alby on track 2. Lock route a2, inspect it and clear signal A.
  sv: >-
    Du sköter Berga ensam, och bönderna har kört fram mjölkkannor till plattformen sedan gryningen. Tåg 101, dagens
    första, kommer från Alby på spår 2. Lås tågväg a2, inspektera den och ställ signal A till kör.
goals:
  - {when: clear 101 A, text: {en: Clear signal A for 101., sv: Ställ signal A till kör för 101.}}
keeps: |
  lock a2
  look track 2
  mend track 2
  clear A
breaks: |
  lock a2
  look frame
  clear A  # the levers are right, but he has not looked along the track
