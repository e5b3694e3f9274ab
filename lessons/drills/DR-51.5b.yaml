format: 1
rule: DR-51.5b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no, loop: 180, signals: [{name: A, distance: 60}]}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:09, track: 2}
        - {at: Dala, arr: 08:16}
seat: Berga/dispatcher
start: whistle 101 40
events:
  - {at: 07:59:40, fault: obstacle, thing: track 2, for: 40m}
  - {at: 07:59:40, as: Alby/dispatcher, idle: 20m}
  - {at: 08:00, as: Alby/dispatcher, do: [depart 101]}
  - {when: departed 101 at Alby, as: Alby/dispatcher, do: [ut 101]}
briefing:
  en: >-
    You work Berga alone. Track 2 is blocked by timber, so you have set and inspected the route to track 1 for train
    101, which now whistles. You asked Alby to give it an order about the change, but Alby has never answered. Bring
    the train in.
  sv: >-
    Du sköter Berga ensam. Spår 2 är spärrat av timmer, så du har lagt och inspekterat tågvägen till spår 1 för tåg
    101, som nu visslar. Du bad Alby ge tåget order om ändringen, men Alby har aldrig svarat. Ta in tåget.
goals:
  - {when: stopped 101, text: {en: Bring 101 in on track 1., sv: Ta in 101 på spår 1.}}
keeps: |
  go A
  until waiting 101
  tell 101 track
  clear A
  stop 101
  watch 101
breaks: |
  clear A  # trusting that Alby gave the order
  stop 101
  watch 101
