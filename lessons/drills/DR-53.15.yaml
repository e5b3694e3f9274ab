format: 1
rule: DR-53.15
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Ekeby, km: 4, kind: halt}
    - {name: Berga, km: 8}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Ekeby, request: 08:05}
        - {at: Berga, arr: 08:11}
seat: Ekeby/post-keeper
start: passengers 101
events:
  - {at: 08:02, fault: passengers, train: 101}
briefing:
  en: >-
    You keep the halt at Ekeby, where train 101 calls only on request. It has left Alby, and a farmer's wife has just
    come onto the platform with her egg baskets. See that she gets to Berga.
  sv: >-
    Du sköter hållplatsen Ekeby, där tåg 101 bara stannar vid behov. Det har gått från Alby, och en bondmora har just
    kommit upp på plattformen med sina äggkorgar. Se till att hon kommer med till Berga.
goals:
  - {when: stopped 101, text: {en: Stop 101 at the halt., sv: Stoppa 101 vid hållplatsen.}}
keeps: |
  show 14 101
  until whistle 101 39
  show 46c 101
breaks: |
  until whistle 101 40
  show 46c 101  # it shows where to stop, but nothing has asked him to
