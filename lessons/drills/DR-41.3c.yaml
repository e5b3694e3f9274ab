format: 1
rule: DR-41.3c
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Berga/dispatcher
start: cleared 101
events:
  - when: stopped 101
    say:
      en: A passenger has lost her trunk, and wants you to come and look for it.
      sv: En resande saknar sin koffert och vill att du kommer och letar efter den.
briefing:
  en: >-
    You are the dispatcher at Berga, where train 101 from Alby ends its run. It is drawing up to the platform and you
    are watching for its tail signal; the signalman sees to the home signal. Alby cannot use the line until it hears
    from you.
  sv: >-
    Du är tågexpeditör i Berga, där tåg 101 från Alby har sin slutstation. Det rullar in mot plattformen och du spanar
    efter slutsignalen; signalvakten sköter infartssignalen. Alby kan inte använda linjen förrän du har hört av dig.
goals:
  - {when: in 101, text: {en: Report 101 in., sv: Anmäl 101 in.}}
keeps: |
  until stopped 101
  in 101
breaks: |
  until stopped 101
  wait 3m  # helping the passenger with her trunk
  in 101
