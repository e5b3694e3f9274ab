format: 1
rule: DR-49.4
network:
  speed: 60
  night: {from: 17:00, to: 06:00}
  places:
    - {name: Alby, km: 0}
    - {name: Ekeby, km: 4, kind: halt}
    - {name: Berga, km: 8}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 17:00}
        - {at: Ekeby, arr: 17:06, dep: 17:07}
        - {at: Berga, arr: 17:13}
seat: Ekeby/post-keeper
start: dusk
events:
  - {as: Ekeby/post-keeper, idle: 16m}
briefing:
  en: >-
    You keep the halt at Ekeby, and have sat over the ticket accounts until it grew dark. Train 101 is leaving Alby
    and stops here at 17:06. Have the halt ready for its passengers.
  sv: >-
    Du är platsvakt vid hållplatsen Ekeby och har suttit med biljettredovisningen tills det blev mörkt. Tåg 101 går nu
    från Alby och stannar här 17:06. Gör hållplatsen i ordning för de resande.
goals:
  - {when: stopped 101, text: {en: Be ready when 101 stops., sv: Var redo när 101 stannar.}}
keeps: |
  light platform
  until stopped 101
breaks: |
  until stopped 101
  light platform  # only when people are already climbing down in the dark
