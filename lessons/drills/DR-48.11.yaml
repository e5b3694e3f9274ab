format: 1
rule: DR-48.11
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
seat: Berga/dispatcher
start: route 101
briefing:
  en: >-
    You are the dispatcher at Berga, and have just ordered route a2 for train 101 from Alby, into track 2. Once you
    release it on the station block, the signalman will clear the signal without another word. Inspect the route, tell
    the staff, and let the train in.
  sv: >-
    Du är tågexpeditör i Berga och har just beordrat tågväg a2 för tåg 101 från Alby, in på spår 2. När du friger den
    på stationsblockapparaten ger signalvakten kör utan vidare besked. Inspektera tågvägen, säg till personalen och
    släpp in tåget.
goals:
  - {when: clear 101 A, text: {en: Have signal A cleared for 101., sv: Låt ställa signal A till kör för 101.}}
keeps: |
  look track 2
  until lock a2
  look staff
  announce 101
  release a2
breaks: |
  until lock a2
  look staff
  release a2  # while he is by the block, meaning to look at the track next
  look track 2
  announce 101
