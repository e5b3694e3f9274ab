format: 1
rule: DR-46.13b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, frame: none, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 1}
seat: Berga/dispatcher
start: out-of-order
events:
  - {fault: cracked, thing: 1}
briefing:
  en: >-
    You are the dispatcher at Berga, where nothing is interlocked. The pointsman has thrown points 1 for train 101 and
    reports a crack in them: they will bear a train only at low speed. 101 leaves Alby at 08:00, and you have seen
    that track 1 is clear. Finish the inspection and let it in. The controller must hear of the crack.
  sv: >-
    Du är tågexpeditör i Berga, där ingenting är förreglat. Växelvakten har lagt om växel 1 för tåg 101 och anmäler en
    spricka i den: den tål tåg bara i låg fart. 101 går från Alby 08:00, och du har sett att spår 1 är fritt. Avsluta
    inspektionen och släpp in tåget. Tågledaren ska få veta om sprickan.
goals:
  - {when: clear 101 A, text: {en: Clear signal A for 101., sv: Ställ signal A till kör för 101.}}
keeps: |
  notify controller
  request 101 slow
  look points 1
  look staff
  announce 101
  go platform
  until whistle 101 40
  clear A
breaks: |
  notify controller
  look points 1
  look staff
  announce 101
  go platform
  until whistle 101 40
  clear A  # the controller knows, but the driver does not
  stop 101
