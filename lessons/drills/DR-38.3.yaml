format: 1
rule: DR-38.3
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, double: yes}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, pass: 08:06}
        - {at: Dala, arr: 08:12}
seat: Berga/dispatcher
start: got-offer
events:
  - {at: 07:51, fault: signal-station}
briefing:
  en: >-
    You are the dispatcher at Berga, where the single track from Alby meets the double track to Dala. Traffic is
    light, and the controller has just offered to let Berga work as a signal station, which takes no part in train
    reporting. Settle that with “status”, and answer Alby when it asks about train 101.
  sv: >-
    Du är tågexpeditör i Berga, där enkelspåret från Alby möter dubbelspåret mot Dala. Trafiken är gles, och
    tågledaren har just erbjudit Berga att bli signalstation, som inte deltar i tåganmälan. Avgör saken med
    ”driftform”, och svara när Alby frågar om tåg 101.
goals:
  - {when: status, text: {en: Settle how Berga is to work., sv: Bestäm Bergas driftform.}}
  - {when: klart 101, text: {en: Grant 101 the section., sv: Ge klart för 101.}}
keeps: |
  status block
  until got-kan 101
  klart 101
breaks: |
  status signal  # taking the controller at his word
  notify neighbours
