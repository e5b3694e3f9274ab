format: 1
rule: DR-53.17d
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
  - {when: got-ut 11, after: 30s, fault: obstruction, thing: Dala, for: 30m}
briefing:
  en: >-
    You work Berga alone. The line to Dala became obstructed after express 11 had left Alby, so its driver still
    expects to run through. He has just given one long whistle, and the route on track 2 is set and inspected. Bring
    the express to a stand at the platform.
  sv: >-
    Du sköter Berga ensam. Linjen mot Dala blev spärrad när snälltåg 11 redan hade gått från Alby, så föraren räknar
    fortfarande med att gå igenom. Han har just gett ett långt ljud med visslan, och tågvägen på spår 2 är lagd och
    inspekterad. Få snälltåget att stanna vid plattformen.
goals:
  - {when: stopped 11, text: {en: Stop 11 at the platform., sv: Stoppa 11 vid plattformen.}}
keeps: |
  until whistle 11 43
  show 46b 11
  clear A
  stop 11
  watch 11
breaks: |
  show 46b 11
  clear A  # that was signal 40, not 43
  stop 11
  watch 11
