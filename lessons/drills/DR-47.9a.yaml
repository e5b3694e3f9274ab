format: 1
rule: DR-47.9a
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, release: word, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 2}
seat: Berga/signalman
start: whistle 101
events:
  - {fault: object, thing: track 2}
  - {when: route 101, as: Berga/dispatcher, idle: 5m}
briefing:
  en: >-
    You are the signalman at Berga, where the dispatcher gives his orders by word of mouth and no apparatus holds your
    signal crank. Route a2 is locked, and train 101 is whistling for the signal. The dispatcher has been called into
    the parcels office. Get the train its signal.
  sv: >-
    Du är signalvakt i Berga, där tågexpeditören ger sina order muntligen och ingen apparat spärrar din signalvev.
    Tågväg a2 är låst, och tåg 101 visslar efter signal. Tågexpeditören har kallats in på godsexpeditionen. Se till
    att tåget får körsignal.
goals:
  - {when: clear 101 A, text: {en: Clear signal A for 101., sv: Ställ signal A till kör för 101.}}
keeps: |
  until release 101
  clear A
breaks: |
  clear A  # takes the whistle for an order, though the track has not been inspected
