format: 1
rule: DR-39.3a
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Ekeby, km: 2, kind: block-post}
    - {name: Berga, km: 5}
  trains:
    - number: 201
      kind: goods
      speed: 20
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:16}
    - number: 101
      calls:
        - {at: Alby, dep: 08:10}
        - {at: Berga, arr: 08:19}
seat: Ekeby/post-keeper
start: whistle 101
briefing:
  en: >-
    You keep the block post at Ekeby, between Alby and Berga. The heavy goods train 201 has passed you and is crawling
    on towards Berga. Passenger train 101 is following, and has just whistled for your signal A. See it past the post.
  sv: >-
    Du är platsvakt vid blockposten Ekeby, mellan Alby och Berga. Det tunga godståget 201 har passerat dig och kryper
    vidare mot Berga. Persontåg 101 kommer efter och har just visslat för din signal A. Släpp fram det förbi posten.
goals:
  - {when: passed 101, text: {en: Get 101 past the post., sv: Få 101 förbi posten.}}
keeps: |
  until got-in 201
  look line
  clear A
  watch 101
breaks: |
  look line
  clear A  # 201 is out of sight, but Berga has not reported it in
  watch 101
