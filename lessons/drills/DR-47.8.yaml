format: 1
rule: DR-47.8
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 2}
seat: Berga/signalman
start: route 101
events:
  - {when: route 101, fault: kit}
briefing:
  en: >-
    You are the signalman at Berga, and the dispatcher has just ordered route a2 for train 101 from Alby. You notice
    that your case of detonators is empty; there are more in the station house. Lock the route and give 101 its signal
    when it is released.
  sv: >-
    Du är signalvakt i Berga, och tågexpeditören har just beordrat tågväg a2 för tåg 101 från Alby. Du märker att ditt
    fodral för knallsignaler är tomt; det finns fler i stationshuset. Lås tågvägen och ge 101 körsignal när den
    friges.
goals:
  - {when: clear 101 A, text: {en: Clear signal A for 101., sv: Ställ signal A till kör för 101.}}
keeps: |
  fetch
  until ready 101
  lock a2
  until release 101
  clear A
breaks: |
  until ready 101
  lock a2
  until release 101
  clear A  # the detonators can wait until the train has gone, he thinks
