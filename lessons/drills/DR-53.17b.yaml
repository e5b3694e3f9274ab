format: 1
rule: DR-53.17b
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
start: got-obstructed
events:
  - {at: 07:56, fault: obstruction, thing: Dala, for: 30m}
briefing:
  en: >-
    You work Berga alone. The lengthman has just telephoned that the line to Dala is obstructed, and Dala does not
    know yet. Express 11 stands at Alby until 08:00 and is booked to run through here. Pass the word on, and bring the
    express to a stand on track 2.
  sv: >-
    Du sköter Berga ensam. Sträckvakten har just ringt om ett hinder på linjen mot Dala, och Dala vet inget ännu.
    Snälltåg 11 står i Alby till 08:00 och ska enligt tidtabellen gå igenom här. För beskedet vidare och få snälltåget
    att stanna på spår 2.
goals:
  - {when: obstructed Dala, text: {en: Warn Dala., sv: Varna Dala.}}
  - {when: stopped 11, text: {en: Stop 11 at the platform., sv: Stoppa 11 vid plattformen.}}
keeps: |
  obstructed Dala
  request 11 stop
  until got-confirm 11
  until whistle 11 40
  route 11
  lock a2
  lock d2
  look track 2
  show 46b 11
  clear A
  stop 11
  watch 11
breaks: |
  obstructed Dala  # and not a word to Alby
  until whistle 11 40
  route 11
  lock a2
  lock d2
  look track 2
  until whistle 11 43
  show 46b 11
  clear A
  stop 11
  watch 11
