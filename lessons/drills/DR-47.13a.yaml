format: 1
rule: DR-47.13a
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no, loop: 180, exit-signals: yes}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:09, track: 2}
        - {at: Dala, arr: 08:16}
seat: Berga/dispatcher
start: signal-failed
events:
  - {fault: signal, thing: D}
briefing:
  en: >-
    You work Berga alone. Train 101 stands on track 2, ready to leave for Dala, which has granted it the line. You
    have just tried to clear exit signal D, and the wing did not move. Get the train away without it.
  sv: >-
    Du sköter Berga ensam. Tåg 101 står färdigt på spår 2 och ska till Dala, som har gett klart. Du har just försökt
    ställa utfartssignal D till kör, men vingen rörde sig inte. Få i väg tåget ändå.
goals:
  - {when: departed 101, text: {en: Send 101 to Dala., sv: Skicka 101 till Dala.}}
keeps: |
  look 2
  tell 101 signal
  depart 101
breaks: |
  look 2
  depart 101  # the driver has heard nothing of the signal
