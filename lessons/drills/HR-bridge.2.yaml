format: 1
rule: HR-bridge.2
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Sundsbron, km: 2, kind: bridge}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Alby/dispatcher
start: got-ask
events:
  - {at: 08:01, fault: vessel, place: Sundsbron}
  - {at: 08:01, as: Sundsbron/bridge-keeper, do: [ask]}
briefing:
  en: >-
    You are the dispatcher at Alby, and sent train 101 towards Berga at 08:00. On the way lies the swing bridge at
    Sundsbron, where a steamer is waiting, and its keeper now asks for leave to open. Answer him, and let him open as
    soon as he can.
  sv: >-
    Du är tågexpeditör i Alby och skickade tåg 101 mot Berga 08:00. På vägen ligger svängbron Sundsbron, där en ångare
    väntar, och nu begär brovakten att få öppna. Svara honom, och låt honom öppna så snart det går.
goals:
  - {when: grant, text: {en: Give the bridge leave to open., sv: Medge broöppning.}}
keeps: |
  until got-ask
  deny Sundsbron
  until got-in 101
  until got-ask
  grant Sundsbron
breaks: |
  grant Sundsbron  # with 101 still in the section
