format: 1
rule: HR-crossing.2
network:
  speed: 60
  places:
    - {name: Alby, km: 0, double: yes}
    - {name: Tingsvägen, km: 4, kind: level-crossing}
    - {name: Berga, km: 8}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:10}
    - number: 102
      calls:
        - {at: Berga, dep: 08:01}
        - {at: Alby, arr: 08:11}
seat: Tingsvägen/crossing-keeper
start: passed 101
briefing:
  en: >-
    You keep the level crossing at Tingsvägen, on double track. The barriers are down, train 101 is just going by, and
    train 102 has whistled from the other side. Carts are queuing on the road. Let them across as soon as it is safe.
  sv: >-
    Du är vägvakt vid Tingsvägen, på dubbelspår. Bommarna är fällda, tåg 101 passerar just nu och tåg 102 har visslat
    från andra hållet. Skjutsarna står i kö på vägen. Släpp över dem så snart det går utan fara.
goals:
  - {when: lift, text: {en: Open the road., sv: Öppna vägen.}}
keeps: |
  until cleared 102
  lift
breaks: |
  until cleared 102
  wait 3m  # in case anything else should come
  lift
