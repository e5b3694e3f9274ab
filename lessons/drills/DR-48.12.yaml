format: 1
rule: DR-48.12
network:
  speed: 60
  places:
    - {name: Berga, km: 0, staff: [dispatcher], siding: no, exit-signals: yes}
    - {name: Dala, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Berga, dep: 08:00, track: 1}
        - {at: Dala, arr: 08:07}
seat: Berga/dispatcher
start: signal-failed
events:
  - {fault: signal, thing: B}
briefing:
  en: >-
    You work Berga alone. Train 101 is ready to leave track 1 over points 1, Dala has given “Klart”, and route lever
    b1 is over. But exit signal B has just failed to clear: something is wrong with the interlocking, and the fitter
    is sent for. Tell the driver and get the train away without the signal.
  sv: >-
    Du sköter Berga ensam. Tåg 101 är klart att gå från spår 1 genom växel 1, Dala har gett ”Klart” och
    tågvägshävstång b1 är omlagd. Men utfartssignal B gick just inte att ställa till kör: något är fel i förreglingen,
    och reparatören är tillkallad. Underrätta föraren och få iväg tåget utan signalen.
goals:
  - {when: departed 101, text: {en: Send 101 off., sv: Skicka iväg 101.}}
keeps: |
  look 1
  go platform
  tell 101 signal
  depart 101
breaks: |
  tell 101 signal
  at 08:00
  depart 101  # trusts the route lever, and does not walk out to the points
