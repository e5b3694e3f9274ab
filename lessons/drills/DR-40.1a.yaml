format: 1
rule: DR-40.1a
network:
  speed: 60
  places:
    - {name: Alby, km: 0, double: yes, line-block: yes, staff: [dispatcher], siding: no}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Alby/dispatcher
start: departed 101
briefing:
  en: >-
    You work Alby alone, levers and all, and the double track to Berga has line block. Train 101 has just started,
    with exit signal B clear. Finish with its departure.
  sv: >-
    Du sköter Alby ensam, ställverket också, och dubbelspåret mot Berga har linjeblockering. Tåg 101 har just satt sig
    i rörelse, och utfartssignal B visar kör. Avsluta avgången.
goals:
  - {when: block 101, text: {en: Block the section behind 101., sv: Blockera sträckan bakom 101.}}
keeps: |
  until left 101
  restore B
  block 101
breaks: |
  until left 101
  restore B  # and the block field is forgotten
