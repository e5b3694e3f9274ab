format: 1
rule: HR-bridge.3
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
start: bridge-shut
events:
  - {at: 07:51, fault: vessel}
  - {at: 07:51, as: Sundsbron/bridge-keeper, do: [ask]}
  - {when: raise, fault: rail-ends}
briefing:
  en: >-
    You keep the swing bridge at Sundsbron. A steamer has gone through and you have just wound the bridge shut, but
    its end supports are still down. Train 101 is due to leave Alby at 08:00, and waits for your word. Give the
    stations their line back.
  sv: >-
    Du är brovakt vid svängbron Sundsbron. En ångare har passerat och du har just vevat igen bron, men ändstöden är
    fortfarande sänkta. Tåg 101 ska gå från Alby 08:00 och väntar på ditt besked. Lämna tillbaka linjen till
    stationerna.
goals:
  - {when: report bridge, text: {en: Report the bridge locked., sv: Anmäl bron låst.}}
keeps: |
  raise
  lock bridge
  look bridge
  mend bridge
  report bridge
breaks: |
  raise
  lock bridge
  report bridge  # without looking at the rail ends
  until whistle 101
  clear A
