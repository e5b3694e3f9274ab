format: 1
rule: DR-48.7a
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, release: word, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 1}
seat: Berga/dispatcher
start: route 101
briefing:
  en: >-
    You are the dispatcher at Berga, which has an interlocking frame but no station block: you tell the signalman when
    to clear. You have just ordered route a1 for train 101 from Alby, over points 1 into track 1. Inspect the route,
    tell the staff, and give the order.
  sv: >-
    Du är tågexpeditör i Berga, som har förregling men ingen stationsblockering: du säger till signalvakten när han
    ska ge kör. Du har just beordrat tågväg a1 för tåg 101 från Alby, genom växel 1 in på spår 1. Inspektera tågvägen,
    säg till personalen och ge ordern.
goals:
  - {when: clear 101 A, text: {en: Have signal A cleared for 101., sv: Låt ställa signal A till kör för 101.}}
keeps: |
  look track 1
  until lock a1
  look frame
  look staff
  announce 101
  release a1
breaks: |
  look track 1
  until ready 101
  look staff
  announce 101
  release a1  # on the pointsman's word, without a look at the route lever
