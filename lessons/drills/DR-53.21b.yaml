format: 1
rule: DR-53.21b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5}
  trains:
    - number: 801
      extra: yes
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Berga/dispatcher
start: release 801
events:
  - {fault: front, train: 801}
briefing:
  en: >-
    Extra train 801, an excursion, ends its run at Berga. It has whistled, and you have just released its route to
    track 2. Receive it, make sure that it is the train you expect, and report it in.
  sv: >-
    Extratåg 801, ett utflyktståg, har Berga som slutstation. Det har visslat, och du har just frigett tågvägen till
    spår 2. Ta emot det, förvissa dig om att det är rätt tåg och anmäl det in.
goals:
  - {when: in 801, text: {en: Report 801 in., sv: Anmäl 801 in.}}
keeps: |
  stop 801
  watch 801 front
  watch 801
  until stopped 801
  in 801
breaks: |
  stop 801
  watch 801  # only the tail
  until stopped 801
  in 801
  sign
