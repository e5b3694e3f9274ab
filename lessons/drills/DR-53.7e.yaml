format: 1
rule: DR-53.7e
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:09}
        - {at: Dala, arr: 08:16}
seat: Berga/dispatcher
start: 08:08
events:
  - {at: 07:55, fault: wires, thing: Dala}
briefing:
  en: >-
    You are the dispatcher at Berga, with telegraph and telephone down towards Dala; your other wires work. Train 101
    has its caution order, and its way out is set and inspected. Send it at 08:09, and see to what follows from
    sending it like this.
  sv: >-
    Du är tågexpeditör i Berga, och både telegraf och telefon mot Dala är brutna; de andra ledningarna fungerar. Tåg
    101 har fått sin varsamhetsorder, och utfartstågvägen är lagd och inspekterad. Skicka iväg det 08:09 och gör sedan
    det som hör till när ett tåg går på det viset.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
  - {when: notify inspector, text: {en: Make it known how 101 went., sv: Meddela hur 101 fick gå.}}
keeps: |
  at 08:09
  depart 101
  until departed 101
  notify inspector
breaks: |
  at 08:09
  depart 101
  until left 101
  sign  # and thinks no more of it
