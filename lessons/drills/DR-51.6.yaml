format: 1
rule: DR-51.6
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no, loop: 180, signals: [{name: A, distance: 60}]}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:09, track: 2}
        - {at: Dala, arr: 08:16}
seat: Berga/dispatcher
start: waiting 101
events:
  - {when: got-ut 101, after: 30s, fault: obstacle, thing: track 2, for: 40m}
briefing:
  en: >-
    You work Berga alone. Timber fell on track 2 after train 101 had left Alby, so you have set and inspected its
    route to track 1 instead. The train has just stopped at signal A, and its driver knows nothing of this. Bring it
    in.
  sv: >-
    Du sköter Berga ensam. Timmer rasade ut på spår 2 när tåg 101 redan hade gått från Alby, så du har lagt och
    inspekterat tågvägen till spår 1 i stället. Tåget har just stannat vid signal A, och föraren vet ingenting om
    saken. Ta in det.
goals:
  - {when: stopped 101, text: {en: Bring 101 in on track 1., sv: Ta in 101 på spår 1.}}
keeps: |
  tell 101 track
  clear A
  stop 101
  watch 101
breaks: |
  clear A  # meaning to explain at the platform
  stop 101
  watch 101
