format: 1
rule: DR-53.2
network:
  speed: 60
  places:
    - {name: Alby, km: 0, frame: none, staff: [dispatcher], siding: no}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00, track: 2}
        - {at: Berga, arr: 08:07}
    - number: 103
      calls:
        - {at: Alby, dep: 08:08, track: 1}
        - {at: Berga, arr: 08:16}
seat: Alby/dispatcher
start: saw points 1
events:
  - {as: Alby/dispatcher, idle: 13m}  # so that the inspection ends at departure time
briefing:
  en: >-
    You work Alby alone, and are out at the points at the Berga end, where you have just finished inspecting the route
    for train 101. It is due out, is ready, and has its “klart”. Train 103 stands on the next track, facing the same
    way. Send 101 off.
  sv: >-
    Du sköter Alby ensam och står ute vid växeln mot Berga, där du just har inspekterat färdigt tågvägen för tåg 101.
    Avgångstiden är inne, och tåget är färdigt och har fått klart. På spåret intill står tåg 103, vänt åt samma håll.
    Ge 101 avgång.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  go platform
  show 49 101
breaks: |
  show 49 101  # from the points, where both drivers can see it
