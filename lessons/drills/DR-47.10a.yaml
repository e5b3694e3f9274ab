format: 1
rule: DR-47.10a
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 10, frame: none, siding: no, staff: [dispatcher, signalman, pointsman]}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:12, track: 1}
seat: Berga/signalman
start: release 101
events:
  - {at: 08:08, as: Berga/dispatcher, do: [release a2]}
briefing:
  en: >-
    You are the signalman at Berga, where nothing ties the signal to the points. Train 101 from Alby is booked into
    track 1, the side track, and is due in four minutes. The dispatcher has just called to you to clear for route a2,
    into track 2. Get the train its signal.
  sv: >-
    Du är signalvakt i Berga, där signalen inte är förreglad med växlarna. Tåg 101 från Alby ska enligt tidtabellen in
    på spår 1, sidospåret, och väntas om fyra minuter. Tågexpeditören har just ropat åt dig att ge kör för tågväg a2,
    in på spår 2. Se till att tåget får körsignal.
goals:
  - {when: clear 101 A, text: {en: Clear signal A for 101., sv: Ställ signal A till kör för 101.}}
keeps: |
  query 101
  until release 101 a1
  clear A
breaks: |
  clear A  # does as he is told, and shows the driver the main track
