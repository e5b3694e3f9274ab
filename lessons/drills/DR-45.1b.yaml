format: 1
rule: DR-45.1b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, siding: no}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, dep: 08:14, track: 1}
        - {at: Dala, arr: 08:21}
    - number: 202
      kind: goods
      calls:
        - {at: Dala, dep: 08:02}
        - {at: Berga, arr: 08:12, dep: 08:13, track: 2}
        - {at: Alby, arr: 08:23}
seat: Berga/dispatcher
start: 07:58
briefing:
  en: >-
    You are the dispatcher at Berga, where passenger train 101 from Alby is to cross goods train 202. The timetable
    gives 101 track 1, by the station house, and 202 track 2. The goods porter would like them changed over, to save
    carrying his crates across. Choose the way for 101 and let it in.
  sv: >-
    Du är tågexpeditör i Berga, där persontåg 101 från Alby ska möta godståg 202. Tidtabellen ger 101 spår 1, vid
    stationshuset, och 202 spår 2. Stationskarlen vill gärna att de byter spår, så att han slipper bära sina lådor
    över. Välj väg för 101 och släpp in det.
goals:
  - {when: release 101, text: {en: Release the route for 101., sv: Frige tågvägen för 101.}}
keeps: |
  until got-ut 101
  route 101
  look track 1
  look staff
  announce 101
  until whistle 101 40
  release a1
breaks: |
  track 202 1  # to oblige the porter
  track 101 2
  request 101 track
  request 202 track
