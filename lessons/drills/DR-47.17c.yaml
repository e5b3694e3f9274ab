format: 1
rule: DR-47.17c
network:
  speed: 60
  places:
    - {name: Alby, km: 0, double: yes}
    - {name: Berga, km: 9, outer-points: west}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:12}
seat: Berga/signalman
start: send
events:
  - {fault: wrong-track, place: Alby, thing: Berga}
briefing:
  en: >-
    You are the signalman at Berga. Train 101 has left Alby on the wrong track, where it meets a set of points before
    it is level with home signal A. Its route is locked, and the dispatcher has just sent you out to meet it at
    “outpost A”, beyond those points. Wave it in when he releases the route. Until then, show it the red flag.
  sv: >-
    Du är signalvakt i Berga. Tåg 101 har gått från Alby på orätt spår, där det kommer till en växel innan det är i
    jämnhöjd med infartssignal A. Tågvägen är låst, och tågexpeditören har just skickat ut dig för att möta tåget vid
    ”ytterpost A”, utanför den växeln. Vinka in det när han friger tågvägen. Visa det röd flagga till dess.
goals:
  - {when: entered 101, text: {en: Bring 101 in., sv: Ta in 101.}}
keeps: |
  go outpost A
  show 46b 101
  until release
  show 51 101
breaks: |
  go A  # only as far as the mast
  show 46b 101
  until release
  show 51 101
