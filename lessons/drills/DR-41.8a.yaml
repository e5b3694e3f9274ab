format: 1
rule: DR-41.8a
network:
  speed: 60
  places:
    - {name: Alby, km: 0, siding: no}
    - {name: Berga, km: 5, siding: no}
  trains:
    - number: 102
      calls:
        - {at: Berga, dep: 08:00}
        - {at: Alby, arr: 08:07, track: 1}
    - number: 101
      calls:
        - {at: Alby, dep: 08:09, track: 2}
        - {at: Berga, arr: 08:16}
seat: Berga/dispatcher
start: got-kan 101
events:
  # Alby has forgotten 102, and sends 101 the moment that it is allowed to.
  - {as: Alby/dispatcher, when: ut 102, after: 1m, do: [kan 101], idle: 1m}
  - {as: Alby/dispatcher, when: klart 101, after: 5s, do: [depart 101, ut 101]}
briefing:
  en: >-
    You are the dispatcher at Berga, at the end of a single line. You sent train 102 towards Alby a moment ago. Now
    Alby, where train 101 stands waiting, asks “Kan 101 avgå?”. Look at your register, and answer.
  sv: >-
    Du är tågexpeditör i Berga, i änden av en enkelspårig bana. För en liten stund sedan skickade du tåg 102 mot Alby.
    Nu frågar Alby, där tåg 101 står och väntar: ”Kan 101 avgå?” Se efter i tåganmälningsboken och svara.
goals:
  - {when: nej 101, text: {en: Give Alby the right answer., sv: Ge Alby rätt svar.}}
keeps: |
  nej 101
breaks: |
  klart 101  # with 102 on its way there
