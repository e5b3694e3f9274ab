format: 1
rule: DR-53.24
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
        - {at: Berga, arr: 08:07, dep: 08:15}
        - {at: Dala, arr: 08:22}
    - number: 102
      calls:
        - {at: Dala, dep: 08:03}
        - {at: Berga, arr: 08:10, dep: 08:16}
        - {at: Alby, arr: 08:23}
seat: Berga/dispatcher
start: whistle 101 41
events:
  - {when: whistle 102 40, after: 60s, fault: forward, train: 101}
briefing:
  en: >-
    Train 101 stands on track 1 at Berga, waiting to cross 102, which you have let in from Dala and are ready to
    receive on track 2. Now the driver of 101 whistles 41: he wants to move forward, towards the points at the Dala
    end. Get 102 in, and let him have his move.
  sv: >-
    Tåg 101 står på spår 1 i Berga och väntar på möte med 102, som du har släppt in från Dala och är redo att ta emot
    på spår 2. Nu ger föraren på 101 signal 41: han vill köra fram, mot växlarna i änden mot Dala. Ta in 102 och låt
    honom göra sin rörelse.
goals:
  - {when: in 102, text: {en: Report 102 in., sv: Anmäl 102 in.}}
  - {when: show 101 48, text: {en: Let 101 move forward., sv: Låt 101 köra fram.}}
keeps: |
  until stopped 102
  in 102
  show 48 101
breaks: |
  show 48 101  # while 102 is running towards the same points
  until stopped 102
  in 102
