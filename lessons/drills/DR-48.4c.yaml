format: 1
rule: DR-48.4c
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], tracks: 1, frame: none}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Berga/dispatcher
start: route 101
events:
  - {fault: misplaced, thing: derailer 2}
briefing:
  en: >-
    You work Berga alone: one track and a goods siding, whose points 1 and derailer 2 are locked with a key that
    belongs at the frame. The night shift has been moving wagons there. Train 101 is on its way from Alby. Inspect its
    route and clear signal A.
  sv: >-
    Du sköter Berga ensam: ett spår och ett lastspår, där växel 1 och spårspärr 2 låses med en nyckel som har sin
    plats vid ställverket. Nattskiftet har flyttat vagnar där. Tåg 101 är på väg från Alby. Inspektera tågvägen och
    ställ signal A till kör.
goals:
  - {when: clear 101 A, text: {en: Clear signal A for 101., sv: Ställ signal A till kör för 101.}}
keeps: |
  look track 1
  look siding
  look derailer 2
  throw derailer 2 normal
  lock derailer 2
  return key
  clear A
breaks: |
  look track 1
  look siding
  look frame
  clear A  # the key is not in its place, but he supposes that the siding is locked
