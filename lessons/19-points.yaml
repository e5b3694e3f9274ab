format: 1
title: {en: Frost in the points, sv: Frost i växlarna}
network:
  places:
    - {name: Kolbäcken, km: 0}
    - name: Tjälnäs
      km: 5
      loop: 180
      siding: no
      points: [{name: 2, worked: hand, lock: padlock}]
    - {name: Älvsund, km: 8}
  trains:
    - number: 62
      calls:
        - {at: Älvsund, dep: 06:30}
        - {at: Tjälnäs, arr: 06:35, dep: 06:37, track: 2}
        - {at: Kolbäcken, arr: 06:44}
    - number: 64
      calls:
        - {at: Älvsund, dep: 06:47}
        - {at: Tjälnäs, arr: 06:52, track: 1}
seat: Tjälnäs/dispatcher
duties: full
start: 06:26:55
briefing:
  en: >-
    It was thirty below at Tjälnäs last night, and cold is hard on iron. Points 1 are worked and bolted from the
    frame. Points 2, towards Älvsund, are thrown by hand and have only a padlock. Two workmen's trains come from that
    side: 62 goes on to Kolbäcken, and 64 ends here. You have granted 62 the line, and it is time to order its route.
  sv: >-
    Det var trettio grader kallt i Tjälnäs i natt, och köld tar hårt på järn. Växel 1 läggs om och förreglas från
    ställverket. Växel 2, mot Älvsund, läggs om för hand och har bara hänglås. Därifrån kommer två arbetartåg: 62 ska
    vidare till Kolbäcken och 64 slutar här. Du har gett klart för 62, och det är dags att beordra tågvägen.
events:
  - {fault: tongue, thing: 2}
  - {fault: bolt, thing: 1}
  - {when: stopped 62, fault: cracked, thing: 2}
  - when: out-of-order 1
    say:
      en: >-
        Points 1 lie right, but the bolt that holds them will not go home. Keep that in mind for when 62 leaves over
        them. First comes the way in, and the frame can tell you nothing about points 2.
      sv: >-
        Växel 1 ligger rätt, men låsregeln som ska hålla fast den går inte i. Kom ihåg det tills 62 ska ut över den.
        Först gäller det infarten, och om växel 2 kan ställverket inte säga dig något.
  - when: saw 2 tongue
    say:
      en: >-
        Ice keeps the tongue, the movable rail, a finger's width open. From a few steps away the points look right,
        but a wheel could slip into the gap and take the wrong track. This one you can mend yourself.
      sv: >-
        Is håller tungan, den rörliga rälen, en fingerbredd öppen. På några stegs håll ser växeln rätt ut, men ett
        hjul kan gå in i glipan och ta fel spår. Det här felet kan du åtgärda själv.
  - when: stopped 62
    say:
      en: >-
        62 is to leave over points 1. Unbolted points will bear a train, but only slowly, and the driver cannot see
        that they are unbolted. He needs it in writing: a caution order, on form L.
      sv: >-
        62 ska ut över växel 1. En oförreglad växel går att köra över, men bara sakta, och föraren kan inte se att den
        är oförreglad. Han ska ha det skriftligt: en varsamhetsorder på blankett L.
  - when: ut 62
    after: 10s
    say:
      en: >-
        One fault mended and one worked round. 64 takes track 1, so points 2 must be thrown for the first time today.
        On a morning like this, order the route in good time.
      sv: >-
        Ett fel är avhjälpt och ett har du klarat dig runt. 64 ska in på spår 1, så växel 2 måste läggas om för första
        gången i dag. En sådan här morgon är det klokt att beordra tågvägen i god tid.
  - when: out-of-order 2
    say:
      en: >-
        A crack is beyond you: "notify controller", who sends the fitter. 64 must crawl over it, so have Älvsund give
        it an order: "request 64 slow". If it has left, hold it at B and hand it your own.
      sv: >-
        En spricka rår du inte på: ”meddela tågledare”, så kommer reparatören. 64 måste krypa över den, så låt Älvsund
        ge det order: ”begär 64 sakta”. Har tåget gått får du hålla det vid B och lämna ordern själv.
goals:
  - {when: announce 62, text: {en: Make the route safe for 62., sv: Gör tågvägen säker för 62.}}
  - {when: ut 62, text: {en: Take 62 in and send it on., sv: Ta emot 62 och skicka det vidare.}}
  - {when: in 64, text: {en: Take 64 in and report it., sv: Ta emot 64 och anmäl det in.}}
