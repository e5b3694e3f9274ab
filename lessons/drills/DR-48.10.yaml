format: 1
rule: DR-48.10
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher]}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 07:20}
        - {at: Berga, arr: 07:27, track: 2}
    - number: 103
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 2}
seat: Berga/dispatcher
start: route 103
events:
  - {at: 07:50, fault: shunting}
briefing:
  en: >-
    You work Berga alone. You went over track 2 and the siding beside it for the morning's first train, and all was
    well; since then a wagon has been shunted in the siding. Now train 103 is coming from Alby on track 2. Lock route
    a2, inspect it and clear signal A.
  sv: >-
    Du sköter Berga ensam. Du såg över spår 2 och lastspåret intill före morgonens första tåg, och allt var i ordning;
    sedan dess har en vagn växlats på lastspåret. Nu kommer tåg 103 från Alby på spår 2. Lås tågväg a2, inspektera den
    och ställ signal A till kör.
goals:
  - {when: clear 103 A, text: {en: Clear signal A for 103., sv: Ställ signal A till kör för 103.}}
keeps: |
  look siding
  lock a2
  clear A
breaks: |
  lock a2
  clear A  # the siding was clear for the last train
