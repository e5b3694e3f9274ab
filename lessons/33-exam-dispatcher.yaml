format: 1
title: {en: "Examination: dispatcher", sv: "Examen: tågexpeditör"}
exam: yes
network:
  places:
    - {name: Forsa, km: 0, tracks: 3, loop: 200, siding: no}
    - {name: Lövånäs, km: 5, staff: [dispatcher, signalman], loop: 200}
    - {name: Stenkulla, km: 10, tracks: 3, loop: 200, siding: no}
  trains:
    - number: 81
      calls:
        - {at: Forsa, dep: 09:00}
        - {at: Lövånäs, arr: 09:07, dep: 09:19, track: 1}
        - {at: Stenkulla, arr: 09:26}
    - number: 282
      kind: goods
      length: 150
      speed: 40
      calls:
        - {at: Stenkulla, dep: 09:09}
        - {at: Lövånäs, arr: 09:18, dep: 09:19, track: 2}
        - {at: Forsa, arr: 09:32}
    - number: 3
      kind: express
      calls:
        - {at: Forsa, dep: 09:33}
        - {at: Lövånäs, pass: 09:39, track: 2}
        - {at: Stenkulla, arr: 09:45}
seat: Lövånäs/dispatcher
start: got-kan 81
briefing:
  en: >-
    You come on duty as dispatcher at Lövånäs, with a signalman at the frame. Passenger train 81 is booked to cross
    goods train 282 here, and express 3 to run through afterwards. Work them by the rules, and keep the register. No two
    examinations are alike. There are no hints, and you learn the result at the end.
  sv: >-
    Du går i tjänst som tågexpeditör i Lövånäs, med en signalvakt vid ställverket. Enligt tidtabellen ska persontåg 81
    korsa godståg 282 här, och därefter ska snälltåg 3 gå igenom. Sköt tågen efter reglementet och för boken. Ingen
    examen är den andra lik. Du får inga ledtrådar, och resultatet kommer till sist.
events:
  # Forsa asks late, which spares the player a long wait after the first answer.
  - {at: 08:51:55, as: Forsa/dispatcher, idle: 5m}
  - one-of:
      - {fault: wagon}
      - {fault: object, thing: track 1}
      - {fault: object, thing: track 2}
  - one-of:
      - []
      - {fault: late, train: 81, for: 2m}
      - {fault: late, train: 282, for: 2m}
  - one-of:
      - {when: got-kan 3, fault: shunting, thing: wagon}
      - {when: got-kan 3, fault: shunting}
      - []
  - one-of:
      - []
      - {when: departed 282 at Stenkulla, fault: tail, train: 282}
      - {when: departed 81, fault: stall, train: 81, for: 13m}
goals:
  - {when: ut 81, text: {en: Work 81 in and out., sv: Ta emot 81 och skicka det vidare.}}
  - {when: tail 282, text: {en: Watch 282 come in., sv: Se 282 komma in.}}
  - {when: ut 282, text: {en: Send it on., sv: Skicka det vidare.}}
  - {when: ut 3, text: {en: Work 3 through., sv: Släpp igenom 3.}}
  - {when: sign 3, text: {en: Keep the train register., sv: För tåganmälningsboken.}}
