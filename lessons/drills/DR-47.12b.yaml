format: 1
rule: DR-47.12b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 7, staff: [dispatcher], siding: no}
    - {name: Dala, km: 12}
  trains:
    - number: 201
      kind: goods
      calls:
        - {at: Alby, dep: 07:58}
        - {at: Berga, arr: 08:08, dep: 08:16, track: 2}
        - {at: Dala, arr: 08:26}
    - number: 102
      calls:
        - {at: Dala, dep: 07:58}
        - {at: Berga, arr: 08:05, dep: 08:12, track: 1}
        - {at: Alby, arr: 08:19}
seat: Berga/dispatcher
start: whistle 102 40
events:
  - {when: got-ut 201, after: 1m, as: Berga/dispatcher, do: [route 201, lock a2, look track 2, clear A]}
briefing:
  en: >-
    You work Berga alone, and have cleared signal A for goods train 201, which is still more than five minutes away.
    Now passenger train 102 whistles from Dala, and signal B cannot be cleared while A is. Bring 102 in first; its
    route to track 1 is set and inspected.
  sv: >-
    Du sköter Berga ensam och har ställt signal A till kör för godståg 201, som ännu har mer än fem minuter kvar. Nu
    visslar persontåg 102 från Dalahållet, och signal B kan inte visa kör samtidigt med A. Ta in 102 först; dess
    tågväg till spår 1 är lagd och inspekterad.
goals:
  - {when: stopped 102, text: {en: Bring 102 in on track 1., sv: Ta in 102 på spår 1.}}
keeps: |
  restore A
  clear B
  stop 102
  watch 102
breaks: |
  until whistle 201 40
  wait 100s
  restore A  # left until 201 is almost at the signal
