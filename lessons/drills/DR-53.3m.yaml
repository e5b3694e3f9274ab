format: 1
rule: DR-53.3m
network:
  speed: 60
  places:
    - {name: Berga, km: 5}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Berga, dep: 08:10}
        - {at: Dala, arr: 08:17}
seat: Berga/dispatcher
start: route 101
events:
  - {fault: shunters, thing: Dala, for: 30m}
  - {when: brought 101, as: Berga/dispatcher, do: [check 101]}
briefing:
  en: >-
    Train 101 stands checked and ready on track 2 at Berga, and Dala has given "klart". You have just ordered its way
    out, at the end where the shunters have been working with your leave. Inspect the route and send the train at
    08:10.
  sv: >-
    Tåg 101 står kontrollerat och färdigt på spår 2 i Berga, och Dala har gett ”klart”. Du har just beordrat utfarten,
    i den ände där det växlas med ditt tillstånd. Inspektera tågvägen och sänd iväg tåget 08:10.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  cease
  look track 2
  look siding
  look frame
  look staff
  announce 101
  at 08:10
  depart 101
breaks: |
  look track 2
  look siding
  look frame
  look staff
  announce 101
  at 08:10
  depart 101  # the shunters are still out on the points
  ut 101
