format: 1
rule: DR-47.17b
network:
  speed: 60
  places:
    - {name: Alby, km: 0, double: yes}
    - {name: Sundsbron, km: 5, kind: bridge}
    - {name: Berga, km: 9}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:12}
seat: Sundsbron/bridge-keeper
start: whistle 101 40
events:
  - {fault: wrong-track, place: Alby, thing: Berga}
briefing:
  en: >-
    You keep the swing bridge at Sundsbron, on double track. Train 101 is coming from Alby on the wrong track and has
    just whistled. The bridge is locked and inspected, and you stand at signal A showing stop by hand. Get the train
    onto the bridge.
  sv: >-
    Du är brovakt vid svängbron Sundsbron, på dubbelspår. Tåg 101 kommer från Alby på orätt spår och har just visslat.
    Bron är låst och inspekterad, och du står vid signal A och visar stopp för hand. Släpp fram tåget till bron.
goals:
  - {when: entered 101, text: {en: Get 101 past signal A., sv: Få 101 förbi signal A.}}
keeps: |
  until waiting 101
  show 51 101
breaks: |
  show 51 101  # to spare it the stop
