format: 1
rule: DR-48.4f
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], shunting-signal: yes, siding: no}
  trains:
    - number: 101
      kind: goods
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:09, track: 2}
seat: Berga/dispatcher
start: cease
events:
  - {at: 07:50, fault: shunters, thing: Alby, for: 30m}
briefing:
  en: >-
    You work Berga alone, and goods train 101 is coming from Alby to track 2. You have ordered its route and just told
    the shunters at that end to stand clear. They will start again if the shunting signal lets them. Lock route a2,
    inspect it and clear signal A.
  sv: >-
    Du sköter Berga ensam, och godståg 101 kommer från Alby till spår 2. Du har beordrat tågvägen och just sagt åt
    växlingslaget i den änden att hålla undan. De börjar igen om manöversignalen tillåter det. Lås tågväg a2,
    inspektera den och ställ signal A till kör.
goals:
  - {when: clear 101 A, text: {en: Clear signal A for 101., sv: Ställ signal A till kör för 101.}}
keeps: |
  lock a2
  look track 2
  look shunting-signal
  mend shunting-signal
  clear A
breaks: |
  lock a2
  look track 2
  until whistle 101 40
  clear A  # forgets the shunting signal, which still allows shunting
