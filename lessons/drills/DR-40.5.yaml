format: 1
rule: DR-40.5
network:
  speed: 60
  places:
    - {name: Alby, km: 0, double: yes, line-block: yes, staff: [dispatcher], siding: no}
    - {name: Berga, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07}
seat: Alby/dispatcher
start: restored
events:
  - {when: clear B, fault: late, train: 101, for: 3m}
  - {when: clear B, as: Alby/dispatcher, do: [restore B]}
briefing:
  en: >-
    You work Alby alone, and the double track to Berga has line block. You had cleared exit signal B for train 101
    when its driver reported engine trouble, so you put the signal back. The block now holds B locked for a train that
    never left. Get it free again while the engine is seen to.
  sv: >-
    Du sköter Alby ensam, och dubbelspåret mot Berga har linjeblockering. Du hade ställt utfartssignal B till kör för
    tåg 101 när föraren anmälde fel på loket, så du återställde signalen. Nu håller blockeringen B spärrad för ett tåg
    som aldrig gick. Få loss signalen medan loket ses över.
goals:
  - {when: reset, text: {en: Reset the line block., sv: Återställ linjeblockeringen.}}
keeps: |
  empty Berga
  until got-empty
  reset Berga
breaks: |
  reset Berga  # sure of it himself, without asking Berga
