format: 1
rule: DR-47.6
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, siding: no}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:14, track: 1}
        - {at: Dala, arr: 08:21}
    - number: 102
      calls:
        - {at: Dala, dep: 08:03}
        - {at: Berga, arr: 08:11, dep: 08:13, track: 2}
        - {at: Alby, arr: 08:20}
seat: Berga/signalman
start: whistle 101 40
events:
  - when: clear 101
    after: 20s
    say:
      en: The pointsman calls that he could do with a hand to sweep out points 2.
      sv: Växelvakten ropar att han skulle behöva hjälp med att sopa rent i växel 2.
briefing:
  en: >-
    You are the signalman at Berga, where trains 101 and 102 are to cross. Route a1 is locked for 101, which is
    whistling for the signal, and 102 is on its way from Dala. Signal 101 in when the dispatcher releases the route.
  sv: >-
    Du är signalvakt i Berga, där tågen 101 och 102 ska mötas. Tågväg a1 är låst för 101, som visslar efter signal,
    och 102 är på väg från Dala. Ge 101 körsignal när tågexpeditören friger tågvägen.
goals:
  - {when: clear 101 A, text: {en: Clear signal A for 101., sv: Ställ signal A till kör för 101.}}
  - {when: restore 101 A, text: {en: Put A back to stop behind it., sv: Återställ A till stopp bakom tåget.}}
keeps: |
  until release 101
  clear A
  until cleared 101
  restore A
breaks: |
  until release 101
  clear A
  wait 30s
  go points 2  # to help, with A at clear and nobody at the frame
