format: 1
rule: DR-47.1
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:09}
        - {at: Dala, arr: 08:16}
seat: Berga/dispatcher
start: got-notice
events:
  - {when: in 101, after: 30s, fault: new-signal, thing: Dala}
briefing:
  en: >-
    Train 101 stands at Berga, with its way out inspected and "klart" from Dala. The controller has just wired that
    Dala's home signal has been altered, and that you are to make it known. Send 101 on at 08:09.
  sv: >-
    Tåg 101 står i Berga, med utfarten inspekterad och ”klart” från Dala. Tågledaren har just telegraferat att
    infartssignalen i Dala är ändrad och att du ska göra det känt. Sänd iväg 101 klockan 08:09.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  write J 101 changed
  hand 101
  at 08:09
  depart 101
  ut 101
breaks: |
  at 08:09
  depart 101  # the notice is still on the desk
  ut 101
