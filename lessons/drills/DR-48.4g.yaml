format: 1
rule: DR-48.4g
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no, crane: yes}
  trains:
    - number: 101
      kind: goods
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:09, track: 2}
seat: Berga/dispatcher
start: route 101
events:
  - {fault: crane}
briefing:
  en: >-
    You work Berga alone, and an engine took water here before you came on duty. Goods train 101 is coming from Alby
    on track 2, which passes the water crane. Lock route a2, inspect it and clear signal A.
  sv: >-
    Du sköter Berga ensam, och ett lok tog vatten här innan ditt pass började. Godståg 101 kommer från Alby på spår 2,
    som går förbi vattenkastaren. Lås tågväg a2, inspektera den och ställ signal A till kör.
goals:
  - {when: clear 101 A, text: {en: Clear signal A for 101., sv: Ställ signal A till kör för 101.}}
keeps: |
  lock a2
  look track 2
  look crane
  mend crane
  clear A
breaks: |
  lock a2
  look track 2
  clear A  # forgets the crane, whose arm is out over the track
