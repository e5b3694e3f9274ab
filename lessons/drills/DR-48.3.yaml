format: 1
rule: DR-48.3
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:12, track: 2}
        - {at: Dala, arr: 08:19}
seat: Berga/dispatcher
start: 08:23
events:
  - {when: stopped 101, fault: late, train: 101, for: 11m}
briefing:
  en: >-
    You work Berga alone. Train 101 has been standing on track 2 with engine trouble, and you have not been out to its
    route since before it came in, some twenty minutes ago. Now it is ready at last, route d2 is still locked, and
    Dala has given “Klart”. Send the train on.
  sv: >-
    Du sköter Berga ensam. Tåg 101 har stått på spår 2 med lokskada, och du har inte sett över tågvägen sedan innan
    det kom in, för ett tjugotal minuter sedan. Nu är det äntligen klart, tågväg d2 är fortfarande låst och Dala har
    gett ”Klart”. Skicka tåget vidare.
goals:
  - {when: departed 101, text: {en: Send 101 off., sv: Skicka iväg 101.}}
keeps: |
  look track 2
  look frame
  depart 101
breaks: |
  depart 101  # on the strength of the old inspection
