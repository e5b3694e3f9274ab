format: 1
rule: DR-41.5a
network:
  speed: 60
  places:
    - {name: Alby, km: 0, siding: no}
    - {name: Ekeby, km: 2, kind: block-post}
    - {name: Berga, km: 5, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Ekeby/post-keeper
start: got-kan 101
events:
  - {as: Alby/dispatcher, at: 07:51, do: [kan 101 Ekeby]}
briefing:
  en: >-
    You keep the block post at Ekeby, on the single line between the stations Alby and Berga. Alby has a new
    dispatcher, who wants to send train 101 and has just wired you “Kan 101 avgå?”. There is no train anywhere on the
    line. Give him an answer.
  sv: >-
    Du är platsvakt vid blockposten Ekeby, på enkelspåret mellan stationerna Alby och Berga. Alby har en ny
    tågexpeditör, som vill skicka tåg 101 och just har telegraferat ”Kan 101 avgå?” till dig. Det finns inget tåg ute
    på linjen. Ge honom ett svar.
goals:
  - {when: got-nej 101 at Alby, text: {en: Give Alby the right answer., sv: Ge Alby rätt svar.}}
keeps: |
  nej 101
breaks: |
  klart 101  # the line is empty, but only Berga can give it away
