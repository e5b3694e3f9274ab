format: 1
rule: DR-55.5
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, engine: yes}
    - {name: Dala, km: 10}
  trains:
    - number: 201
      kind: goods
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, pass: 08:08}
        - {at: Dala, arr: 08:16}
seat: Berga/dispatcher
start: trouble 201
events:
  - {fault: power, train: 201}
briefing:
  en: >-
    You are the dispatcher at Berga, in clear daylight, with a spare engine in steam. Goods train 201 is booked to run
    through and has just whistled; it has “klart” and an inspected route, but the home signal is still at stop. It is
    too heavy for the climb beyond the station, and had better not lose its speed. Get it help without stopping it.
    Once the engine is on its way, notify the line staff, the controller and the engine foreman.
  sv: >-
    Du är tågexpeditör i Berga; det är ljust och klart väder, och du har ett reservlok under ånga. Godståg 201 ska
    passera utan uppehåll och har just visslat; det har klart och inspekterad tågväg, men infartssignalen står ännu på
    stopp. Tåget är för tungt för stigningen bortom stationen och bör inte tappa farten. Skaffa det hjälp utan att
    stoppa det. När loket är på väg ska banbevakningen, tågledaren och maskinbefälet få veta det.
goals:
  - {when: bank 201, text: {en: Send the spare engine after 201., sv: Skicka reservloket efter 201.}}
  - {when: passed 201, text: {en: Let 201 run through., sv: Låt 201 passera.}}
keeps: |
  notify inspector
  until got-answer 201 join
  bank 201
  notify line
  notify controller
  notify foreman
  release a2
  until clear 201
  show 50 201
  watch 201
breaks: |
  bank 201  # with no time lost in asking
  notify line
  notify controller
  notify foreman
  release a2
  until clear 201
  show 50 201
  watch 201
