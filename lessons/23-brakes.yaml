format: 1
title: {en: Down the hill and up again, sv: Utför och uppför}
network:
  places:
    - {name: Sjöbotten, km: 0, gradient: 10}
    - {name: Mellanlid, km: 3, gradient: 16, engine: yes, staff: [dispatcher, signalman], loop: 200}
    - {name: Gruvberget, km: 7.5}
  trains:
    - number: 502
      kind: goods
      length: 140
      calls:
        - {at: Gruvberget, dep: 10:57}
        - {at: Mellanlid, arr: 11:06, dep: 11:07, track: 2}
        - {at: Sjöbotten, arr: 11:12}
    - number: 503
      kind: goods
      length: 140
      speed: 25
      calls:
        - {at: Sjöbotten, dep: 11:13}
        - {at: Mellanlid, arr: 11:22, dep: 11:26, track: 2}
        - {at: Gruvberget, arr: 11:38}
    - number: 36
      calls:
        - {at: Gruvberget, dep: 11:39}
        - {at: Mellanlid, arr: 11:46, track: 1}
seat: Mellanlid/dispatcher
duties: full
start: stopped 502
briefing:
  en: >-
    Mellanlid lies halfway up the hill from the harbour at Sjöbotten to the mine at Gruvberget, and keeps a spare
    engine in steam. A fine rain is falling. Ore train 502 has just come down, tail signal and all; it has klart and
    an inspected way out, and is due away at 11:07. Then 503 comes up with coal, and passenger train 36 waits for it
    at the top.
  sv: >-
    Mellanlid ligger mitt i backen mellan hamnen i Sjöbotten och gruvan i Gruvberget, och har ett reservlok under
    ånga. Det duggar. Malmtåg 502 har just kommit ner, med slutsignal; det har klart och inspekterad utfart och ska gå
    11:07. Sedan kommer 503 uppför med kol, och persontåg 36 väntar på det där uppe.
events:
  - {fault: brakes, train: 502}
  - {fault: power, train: 503}
  - when: trouble 502
    after: 1s
    say:
      en: >-
        A goods train is held by men turning screw brakes, and on wet rails this driver wants more. His word settles
        it. Man more with "brakes 502", or set wagons off with "unload 502". Going slower will not do.
      sv: >-
        Ett godståg bromsas av karlar vid skruvbromsar, och på våt räls vill föraren ha fler. Hans ord gäller. Bemanna
        fler med ”bromsa 502”, eller sätt av vagnar med ”lätta 502”. Lägre fart duger inte.
  - when: departed 502
    after: 20s
    say:
      en: >-
        A few minutes lost, and 502 will be able to stop at the harbour. Next comes 503, heavy and slow, with the
        steepest part of the hill still ahead of it.
      sv: >-
        Några minuter förlorade, men 502 kommer att kunna stanna i hamnen. Härnäst kommer 503, tungt och långsamt, med
        den brantaste backen framför sig.
  - when: trouble 503
    say:
      en: >-
        Sent as it is, 503 would stall. With "bank 503" your spare engine pushes it up the hill and comes back. For
        "pilot 503", with the engine in front all the way, you must first ask: "notify controller 503".
      sv: >-
        Går 503 som det är kör det fast. Med ”skjut på 503” hjälper reservloket det uppför backen och går tillbaka.
        För ”förspänn 503”, med loket främst hela vägen, måste du först fråga: ”meddela tågledare 503”.
  - when: bank 503
    after: 10s
    say:
      en: >-
        An engine will come down that hill in no timetable. Before 503 leaves, "notify line 503" warns the line staff,
        and its crew need form J. Notify the controller too, and the foreman, whose engine it is.
      sv: >-
        Nu ska ett lok gå utför backen utan tidtabell. Innan 503 går varnar du banbevakningen med ”meddela linje 503”
        och ger tåget blankett J. Meddela också tågledaren och maskinbefälet, som svarar för loket.
  - when: departed 503
    say:
      en: >-
        Off it goes, with two chimneys roaring. If the spare engine is pushing, report "ut 503 banked": Gruvberget
        must know what is on the line.
      sv: >-
        Där går det, med två skorstenar som dånar. Om reservloket skjuter på anmäler du ”ut 503 påskjutet”: Gruvberget
        måste få veta vad som finns på sträckan.
  - when: got-kan 36
    say:
      en: >-
        503 is in at the top, and Gruvberget wants the line for 36. In the register the section looks empty. But if
        you sent an engine to push, has that one come back?
      sv: >-
        503 är framme där uppe, och Gruvberget vill ha sträckan för 36. I boken ser den tom ut. Men om du skickade med
        ett påskjutningslok: har det kommit tillbaka?
goals:
  - {when: ut 502, text: {en: Send 502 safely down the hill., sv: Skicka 502 säkert utför backen.}}
  - when: ut 503
    text: {en: "Take 503 in, and get it away up the hill.", sv: Ta emot 503 och få iväg det uppför backen.}
  - {when: klart 36, text: {en: Grant 36 the line when it is empty., sv: Ge klart för 36 när sträckan är tom.}}
