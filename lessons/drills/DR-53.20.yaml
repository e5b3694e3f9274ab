format: 1
rule: DR-53.20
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
        - {at: Berga, arr: 08:07, dep: 08:12}
        - {at: Dala, arr: 08:19}
seat: Berga/dispatcher
start: draw-up 101
events:
  - {when: in 101, after: 10s, fault: draw-up, train: 101}
briefing:
  en: >-
    Train 101 has stopped at Berga with its luggage van short of the platform, and there are heavy crates to unload.
    To bring the van alongside, the engine must go beyond the end of its entry route. Nothing else is moving in the
    yard: have the train drawn up.
  sv: >-
    Tåg 101 har stannat i Berga med resgodsvagnen utanför plattformen, och tunga lårar ska lastas ur. För att vagnen
    ska komma intill måste loket förbi infartstågvägens slut. Inget annat rör sig på bangården: låt dra fram tåget.
goals:
  - {when: moved 101, text: {en: Have 101 drawn up., sv: Låt dra fram 101.}}
keeps: |
  show 51 101
  until drawn-up 101
  show 46c 101
breaks: |
  show 51 101  # and nothing more, so the driver must guess where to stop
