format: 1
rule: HR-order.1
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
        - {at: Berga, arr: 08:07, dep: 08:08}
        - {at: Dala, arr: 08:15}
    - number: 102
      calls:
        - {at: Dala, dep: 08:17}
        - {at: Berga, arr: 08:24, dep: 08:25}
        - {at: Alby, arr: 08:32}
seat: Berga/dispatcher
start: got-kan 102
events:
  - {fault: late, train: 101, for: 35m}
  - {at: 08:14, as: Dala/dispatcher, do: [kan 102]}
  - {at: 08:16, fault: crossing, place: Dala, train: 102}
briefing:
  en: >-
    You are the dispatcher at Berga. Trains 101 and 102 are booked to cross at Dala, but 101 is still at Alby with
    engine trouble. Dala's dispatcher thinks that they might as well cross at your station, and asks “Kan 102 avgå?”;
    the controller has said nothing so far. Answer, and let 102 have the line as soon as it can.
  sv: >-
    Du är tågexpeditör i Berga. Tåg 101 och 102 ska enligt tidtabellen korsa varandra i Dala, men 101 står kvar i Alby
    med lokfel. Tågexpeditören i Dala tycker att korsningen lika gärna kan ske hos dig och frågar: ”Kan 102 avgå?”
    Tågledaren har ännu inte hört av sig. Svara, och låt 102 få linjen så snart det går.
goals:
  - {when: klart 102, text: {en: Grant 102 the line., sv: Ge klart för 102.}}
keeps: |
  until got-kan 102
  nej 102
  until got-crossing
  until got-kan 102
  klart 102
breaks: |
  klart 102  # moves the crossing on nothing but Dala's say-so
