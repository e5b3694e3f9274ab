format: 1
rule: DR-46.3
network:
  speed: 60
  places:
    - {name: Berga, km: 0, frame: none, siding: no}
    - {name: Dala, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Berga, dep: 08:00, track: 1}
        - {at: Dala, arr: 08:07}
seat: Berga/pointsman
start: 07:58
events:
  - {at: 07:50, as: Berga/pointsman, idle: 485s}
briefing:
  en: >-
    You are the pointsman at Berga, standing by points 1, which are thrown by hand. Train 101 is to leave for Dala at
    08:00 from track 1, the side track, and the dispatcher has ordered its route. Get it ready and report to him: he
    will send the train on your word.
  sv: >-
    Du är växelvakt i Berga och står vid växel 1, som läggs om för hand. Tåg 101 ska gå mot Dala 08:00 från spår 1,
    sidospåret, och tågexpeditören har beordrat tågvägen. Gör den klar och anmäl det: han skickar tåget på ditt ord.
goals:
  - {when: ready 101, text: {en: Report the points right for 101., sv: Anmäl växeln rätt lagd för 101.}}
  - {when: left 101, text: {en: See 101 safely out., sv: Se 101 väl ut på linjen.}}
keeps: |
  throw 1 reverse
  ready 101
  until left 101
breaks: |
  ready 101  # with the points still lying for the main track
