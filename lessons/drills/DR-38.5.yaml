format: 1
rule: DR-38.5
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
        - {at: Berga, pass: 08:06}
        - {at: Dala, arr: 08:12}
seat: Berga/dispatcher
start: got-offer
events:
  - {at: 07:49, fault: signal-station}
briefing:
  en: >-
    You are the dispatcher at Berga, on single track between Alby and Dala. No trains are to cross here for a while,
    and the controller has just said that Berga may become a signal station, which only works its signals. Make the
    change, so that Alby and Dala can report train 101 straight to each other.
  sv: >-
    Du är tågexpeditör i Berga, på enkelspåret mellan Alby och Dala. Inga tåg ska mötas här på ett tag, och tågledaren
    har just medgett att Berga blir signalstation, som bara sköter sina signaler. Genomför ändringen, så att Alby och
    Dala kan anmäla tåg 101 direkt till varandra.
goals:
  - {when: status signal, text: {en: Make Berga a signal station., sv: Gör Berga till signalstation.}}
  - {when: notify neighbours, text: {en: Let Alby and Dala know., sv: Underrätta Alby och Dala.}}
keeps: |
  status signal
  notify neighbours
breaks: |
  status signal  # and not a word to Alby or Dala
