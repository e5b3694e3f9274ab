format: 1
rule: DR-48.4i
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
  - {when: ready 101, fault: absent, as: Berga/pointsman}
briefing:
  en: >-
    You are the dispatcher at Berga, with a signalman at the frame and a pointsman whose post is out at points 1. It
    is a bitterly cold morning. Train 101 has left Alby, and route a2 into track 2 is locked for it. Inspect the
    route, tell the staff, and release it.
  sv: >-
    Du är tågexpeditör i Berga, med en signalvakt vid ställverket och en växelvakt som har sin post ute vid växel 1.
    Det är en bitande kall morgon. Tåg 101 har gått från Alby, och tågväg a2 in på spår 2 är låst åt det. Inspektera
    tågvägen, säg till personalen och frige den.
goals:
  - {when: clear 101 A, text: {en: Have signal A cleared for 101., sv: Låt ställa signal A till kör för 101.}}
keeps: |
  look track 2
  look staff
  send pointsman post
  wait 150s  # while he walks back
  look staff
  announce 101
  release a2
breaks: |
  look track 2
  announce 101
  release a2  # without seeing that the pointsman has gone in to the stove
