format: 1
rule: DR-53.13b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Berga/dispatcher
start: announce 101
events:
  - {at: 07:55, fault: shunters, thing: Dala, for: 15m}
briefing:
  en: >-
    Wagons are being shunted at the Dala end of Berga, with nothing to shut them off from track 2, and the work is to
    go on. Train 101 has left Alby, and its way in to that track is set and inspected. Bring it in.
  sv: >-
    I Berga växlas det i änden mot Dala, utan något som skiljer vagnarna från spår 2, och arbetet ska fortsätta. Tåg
    101 har gått från Alby, och infarten till det spåret är lagd och inspekterad. Ta in tåget.
goals:
  - {when: stopped 101, text: {en: Bring 101 in to the platform., sv: Ta in 101 till plattformen.}}
keeps: |
  until whistle 101 40
  release a2
  stop 101
  watch 101
breaks: |
  release a2  # in good time, as on any other day
  until whistle 101 40
  stop 101
  watch 101
