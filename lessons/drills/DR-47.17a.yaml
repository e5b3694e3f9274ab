format: 1
rule: DR-47.17a
network:
  speed: 60
  places:
    - {name: Alby, km: 0, double: yes, line-block: yes}
    - {name: Ekeby, km: 4, kind: block-post}
    - {name: Berga, km: 9}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:11}
seat: Ekeby/post-keeper
start: got-ut 101
events:
  - {fault: wrong-track, place: Alby, thing: Berga}
briefing:
  en: >-
    You keep the block post at Ekeby, on double track. Train 101 has just left Alby on the wrong track, by the
    controller's order, and will be here in under five minutes. The block ahead is free, but you have not yet looked
    at the line. Get the train past your post.
  sv: >-
    Du är platsvakt vid blockposten Ekeby, på dubbelspår. Tåg 101 har just gått från Alby på orätt spår enligt
    tågledarens order och är här om knappt fem minuter. Blocksträckan framför är fri, men du har ännu inte sett över
    linjen. Få tåget förbi posten.
goals:
  - {when: entered 101, text: {en: Get 101 past signal A., sv: Få 101 förbi signal A.}}
keeps: |
  look line
  go A
  show 46b 101
  until whistle 101 40
  show 51 101
breaks: |
  look line
  clear A  # as for any other train
