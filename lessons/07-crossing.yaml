format: 1
title: {en: One at a time, sv: Ett i taget}
network:
  places:
    - {name: Ulvsta, km: 0}
    - {name: Mossle, km: 4, staff: [dispatcher, signalman], loop: 200, siding: no, exit-signals: yes}
    - {name: Hällby, km: 8}
  trains:
    - number: 61
      calls:
        - {at: Ulvsta, dep: 12:00}
        - {at: Mossle, arr: 12:06, dep: 12:11, track: 1}
        - {at: Hällby, arr: 12:17}
    - number: 362
      kind: goods
      length: 150
      calls:
        - {at: Hällby, dep: 12:00}
        - {at: Mossle, arr: 12:07, dep: 12:10, track: 2}
        - {at: Ulvsta, arr: 12:18}
seat: Mossle/dispatcher
start: 12:01:30
briefing:
  en: >-
    Noon at Mossle, out on the bog. Two trains are heading for each other on the same pair of rails, with only your
    station between them. Passenger train 61 from Ulvsta, with a wedding party aboard, is due first, and you have set
    and inspected its way in to track 1. Goods train 362 from Hällby takes track 2. Cross them, and send both on.
  sv: >-
    Mitt på dagen i Mossle, ute på mossen. Två tåg går mot varandra på samma spår, med bara din station emellan.
    Persontåg 61 från Ulvsta, med ett bröllopsfölje ombord, väntas först, och dess infart till spår 1 har du lagt och
    inspekterat. Godståg 362 från Hällby ska in på spår 2. Låt dem korsa, och skicka båda vidare.
events:
  - {fault: late, train: 61, for: 80s}
  - {fault: object, thing: track 2}
  - at: 12:01:31
    say:
      en: >-
        At a crossing each train comes in where the other will go out, so order only the way in: "route 362 in". 61
        has track 1, by the station house, so that its passengers need not walk in front of the goods train.
      sv: >-
        Vid en korsning kommer varje tåg in där det andra ska ut, så beordra bara infarten: ”tågväg 362 in”. 61 har
        spår 1, närmast stationshuset, så att de resande slipper gå framför godståget.
  - when: route 362
    after: 15s
    say:
      en: >-
        Only one train may come in at a time, and the timetable cannot tell you which will be here first. So get both
        ways in ready, but release neither until a train whistles.
      sv: >-
        Bara ett tåg i taget får gå in, och tidtabellen kan inte tala om vilket som kommer först. Gör därför båda
        infarterna klara, men frige ingen förrän ett tåg visslar.
  - when: whistle 362
    say:
      en: >-
        That is the goods train, and the wedding party is late. Had you cleared for 61, 362 would now be shut out for
        nothing. Take in the one that is here.
      sv: >-
        Det är godståget, och bröllopsföljet är sent. Hade du gett kör för 61 skulle 362 nu vara utestängt i onödan. Ta
        in det som är här.
  - when: whistle 61
    say:
      en: >-
        Now both are near, and the bride's father on the platform begs you to hurry. But a train that brakes badly
        slides out over the far points, into the other's path. The second waits until the first has stopped.
      sv: >-
        Nu är båda nära, och på plattformen ber brudens far dig skynda på. Men ett tåg som bromsar illa glider ut över
        bortre växeln, i vägen för det andra. Det andra får vänta tills det första står stilla.
  - when: cleared
    say:
      en: >-
        One is past the points, so that end is free. Order the other train's way out with its way in, as in "route 61
        both", and inspect anew. The first is not in until it has stopped and you have seen its tail signal.
      sv: >-
        Det ena är förbi växeln, så den änden är ledig. Beordra både in- och utfart för det andra, som i ”tågväg 61
        båda”, och inspektera på nytt. Det första är inte inne förrän det står stilla och du har sett slutsignalen.
  - when: stopped 61
    after: 1s
    say:
      en: >-
        The trains swap sections. Each wants the one that the other came by, so report the one in before you ask "kan"
        for the other. Then each needs its way out inspected and released, and your signal.
      sv: >-
        Tågen byter sträcka med varandra. Vart och ett ska ut där det andra kom, så anmäl det ena in innan du frågar
        ”kan” för det andra. Sedan behöver båda inspekterad och frigiven utfart, och din avgångssignal.
  - {when: lock c2, fault: absent, as: Mossle/signalman}
  - when: lock c2
    after: 3s
    say:
      en: >-
        A fiddler strikes up for the wedding party, and everyone within earshot comes to listen. This is why you look
        for your staff before each departure. Send back anyone who has strayed: "send signalman post".
      sv: >-
        En spelman stämmer upp för bröllopsföljet, och alla i närheten kommer för att lyssna. Därför ser du efter
        personalen före varje avgång. Skicka tillbaka den som har gått ifrån: ”skicka signalvakt post”.
goals:
  - {when: route 362 b2, text: {en: Have the way in set for 362., sv: Låt lägga infarten för 362.}}
  - {when: in 362, text: {en: Take 362 in and report it., sv: Ta emot 362 och anmäl det in.}}
  - {when: in 61, text: {en: Take 61 in and report it., sv: Ta emot 61 och anmäl det in.}}
  - {when: ut 362, text: {en: Send 362 on to Ulvsta., sv: Skicka 362 till Ulvsta.}}
  - {when: ut 61, text: {en: Send 61 on to Hällby., sv: Skicka 61 till Hällby.}}
  - {when: sign 61, text: {en: Sign the register., sv: Signera tåganmälningsboken.}}
