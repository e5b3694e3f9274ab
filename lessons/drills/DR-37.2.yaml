format: 1
rule: DR-37.2
network:
  speed: 60
  places:
    - {name: Alby, km: 0, double: yes, siding: no}
    - {name: Berga, km: 3}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:05}
    - number: 102
      calls:
        - {at: Berga, dep: 07:59}
        - {at: Alby, arr: 08:04}
seat: Alby/dispatcher
start: 07:59
events:
  - {at: 07:58:30, as: Alby/dispatcher, do: [route 101 out right], idle: 30s}
briefing:
  en: >-
    You are the dispatcher at Alby, on double track, with train 101 ready to leave for Berga at 08:00. You had heard
    talk of track work, and had its way out set for the right-hand track, but no order has come. The train and its
    track have been looked over. Get 101 away.
  sv: >-
    Du är tågexpeditör i Alby, på dubbelspår, och tåg 101 är färdigt att gå mot Berga 08:00. Du hade hört talas om ett
    spårarbete och lät lägga utfarten mot högra spåret, men någon order har inte kommit. Tåget och dess spår är
    översedda. Få iväg 101.
goals:
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  route 101 out left
  until lock b1
  look frame
  look staff
  announce 101
  at 08:00
  depart 101
breaks: |
  look frame  # and takes the route as it lies
  look staff
  announce 101
  at 08:00
  depart 101
