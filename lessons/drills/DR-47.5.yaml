format: 1
rule: DR-47.5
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
start: whistle 101
events:
  - {when: whistle 101, as: Berga/dispatcher, idle: 45s}
briefing:
  en: >-
    You are the signalman at Berga, and route a2 is locked for train 101, which is whistling for the signal. Signal A
    cannot be moved until the route is released on the station block, a few steps from you. The dispatcher is busy
    with a passenger just now. Get the train its signal.
  sv: >-
    Du är signalvakt i Berga, och tågväg a2 är låst för tåg 101, som visslar efter signal. Signal A går inte att röra
    förrän tågvägen har frigivits på stationsblockapparaten, några steg ifrån dig. Tågexpeditören är just nu upptagen
    med en resande. Se till att tåget får körsignal.
goals:
  - {when: clear 101 A, text: {en: Clear signal A for 101., sv: Ställ signal A till kör för 101.}}
keeps: |
  until release 101
  clear A
breaks: |
  release a2  # works the block himself, to save the dispatcher the trouble
  clear A
