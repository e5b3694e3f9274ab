format: 1
rule: DR-46.13a
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 1}
seat: Berga/pointsman
start: route 101
events:
  - {fault: cracked, thing: 1}
briefing:
  en: >-
    You are the pointsman at Berga, out at points 1 after a night of hard frost. The dispatcher has just ordered the
    route for train 101 into track 1, the side track. Throw the points, and tell him how things stand.
  sv: >-
    Du är växelvakt i Berga och står ute vid växel 1 efter en natt med sträng kyla. Tågexpeditören har just beordrat
    tågvägen för tåg 101 in på spår 1, sidospåret. Lägg om växeln, och tala om för honom hur det står till.
goals:
  - {when: ready 101, text: {en: Report the points set for 101., sv: Anmäl växeln lagd för 101.}}
keeps: |
  throw 1 reverse
  report 1
  ready 101
breaks: |
  throw 1 reverse
  ready 101  # they did go over, so he says nothing of the crack
