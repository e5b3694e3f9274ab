format: 1
rule: DR-53.17e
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
start: whistle 11 40
events:
  - {at: 07:56, fault: obstruction, thing: Dala, for: 30m}
briefing:
  en: >-
    You work Berga alone, and it has no exit signals. The line to Dala is obstructed, and Alby has confirmed that
    express 11 has its order to stop here. It now whistles, and the route on track 2 is set and inspected. Bring it to
    a stand at the platform.
  sv: >-
    Du sköter Berga ensam, och stationen saknar utfartssignaler. Linjen mot Dala är spärrad, och Alby har bekräftat
    att snälltåg 11 har fått order att stanna här. Nu visslar det, och tågvägen på spår 2 är lagd och inspekterad. Få
    det att stanna vid plattformen.
goals:
  - {when: stopped 11, text: {en: Stop 11 at the platform., sv: Stoppa 11 vid plattformen.}}
keeps: |
  show 46b 11
  clear A
  stop 11
  watch 11
breaks: |
  clear A  # no red flag, since the driver has his order
  stop 11
  watch 11
