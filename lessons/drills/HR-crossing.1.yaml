format: 1
rule: HR-crossing.1
network:
  speed: 60
  crossing-norms: 1955
  places:
    - {name: Alby, km: 0}
    - {name: Tingsvägen, km: 4, kind: level-crossing}
    - {name: Berga, km: 8}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:10}
seat: Tingsvägen/crossing-keeper
start: 08:02
events:
  - {fault: cart}
briefing:
  en: >-
    You keep the level crossing at Tingsvägen. It has a crossing signal by the norms of 1955, which shows the driver
    red until your barriers are down. The road is open and busy, and train 101 left Alby two minutes ago; you will
    hear it whistle. Let it by without making it brake. Ring the bell before the barriers move.
  sv: >-
    Du är vägvakt vid Tingsvägen. Här finns en vägkorsningssignal enligt 1955 års normer, som visar rött mot föraren
    tills bommarna är fällda. Vägen är öppen och livligt trafikerad, och tåg 101 gick från Alby för två minuter sedan;
    du kommer att höra det vissla. Låt det passera utan att behöva bromsa. Ring i klockan innan bommarna fälls.
goals:
  - {when: passed 101, text: {en: See 101 safely over the road., sv: Få 101 säkert över vägen.}}
keeps: |
  until whistle 101
  ring
  wait 15s
  shut
breaks: |
  until in-sight 101  # letting carts across for as long as he can
  ring
  wait 15s
  shut
