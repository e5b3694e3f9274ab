format: 1
title: {en: Something in the way, sv: Hinder på spåret}
network:
  places:
    - {name: Rävsnäs, km: 0}
    - name: Sågtorp
      km: 3
      staff: [dispatcher]
      loop: 150
      siding: no
      signals: [{name: A, distance: 60}]
    - {name: Brattfors, km: 6}
  trains:
    - number: 15
      calls:
        - {at: Rävsnäs, dep: 13:00}
        - {at: Sågtorp, arr: 13:05, dep: 13:07, track: 2}
        - {at: Brattfors, arr: 13:12}
seat: Sågtorp/dispatcher
duties: full
start: 13:02:10
briefing:
  en: >-
    The spring thaw has come to Sågtorp, where you work alone. The sawmill's yard beside the station is deep in mud,
    and water runs down the rock cutting towards Brattfors. There is only one train this afternoon, and the work is as
    good as done: 15 has whistled, signal A is clear for track 2, and Brattfors has given klart. Just see it through.
  sv: >-
    Tjällossningen har kommit till Sågtorp, där du tjänstgör ensam. Sågens upplag intill stationen är en enda
    lervälling, och vattnet rinner i bergskärningen mot Brattfors. I eftermiddag går bara ett tåg, och arbetet är så
    gott som gjort: 15 har visslat, A visar kör till spår 2 och Brattfors har gett klart. Se bara till att det kommer
    igenom.
events:
  - {at: 13:02:14, fault: obstacle, thing: track 2, for: 60m}
  - when: obstacle
    say:
      en: >-
        A timber stack has slid onto track 2, and your signal is calling 15 straight into it. When there is danger a
        signal goes back to stop at once, however near the train is. Think afterwards.
      sv: >-
        En timmertrave har rasat ut på spår 2, och din signal kallar 15 rakt in i den. Vid fara återställs signalen
        genast till stopp, hur nära tåget än är. Tänk efteråt.
  - when: restore A
    after: 2s
    say:
      en: >-
        Now think. The timber will lie there for an hour, but you have another track, and may choose it: "track 15 1".
        It needs a route and an inspection of its own, from the beginning.
      sv: >-
        Nu kan du tänka. Timret blir liggande en timme, men du har ett spår till och får själv välja det: ”spår 15 1”.
        Det kräver egen tågväg och egen inspektion, från början.
  - when: waiting 15
    say:
      en: >-
        15 is safe at the signal. Its driver expects track 2, straight ahead, and it is too late for an order at
        Rävsnäs. Before he is let in on another track, he must be told so at the mast: "tell 15 track".
      sv: >-
        15 står tryggt vid signalen. Föraren räknar med spår 2, rakt fram, och det är för sent för en order i Rävsnäs.
        Innan han tas in på ett annat spår måste han få besked vid masten: ”underrätta 15 spår”.
  - {when: stopped 15, after: 25s, fault: obstruction, thing: Brattfors, for: 5m}
  - when: got-obstructed
    say:
      en: >-
        Now rocks are down in the cutting. Your klart means only that no train is there, so 15 stays. Hang up the
        obstruction board as a reminder, "board Brattfors", and warn the other end: "obstructed Brattfors".
      sv: >-
        Nu har det rasat sten i skärningen. Ditt klart betyder bara att inget tåg finns där, så 15 blir kvar. Häng upp
        hinderskylten som påminnelse, ”skylt Brattfors”, och varna andra änden: ”hinder Brattfors”.
  - when: got-obstructed
    after: 2m
    say:
      en: >-
        15 is late already, and a passenger is sure that the engine could push a few stones aside. But only the
        lengthman, who found the fall and is looking at it, can say when the line is clear.
      sv: >-
        15 är redan sent, och en resande är säker på att loket kan knuffa undan några stenar. Men bara sträckvakten,
        som hittade raset och står vid det, kan säga när linjen är fri.
  - {when: got-unobstructed, fault: blocked, thing: Brattfors}
  - when: got-unobstructed
    say:
      en: >-
        The line is open: "board Brattfors" takes the board down, and "unobstructed Brattfors" passes the word. But a
        gang is still at work there, and the driver does not know. Give him a caution order, on form L.
      sv: >-
        Linjen är fri: ta ner skylten med ”skylt Brattfors” och ge besked med ”hinderfritt Brattfors”. Men ett
        arbetslag är kvar där ute, och det vet inte föraren. Ge honom en varsamhetsorder på blankett L.
goals:
  - {when: in 15, text: {en: "Take 15 in safely, and report it.", sv: Ta emot 15 utan olycka och anmäl det in.}}
  - {when: unobstructed, text: {en: Keep Brattfors informed., sv: Håll Brattfors underrättat.}}
  - {when: ut 15, text: {en: Send 15 on., sv: Skicka 15 vidare.}}
  - {when: sign 15, text: {en: Sign the register., sv: Signera tåganmälningsboken.}}
