format: 1
rule: DR-53.3f
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5}
    - {name: Dala, km: 10}
  trains:
    - number: 801
      extra: yes
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:08}
        - {at: Dala, arr: 08:15}
seat: Berga/dispatcher
start: in 801
events:
  - {fault: telephone, thing: Dala}
briefing:
  en: >-
    Extra train 801 stands at Berga, with its way out inspected and "klart" from Dala. No earlier train has carried
    the signal for it, and the telephone to the line staff is dead, so they expect nothing. Send it on at 08:08.
  sv: >-
    Extratåg 801 står i Berga, med utfarten inspekterad och ”klart” från Dala. Inget tidigare tåg har fört signal för
    det, och telefonen till banvakterna är död, så de väntar sig inget tåg. Sänd iväg det klockan 08:08.
goals:
  - {when: departed 801, text: {en: Get 801 away., sv: Få iväg 801.}}
keeps: |
  write L 801 unwarned
  hand 801
  at 08:08
  depart 801
breaks: |
  at 08:08
  depart 801  # Dala knows of it, but nobody in between
  ut 801
