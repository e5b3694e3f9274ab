format: 1
rule: DR-38.1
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
start: entered 101
events:
  - {fault: wrong-track, place: Alby, thing: Berga}
briefing:
  en: >-
    You keep the block post at Ekeby, on double track with line block. Train 101 from Alby is running on the wrong
    track, by the controller's order. You have waved it past signal A and are watching for its tail signal. See that
    Alby and Berga know where it has got to.
  sv: >-
    Du är platsvakt vid blockposten Ekeby, på dubbelspår med linjeblockering. Tåg 101 från Alby går på orätt spår
    enligt tågledarens order. Du har vinkat det förbi signal A och spanar efter slutsignalen. Se till att Alby och
    Berga får veta hur långt tåget har kommit.
goals:
  - {when: in 101, text: {en: Tell Alby that 101 is clear., sv: Anmäl 101 in till Alby.}}
  - {when: ut 101, text: {en: Tell Berga that 101 is coming., sv: Anmäl 101 ut till Berga.}}
keeps: |
  until tail 101
  in 101
  ut 101
breaks: |
  until tail 101
  in 101  # and no “ut”, as if the line block would warn Berga
