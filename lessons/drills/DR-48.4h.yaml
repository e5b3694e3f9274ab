format: 1
rule: DR-48.4h
network:
  speed: 60
  night: {from: 17:00, to: 06:00}
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 9, staff: [dispatcher], loop: 200, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 17:00}
        - {at: Berga, arr: 17:13, track: 2}
seat: Berga/dispatcher
start: dusk
events:
  - {at: 16:58, fault: lamp, thing: A}
briefing:
  en: >-
    You work Berga alone, and darkness has just fallen on a gusty evening. You lit the lamps a while ago. Train 101 is
    leaving Alby and is due on track 2 at 17:13. Lock route a2, inspect it and clear signal A.
  sv: >-
    Du sköter Berga ensam, och mörkret har just fallit en blåsig kväll. Du tände lyktorna för en stund sedan. Tåg 101
    går nu från Alby och ska vara inne på spår 2 klockan 17:13. Lås tågväg a2, inspektera den och ställ signal A till
    kör.
goals:
  - {when: clear 101 A, text: {en: Clear signal A for 101., sv: Ställ signal A till kör för 101.}}
keeps: |
  look lamps
  light A  # the wind has blown it out
  look A
  route 101
  lock a2
  look track 2
  until whistle 101 40
  clear A
breaks: |
  until got-ut 101
  wait 5m
  route 101
  lock a2
  look track 2
  until whistle 101 40
  clear A  # with no look for its back light, and the wind has blown it out
