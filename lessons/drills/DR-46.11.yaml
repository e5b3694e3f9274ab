format: 1
rule: DR-46.11
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 10, frame: none, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:12, track: 1}
seat: Berga/pointsman
start: entered 101
briefing:
  en: >-
    You are the pointsman at Berga, where no interlocking holds the points. Points 1 lie for track 1, the side track;
    the route has been inspected, and train 101 is just passing the home signal. Take the train in, and leave the
    points lying for the main track afterwards.
  sv: >-
    Du är växelvakt i Berga, där ingen förregling håller växlarna. Växel 1 ligger mot spår 1, sidospåret; tågvägen är
    inspekterad och tåg 101 passerar just infartssignalen. Ta in tåget och lägg sedan växeln mot huvudspåret igen.
goals:
  - {when: cleared 101, text: {en: See 101 over your points., sv: Se 101 genom din växel.}}
  - {when: throw 1 normal, text: {en: Lay points 1 for the main track., sv: Lägg växel 1 mot huvudspåret.}}
keeps: |
  until cleared 101
  throw 1 normal
breaks: |
  wait 20s
  throw 1 normal  # before the last carriage is over
