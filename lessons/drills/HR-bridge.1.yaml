format: 1
rule: HR-bridge.1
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
seat: Sundsbron/bridge-keeper
start: 07:35
events:
  - {at: 07:35, fault: vessel}
  - {at: 07:35, as: Berga/dispatcher, idle: 90s}
briefing:
  en: >-
    You keep the swing bridge at Sundsbron, on the line between Alby and Berga. A steamer is whistling for the bridge.
    Both your signals are at stop, and the next train is not due to leave Alby until 08:00. Let the steamer through.
  sv: >-
    Du är brovakt vid svängbron Sundsbron, på linjen mellan Alby och Berga. En ångare blåser för broöppning. Båda dina
    signaler står i stopp, och nästa tåg ska inte gå från Alby förrän 08:00. Släpp igenom ångaren.
goals:
  - when: wave
    text:
      en: Open the bridge and signal the vessel through.
      sv: Öppna bron och ge fartyget signal att passera.
keeps: |
  ask
  until got-grant Alby
  until got-grant Berga
  unlock bridge
  lower
  open
  wave
breaks: |
  ask
  until got-grant Alby
  unlock bridge  # Berga has not answered yet
  lower
  open
  wave
