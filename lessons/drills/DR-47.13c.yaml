format: 1
rule: DR-47.13c
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Ekeby, km: 5, kind: block-post}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Dala, arr: 08:12}
seat: Ekeby/post-keeper
start: signal-failed
events:
  - {fault: signal, thing: A}
briefing:
  en: >-
    You keep the block post at Ekeby. Train 101 is on its way from Alby, and the line ahead is free and looked over.
    You have just tried to clear signal A and it will not move, which the crew cannot know. Get the train past.
  sv: >-
    Du är platsvakt vid blockposten Ekeby. Tåg 101 är på väg från Alby, och linjen framåt är fri och avsynad. Du har
    just försökt ställa signal A till kör, men den rör sig inte, och det kan tågpersonalen inte veta. Få tåget förbi.
goals:
  - {when: passed 101, text: {en: Get 101 past the post., sv: Få 101 förbi blockposten.}}
keeps: |
  write J 101 signal
  go A
  show 46b 101
  until waiting 101
  hand 101
  show 51 101
  watch 101
breaks: |
  go A
  show 46b 101
  until waiting 101
  show 51 101  # the crew have not been told why
  watch 101
