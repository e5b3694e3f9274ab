format: 1
title: {en: Market day, sv: Marknadsdag}
chapter: {en: More railway, sv: Mer järnväg}
network:
  places:
    - {name: Hedsta, km: 0, double: yes}
    - {name: Kvarnvägen, km: 3, kind: level-crossing}
    - {name: Tollered, km: 6}
  trains:
    - number: 31
      calls:
        - {at: Hedsta, dep: 09:00}
        - {at: Tollered, arr: 09:07}
    - number: 32
      calls:
        - {at: Tollered, dep: 09:07}
        - {at: Hedsta, arr: 09:14}
    - number: 701
      kind: goods
      calls:
        - {at: Hedsta, dep: 09:08}
        - {at: Tollered, arr: 09:17}
    - number: 34
      calls:
        - {at: Tollered, dep: 09:16}
        - {at: Hedsta, arr: 09:23}
seat: Kvarnvägen/crossing-keeper
duties: full
start: 09:01:18
briefing:
  en: >-
    You are the crossing keeper at Kvarnvägen, where the road to market crosses the railway on the level. You have a
    bell and two barriers, and no main signal to hold a train with. The line has two tracks, one for each direction,
    so trains can come from both sides at once. Four are due. Close the road for each, and keep the farmers waiting no
    longer than you must. (These duties are reconstructed.)
  sv: >-
    Du är vägvakt vid Kvarnvägen, där vägen till marknaden korsar järnvägen. Du har en ringklocka och två bommar, men
    ingen huvudsignal att hålla ett tåg med. Banan har två spår, ett för varje riktning, så tåg kan komma från båda
    hållen samtidigt. Fyra väntas. Stäng vägen för vart och ett, och låt inte bönderna vänta längre än nödvändigt.
    (Vägvaktens plikter är rekonstruerade.)
events:
  - {fault: cart}
  - when: whistle 31
    say:
      en: >-
        31 whistles: you have about a minute to get the road closed. Bell first: "ring". A horse cannot be hurried, so
        let it ring for 15 seconds before you lower the barriers with "shut".
      sv: >-
        31 visslar: du har ungefär en minut på dig att få vägen stängd. Börja med ringklockan: ”ring”. En häst går
        inte att skynda på, så låt det ringa i 15 sekunder innan du fäller bommarna med ”fäll”.
  - when: barrier-down
    say:
      en: >-
        The road is closed, and now you watch it. If a cart or a cow ever gets onto the rails with a train close, the
        waved stop signal, 46 a, is all that you have. Meanwhile you can skip ahead.
      sv: >-
        Vägen är stängd, och nu håller du uppsikt över den. Kommer en kärra eller en ko ut på spåret när tåget är nära
        har du bara stoppsignal 46 a att vifta med. Under tiden kan du spola fram.
  - when: in-sight 31
    say:
      en: >-
        Only now, 600 metres off, can the driver see the crossing. If he found it open he could barely stop. That is
        why you go by the whistle, and never wait until you see the train.
      sv: >-
        Först nu, på 600 meters håll, ser föraren övergången. Vore den öppen skulle han knappt hinna stanna. Därför
        går du efter visslingen och väntar aldrig tills du ser tåget.
  - when: passed 31
    say:
      en: >-
        Open the road with "lift" once the last carriage is past, unless another train is near. People who are kept
        waiting for nothing soon learn to slip round the barriers.
      sv: >-
        Öppna vägen med ”lyft” när sista vagnen är förbi, om inget annat tåg är nära. Den som får vänta i onödan lär
        sig snart att smita förbi bommarna.
  - when: got-in 31
    say:
      en: >-
        You overhear the stations' reports. "Ut" warns you that a train is on its way, a minute or two before its
        whistle. It is a warning and no more: the road can stay open until you hear the train.
      sv: >-
        Du hör stationernas anmälningar. ”Ut” varskor dig om att ett tåg är på väg, en eller ett par minuter före
        visslingen. Det är bara en förvarning: vägen kan vara öppen tills du hör tåget.
  - when: got-ut 32
    say:
      en: >-
        32 has left Tollered, and the road is filling with carts. This one is yours. Listen for whistles the whole
        time, also when the barriers are down.
      sv: >-
        32 har gått från Tollered, och vägen fylls av skjutsar. Det här tåget klarar du själv. Lyssna efter visslingar
        hela tiden, även när bommarna är fällda.
  - {when: whistle 32, fault: cart}
  - when: passed 32
    say:
      en: >-
        "There it goes! Open up, my piglets will miss the market!" The farmer has seen one train, and one is all that
        he expects. How many whistles have you heard?
      sv: >-
        ”Där gick det! Öppna nu, grisarna ska till torget!” Bonden har sett ett tåg och väntar sig inte fler. Hur
        många visslingar har du hört?
  - when: passed 701
    say:
      en: >-
        That is the train he would have driven out in front of. On double track, the dangerous train is the second
        one. The farmer has gone very quiet.
      sv: >-
        Det var det tåget han hade kört ut framför. På dubbelspår är det andra tåget det farliga. Bonden har blivit
        alldeles tyst.
  # The barriers are dropped a little before the whistle, which leaves a beginner time to begin again.
  - {when: got-ut 34, after: 44s, fault: cart}
  - {when: got-ut 34, after: 45s, as: Kvarnvägen/crossing-keeper, do: [shut quickly]}
  - when: cart
    say:
      en: >-
        A lad from the track gang meant to help, and dropped the barriers with no bell. A hay cart is shut in on the
        rails, and 34 is on its way! Let the cart out. Then close the road again, the proper way.
      sv: >-
        En pojke ur banlaget ville hjälpa till och släppte ned bommarna utan att ringa. Ett hölass är instängt på
        spåret, och 34 är på väg! Släpp ut lasset. Stäng sedan vägen igen, på rätt sätt.
  - when: passed 34
    say:
      en: >-
        That is what the bell is for. The lad thinks that you might as well leave the road closed until the next
        train. But none has even left, and the queue reaches the mill.
      sv: >-
        Det är därför man ringer. Pojken tycker att vägen lika gärna kan vara stängd till nästa tåg. Men det har inte
        ens gått än, och kön når ända till kvarnen.
goals:
  - {when: passed 31, text: {en: Close the road for 31., sv: Stäng vägen för 31.}}
  - {when: passed 701, text: {en: See 32 and goods train 701 safely by., sv: Få 32 och godståg 701 säkert förbi.}}
  - {when: cleared 34, text: {en: "See 34 safely by, and open the road.", sv: Få 34 säkert förbi och öppna vägen.}}
