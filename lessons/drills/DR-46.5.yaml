format: 1
rule: DR-46.5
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
briefing:
  en: >-
    You work Berga alone, and nothing here is interlocked. Train 101 is on its way from Alby and ends its run on track
    1, the side track, at 08:12. Points 1 are a two-minute walk away and have a padlock. Set and inspect the route,
    then come back and clear signal A.
  sv: >-
    Du sköter Berga ensam, och här är ingenting förreglat. Tåg 101 är på väg från Alby och slutar på spår 1,
    sidospåret, 08:12. Växel 1 ligger två minuters promenad bort och har hänglås. Lägg och inspektera tågvägen, gå
    sedan tillbaka och ställ signal A till kör.
goals:
  - {when: clear 101 A, text: {en: Clear signal A for 101., sv: Ställ signal A till kör för 101.}}
keeps: |
  look track 1
  throw 1 reverse
  lock 1
  look 1
  clear A
breaks: |
  look track 1
  throw 1 reverse
  look 1
  clear A  # with points 1 neither padlocked nor guarded
