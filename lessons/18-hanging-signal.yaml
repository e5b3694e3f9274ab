format: 1
title: {en: A signal that lies, sv: En signal som ljuger}
network:
  speed: 70
  places:
    - {name: Granhult, km: 0}
    - name: Myråsen
      km: 3.5
      staff: [dispatcher, signalman]
      loop: 150
      siding: no
      signals: [{name: A, distance: 80}]
    - {name: Tolvsbo, km: 7}
  trains:
    - number: 311
      kind: goods
      length: 90
      calls:
        - {at: Granhult, dep: 15:00}
        - {at: Myråsen, arr: 15:06, dep: 16:10, track: 1}
        - {at: Tolvsbo, arr: 16:16}
    - number: 25
      calls:
        - {at: Granhult, dep: 15:12}
        - {at: Myråsen, arr: 15:18, track: 2}
    - number: 26
      calls:
        - {at: Tolvsbo, dep: 15:22}
        - {at: Myråsen, arr: 15:27, track: 2}
seat: Myråsen/dispatcher
duties: full
start: whistle 311
briefing:
  en: >-
    Sleet has been falling on Myråsen since noon, and now it is freezing. It is market day, and three trains are due:
    from Granhult goods train 311, which stays for an hour, and passenger train 25, then 26 from Tolvsbo. Those two
    end here. You have a signalman at the frame. The route for 311 is inspected and announced, and there is its
    whistle.
  sv: >-
    Det har fallit snöblandat regn över Myråsen sedan middagstid, och nu fryser det på. Det är marknad, och tre tåg
    väntas: från Granhult godståg 311, som blir stående en timme, och persontåg 25, sedan 26 från Tolvsbo. De två
    slutar här. Du har en signalvakt vid ställverket. Tågvägen för 311 är inspekterad och tillkännagiven, och där hörs
    visslingen.
events:
  - {fault: stuck, thing: A}
  - {fault: distant, thing: B}
  - when: out-of-order A
    say:
      en: >-
        A has frozen at clear, and invites the next train in on top of 311. Send a man up the line at once with a stop
        board, and caps that bang under the wheels in case the driver misses it: "protect A detonators".
      sv: >-
        A har frusit fast i kör och bjuder in nästa tåg rakt på 311. Skicka genast ut en vakt med stopptavla, och med
        knallsignaler som smäller under hjulen ifall föraren missar den: ”skydda A knallsignaler”.
  - when: protect A
    after: 4s
    say:
      en: >-
        With "request 25 void", Granhult gives 25 an order that A means nothing, whatever it shows. And hold back "311
        in". That report also promises a stop signal behind the train, and you have none yet.
      sv: >-
        Med ”begär 25 ogiltig” ger Granhult 25 order om att A inte gäller, vad den än visar. Och vänta med ”311 in”.
        Den anmälan lovar också att det visas stopp bakom tåget, och det gör det inte än.
  - {when: protect A, after: 100s, as: Granhult/dispatcher, do: [remind 311 in]}
  - when: protect A
    after: 104s
    say:
      en: >-
        Granhult has a train full of market folk and wants its line back. One word from you would do it. But is your
        man in place yet?
      sv: >-
        Granhult har ett tåg fullt med marknadsfolk och vill ha tillbaka sträckan. Det räcker med ett ord från dig.
        Men har din vakt hunnit fram?
  - when: protected A
    say:
      en: >-
        Now there is a stop signal again, and 311 can be reported in. 25 must come in by hand, as past a dead signal,
        with the points seen on the spot.
      sv: >-
        Nu visas det stopp igen, och 311 kan anmälas in. 25 måste tas in med handsignal, precis som när en signal inte
        går till kör, och växeln ska ses på stället.
  - when: got-ut 25
    say:
      en: >-
        This time you need not walk to the mast: send the signalman. He shows the red flag there, and your release of
        the route is his order to wave the train on.
      sv: >-
        Den här gången slipper du gå till masten: skicka signalvakten. Han visar röd flagga där, och din frigivning av
        tågvägen är hans uppdrag att vinka fram tåget.
  - when: in 25
    after: 10s
    say:
      en: >-
        Well done. See that the signalman is back at his post, for 26 is next. It comes from the other side, past
        signal B.
      sv: >-
        Bra gjort. Se till att signalvakten kommer tillbaka till sin post, för nu väntas 26. Det kommer från andra
        hållet, förbi signal B.
  - when: out-of-order distant
    say:
      en: >-
        B went back, but its distant still promises clear: the next driver would brake too late. The man who patrols
        the line must put up a caution board: "notify lengthman". What does that mean for "26 in"?
      sv: >-
        B gick tillbaka, men försignalen lovar fortfarande kör: nästa förare skulle bromsa för sent. Han som bevakar
        linjen måste sätta upp en varsamhetstavla: ”meddela sträckvakt”. Hur blir det då med ”26 in”?
goals:
  - when: in 311
    text: {en: "Take 311 in, and report it when it is safe to.", sv: Ta emot 311 och anmäl det in när det är säkert.}
  - {when: in 25, text: {en: Take 25 in and report it., sv: Ta emot 25 och anmäl det in.}}
  - {when: in 26, text: {en: Take 26 in and report it., sv: Ta emot 26 och anmäl det in.}}
