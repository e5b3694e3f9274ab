format: 1
rule: DR-51.1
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
        - {at: Berga, arr: 08:07, dep: 08:10, track: 2}
        - {at: Dala, arr: 08:17, track: 2}
seat: Berga/dispatcher
start: got-request 101
events:
  - {when: stopped 101, after: 1m, place: Dala, fault: obstacle, thing: track 2, for: 40m}
briefing:
  en: >-
    You work Berga alone. Train 101 stands at the platform and leaves at 08:10, with its route set and inspected and
    the line granted. Dala wires that it must take the train on another track, and asks you to give it the order. Do
    so, and send it off.
  sv: >-
    Du sköter Berga ensam. Tåg 101 står vid plattformen och ska gå 08:10; tågvägen är lagd och inspekterad, och du har
    fått klart. Dala telegraferar att tåget måste tas in på ett annat spår och ber dig ge det order om det. Gör det
    och skicka i väg tåget.
goals:
  - {when: departed 101, text: {en: Send 101 to Dala., sv: Skicka 101 till Dala.}}
keeps: |
  write L 101
  hand 101
  confirm 101
  at 08:10
  depart 101
breaks: |
  write J 101  # the general form
  hand 101
  confirm 101
  at 08:10
  depart 101
