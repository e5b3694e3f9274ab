format: 1
rule: DR-42.1
network:
  speed: 60
  places:
    - {name: Alby, km: 0, siding: no}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Alby/dispatcher
start: wire-dead telegraph
events:
  - {at: 07:51:30, fault: telegraph, thing: Berga, for: 5m}
briefing:
  en: >-
    You are the dispatcher at Alby, and 101 on track 2 is to leave for Berga at 08:00. You have not yet asked for the
    line, and the telegraph has just gone dead; the lineman expects to have it working in a few minutes. Get “klart”
    now, then send the train and report it out. Train 101 starts here, so check it first.
  sv: >-
    Du är tågexpeditör i Alby, och 101 på spår 2 ska gå mot Berga 08:00. Du har ännu inte begärt linjen, och
    telegrafen har just tystnat; reparatören räknar med att få igång den om några minuter. Skaffa klart nu, skicka
    sedan iväg tåget och anmäl det ut. Tåg 101 utgår härifrån, så kontrollera det först.
goals:
  - {when: got-klart 101, text: {en: Get “klart” for 101., sv: Få klart för 101.}}
  - {when: ut 101, text: {en: Report 101 out., sv: Anmäl 101 ut.}}
keeps: |
  telephone Berga
  kan 101
  until wire-mended
  telegraph Berga
  route 101
  until lock
  check 101
  look track 2
  look frame
  look staff
  announce 101
  at 08:00
  depart 101
  until departed 101
  ut 101
breaks: |
  telephone Berga
  kan 101
  until wire-mended
  route 101
  until lock
  check 101
  look track 2
  look frame
  look staff
  announce 101
  at 08:00
  depart 101
  until departed 101
  ut 101  # still by telephone, out of habit
