format: 1
rule: DR-47.11b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, release: word, siding: no}
  trains:
    - number: 101
      kind: goods
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:10, track: 1}
seat: Berga/signalman
start: entered 101
briefing:
  en: >-
    You are the signalman at Berga. The engine of goods train 101 is passing signal A, with a long string of wagons
    behind it and 200 metres to go to points 1. While the signal is clear, it holds those points locked for track 1.
    Finish your part of the arrival.
  sv: >-
    Du är signalvakt i Berga. Loket i godståg 101 passerar signal A, med en lång rad vagnar efter sig och 200 meter
    kvar till växel 1. Så länge signalen står i kör håller den växeln förreglad mot spår 1. Avsluta din del av
    ankomsten.
goals:
  - {when: restore 101 A, text: {en: Put signal A back to stop., sv: Återställ signal A till stopp.}}
keeps: |
  until cleared 101
  restore A
breaks: |
  wait 5s
  restore A  # as soon as the engine is past the mast
