format: 1
rule: BF-03.4
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Tingsvägen, km: 4, kind: level-crossing}
    - {name: Berga, km: 8}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:10}
seat: Tingsvägen/crossing-keeper
start: whistle 101
events:
  - {fault: cart}
briefing:
  en: >-
    You keep the level crossing at Tingsvägen, which has a bell and barriers. Train 101 has just whistled, some two
    minutes away, and a hay cart is plodding towards the track. Close the road and see the train past.
  sv: >-
    Du är vägvakt vid Tingsvägen, där det finns ringklocka och bommar. Tåg 101 har just visslat, ett par minuter bort,
    och ett hölass är på väg mot spåret. Stäng vägen och låt tåget passera.
goals:
  - {when: passed 101, text: {en: See 101 safely over the road., sv: Få 101 säkert över vägen.}}
keeps: |
  ring
  wait 15s
  shut
breaks: |
  ring
  shut  # at the first stroke, with the cart between the barriers
