format: 1
rule: DR-53.25a
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, tracks: 1}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Berga/dispatcher
start: waiting 101
events:
  - {at: 08:03, fault: obstacle, thing: track 1, for: 25m}
briefing:
  en: >-
    You are the dispatcher at Berga. A load of timber has fallen across your only track, and will not be cleared
    before 08:28. Train 101 from Alby, due at 08:07, has just stopped at the home signal and must stay there. See that
    it is safe while it waits.
  sv: >-
    Du är tågexpeditör i Berga. Ett timmerlass har rasat över ditt enda spår och är inte undanröjt förrän 08:28. Tåg
    101 från Alby, som skulle vara inne 08:07, har just stannat vid infartssignalen och får bli stående där. Se till
    att det står säkert medan det väntar.
goals:
  - {when: held 101, text: {en: Let Alby know where 101 is., sv: Låt Alby få veta var 101 står.}}
keeps: |
  held 101
breaks: |
  until mended  # waits for the track, and Alby hears nothing
