format: 1
rule: DR-41.8b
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
        - {at: Berga, arr: 08:07, dep: 08:25}
        - {at: Dala, arr: 08:32}
seat: Berga/dispatcher
start: in 101
briefing:
  en: >-
    You are the dispatcher at Berga, and have just reported train 101 in. It stands here while the passengers take
    refreshments, and goes on to Dala at 08:25. Get the line to Dala for it.
  sv: >-
    Du är tågexpeditör i Berga och har just anmält tåg 101 in. Det har måltidsuppehåll här och fortsätter mot Dala
    08:25. Skaffa klart för det från Dala.
goals:
  - {when: got-klart 101, text: {en: Get “klart” for 101 from Dala., sv: Få klart för 101 från Dala.}}
keeps: |
  at 08:15
  kan 101
breaks: |
  kan 101  # to have it out of the way, 18 minutes ahead
