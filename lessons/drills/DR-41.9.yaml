format: 1
rule: DR-41.9
network:
  speed: 60
  local-instructions: {conditional-klart: yes}
  places:
    - {name: Alby, km: 0, siding: no}
    - {name: Berga, km: 5}
  trains:
    - number: 102
      calls:
        - {at: Berga, dep: 08:00}
        - {at: Alby, arr: 08:07, track: 1}
    - number: 101
      calls:
        - {at: Alby, dep: 08:09, track: 2}
        - {at: Berga, arr: 08:16}
seat: Alby/dispatcher
start: got-ut 102
events:
  - {fault: late, train: 102, for: 6m}
  - {at: 08:01:10, as: Alby/dispatcher, idle: 5m}  # leaves both routes unset
briefing:
  en: >-
    You are the dispatcher at Alby, where 101 stands on track 2, due out at 08:09. It must first cross 102, which has
    only now left Berga, six minutes late. Ask for the line ahead of time, take 102 in on track 1 and lose no time in
    sending 101. Train 101 starts here, so check it first.
  sv: >-
    Du är tågexpeditör i Alby, där 101 står på spår 2 och ska gå 08:09. Först ska det möta 102, som inte har lämnat
    Berga förrän nu, sex minuter försenat. Begär linjen i förväg, ta in 102 på spår 1 och få sedan iväg 101 utan
    dröjsmål. Tåg 101 utgår härifrån, så kontrollera det först.
goals:
  - {when: got-klart 101, text: {en: Get “klart” for 101., sv: Få klart för 101.}}
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  kan 101 when
  route 102
  until lock a1
  look track 1
  look staff
  announce 102
  until whistle 102
  release a1
  stop 102
  watch 102
  until stopped 102
  in 102 08:11
  route 101
  until lock b2
  check 101
  look track 2
  look frame
  look staff
  announce 101
  depart 101
breaks: |
  kan 101 when
  route 101
  until lock
  check 101
  look track 2
  look frame
  look staff
  announce 101
  at 08:09
  depart 101  # on time and with “klart”, but 102 is still out on the line
