format: 1
rule: DR-48.5a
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
        - {at: Berga, arr: 08:07, dep: 08:12, track: 1}
        - {at: Dala, arr: 08:19}
seat: Berga/dispatcher
start: got-ut 101
briefing:
  en: >-
    You are the dispatcher at Berga. Train 101 has just left Alby and will stand on track 1 for five minutes before it
    goes on to Dala; no other train is about. No route has been ordered yet. Have the station made ready, inspect it,
    and let the train in.
  sv: >-
    Du är tågexpeditör i Berga. Tåg 101 har just gått från Alby och ska stå fem minuter på spår 1 innan det fortsätter
    mot Dala; inga andra tåg är i närheten. Ingen tågväg är beordrad ännu. Låt göra stationen klar, inspektera och
    släpp in tåget.
goals:
  - {when: clear 101 A, text: {en: Have signal A cleared for 101., sv: Låt ställa signal A till kör för 101.}}
keeps: |
  route 101 both
  look track 1
  until lock d1
  look staff
  announce 101
  release a1
breaks: |
  route 101 in  # only the way in, since the train is to stop anyway
  look track 1
  until lock a1
  look staff
  announce 101
  release a1
