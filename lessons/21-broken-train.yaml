format: 1
title: {en: "Is that the whole train?", sv: "Är det hela tåget?"}
network:
  places:
    - {name: Lövhöjden, km: 0}
    - {name: Djupdal, km: 3, staff: [dispatcher, signalman], loop: 200, siding: no}
    - {name: Aspåker, km: 6}
  trains:
    - number: 401
      kind: goods
      length: 140
      calls:
        - {at: Lövhöjden, dep: 10:00}
        - {at: Djupdal, arr: 10:06, track: 2}
    - number: 84
      calls:
        - {at: Aspåker, dep: 10:01:30}
        - {at: Djupdal, arr: 10:06, dep: 10:18, track: 1}
        - {at: Lövhöjden, arr: 10:23}
    - number: 403
      kind: goods
      length: 140
      calls:
        - {at: Lövhöjden, dep: 10:10}
        - {at: Djupdal, arr: 10:16, dep: 10:55, track: 2}
        - {at: Aspåker, arr: 11:01}
seat: Djupdal/dispatcher
duties: full
start: whistle 401
briefing:
  en: >-
    It is the beet harvest at Djupdal. Every old wagon that can roll is in use, and the rails are slimy with wet
    leaves. Goods train 401 is whistling from Lövhöjden, and passenger train 84 is close on the other side. Both ways
    in are inspected and announced. 401 ends here; 84 waits for goods train 403 as well, and then goes on to
    Lövhöjden.
  sv: >-
    Det är betkampanj i Djupdal. Varenda gammal vagn som kan rulla är i bruk, och rälsen är hal av våta löv. Godståg
    401 visslar från Lövhöjden, och persontåg 84 är nära från andra hållet. Båda infarterna är inspekterade och
    tillkännagivna. 401 slutar här; 84 inväntar också godståg 403 och går sedan vidare till Lövhöjden.
events:
  - {at: 10:02, fault: tail, train: 401}
  - {fault: parting, train: 403, for: 10m}
  - {fault: overrun, train: 84}
  - when: whistle 84
    say:
      en: >-
        84 is here too, but at a crossing only one train may run in at a time. 401 whistled first, so B stays at stop
        until 401 has come to a stand.
      sv: >-
        Nu är 84 också här, men vid en korsning får bara ett tåg i taget gå in. 401 visslade först, så B står kvar i
        stopp tills 401 har stannat.
  - when: overran 84
    say:
      en: >-
        84 has slid past B on the leaves: this is why trains come in one at a time. Its driver cannot see the signal
        now. When 401 has stopped and the route is safe, bring him on with hand signal 51, "forward".
      sv: >-
        84 har kanat förbi B på löven: det är därför tågen tas in ett i taget. Nu kan föraren inte se signalen. När
        401 har stannat och tågvägen är säker tar du in honom med handsignal 51, ”framåt”.
  - when: tail 401 missing
    say:
      en: >-
        No tail signal! It may have shaken off, or half the train may be standing out on the line. A goods driver may
        not feel a coupling break. Ask the guard whether the train is whole, and give no "in" until he knows.
      sv: >-
        Ingen slutsignal! Den kan ha skakat loss, eller så står halva tåget kvar ute på linjen. En godstågsförare
        märker inte alltid att ett koppel brister. Fråga tågbefälhavaren om tåget är helt, och vänta med ”in”.
  - when: got-whole 401
    say:
      en: >-
        He has counted the wagons against his list, and all are there. It was only the signal that had gone. Now you
        can report 401 in.
      sv: >-
        Han har räknat vagnarna mot sin lista, och alla är med. Det var bara signalen som fattades. Nu kan du anmäla
        401 in.
  - when: tail 403 missing
    say:
      en: >-
        Again! No doubt another one has shaken off. And the passengers in 84, who have sat here long enough, are
        waiting for the very line that 403 came by.
      sv: >-
        Nu igen! Säkert har ännu en skakat loss. Och de resande i 84, som har suttit här länge nog, väntar på just den
        sträcka som 403 kom från.
  - when: got-parted 403
    say:
      en: >-
        This time it is real. Wagons of beet stand on the line, and all that keeps 84 from being sent at them is the
        "in" that you have not sent. Let 84 wait until the guard reports 403 whole.
      sv: >-
        Den här gången är det allvar. Det står betvagnar på linjen, och det enda som hindrar att 84 skickas ut mot dem
        är det ”in” som du inte har sänt. Låt 84 vänta tills tågbefälhavaren anmäler att 403 är helt.
goals:
  - when: tail 401
    text: {en: "Take 401 in, and watch it to its last wagon.", sv: Ta emot 401 och följ det till sista vagnen.}
  - {when: in 401, text: {en: Report 401 in., sv: Anmäl 401 in.}}
  - {when: in 84, text: {en: Take 84 in and report it., sv: Ta emot 84 och anmäl det in.}}
  - {when: tail 403, text: {en: "Take 403 in, and watch it too.", sv: Ta emot 403 och följ det på samma sätt.}}
  - {when: in 403, text: {en: Report 403 in., sv: Anmäl 403 in.}}
  - {when: ut 84, text: {en: Send 84 on to Lövhöjden., sv: Skicka 84 vidare till Lövhöjden.}}
