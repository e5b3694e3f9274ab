format: 1
rule: DR-48.1
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 2}
seat: Berga/dispatcher
start: lock a2
events:
  - {when: route 101, as: Berga/dispatcher, idle: 8s}
  - when: lock a2
    after: 2s
    say:
      en: The pointsman offers to look the route over for you, as he is out there anyway.
      sv: Växelvakten erbjuder sig att se över tågvägen åt dig, eftersom han ändå är där ute.
briefing:
  en: >-
    You are the dispatcher at Berga, a small station, with a pile of waybills on your desk. Train 101 has left Alby,
    and the signalman has locked route a2 for it, into track 2. The route has not been inspected yet. See to that,
    tell the staff, and release it.
  sv: >-
    Du är tågexpeditör i Berga, en liten station, och har en hög fraktsedlar på skrivbordet. Tåg 101 har gått från
    Alby, och signalvakten har låst tågväg a2 åt det, in på spår 2. Tågvägen är ännu inte inspekterad. Ordna det, säg
    till personalen och frige den.
goals:
  - {when: clear 101 A, text: {en: Have signal A cleared for 101., sv: Låt ställa signal A till kör för 101.}}
keeps: |
  look track 2
  look staff
  announce 101
  release a2
breaks: |
  delegate pointsman 101  # to get on with the waybills
