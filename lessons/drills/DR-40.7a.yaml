format: 1
rule: DR-40.7a
network:
  speed: 60
  places:
    - {name: Alby, km: 0, double: yes, line-block: yes, siding: no}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
    - number: 102
      calls:
        - {at: Berga, dep: 08:12}
        - {at: Alby, arr: 08:19}
seat: Alby/dispatcher
start: 07:59
events:
  - {fault: single-line, place: Berga, thing: Alby}
  - {as: Alby/dispatcher, idle: 14m}
  - {at: 07:56, as: Alby/dispatcher, do: [write J 101, hand 101, route 101, check 101]}
  - {at: 07:58, as: Alby/dispatcher, do: [look track 1, look staff, announce 101]}
briefing:
  en: >-
    You are the dispatcher at Alby, on double track with line block. Berga's track towards you is closed, so trains
    both ways share yours: first 101 from here at 08:00, then 102 from Berga. Train 101 keeps to its own track, has
    its written order, and its route is inspected. Get it away.
  sv: >-
    Du är tågexpeditör i Alby, på dubbelspår med linjeblockering. Spåret från Berga är avstängt, så tågen i båda
    riktningarna delar på ditt: först 101 härifrån 08:00, sedan 102 från Berga. Tåg 101 går på rätt spår och har fått
    sin order, och tågvägen är inspekterad. Få iväg tåget.
goals:
  - {when: ut 101, text: {en: Send 101 and tell Berga., sv: Få iväg 101 och underrätta Berga.}}
keeps: |
  kan 101
  until got-klart 101
  release b1
  at 08:00
  depart 101
  until departed 101
  ut 101
breaks: |
  release b1  # trusting to the line block, since 101 is on its own track
  at 08:00
  depart 101
