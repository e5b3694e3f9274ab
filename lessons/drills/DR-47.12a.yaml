format: 1
rule: DR-47.12a
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no}
    - {name: Dala, km: 10}
  trains:
    - number: 11
      kind: express
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, pass: 08:06, track: 2}
        - {at: Dala, arr: 08:12}
seat: Berga/dispatcher
start: obstacle
events:
  - {when: whistle 11 40, after: 35s, fault: obstacle, thing: track 2}
briefing:
  en: >-
    You work Berga alone, and signal A is clear for express 11 to run through on track 2. It has whistled and is less
    than a minute and a half away. A load of timber has just slid across that very track. Save the train, and then
    clear up.
  sv: >-
    Du sköter Berga ensam, och signal A visar kör för snälltåg 11, som ska gå igenom på spår 2. Tåget har visslat och
    är här om mindre än en och en halv minut. Ett timmerlass har just rasat ut över samma spår. Rädda tåget och röj
    sedan upp.
goals:
  - {when: waiting 11, text: {en: Stop 11 outside the station., sv: Stoppa 11 utanför stationen.}}
  - {when: mended track 2, text: {en: Clear track 2., sv: Röj spår 2.}}
keeps: |
  restore A
  mend track 2
breaks: |
  mend track 2  # hoping to have it clear in time
