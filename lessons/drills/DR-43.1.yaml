format: 1
rule: DR-43.1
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
start: got-obstructed
events:
  - {at: 07:59:30, fault: obstruction, thing: Berga, for: 5m}
briefing:
  en: >-
    You are the dispatcher at Alby. Train 101 is ready to leave at 08:00, with its route inspected and “klart” from
    Berga. The lengthman has just sent word, to you alone, that a tree lies across the line; he will report again when
    it is gone. Deal with that, and get 101 away.
  sv: >-
    Du är tågexpeditör i Alby. Tåg 101 är färdigt att gå 08:00, tågvägen är inspekterad och Berga har gett klart.
    Sträckvakten har just meddelat, bara till dig, att ett träd ligger över spåret; han hör av sig igen när det är
    borta. Ta hand om saken och få iväg 101.
goals:
  - {when: obstructed, text: {en: Warn Berga., sv: Varna Berga.}}
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  obstructed Berga
  until got-unobstructed
  unobstructed Berga
  depart 101
breaks: |
  obstructed Berga
  at 08:00
  depart 101  # trusting that the tree will be gone in time
