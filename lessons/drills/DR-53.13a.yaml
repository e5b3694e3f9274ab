format: 1
rule: DR-53.13a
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
        - {at: Berga, arr: 08:07, dep: 08:12, track: 2}
        - {at: Dala, arr: 08:19}
    - number: 102
      calls:
        - {at: Dala, dep: 08:02}
        - {at: Berga, arr: 08:09, dep: 08:13, track: 1}
        - {at: Alby, arr: 08:20}
seat: Berga/dispatcher
start: 08:03:30
briefing:
  en: >-
    You work Berga alone, where 101 from Alby and 102 from Dala are to cross. Both are reported out, and neither has
    been heard yet. Train 101 is due first, at 08:07, and its route to track 2 is set and inspected. Bring it in.
  sv: >-
    Du sköter Berga ensam, där 101 från Alby och 102 från Dala ska korsas. Båda är anmälda ut, men inget av dem har
    hörts ännu. Tåg 101 väntas först, 08:07, och dess tågväg till spår 2 är lagd och inspekterad. Ta in det.
goals:
  - {when: stopped 101, text: {en: Bring 101 in., sv: Ta in 101.}}
keeps: |
  until whistle 101 40
  clear A
  stop 101
  watch 101
breaks: |
  clear A  # going by the timetable
  stop 101
  watch 101
