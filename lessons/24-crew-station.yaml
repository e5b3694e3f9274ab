format: 1
title: {en: Three pairs of eyes, sv: Tre par ögon}
chapter: {en: Working together, sv: I lag}
network:
  places:
    - {name: Åkerby, km: 0}
    - {name: Tallhed, km: 4, tracks: 3, loop: 150, siding: no}
    - {name: Vikmon, km: 8}
  trains:
    - number: 12
      length: 90
      calls:
        - {at: Vikmon, dep: 12:00}
        - {at: Tallhed, arr: 12:06, dep: 12:14, track: 1}
        - {at: Åkerby, arr: 12:20}
    - number: 11
      length: 90
      calls:
        - {at: Åkerby, dep: 12:06}
        - {at: Tallhed, arr: 12:12, dep: 12:17, track: 2}
        - {at: Vikmon, arr: 12:23}
seat: Tallhed/dispatcher
crew: [Tallhed/signalman, Tallhed/pointsman]
duties: full
start: route 12
briefing:
  en: >-
    Three of you work Tallhed. The dispatcher decides and inspects, the signalman has the frame, and the pointsman
    throws the hand points at the Vikmon end. Two trains are to cross here: 12 from Vikmon, whose way in to track 1
    has just been ordered, and 11 from Åkerby on track 2. Each of you will see things that the others cannot, and they
    know only what you tell them. If something is wrong, report it at once.
  sv: >-
    Ni är tre i Tallhed. Tågexpeditören bestämmer och inspekterar, signalvakten sköter ställverket och växelvakten
    lägger handväxlarna i änden mot Vikmon. Två tåg ska korsa här: 12 från Vikmon, vars infart till spår 1 just har
    beordrats, och 11 från Åkerby på spår 2. Var och en av er ser sådant som de andra inte ser, och de vet bara det ni
    berättar. Är något fel, så anmäl det genast.
events:
  - when: route 12
    after: 1s
    to: Tallhed/dispatcher
    say:
      en: >-
        Inspect while the other two set the route. If either of them speaks up today, stop and listen.
      sv: >-
        Inspektera medan de andra två lägger tågvägen. Säger någon av dem till i dag, så stanna upp och lyssna.
  - when: route 12
    after: 1s
    to: Tallhed/signalman
    say:
      en: >-
        Lock b1 on the pointsman's word, and clear B on the dispatcher's release.
      sv: >-
        Lås b1 på växelvaktens besked, och ge kör i B när tågexpeditören friger.
  - when: route 12
    after: 1s
    to: Tallhed/pointsman
    say:
      en: >-
        The others wait for you. Lay your points for track 1, report them, and stay.
      sv: >-
        De andra väntar på dig. Lägg växlarna för spår 1, anmäl dem och stå kvar.
  - when: stopped 12
    to: Tallhed/signalman
    say:
      en: >-
        12 now hides track 2 from the dispatcher. From the frame you can see behind it, where a carter is stacking
        timber rather high.
      sv: >-
        Nu skymmer 12 spår 2 för tågexpeditören. Från ställverket ser du in bakom tåget, där en körkarl staplar timmer
        i högsta laget.
  - when: entered 12
    to: Tallhed/pointsman
    say:
      en: >-
        Hands off while 12 runs in: your points are held until the signalman unlocks the route. Next they are wanted
        for 11's way out. You alone handle them, so notice how they feel.
      sv: >-
        Rör inget medan 12 går in: dina växlar är låsta tills signalvakten låser upp tågvägen. Sedan behövs de till
        utfarten för 11. Bara du tar i dem, så lägg märke till hur de känns.
  - {when: release 11, fault: obstacle, thing: track 2, as: Tallhed/signalman}
  - when: noticed obstacle
    to: Tallhed/signalman
    say:
      en: >-
        There goes the stack, right across track 2, just as you are ordered to clear! The frame would let you. But the
        dispatcher does not know what you know: leave A at stop, and tell him.
      sv: >-
        Där rasade traven, tvärs över spår 2, just som du får uppdrag att ge kör! Ställverket hindrar dig inte. Men
        tågexpeditören vet inte det du vet: låt A stå i stopp och säg till.
  - when: report track 2
    to: Tallhed/dispatcher
    say:
      en: >-
        Your inspection was right when you made it, and now it is worth nothing. The signalman saw what you could not.
        Take back your release with "free a2", and keep 11 outside until the track is clear.
      sv: >-
        Din inspektion stämde när du gjorde den, men nu är den inget värd. Signalvakten såg det du inte kunde se.
        Återta frigivningen med ”utlös a2” och håll 11 utanför tills spåret är röjt.
  - {fault: cracked, thing: points 3}
  - when: fault-found
    to: Tallhed/pointsman
    say:
      en: >-
        That did not feel right: the points are cracked. They still move and lock, so nothing shows on the frame, and
        11 would take them at full speed. Only you know: "report 3".
      sv: >-
        Det där kändes inte rätt: växeln har en spricka. Den går ännu att lägga och låsa, så inget syns på
        ställverket, och 11 skulle gå över den med full fart. Bara du vet det: ”anmäl 3”.
  - when: report 3
    to: Tallhed/dispatcher
    say:
      en: >-
        Now you are the one who knows, and two more must hear of it. The driver of 11 needs a written order to go
        slowly over those points, on form L. The controller must be told, so that he sends the fitter.
      sv: >-
        Nu är det du som vet, och två till måste få höra det. Föraren på 11 ska ha skriftlig order att gå sakta över
        växeln, på blankett L. Tågledaren ska ha besked, så att han skickar reparatören.
goals:
  - {when: ready 12, text: {en: Report the hand points right for 12., sv: Anmäl handväxlarna lagda för 12.}}
  - {when: in 12, text: {en: Bring 12 in., sv: Ta in 12.}}
  - {when: stopped 11, text: {en: Bring 11 safely in to cross it., sv: Ta in 11 välbehållet till korsningen.}}
  - {when: ut 12, text: {en: Send 12 on to Åkerby., sv: Skicka 12 till Åkerby.}}
  - {when: ready 11, text: {en: Report the hand points right for 11., sv: Anmäl handväxlarna lagda för 11.}}
  - {when: left 11, text: {en: Send 11 on to Vikmon., sv: Skicka 11 till Vikmon.}}
