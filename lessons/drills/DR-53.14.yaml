format: 1
rule: DR-53.14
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
        - {at: Berga, arr: 08:07, dep: 08:09}
        - {at: Dala, arr: 08:16}
seat: Berga/dispatcher
start: release 101
briefing:
  en: >-
    You are the dispatcher at Berga. Train 101 from Alby is booked to stop here, and you have just given the signalman
    leave to clear the home signal for it. Receive it at the platform, see that all of it has come, and report it in.
  sv: >-
    Du är tågexpeditör i Berga. Tåg 101 från Alby har uppehåll här, och du har just gett signalvakten lov att ställa
    infartssignalen till kör. Ta emot tåget vid plattformen, se att hela kommer med och anmäl det in.
goals:
  - {when: stopped 101, text: {en: Bring 101 to a stand at the platform., sv: Få 101 att stanna vid plattformen.}}
  - {when: in 101, text: {en: Report 101 in., sv: Anmäl 101 in.}}
keeps: |
  stop 101
  watch 101
  until stopped 101
  in 101
breaks: |
  watch 101
  until stopped 101  # the driver is left to guess where
  in 101
