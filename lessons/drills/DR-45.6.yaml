format: 1
rule: DR-45.6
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
        - {at: Berga, arr: 08:07, dep: 08:09, track: 2}
        - {at: Dala, arr: 08:16}
seat: Berga/dispatcher
start: blocked
events:
  - {at: 07:57, fault: obstacle, thing: track 2, for: 40m}
briefing:
  en: >-
    You work Berga alone. Timber has just fallen on track 2, and clearing it will take 40 minutes. Train 101 stands at
    Alby until 08:00, and its driver's timetable gives him track 2 here. Bring it in on track 1.
  sv: >-
    Du sköter Berga ensam. Ett timmerlass har just rasat ut på spår 2, och röjningen tar 40 minuter. Tåg 101 står i
    Alby till 08:00, och i förarens tidtabell står spår 2 här. Ta in det på spår 1.
goals:
  - {when: stopped 101, text: {en: Bring 101 in on track 1., sv: Ta in 101 på spår 1.}}
keeps: |
  track 101 1
  request 101 track
  until got-confirm 101
  until got-ut 101
  route 101
  throw 1
  throw 2
  lock a1
  lock d1
  look track 1
  until whistle 101 40
  clear A
  stop 101
  watch 101
breaks: |
  track 101 1
  until got-ut 101
  route 101
  throw 1
  throw 2
  lock a1
  lock d1
  look track 1
  until whistle 101 40
  clear A  # the driver still expects track 2
  stop 101
  watch 101
