format: 1
rule: DR-41.15
network:
  speed: 60
  places:
    - {name: Alby, km: 0, siding: no}
    - {name: Grusgropen, km: 4, kind: siding}
    - {name: Berga, km: 8}
  trains:
    - number: 301
      kind: goods
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Grusgropen, arr: 08:07, dep: 08:15}
        - {at: Alby, arr: 08:22}
seat: Alby/dispatcher
start: 07:57
events:
  - {at: 07:50:05, as: Alby/dispatcher, idle: 7m}  # leaves the asking to the player
briefing:
  en: >-
    You are the dispatcher at Alby. Goods train 301 on track 2 is to leave at 08:00 for the gravel pit at Grusgropen,
    half way to Berga, and then come back here. Nothing has been done for it yet. Get the line from Berga and send it
    out. Train 301 starts here, so check it first.
  sv: >-
    Du är tågexpeditör i Alby. Godståg 301 på spår 2 ska gå 08:00 till Grusgropen, halvvägs till Berga, och sedan
    vända hit igen. Ännu är ingenting gjort för det. Begär linjen av Berga och skicka ut tåget. Tåg 301 utgår
    härifrån, så kontrollera det först.
goals:
  - {when: got-klart 301, text: {en: Get “klart” for 301., sv: Få klart för 301.}}
  - {when: departed 301, text: {en: Get 301 away., sv: Få iväg 301.}}
keeps: |
  kan 301 part
  route 301
  until lock
  check 301
  look track 2
  look frame
  look staff
  announce 301
  at 08:00
  depart 301
breaks: |
  kan 301  # as if it were going all the way to Berga
