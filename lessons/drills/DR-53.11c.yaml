format: 1
rule: DR-53.11c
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
        - {at: Berga, arr: 08:07, dep: 08:10, track: 2}
        - {at: Dala, arr: 08:17}
seat: Berga/dispatcher
start: obstacle
events:
  - {at: 08:03:50, fault: obstacle, thing: track 2}
briefing:
  en: >-
    You work Berga alone. The route to track 2 is set and locked for train 101, due at 08:07, and you were about to
    clear signal A. Now some timber has slid off a cart onto that track, no more than you can shift yourself. Bring
    the train in safely.
  sv: >-
    Du sköter Berga ensam. Tågvägen till spår 2 är lagd och förreglad för tåg 101, som väntas 08:07, och du skulle
    just ställa signal A till kör. Nu har timmer kanat av en kärra ut på spåret, inte mer än du kan flytta själv. Ta
    in tåget utan fara.
goals:
  - {when: stopped 101, text: {en: Bring 101 in., sv: Ta in 101.}}
keeps: |
  mend track 2
  look track 2
  clear A
  stop 101
  watch 101
breaks: |
  clear A  # reckoning to have it cleared before the train is here
  mend track 2
  stop 101
  watch 101
