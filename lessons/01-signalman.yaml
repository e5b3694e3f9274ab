format: 1
title: {en: Your first signal, sv: Din första signal}
chapter: {en: The first day, sv: Första dagen}
network:
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 2.5, staff: [dispatcher, signalman], siding: no}
    - {name: Dala, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:04, dep: 08:05, track: 2}
        - {at: Dala, arr: 08:09}
    - number: 102
      calls:
        - {at: Dala, dep: 08:11}
        - {at: Berga, arr: 08:15, dep: 08:16, track: 1}
        - {at: Alby, arr: 08:20}
seat: Berga/signalman
start: 07:59:37
briefing:
  en: >-
    It is your first morning as signalman at Berga. A train cannot steer: movable rails, called points, do that for
    it. It needs hundreds of metres to stop, so the driver trusts you to set its way and to signal only when that way
    is safe. The dispatcher decides, and you work the levers. "D.R." beside a step is the rulebook, Driftreglementet.
    Two trains are due: 101 from Alby, then 102 from Dala.
  sv: >-
    Det är din första morgon som signalvakt i Berga. Ett tåg kan inte styra: det gör växlarna, som är rörliga räler.
    Det behöver flera hundra meter för att stanna, så föraren litar på att du lägger vägen rätt och ger kör först när
    den är säker. Tågexpeditören bestämmer och du sköter vevapparaten. ”D.R.” vid ett steg är regelboken,
    driftreglementet. Två tåg väntas: 101 från Alby och sedan 102 från Dala.
events:
  # The route is ordered late, so that the first train is moving as soon as it is locked.
  - {at: 07:58:20, as: Berga/dispatcher, idle: 80s}
  - when: route 101
    say:
      en: >-
        A route is a train's way through the station: a2 leads in to track 2, and d2 out. Its lever locks the points,
        where the track forks. Click lever a2 in the crank frame and choose Lock, or type "lock a2". Then "lock d2".
      sv: >-
        En tågväg är tågets väg genom stationen: a2 leder in till spår 2, och d2 ut. Dess hävstång låser växlarna, där
        spåret delar sig. Klicka på a2 i vevapparaten och välj Lås, eller skriv ”lås a2”. Sedan ”lås d2”.
  - when: announce 101
    after: 30s
    say:
      en: >-
        Look at signal A. A level wing means stop. You clear it for one train at a time, only on the dispatcher's
        order. A red ● by a route lever means that he has not given it. While you wait, you can skip ahead.
      sv: >-
        Titta på signal A. En vågrät vinge betyder stopp. Du ger kör för ett tåg i taget, bara på tågexpeditörens
        uppdrag. Ett rött ● vid en hävstång betyder att han inte har gett det. Du kan spola fram medan du väntar.
  - when: release 101
    say:
      en: >-
        That long whistle means "train coming". The dispatcher answers with the station block, an electric lock on
        your signal that only he can release. The ● at a2 turns to ○: your order. Click A, or type "clear A".
      sv: >-
        Den långa visslingen betyder ”tåget kommer”. Tågexpeditören svarar med stationsblockeringen, ett elektriskt
        lås på din signal som bara han kan frige. ● vid a2 blir ○: ditt uppdrag. Klicka på A, eller skriv ”kör A”.
  - when: clear 101
    after: 20s
    say:
      en: >-
        One raised wing tells the driver: come in, straight ahead. Leave it up until the whole train is past the
        points. Hand signals go by number: the dispatcher's 46 c shows the driver where to stop.
      sv: >-
        En höjd vinge säger till föraren: kom in, rakt fram. Låt den stå kvar tills hela tåget är förbi växeln.
        Handsignaler har nummer: tågexpeditörens 46 c visar föraren var han ska stanna.
  - when: cleared 101
    say:
      en: >-
        101 is in. A signal left clear would invite the next train in behind it, so put it back to stop: "restore A".
        Then undo the rest: "unlock a2" now, and d2 when the train has left.
      sv: >-
        101 är inne. En kvarglömd körsignal bjuder in nästa tåg rakt bakom det, så ställ den till stopp: ”återställ
        A”. Lägg sedan tillbaka resten: ”lås upp a2” nu, och d2 när tåget har gått.
  - when: route 102
    say:
      en: >-
        102 takes the side track, from the other end. Points that lie normal (+) lead straight on, and reverse (−)
        turns a train aside. Routes b1 and c1 lock only after "throw 1 reverse" and "throw 2 reverse".
      sv: >-
        102 kommer från andra hållet och ska in på mötesspåret. En växel i normalläge (+) leder rakt fram, en omlagd
        (−) åt sidan. Tågvägarna b1 och c1 går att låsa först efter ”lägg 1 omlagd” och ”lägg 2 omlagd”.
  # The dispatcher is called away, so that the whistle comes well before the order.
  - {when: whistle 102, as: Berga/dispatcher, idle: 40s}
  - when: whistle 102
    say:
      en: >-
        102 whistles, but the dispatcher is busy with a passenger. A whistle is no order: he may know of a danger that
        you cannot see. Wait for his release, even if the train has to stop.
      sv: >-
        102 visslar, men tågexpeditören är upptagen med en resande. En vissling är inget uppdrag: han kan känna till
        en fara som du inte ser. Vänta på frigivningen, även om tåget måste stanna.
  - when: clear 102
    after: 5s
    say:
      en: >-
        Two wings this time: come in slowly, you will be turned onto a side track. You did not have to choose. The
        frame links each signal to its routes, so that it cannot lie. That is called interlocking.
      sv: >-
        Två vingar den här gången: kör in sakta, du ska in på ett mötesspår. Du behövde inte välja. Vevapparaten
        kopplar ihop signalen med tågvägarna, så att den inte kan ljuga. Det kallas förregling.
  - when: cleared 102
    say:
      en: >-
        Now tidy up behind the train: signal, then route lever, then points ("throw 2 normal"). Points go back to
        normal as soon as no train needs them, since that is how the next person expects to find them.
      sv: >-
        Återställ nu bakom tåget: först signalen, så tågvägen och sist växeln (”lägg 2 normal”). En växel läggs
        tillbaka så snart inget tåg behöver den omlagd, för nästa person räknar med att den ligger i normalläge.
goals:
  - {when: clear 101, text: {en: Signal 101 in on the main track., sv: Släpp in 101 på huvudspåret.}}
  - {when: restored 101, text: {en: Put the signal back to stop behind it., sv: Återställ signalen bakom tåget.}}
  - {when: clear 102, text: {en: Signal 102 in on the side track., sv: Släpp in 102 på mötesspåret.}}
  - {when: left 102, text: {en: See 102 safely on its way., sv: Se 102 lämna stationen.}}
keeps: |
  # 101, straight through on the main track
  until route 101
  lock a2
  lock d2
  until release 101
  clear A
  until cleared 101
  restore A
  unlock a2
  until left 101
  unlock d2

  # 102, by the side track
  until route 102
  throw 1 reverse
  throw 2 reverse
  lock b1
  lock c1
  until release 102  # not the whistle
  clear B
  until cleared 102
  restore B
  unlock b1
  throw 2 normal
  until left 102
  unlock c1
  throw 1 normal
