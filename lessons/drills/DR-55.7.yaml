format: 1
rule: DR-55.7
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, engine: yes, authority: yes, double: yes}
    - {name: Dala, km: 10}
  trains:
    - number: 201
      kind: goods
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:09, dep: 08:14}
        - {at: Dala, arr: 08:23}
seat: Berga/dispatcher
start: trouble 201
events:
  - {when: in 201, after: 20s, fault: power, train: 201}
briefing:
  en: >-
    You are the dispatcher at Berga, with a spare engine and the traffic inspector's authority to use it. The driver
    of goods train 201 has just said that he cannot manage the climb to Dala alone. The line is double, so a banking
    engine could not well turn back on it. Put the spare engine on in front, and see to what goes with that.
  sv: >-
    Du är tågexpeditör i Berga och har ett reservlok, som trafikinspektören har bemyndigat dig att använda. Föraren på
    godståg 201 har just sagt att han inte klarar stigningen mot Dala ensam. Banan är dubbelspårig, så ett
    påskjutningslok kan svårligen vända ute på linjen. Sätt reservloket främst i tåget och gör det som hör till.
goals:
  - {when: pilot 201, text: {en: Give 201 a pilot engine., sv: Ge 201 ett förspannslok.}}
keeps: |
  pilot 201
  notify controller
  notify foreman
  notify ahead
breaks: |
  pilot 201
  notify controller
  notify ahead  # but the foreman is left to wonder where his engine is
