format: 1
rule: DR-38.2
network:
  speed: 60
  places:
    - {name: Alby, km: 0, double: yes, line-block: yes}
    - {name: Ekeby, km: 5, kind: block-post}
    - {name: Berga, km: 9}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:11}
seat: Ekeby/post-keeper
start: wire-dead telephone
events:
  - {at: 08:02, fault: wires, place: Alby, thing: Berga}
briefing:
  en: >-
    You keep the block post at Ekeby. A gale has brought the wires down: the line block and the telegraph are dead,
    and you have just found that the telephone is too. Train 101 has left Alby and will be here in a few minutes.
    Settle how the post is to work now, and pass the train.
  sv: >-
    Du är platsvakt vid blockposten Ekeby. Stormen har rivit ner ledningarna: linjeblockeringen och telegrafen är
    döda, och du har just märkt att telefonen också är det. Tåg 101 har gått från Alby och är här om några minuter.
    Bestäm hur posten nu ska arbeta, och släpp fram tåget.
goals:
  - {when: status signal, text: {en: Change the way the post works., sv: Ändra postens driftform.}}
  - {when: passed 101, text: {en: Pass 101., sv: Släpp fram 101.}}
keeps: |
  status signal
  look line
  clear A
  watch 101
breaks: |
  look line  # carrying on as a block post, though no report can come or go
  clear A
  watch 101
