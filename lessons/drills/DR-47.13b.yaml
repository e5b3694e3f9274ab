format: 1
rule: DR-47.13b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 9, frame: none, staff: [dispatcher], siding: no}
    - {name: Dala, km: 14}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:12, track: 2}
seat: Berga/dispatcher
start: got-ut 101
events:
  - {at: 07:50, fault: signal, thing: A}
  - {at: 07:51, as: Berga/dispatcher, do: [clear A]}
briefing:
  en: >-
    You work Berga alone, and home signal A will not clear. Train 101 was told so at Alby and is now on its way. You
    have inspected its route to track 2. Bring it in by hand signal.
  sv: >-
    Du sköter Berga ensam, och infartssignal A går inte att ställa till kör. Tåg 101 fick veta det i Alby och är nu på
    väg. Du har inspekterat tågvägen till spår 2. Ta in tåget med handsignal.
goals:
  - {when: entered 101, text: {en: Get 101 past signal A., sv: Få 101 förbi signal A.}}
keeps: |
  go A
  show 46b 101
  until whistle 101 40
  show 51 101
breaks: |
  until whistle 101 40
  show 51 101  # from the platform, with nobody at the mast
