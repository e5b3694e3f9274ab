format: 1
rule: DR-48.4d
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 2}
seat: Berga/dispatcher
start: route 101
events:
  - {fault: wagon}
briefing:
  en: >-
    You have just come on duty as dispatcher at Berga, where wagons were unloaded in the siding last night. Train 101
    is coming from Alby on track 2, which runs beside that siding, and your staff are setting route a2. Inspect it,
    tell the staff, and release it.
  sv: >-
    Du har just börjat ditt pass som tågexpeditör i Berga, där vagnar lossades på lastspåret i går kväll. Tåg 101
    kommer från Alby på spår 2, som går intill lastspåret, och personalen lägger tågväg a2. Inspektera den, säg till
    personalen och frige den.
goals:
  - {when: clear 101 A, text: {en: Have signal A cleared for 101., sv: Låt ställa signal A till kör för 101.}}
keeps: |
  look track 2
  look siding
  mend siding
  look staff
  announce 101
  release a2
breaks: |
  look track 2
  look staff
  announce 101
  release a2  # without going to see where the wagons stand
