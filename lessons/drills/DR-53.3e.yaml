format: 1
rule: DR-53.3e
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no}
    - {name: Dala, km: 10}
    - {name: Fors, km: 15}
  trains:
    - number: 11
      kind: express
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:10, track: 2}
        - {at: Dala, pass: 08:16}
        - {at: Fors, arr: 08:22}
seat: Berga/dispatcher
start: got-request 11
events:
  - {when: stopped 11, after: 1m, fault: obstruction, place: Dala, thing: Fors, for: 30m}
briefing:
  en: >-
    You work Berga alone. Express 11 stands at the platform and leaves at 08:10, with its route set and inspected and
    the line granted. A telegram has just come from Dala: the line beyond is obstructed, so the express must stop
    there instead of running through. Get the train away.
  sv: >-
    Du sköter Berga ensam. Snälltåg 11 står vid plattformen och ska gå 08:10; tågvägen är lagd och inspekterad, och du
    har fått klart. Ett telegram har just kommit från Dala: linjen bortom är spärrad, så snälltåget måste stanna där i
    stället för att gå igenom. Få i väg tåget.
goals:
  - {when: departed 11, text: {en: Send 11 to Dala., sv: Skicka 11 till Dala.}}
keeps: |
  write J 11
  hand 11
  confirm 11
  at 08:10
  depart 11
breaks: |
  write J 11
  at 08:10
  depart 11  # with the order still on the desk
