format: 1
rule: DR-47.4
network:
  speed: 60
  night: {from: 17:00, to: 06:00}
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 17:00}
        - {at: Berga, arr: 17:07, track: 2}
seat: Berga/dispatcher
start: light platform
events:
  - {fault: hoist, thing: A}
briefing:
  en: >-
    You work Berga alone, and it will be dark at 17:00. You are just lighting the platform, and there is time to walk
    out to home signal A before train 101 is offered. Give the signal its light for the night.
  sv: >-
    Du sköter Berga ensam, och klockan 17:00 är det mörkt. Du håller just på att tända på plattformen, och du hinner
    gå ut till infartssignal A innan Alby begär klart för tåg 101. Ge signalen dess ljus för natten.
goals:
  - {when: saw A burning, text: {en: Have signal A show a light., sv: Få signal A att visa sken.}}
keeps: |
  light A
  look A
  light A  # it had stuck short of the top
  look A
breaks: |
  light A
  go platform  # without looking up: the lamp has stuck short of the top
