format: 1
rule: HR-bridge.4
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Sundsbron, km: 2, kind: bridge}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
    - number: 102
      calls:
        - {at: Berga, dep: 08:30}
        - {at: Alby, arr: 08:37}
seat: Sundsbron/bridge-keeper
start: gone 101
events:
  - {at: 08:01, fault: vessel}
briefing:
  en: >-
    You keep the swing bridge at Sundsbron. A steamer lies waiting for train 101, which has just crossed on its way to
    Berga; you overhear the stations' train reports on the wire. The next train leaves Berga at 08:30. Let the steamer
    through.
  sv: >-
    Du är brovakt vid svängbron Sundsbron. En ångare ligger och väntar på tåg 101, som just har gått över bron mot
    Berga; stationernas tåganmälningar hör du på telegrafen. Nästa tåg går från Berga 08:30. Släpp igenom ångaren.
goals:
  - when: wave
    text:
      en: Open the bridge and signal the vessel through.
      sv: Öppna bron och ge fartyget signal att passera.
keeps: |
  until got-in 101
  ask
  until got-grant Alby
  until got-grant Berga
  unlock bridge
  lower
  open
  wave
breaks: |
  until got-in 101
  wait 5m  # the steamer can wait until the coffee is drunk
  ask
