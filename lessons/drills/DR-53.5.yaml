format: 1
rule: DR-53.5
network:
  speed: 60
  places:
    - {name: Alby, km: 0, siding: no}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Alby/dispatcher
start: announce 101
briefing:
  en: >-
    You are the dispatcher at Alby. Passenger train 101 is booked to leave at 08:00. Its route is inspected, Berga has
    answered “klart”, the guard is ready and the platform is empty. Send it off.
  sv: >-
    Du är tågexpeditör i Alby. Persontåg 101 ska enligt tidtabellen gå 08:00. Tågvägen är inspekterad, Berga har gett
    klart, tågbefälhavaren är färdig och plattformen är tom. Ge tåget avgång.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  at 08:00
  depart 101
breaks: |
  depart 101  # everyone seems to be aboard, but it is not yet 08:00
