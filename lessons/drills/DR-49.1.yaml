format: 1
rule: DR-49.1
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, foot-crossing: yes}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 1}
seat: Berga/dispatcher
start: announce 101
briefing:
  en: >-
    At Berga, passengers reach the far platform by a plank crossing over track 1, and it stands open. Train 101 has
    left Alby, and its way in to that track is set and inspected. Bring it in.
  sv: >-
    I Berga går de resande till den bortre plattformen på en plankövergång över spår 1, och den står öppen. Tåg 101
    har gått från Alby, och infarten till det spåret är lagd och inspekterad. Ta in tåget.
goals:
  - {when: stopped 101, text: {en: Bring 101 in to the platform., sv: Ta in 101 till plattformen.}}
keeps: |
  until whistle 101 40
  bar
  release a1
  stop 101
  watch 101
breaks: |
  until whistle 101 40
  release a1  # with people still crossing
  stop 101
  watch 101
