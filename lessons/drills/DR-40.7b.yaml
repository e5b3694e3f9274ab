format: 1
rule: DR-40.7b
network:
  speed: 60
  places:
    - {name: Alby, km: 0, double: yes, line-block: yes, siding: no}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Alby/dispatcher
start: board down
events:
  - {at: 07:58:30, fault: obstruction, thing: Berga, for: 2m}
briefing:
  en: >-
    You are the dispatcher at Alby, on double track with line block. Train 101 has been kept waiting, its route
    inspected, by a fallen tree on the line to Berga. The lengthman has just told you that the tree is gone, and you
    have taken down the obstruction board. Pass the word to Berga, and get 101 away.
  sv: >-
    Du är tågexpeditör i Alby, på dubbelspår med linjeblockering. Tåg 101 har fått vänta med inspekterad tågväg,
    eftersom ett träd har fallit över linjen mot Berga. Sträckvakten har just meddelat dig att trädet är borta, och du
    har tagit ner hinderskylten. Underrätta Berga och få iväg 101.
goals:
  - {when: unobstructed, text: {en: Tell Berga that the line is clear., sv: Meddela Berga att hindret är borta.}}
  - {when: departed 101, text: {en: Get 101 away., sv: Få iväg 101.}}
keeps: |
  unobstructed Berga
  kan 101
  until got-klart 101
  release b1
  until clear B
  depart 101
breaks: |
  unobstructed Berga
  release b1  # on the line block alone, as on any other day
  until clear B
  depart 101
