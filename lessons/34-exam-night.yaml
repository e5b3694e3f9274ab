format: 1
title: {en: "Examination: a night alone", sv: "Examen: ensam i natten"}
exam: yes
duties: full
network:
  night: {from: 17:00, to: 07:00}
  places:
    - {name: Myrheden, km: 0, tracks: 3, loop: 200, siding: no}
    - name: Vargträsk
      km: 4
      staff: [dispatcher]
      loop: 180
      siding: no
      signals: [{name: A, distance: 60}, {name: B, distance: 90}]
    - {name: Kallsjö, km: 8, tracks: 3, loop: 200, siding: no}
  trains:
    - number: 91
      calls:
        - {at: Myrheden, dep: 23:00}
        - {at: Vargträsk, arr: 23:06, dep: 23:07, track: 2}
        - {at: Kallsjö, arr: 23:13}
    - number: 292
      kind: goods
      length: 140
      calls:
        - {at: Kallsjö, dep: 23:15}
        - {at: Vargträsk, arr: 23:22, dep: 23:23, track: 1}
        - {at: Myrheden, arr: 23:30}
seat: Vargträsk/dispatcher
start: got-kan 91
briefing:
  en: >-
    The last examination. You come on duty alone at Vargträsk on a winter night, with the telegraph, the frame and the
    lamps all yours, and the whole rulebook in force. Passenger train 91 comes from Myrheden, and later goods train 292
    from Kallsjö. Get them through, whatever the night brings. There are no hints, and no two nights are alike.
  sv: >-
    Sista provet. Du går i tjänst ensam i Vargträsk en vinternatt. Telegrafen, ställverket och lyktorna är dina, och
    hela reglementet gäller. Persontåg 91 kommer från Myrheden, och senare godståg 292 från Kallsjö. Få fram dem, vad
    natten än bär med sig. Du får inga ledtrådar, och ingen natt är den andra lik.
events:
  # The man who is relieved has not been round the lamps, and Myrheden asks late.
  - {as: Vargträsk/dispatcher, idle: 11m}
  - {at: 22:51:55, as: Myrheden/dispatcher, idle: 4m}
  # Signals, lamps and points
  - one-of:
      - {fault: lamp, thing: A}
      - {fault: signal, thing: A, for: 2h}
      - {fault: stuck, thing: A, for: 2h}
      - {when: left 91, fault: signal, thing: B, for: 2h}
      - {when: left 91, fault: stuck, thing: B, for: 2h}
      - {when: left 91, fault: bolt, thing: 2, for: 2h}
  # The wires and the line
  - one-of:
      - {when: klart 91, after: 2m, fault: telegraph, thing: Kallsjö, for: 2h}
      - {when: left 91, after: 2m, fault: telegraph, thing: Myrheden, for: 2h}
      - {when: departed 91 at Myrheden, after: 2m, fault: obstruction, thing: Kallsjö, for: 8m}
      - {when: departed 292 at Kallsjö, after: 2m, fault: obstruction, thing: Myrheden, for: 10m}
  # The trains
  - one-of:
      - {when: departed 91 at Myrheden, fault: tail, train: 91}
      - {when: departed 292 at Kallsjö, fault: tail, train: 292}
      - {fault: brakes, train: 292}
goals:
  - {when: tail 91, text: {en: Take 91 in and watch its tail., sv: Ta emot 91 och se efter slutsignalen.}}
  - {when: in 91, text: {en: Report it in., sv: Anmäl det in.}}
  - {when: ut 91, text: {en: Send it on to Kallsjö., sv: Skicka det till Kallsjö.}}
  - {when: tail 292, text: {en: Take 292 in and watch its tail., sv: Ta emot 292 och se efter slutsignalen.}}
  - {when: in 292, text: {en: Report it in., sv: Anmäl det in.}}
  - {when: ut 292, text: {en: Send it on to Myrheden., sv: Skicka det till Myrheden.}}
  - {when: sign 292, text: {en: Keep the train register., sv: För tåganmälningsboken.}}
