format: 1
rule: DR-48.5b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 1}
seat: Berga/dispatcher
start: wagons
events:
  - {at: 07:58, fault: wagons, thing: 1}
briefing:
  en: >-
    Wagons have been left for unloading at the far end of Berga's track 1. Train 101, which leaves Alby in two
    minutes, is short enough to stop before them, and its passengers need that platform. Bring it in on track 1.
  sv: >-
    Vagnar har ställts upp för lossning i bortre änden av spår 1 i Berga. Tåg 101, som går från Alby om två minuter,
    är kort nog att stanna före dem, och de resande behöver den plattformen. Ta in det på spår 1.
goals:
  - {when: stopped 101, text: {en: Bring 101 in to the platform., sv: Ta in 101 till plattformen.}}
keeps: |
  request 101 short
  until got-confirm 101
  until got-ut 101
  route 101
  look track 1
  look staff
  announce 101
  until whistle 101 40
  show 46b 101
  release a1
  stop 101
  watch 101
breaks: |
  until got-ut 101
  route 101
  look track 1
  look staff
  announce 101
  until whistle 101 40
  show 46b 101
  release a1  # there is a flag, but the driver has had no order
  stop 101
  watch 101
