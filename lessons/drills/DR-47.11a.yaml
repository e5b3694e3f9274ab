format: 1
rule: DR-47.11a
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
start: entered 101
briefing:
  en: >-
    You are the signalman at Berga. You have cleared signal A for train 101, which is passing the mast now on its way
    into track 2. Finish your part of the arrival.
  sv: >-
    Du är signalvakt i Berga. Du har ställt signal A till kör för tåg 101, som nu passerar masten på väg in på spår 2.
    Avsluta din del av ankomsten.
goals:
  - {when: restore 101 A, text: {en: Put signal A back to stop., sv: Återställ signal A till stopp.}}
keeps: |
  until cleared 101
  restore A
breaks: |
  until stopped 101
  wait 3m  # helps with the luggage first
  restore A
