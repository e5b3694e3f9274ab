format: 1
rule: DR-43.6
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:15}
        - {at: Berga, arr: 08:22}
seat: Berga/dispatcher
start: got-obstructed
events:
  - {at: 08:01, fault: obstruction, place: Alby, thing: Berga, for: 5m}
briefing:
  en: >-
    You are the dispatcher at Berga. Alby has just wired that the line between you is obstructed, and will wire again
    when it is clear. Train 101 is due to leave Alby at 08:15. Keep your office in step with the line, and grant the
    train when Alby can ask for it.
  sv: >-
    Du är tågexpeditör i Berga. Alby har just telegraferat att det finns ett hinder på linjen mellan er och hör av sig
    igen när den är fri. Tåg 101 ska gå från Alby 08:15. Se till att det syns på expeditionen hur det står till med
    linjen, och ge klart för tåget när Alby kan fråga.
goals:
  - {when: klart 101, text: {en: Grant 101 the line., sv: Ge klart för 101.}}
keeps: |
  board Alby
  until got-unobstructed
  board Alby
  until got-kan 101
  klart 101
breaks: |
  until got-unobstructed  # with no board up, trusting to memory
  until got-kan 101
  klart 101
