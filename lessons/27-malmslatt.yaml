format: 1
title: {en: After Malmslätt 1912, sv: Efter Malmslätt 1912}
network:
  speed: 65
  places:
    - {name: Västanå, km: 0, siding: no}
    - name: Malmslätt
      km: 3
      gradient: 10
      staff: [dispatcher, signalman]
      release: word
      exit-signals: yes
      loop: 200
      siding: no
      signals: [{name: B, distance: 120}]
    - {name: Östanå, km: 8, siding: no}
  trains:
    - number: 751
      length: 180
      calls:
        - {at: Västanå, dep: 05:20}
        - {at: Malmslätt, arr: 05:24, dep: 05:27, track: 1}
        - {at: Östanå, arr: 05:34}
    - number: 12
      kind: express
      calls:
        - {at: Östanå, dep: 05:21}
        - {at: Malmslätt, pass: 05:26, track: 2}
        - {at: Västanå, arr: 05:29}
seat: Malmslätt/signalman
start: route 751
briefing:
  en: >-
    You are the signalman at Malmslätt. Passenger train 751 is to stand on track 1 while express 12 comes through from
    the other direction. This frame has no station block: the dispatcher's orders come by word of mouth, and you can
    put back any lever yourself. The two train numbers are real. The frame, the track plan, the times, the
    neighbouring stations and all that is said are invented.
  sv: >-
    Du är signalvakt i Malmslätt. Persontåg 751 ska stå på spår 1 medan snälltåg 12 går igenom från andra hållet. Här
    finns ingen stationsblockering: tågexpeditören ger sina order muntligen, och du kan själv lägga tillbaka varje
    hävstång. De två tågnumren är verkliga. Ställverket, spårplanen, tiderna, grannstationerna och allt som sägs är
    påhittat.
events:
  - {fault: late, train: 12, for: 3m}
  - when: route 751
    after: 1s
    say:
      en: >-
        With a station block, only the dispatcher or the train can free a locked route. Here nothing holds it once its
        signal is back at stop. The last lock on this frame is you.
      sv: >-
        Med stationsblockering kan bara tågexpeditören eller tåget utlösa en låst tågväg. Här håller ingenting den när
        signalen väl står i stopp. Det sista låset i det här ställverket är du.
  - when: release 751
    say:
      en: >-
        This is what an order sounds like: it names the route, and it is meant for you. Keep that in mind, for much
        else gets shouted across a station yard.
      sv: >-
        Så låter en order: den nämner tågvägen, och den är riktad till dig. Lägg det på minnet, för det ropas mycket
        annat över en bangård.
  - when: guard-ready 751
    after: 30s
    say:
      en: >-
        12 is late, and 751 is ready. Its guard comes over, watch in hand: "They will let us go first, you'll see. Be
        quick about it when he calls, we have a connection to catch."
      sv: >-
        12 är sent och 751 är färdigt. Tågbefälhavaren kommer fram med klockan i hand: ”Vi får nog gå först, ska du se.
        Raska på när han ropar, vi har en anslutning att passa.”
  # By now 12 is too near to stop short of 751, and is still some twenty seconds from points 2.
  - when: whistle 12 40
    after: 65s
    say:
      en: >-
        The dispatcher calls through the roar of 751's safety valve: "… 751 … out …!" The guard waves: "There, that's
        us!" For that, B must go back, b2 be unlocked and points 2 thrown. What did you really hear?
      sv: >-
        Tågexpeditören ropar genom dånet från 751:s säkerhetsventil: ”… 751 … ut …!” Tågbefälhavaren vinkar: ”Där hör
        du, det är vi!” Då måste B återställas, b2 låsas upp och växel 2 läggas om. Vad hörde du egentligen?
  - when: passed 12
    say:
      en: >-
        12 goes by, a few metres from the carriages of 751. The steam dies down, and the dispatcher says it again:
        "751 goes out after the express." His order for its route is still to come.
      sv: >-
        12 går förbi, några meter från vagnarna i 751. Ångan tystnar, och tågexpeditören säger det en gång till: ”751
        går ut efter snälltåget.” Ordern om den tågvägen har du ännu inte fått.
  - when: departed 751
    say: &what-happened
      en: >-
        In the real accident of 1912, after a misunderstanding with the dispatcher, the signalman undid the route for
        12 and set the exit for 751. The trains collided, and 22 died. See D.R. § 46 pt 11.
      sv: >-
        Vid den verkliga olyckan 1912 tog signalvakten, efter ett missförstånd med tågexpeditören, tillbaka tågvägen
        för 12 och lade utfarten för 751. Tågen kolliderade och 22 omkom. Se D.R. § 46 pt 11.
  - {when: accident, say: *what-happened}
goals:
  - {when: stopped 751, text: {en: Signal 751 in on track 1., sv: Släpp in 751 på spår 1.}}
  - {when: passed 12, text: {en: Get 12 safely through., sv: Få 12 välbehållet igenom.}}
  - {when: unlock c2, text: {en: Put its levers back behind it., sv: Lägg tillbaka hävstängerna bakom det.}}
  - {when: left 751, text: {en: Signal 751 out., sv: Släpp ut 751.}}
keeps: |
  # 751 in
  throw 1 reverse
  lock a1
  until route 12 b2
  lock b2
  until release 751 a1
  clear A
  until cleared 751
  restore A
  unlock a1
  throw 1 normal

  # 12 through, whatever is shouted meanwhile
  until route 12 c2
  lock c2
  until release 12 c2
  clear C
  until release 12 b2
  clear B
  until cleared 12
  restore B
  unlock b2
  until left 12
  restore C
  unlock c2

  # 751 out, on a proper order
  until route 751 d1
  throw 2 reverse
  lock d1
  until release 751 d1
  clear D
  until left 751
  restore D
  unlock d1
  throw 2 normal
breaks: |
  throw 1 reverse
  lock a1
  until route 12 b2
  lock b2
  until release 751 a1
  clear A
  until cleared 751
  restore A
  unlock a1
  throw 1 normal
  until route 12 c2
  lock c2
  until release 12 c2
  clear C
  until release 12 b2
  clear B
  wait 55s

  # Half a sentence is taken for an order, the moment that it is heard
  restore B
  unlock b2
  throw 2 reverse
  lock d1
