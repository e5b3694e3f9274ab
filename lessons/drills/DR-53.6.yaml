format: 1
rule: DR-53.6
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, staff: [dispatcher], siding: no}
    - {name: Dala, km: 10}
  trains:
    - number: 11
      kind: express
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, pass: 08:07, track: 2}
        - {at: Dala, arr: 08:13}
    - number: 102
      calls:
        - {at: Dala, dep: 07:56}
        - {at: Berga, arr: 08:03, dep: 08:10, track: 1}
        - {at: Alby, arr: 08:17}
seat: Berga/dispatcher
start: whistle 11 44
events:
  - {at: 07:53, fault: late, train: 102, for: 8m}
briefing:
  en: >-
    You work Berga alone. Express 11 is booked to run through and cross 102 here, but 102 is late and still out on the
    line from Dala. You have held the express outside, shown it signal 46 b and just cleared signal A. Its driver
    whistles two short blasts: answer him.
  sv: >-
    Du sköter Berga ensam. Snälltåg 11 ska gå igenom och korsa 102 här, men 102 är sent och ännu ute på linjen från
    Dala. Du har hållit snälltåget utanför, visat signal 46 b och just ställt signal A till kör. Föraren ger två korta
    ljud med visslan: svara honom.
goals:
  - {when: stopped 11, text: {en: Stop 11 at the platform., sv: Stoppa 11 vid plattformen.}}
keeps: |
  show 46a 11
  watch 11
breaks: |
  show 48 11  # out of habit: 102 is usually in by now
  watch 11
