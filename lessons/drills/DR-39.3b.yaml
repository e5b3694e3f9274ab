format: 1
rule: DR-39.3b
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
events:
  # The dispatcher going off duty sees to the route, but not to the telegraph.
  - {as: Alby/dispatcher, idle: 14m}
  - {as: Alby/dispatcher, at: 07:57, do: [route 101]}
  - {as: Alby/dispatcher, at: 07:58, do: [look track 2, look frame, look staff, announce 101]}
briefing:
  en: >-
    You are the dispatcher at Alby. Train 101 stands ready to leave for Berga at 08:00, and its route is set and
    inspected. The line is single track, and the register has nothing about 101 yet. Get the train away.
  sv: >-
    Du är tågexpeditör i Alby. Tåg 101 står färdigt att gå mot Berga 08:00, och tågvägen är lagd och inspekterad.
    Banan är enkelspårig, och i tåganmälningsboken står ännu ingenting om 101. Få iväg tåget.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  kan 101
  until got-klart 101
  at 08:00
  depart 101
breaks: |
  at 08:00
  depart 101  # without having asked Berga
