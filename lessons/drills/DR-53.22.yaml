format: 1
rule: DR-53.22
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
start: crowd
events:
  - {at: 07:58, fault: crowd}
briefing:
  en: >-
    It is market day at Berga, and people are packed to the very edge of the platform. Train 101 is still at Alby, and
    leaves there in two minutes with a driver who knows nothing of this. Bring it in on track 2 without anyone coming
    to harm.
  sv: >-
    Det är marknadsdag i Berga, och folk trängs ända ut på plattformskanten. Tåg 101 står ännu i Alby och går därifrån
    om två minuter, med en förare som inget vet om saken. Ta in det på spår 2 utan att någon kommer till skada.
goals:
  - {when: stopped 101, text: {en: Bring 101 in to the platform., sv: Ta in 101 till plattformen.}}
keeps: |
  request 101 care
  until got-confirm 101
  until got-ut 101
  route 101
  look track 2
  look staff
  announce 101
  until whistle 101 40
  release a2
  stop 101
  watch 101
breaks: |
  until got-ut 101
  route 101
  look track 2
  look staff
  announce 101
  until whistle 101 40
  release a2  # trusting the crowd to step back
  stop 101
  watch 101
