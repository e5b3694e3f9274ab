format: 1
rule: DR-40.6
network:
  speed: 60
  places:
    - {name: Alby, km: 0, double: yes, line-block: yes, siding: no}
    - {name: Berga, km: 3}
  trains:
    - number: 201
      kind: goods
      speed: 40
      calls:
        - {at: Alby, dep: 07:53}
        - {at: Berga, arr: 07:59}
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:05}
seat: Alby/dispatcher
start: 08:00
events:
  - {fault: line-block, thing: Berga}
  - {fault: stall, train: 201, for: 6m}
  - {at: 07:59, as: Alby/dispatcher, do: [route 101, check 101, look track 1, look staff, announce 101]}
briefing:
  en: >-
    You are the dispatcher at Alby. The line block to Berga failed behind goods train 201, which left at 07:53, so
    nothing now locks your exit signal. Train 101 is due out after it, and its route is inspected. Get it away as soon
    as you safely can.
  sv: >-
    Du är tågexpeditör i Alby. Linjeblockeringen mot Berga slutade fungera bakom godståg 201, som gick 07:53, så
    ingenting spärrar längre din utfartssignal. Tåg 101 ska gå efter det, och tågvägen är inspekterad. Få iväg tåget
    så snart det går utan fara.
goals:
  - {when: ut 101, text: {en: Send 101 and tell Berga., sv: Få iväg 101 och underrätta Berga.}}
keeps: |
  until got-in 201
  release b1
  until clear B
  depart 101
  until departed 101
  ut 101 08:04
breaks: |
  release b1  # 201 must surely be in by now
  until clear B
  depart 101
