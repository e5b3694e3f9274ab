format: 1
rule: DR-45.5
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher, signalman], siding: no}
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
    You are dispatcher at Berga, with a signalman at the frame. Timber has just fallen on track 2, and clearing it
    will take 40 minutes. Train 101 leaves Alby at 08:00 and is booked on that track. Bring it in on track 1.
  sv: >-
    Du är tågexpeditör i Berga, med en signalvakt vid ställverket. Ett timmerlass har just rasat ut på spår 2, och
    röjningen tar 40 minuter. Tåg 101 går från Alby 08:00 och ska enligt tidtabellen in på det spåret. Ta in det på
    spår 1.
goals:
  - {when: stopped 101, text: {en: Bring 101 in on track 1., sv: Ta in 101 på spår 1.}}
keeps: |
  track 101 1
  request 101 track
  until got-ut 101
  route 101
  look track 1
  until whistle 101 40
  look staff
  announce 101
  release a1
  stop 101
  watch 101
breaks: |
  until got-ut 101
  throw 1  # setting track 1 yourself, without a word to the signalman
  throw 2
  lock a1
  lock d1
  look track 1
  until whistle 101 40
  look staff
  announce 101
  release a1
