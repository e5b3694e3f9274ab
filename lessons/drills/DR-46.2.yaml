format: 1
rule: DR-46.2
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
seat: Berga/signalman
start: cleared 101
briefing:
  en: >-
    You are the signalman at Berga. Train 101 has just run over points 1 into track 1, the side track, and nothing
    else is due from Alby. Signal A is still clear and route lever a1 is still over: put that end of the station in
    order.
  sv: >-
    Du är signalvakt i Berga. Tåg 101 har just gått genom växel 1 in på spår 1, sidospåret, och inget mer tåg väntas
    från Alby. Signal A står ännu i kör och tågvägshävstång a1 är omlagd: ställ i ordning den änden av stationen.
goals:
  - {when: restore 101 A, text: {en: Put signal A back to stop., sv: Återställ signal A till stopp.}}
  - {when: throw 1 normal, text: {en: Lay points 1 for the main track., sv: Lägg växel 1 mot huvudspåret.}}
keeps: |
  restore A
  unlock a1
  throw 1 normal
breaks: |
  restore A
  unlock a1  # and leaves points 1 lying for the side track
