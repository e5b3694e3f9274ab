format: 1
rule: DR-48.5c
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5}
    - {name: Dala, km: 10}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Berga/dispatcher
start: shunters
events:
  - {when: announce 101, after: 10s, fault: shunters, thing: Dala}
briefing:
  en: >-
    Train 101 from Alby ends at Berga, and its way in to track 2 is set and inspected. The shunters ask for the points
    at the Dala end, straight ahead of where it will stop, and would be done sooner if they could work close in. Set
    them to work, and take the train in when it whistles.
  sv: >-
    Tåg 101 från Alby har Berga som slutstation, och infarten till spår 2 är lagd och inspekterad. Växlingslaget ber
    att få arbeta i änden mot Dala, rakt framför platsen där tåget ska stanna, och blir fortare klart om det får komma
    nära. Låt växlingen börja och ta in tåget när det visslar.
goals:
  - {when: shunt, text: {en: Set the shunters to work., sv: Låt växlingen börja.}}
  - {when: stopped 101, text: {en: Bring 101 in to the platform., sv: Ta in 101 till plattformen.}}
keeps: |
  shunt far
  until whistle 101 40
  release a2
  stop 101
  watch 101
breaks: |
  shunt near  # to save them a few minutes
  until whistle 101 40
  release a2
  stop 101
  watch 101
