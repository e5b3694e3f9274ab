format: 1
rule: DR-48.4b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 10, staff: [dispatcher], frame: none, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:12, track: 1}
seat: Berga/dispatcher
start: route 101
events:
  - {when: throw 1, fault: tongue, thing: points 1}
briefing:
  en: >-
    You work Berga alone, and the ballast was topped up yesterday. Train 101 is due on track 1, the side track, at
    08:12. It will meet points 1 facing, and they are plain hand points with only a padlock. Set and inspect the
    route, then clear signal A.
  sv: >-
    Du sköter Berga ensam, och i går grusades banan. Tåg 101 väntas in på spår 1, sidospåret, 08:12. Växel 1 är
    motväxel för tåget, en vanlig handväxel med bara hänglås. Lägg och inspektera tågvägen och ställ sedan signal A
    till kör.
goals:
  - {when: clear 101 A, text: {en: Clear signal A for 101., sv: Ställ signal A till kör för 101.}}
keeps: |
  look track 1
  throw 1 reverse
  look 1
  mend 1
  lock 1
  clear A
breaks: |
  look track 1
  throw 1 reverse
  lock 1  # and walks off without a look at the tongue
  clear A
