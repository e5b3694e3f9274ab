format: 1
rule: DR-53.16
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
        - {at: Berga, request: 08:07}
        - {at: Dala, arr: 08:14}
seat: Berga/dispatcher
start: release 101
events:
  - {at: 08:01, fault: obstruction, thing: Dala}
briefing:
  en: >-
    Train 101 calls at Berga only on request, and today nobody wants it. But since it left Alby, the lengthman has
    reported the line to Dala obstructed. You have just released its way in: see that it goes no further than your
    platform.
  sv: >-
    Tåg 101 stannar i Berga bara vid behov, och i dag ska ingen av eller på. Men sedan det gick från Alby har
    banvakten anmält hinder på linjen mot Dala. Du har just frigett infarten: se till att tåget inte går längre än
    till din plattform.
goals:
  - {when: stopped 101, text: {en: Stop 101 at the platform., sv: Stoppa 101 vid plattformen.}}
keeps: |
  show 47 101
  until whistle 101 39
  stop 101
  watch 101
breaks: |
  stop 101  # as for a booked stop, which the driver is not expecting
  watch 101
