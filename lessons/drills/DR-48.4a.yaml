format: 1
rule: DR-48.4a
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 10, staff: [dispatcher], frame: none, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:12, track: 2}
    - number: 102
      calls:
        - {at: Berga, dep: 08:12, track: 1}
        - {at: Alby, arr: 08:24}
seat: Berga/dispatcher
start: route 101
events:
  - {fault: misplaced, thing: points 1}
briefing:
  en: >-
    You work Berga alone, and nothing here is interlocked. Train 101 is due on track 2, the main track, at 08:12, and
    102 stands on track 1 waiting for it. Points 1 usually lie for the main track, but the platelayers have been at
    work out there. Get the route ready and clear signal A.
  sv: >-
    Du sköter Berga ensam, och här är ingenting förreglat. Tåg 101 väntas in på spår 2, huvudspåret, 08:12, och 102
    står på spår 1 och väntar på det. Växel 1 brukar ligga mot huvudspåret, men banarbetarna har hållit på där ute.
    Gör tågvägen klar och ställ signal A till kör.
goals:
  - {when: clear 101 A, text: {en: Clear signal A for 101., sv: Ställ signal A till kör för 101.}}
keeps: |
  look track 2
  look 1
  throw 1 normal
  lock 1
  look 1
  clear A
breaks: |
  look track 2
  until whistle 101
  clear A  # takes points 1 for granted, and they lead to 102
