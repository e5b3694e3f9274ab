format: 1
rule: DR-52.3
network:
  speed: 60
  places:
    - {name: Berga, km: 5, siding: no}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Berga, dep: 08:10}
        - {at: Dala, arr: 08:17}
seat: Berga/dispatcher
start: route 101
events:
  - {fault: unready, train: 101}
briefing:
  en: >-
    Train 101 begins its journey at Berga, and was made up in a hurry on track 2. Dala has given "klart", and you have
    just ordered the way out, which is still to be inspected. The train is due out at 08:10: get it away in good
    order.
  sv: >-
    Tåg 101 börjar sin resa i Berga och har satts samman i all hast på spår 2. Dala har gett ”klart”, och du har just
    beordrat utfarten, som återstår att inspektera. Tåget ska gå 08:10: få iväg det i fullgott skick.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  check 101
  look track 2
  look frame
  look staff
  announce 101
  until guard-ready 101
  depart 101
breaks: |
  look track 2
  look frame
  look staff
  announce 101
  at 08:10
  depart 101  # without having walked along the train
  ut 101
