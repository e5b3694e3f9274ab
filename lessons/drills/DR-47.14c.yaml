format: 1
rule: DR-47.14c
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Ekeby, km: 5, kind: block-post}
    - {name: Berga, km: 8, staff: [dispatcher], siding: no}
    - {name: Dala, km: 13}
  trains:
    - number: 201
      kind: goods
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:13, dep: 08:45, track: 2}
        - {at: Dala, arr: 08:54}
    - number: 103
      calls:
        - {at: Alby, dep: 08:11}
        - {at: Berga, arr: 08:22, track: 1}
seat: Berga/dispatcher
start: cleared 201
events:
  - {fault: stuck, thing: A}
  - {fault: fog, for: 60m}
briefing:
  en: >-
    You work Berga alone in thick fog. Goods train 201 has just come in on track 2, where it will stand for half an
    hour, and the wire to home signal A is running stiffly. Train 103 has already left Alby and has no stop before
    yours. Put A back, report 201 in when it is safe, and hold 103 outside. A signal that will not go back must be
    protected.
  sv: >-
    Du sköter Berga ensam i tät dimma. Godståg 201 har just kommit in på spår 2, där det ska stå en halvtimme, och
    ledningen till infartssignal A går trögt. Tåg 103 har redan gått från Alby och har inget uppehåll före Berga.
    Återställ A, anmäl 201 in när det är säkert och håll 103 utanför. En signal som inte går tillbaka måste skyddas.
goals:
  - {when: in 201, text: {en: Report 201 in., sv: Anmäl 201 in.}}
  - {when: waiting 103, text: {en: Have 103 stop at signal A., sv: Få 103 att stanna vid signal A.}}
keeps: |
  restore A
  protect A detonators
  unlock a2
  until protected A
  in 201
  sign
breaks: |
  restore A
  protect A  # a board alone, for a driver who expects nothing
  unlock a2
  until protected A
  in 201
  sign
