format: 1
rule: DR-53.13
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Ekeby, km: 12, kind: block-post}
    - {name: Dala, km: 16}
  trains:
    - number: 201
      kind: goods
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Dala, arr: 08:26}
seat: Ekeby/post-keeper
start: got-ut 201
briefing:
  en: >-
    You keep the block post at Ekeby. Alby, 12 km away, has just reported goods train 201 out, and it will be some
    twenty minutes getting here. The line ahead is free, and your coffee is waiting. Signal the train past.
  sv: >-
    Du är platsvakt vid blockposten Ekeby. Alby, 12 km bort, har just anmält godståg 201 ut, och det behöver ett
    tjugotal minuter hit. Linjen framåt är fri, och kaffet väntar. Ge tåget körsignal förbi posten.
goals:
  - {when: passed 201, text: {en: Let 201 past the post., sv: Släpp 201 förbi blockposten.}}
keeps: |
  until whistle 201 40
  look line
  clear A
  watch 201
breaks: |
  look line
  clear A  # to have it done before the coffee
