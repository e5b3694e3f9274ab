format: 1
rule: DR-55.4
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, engine: yes}
    - {name: Dala, km: 10}
  trains:
    - number: 201
      kind: goods
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:09, dep: 08:14}
        - {at: Dala, arr: 08:23}
seat: Berga/dispatcher
start: bank 201
events:
  - {when: in 201, as: Berga/dispatcher, do: [look frame, look staff]}  # so that the inspection lasts
  - {when: in 201, after: 45s, fault: power, train: 201}
briefing:
  en: >-
    You are the dispatcher at Berga, and have just ordered the spare engine to push goods train 201 up the hill
    towards Dala and come back from the top. Nobody else knows of it yet. The train has “klart”, and its way out is
    set and inspected. Send it at 08:14. The controller and the engine foreman must also hear of the extra engine.
  sv: >-
    Du är tågexpeditör i Berga och har just beordrat reservloket att skjuta på godståg 201 uppför backen mot Dala och
    vända tillbaka från krönet. Ingen annan vet om det ännu. Tåget har fått klart, och utfartstågvägen är lagd och
    inspekterad. Skicka iväg det 08:14. Också tågledaren och maskinbefälet ska få veta om det extra loket.
goals:
  - {when: departed 201, text: {en: Get 201 away., sv: Få iväg 201.}}
keeps: |
  tell 201 banking
  notify line
  notify controller
  notify foreman
  at 08:14
  depart 201
breaks: |
  tell 201 banking
  at 08:14
  depart 201  # nobody on the line expects an engine coming back
