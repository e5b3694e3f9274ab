format: 1
title: {en: The express and the local, sv: Snälltåget och lokaltåget}
network:
  speed: 80
  places:
    - {name: Västanå, km: 0}
    - name: Lindhult
      km: 4
      staff: [dispatcher, signalman]
      loop: 200
      siding: no
      exit-signals: yes
      release: word
    - {name: Åkerö, km: 8}
  trains:
    - number: 11
      kind: express
      calls:
        - {at: Västanå, dep: 10:00}
        - {at: Lindhult, pass: 10:04, track: 2}
        - {at: Åkerö, arr: 10:08}
    - number: 54
      calls:
        - {at: Åkerö, dep: 10:09}
        - {at: Lindhult, arr: 10:14, track: 1}
seat: Lindhult/signalman
start: route 11
briefing:
  en: >-
    You are the signalman at Lindhult, on a fast line with more signals than Berga had. There is no station block
    here: the dispatcher calls out his orders, and no lock stops you from clearing too soon. He has been up all night
    with toothache. Express 11 runs through on track 2 without stopping. Then local train 54 ends its run
    on track 1.
  sv: >-
    Du är signalvakt i Lindhult, på en snabb linje med fler signaler än Berga hade. Här finns ingen
    stationsblockering: tågexpeditören ropar ut sina uppdrag, och inget lås hindrar dig att ge kör för tidigt. Han
    har legat vaken med tandvärk. Snälltåg 11 går igenom på spår 2 utan att stanna. Sedan kommer lokaltåg 54, som
    slutar här på spår 1.
events:
  - when: route 11
    say:
      en: >-
        A and B are home signals, which let trains in. C and D are exit signals, which let them out. A through train,
        one that does not stop, needs both its routes locked and both its signals clear.
      sv: >-
        A och B är infartssignaler, som släpper in tåg. C och D är utfartssignaler, som släpper ut dem. Ett
        genomfartståg, som inte stannar, behöver båda sina tågvägar låsta och båda sina signaler i kör.
  - when: announce 11
    after: 15s
    say:
      en: >-
        At 80 km/h the express needs half a kilometre to stop. So a distant signal stands far out, and follows the
        home signal by itself. Its disc ◉ warns "expect stop". No signal may be cleared without an order.
      sv: >-
        I 80 km/h behöver snälltåget en halv kilometer för att stanna. Därför står en försignal långt ute och följer
        infartssignalen av sig själv. Skivan ◉ varnar: ”vänta stopp”. Ingen signal får ställas till kör utan uppdrag.
  - when: release 11
    say:
      en: >-
        For a through train the orders come from the far end backwards: the exit signal, D, before the home signal, A.
        Cleared in that order, they never invite a driver in at full speed towards a signal at stop.
      sv: >-
        För ett genomfartståg kommer uppdragen bortifrån: utfartssignalen D före infartssignalen A. I den ordningen
        lockas aldrig en förare in i full fart mot en signal som visar stopp.
  - when: clear 11 A
    after: 10s
    say:
      en: >-
        With A clear, its distant signal far out on the line has turned its disc edge on: ◉ has become ━, "expect
        clear". The driver sees that long before he sees A, and need not brake.
      sv: >-
        När A visar kör har försignalen långt ute på linjen vänt skivan på kant: ◉ har blivit ━, ”vänta kör”. Det ser
        föraren långt innan han ser A, och han behöver inte bromsa.
  - when: entered 11
    say:
      en: >-
        The engine is past A, but wait. While a signal is clear it holds the points locked. Put each signal back when
        the last carriage is beyond the points at that end, and then unlock its route.
      sv: >-
        Loket är förbi A, men vänta. Så länge en signal visar kör håller den växeln låst. Återställ varje signal när
        sista vagnen är förbi växeln i den änden, och lås sedan upp tågvägen.
  - when: route 54
    say:
      en: >-
        Now the local, from the other end and by the side track. You know the work. The dispatcher is holding his cheek
        and looks far away, so listen to what he really says.
      sv: >-
        Nu lokaltåget, från andra hållet och in på mötesspåret. Du vet hur det går till. Tågexpeditören håller sig om
        kinden och ser frånvarande ut, så lyssna på vad han faktiskt säger.
  # The dispatcher names the wrong route.
  - {when: announce 54, as: Lindhult/dispatcher, idle: 25s}
  - {when: announce 54, after: 20s, as: Lindhult/dispatcher, do: [release b2]}
  - when: release b2
    say:
      en: >-
        Did he say b2? 54 is booked for track 1. One of you has misunderstood, and you may not guess which. Leave the
        signal at stop, type "query 54", and wait for a new order.
      sv: >-
        Sa han b2? 54 ska ju in på spår 1. En av er har missförstått, och du får inte gissa vem. Låt signalen stå i
        stopp, skriv ”ifrågasätt 54” och vänta på ett nytt uppdrag.
  - when: whistle 54
    say:
      en: >-
        A clear signal is a promise, and you take it back only on an order. But if you see danger, throw it to stop at
        once, however near the train is. Then say where the danger is, as in "report track 1".
      sv: >-
        En körsignal är ett löfte, och du återtar den bara på uppdrag. Men ser du en fara ställer du genast signalen
        till stopp, hur nära tåget än är. Tala sedan om var faran finns, till exempel ”anmäl spår 1”.
  - {when: whistle 54, after: 10s, fault: obstacle, thing: track 1, as: Lindhult/signalman}
  - when: mended track 1
    say:
      en: >-
        The track is clear again. The old order is spent, so B needs a new one. Put everything back when 54 is in.
      sv: >-
        Spåret är fritt igen. Det gamla uppdraget är förbrukat, så för B behövs ett nytt. Återställ allt när 54 är
        inne.
goals:
  - {when: restore 11 D, text: {en: Signal the express through., sv: Släpp igenom snälltåget.}}
  - {when: stopped 54, text: {en: Bring 54 safely in on track 1., sv: Ta in 54 oskadat på spår 1.}}
  - {when: throw 2 normal, text: {en: Put everything back behind it., sv: Återställ allt bakom tåget.}}
