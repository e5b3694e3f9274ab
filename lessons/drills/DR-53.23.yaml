format: 1
rule: DR-53.23
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 2}
seat: Berga/dispatcher
start: waiting 101
events:
  - {fault: overrun, train: 101}
  - {when: whistle 101 40, as: Berga/dispatcher, idle: 140s}
briefing:
  en: >-
    You work Berga alone, and were kept at the ticket window while train 101 whistled. It has slid past home signal A
    at stop and now stands just inside the mast. Route a2 is locked and inspected. Bring the train in to the platform.
  sv: >-
    Du sköter Berga ensam och blev kvar vid biljettluckan medan tåg 101 visslade. Det har kanat förbi infartssignal A
    i stopp och står nu strax innanför masten. Tågväg a2 är låst och inspekterad. Ta in tåget till plattformen.
goals:
  - {when: stopped 101, text: {en: Bring 101 to the platform., sv: Ta in 101 till plattformen.}}
keeps: |
  show 51 101
  stop 101
  watch 101
breaks: |
  clear A  # a signal that is now behind the driver
  stop 101
  watch 101
