format: 1
rule: DR-47.15
network:
  speed: 80
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 2}
seat: Berga/dispatcher
start: cleared 101
events:
  - {fault: distant, thing: A}
briefing:
  en: >-
    You work Berga alone, on a fast line where a distant signal warns drivers of home signal A. Train 101 has just
    come in over the points. Put the signal back, and deal with anything that does not follow the crank.
  sv: >-
    Du sköter Berga ensam, på en snabb linje där en försignal förvarnar förarna om infartssignal A. Tåg 101 har just
    kommit in genom växeln. Återställ signalen, och ta hand om det som inte följer med veven.
goals:
  - {when: restore A, text: {en: Put the crank of signal A back., sv: Lägg tillbaka veven till signal A.}}
  - when: protected distant
    text:
      en: Have the next driver warned in time.
      sv: Se till att nästa förare varnas i tid.
keeps: |
  restore A
  notify lengthman
  unlock a2
breaks: |
  restore A
  unlock a2  # the home signal is at stop, so he leaves the distant to the fitter
