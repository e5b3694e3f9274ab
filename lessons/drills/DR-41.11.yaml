format: 1
rule: DR-41.11
network:
  speed: 60
  places:
    - {name: Alby, km: 0, double: yes}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Berga/dispatcher
start: got-kan 101
events:
  - {fault: wrong-track, place: Alby, thing: Berga}
briefing:
  en: >-
    You are the dispatcher at Berga, on double track. The controller has ordered train 101 to come from Alby on the
    right-hand track, since men are at work on its own. Nothing else is on the line, and Alby has just asked whether
    101 may leave. Answer.
  sv: >-
    Du är tågexpeditör i Berga, på dubbelspår. Tågledaren har beordrat tåg 101 att gå från Alby på högra spåret,
    eftersom det pågår arbete på det vänstra. Inget annat tåg är ute på linjen, och Alby har just frågat om 101 kan
    avgå. Svara.
goals:
  - {when: klart 101, text: {en: Grant 101 the section., sv: Ge klart för 101.}}
keeps: |
  klart 101 right
breaks: |
  klart 101  # the everyday answer, which names no track
