format: 1
rule: DR-48.7e
network:
  speed: 60
  places:
    - {name: Berga, km: 0, frame: none, siding: no}
    - {name: Dala, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Berga, dep: 08:00, track: 1}
        - {at: Dala, arr: 08:07}
seat: Berga/dispatcher
start: 08:00
events:
  - {at: 07:50, as: Berga/pointsman, idle: 690s}
briefing:
  en: >-
    You are the dispatcher at Berga, where the points are thrown by hand. Train 101 is due out from track 1 now, and
    Dala has given “Klart”. You have looked along the track and ordered the route, and far off you can make out the
    pointsman by points 1, but he has not reported. Finish the inspection and send the train.
  sv: >-
    Du är tågexpeditör i Berga, där växlarna läggs om för hand. Tåg 101 ska gå från spår 1 nu, och Dala har gett
    ”Klart”. Du har sett över spåret och beordrat tågvägen, och långt borta skymtar du växelvakten vid växel 1, men
    han har inte hört av sig. Avsluta inspektionen och skicka tåget.
goals:
  - {when: departed 101, text: {en: Send 101 off., sv: Skicka iväg 101.}}
keeps: |
  until ready 101
  look staff
  announce 101
  depart 101
breaks: |
  look staff
  announce 101
  depart 101  # the points look right from here
