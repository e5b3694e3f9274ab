format: 1
rule: DR-47.9b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, release: word, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 2}
seat: Berga/dispatcher
start: announce 101
briefing:
  en: >-
    You are the dispatcher at Berga, where the signalman gets his orders by word of mouth and no instrument shows you
    what he does. Route a2 is locked and inspected for train 101, which will soon whistle. Have it signalled in, and
    show the driver where to stop.
  sv: >-
    Du är tågexpeditör i Berga, där signalvakten får sina order muntligen och ingen apparat visar dig vad han gör.
    Tågväg a2 är låst och inspekterad för tåg 101, som snart visslar. Låt ge tåget körsignal, och visa föraren var han
    ska stanna.
goals:
  - {when: entered 101, text: {en: Get 101 past signal A., sv: Få 101 förbi signal A.}}
keeps: |
  until whistle 101 40
  release a2
  until clear 101
  look A
  stop 101
breaks: |
  until whistle 101 40
  release a2
  stop 101  # takes the signal on trust
