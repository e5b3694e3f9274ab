format: 1
rule: HR-tail.1
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, siding: no}
  trains:
    - number: 201
      kind: goods
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:09}
seat: Berga/dispatcher
start: cleared 201
events:
  - {at: 08:02, fault: tail, train: 201}
briefing:
  en: >-
    You are the dispatcher at Berga. Goods train 201 from Alby is drawing in, and you are watching for its tail
    signal. Take note of what you see, and give Alby the line back when you can.
  sv: >-
    Du är tågexpeditör i Berga. Godståg 201 från Alby rullar in, och du spanar efter slutsignalen. Lägg märke till vad
    du ser, och lämna tillbaka linjen till Alby när det går.
goals:
  - {when: in 201, text: {en: Report 201 in., sv: Anmäl 201 in.}}
keeps: |
  until tail 201 missing
  whole 201
  until got-whole 201
  in 201
breaks: |
  until tail 201 missing
  in 201  # supposing that the tail signal has only fallen off
