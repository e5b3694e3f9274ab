format: 1
rule: DR-50.1
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 2}
    - number: 201
      kind: goods
      calls:
        - {at: Berga, dep: 08:05, track: 1}
        - {at: Dala, arr: 08:14}
seat: Berga/dispatcher
start: 08:05
briefing:
  en: >-
    You work Berga alone, and it has no exit signals. Signal A is clear for train 101, which is running in from Alby
    to end on track 2. Goods train 201 is ready on track 1 and due away for Dala now, with the line granted and its
    route set and inspected. Get the one in and the other away.
  sv: >-
    Du sköter Berga ensam, och stationen saknar utfartssignaler. Signal A visar kör för tåg 101, som är på väg in från
    Alby och slutar på spår 2. Godståg 201 står färdigt på spår 1 och ska gå mot Dala nu; du har fått klart, och
    tågvägen är lagd och inspekterad. Få in det ena tåget och i väg det andra.
goals:
  - {when: stopped 101, text: {en: Bring 101 in., sv: Ta in 101.}}
  - {when: departed 201, text: {en: Send 201 to Dala., sv: Skicka 201 till Dala.}}
keeps: |
  until stopped 101
  restore A
  in 101
  depart 201
breaks: |
  depart 201  # on time, but 101 is still running in
  until stopped 101
  restore A
  in 101
