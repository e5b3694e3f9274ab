format: 1
rule: DR-40.1b
network:
  speed: 60
  places:
    - {name: Alby, km: 0, double: yes, line-block: yes}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Berga/dispatcher
start: cleared 101
events:
  - {when: entered 101, fault: tail, train: 101}
briefing:
  en: >-
    You are the dispatcher at Berga, at the end of a double track with line block. Train 101 is drawing up to the
    platform, the signalman is putting the home signal back, and you are watching for the tail signal. Alby's exit
    signal stays locked until you free the section.
  sv: >-
    Du är tågexpeditör i Berga, i änden av ett dubbelspår med linjeblockering. Tåg 101 rullar in mot plattformen,
    signalvakten återställer infartssignalen och du spanar efter slutsignalen. Albys utfartssignal är spärrad tills du
    friger sträckan.
goals:
  - {when: unblock 101, text: {en: Free the section behind 101., sv: Frige sträckan bakom 101.}}
keeps: |
  until tail 101
  whole 101
  until got-whole 101
  unblock 101
breaks: |
  until tail 101
  unblock 101  # the field is free to work, but there was no tail signal
