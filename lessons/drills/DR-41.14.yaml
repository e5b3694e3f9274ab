format: 1
rule: DR-41.14
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5}
  trains:
    - number: 201
      kind: goods
      calls:
        - {at: Alby, dep: 08:00, banked: yes}
        - {at: Berga, arr: 08:09}
seat: Berga/dispatcher
start: cleared 201
events:
  - {fault: banker, train: 201}
briefing:
  en: >-
    You are the dispatcher at Berga, at the top of a long climb. Goods train 201 is drawing in, and Alby reported it
    out with a banking engine pushing behind. You are watching for its rear end. Give Alby the line back as soon as
    you may.
  sv: >-
    Du är tågexpeditör i Berga, högst upp i en lång stigning. Godståg 201 rullar in, och Alby anmälde det ut med
    påskjutningslok. Du spanar efter tågets slut. Lämna tillbaka linjen till Alby så snart det går.
goals:
  - {when: in 201, text: {en: Report 201 in., sv: Anmäl 201 in.}}
keeps: |
  until tail 201
  whole 201
  until banker-back 201
  until got-whole 201
  in 201 banked
breaks: |
  until stopped 201
  in 201 banked  # but the banking engine has dropped behind
