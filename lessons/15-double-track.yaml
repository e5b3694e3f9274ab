format: 1
title: {en: The block says no, sv: Blocket säger nej}
network:
  places:
    - {name: Norrvalla, km: 0, double: yes, line-block: yes}
    - {name: Almnäs, km: 3, double: yes, line-block: yes, loop: 200, siding: no}
    - {name: Brotorp, km: 7}
  trains:
    - number: 703
      kind: goods
      length: 140
      calls:
        - {at: Norrvalla, dep: 07:00}
        - {at: Almnäs, arr: 07:05, dep: 07:06}
        - {at: Brotorp, arr: 07:13}
    - number: 73
      calls:
        - {at: Norrvalla, dep: 07:09}
        - {at: Almnäs, arr: 07:13, dep: 07:14}
        - {at: Brotorp, arr: 07:20}
    - number: 2
      kind: express
      calls:
        - {at: Brotorp, dep: 07:15}
        - {at: Almnäs, pass: 07:20}
        - {at: Norrvalla, arr: 07:24}
seat: Almnäs/dispatcher
duties: full
start: got-block 703
briefing:
  en: >-
    You are the dispatcher at Almnäs, on the main line. It has double track and trains keep left, so nobody asks
    "Kan". The danger here is running into the train ahead. The line block prevents it: an electric lock that holds
    your exit signal at stop until the next station has freed the section. Heavy goods train 703 comes first, with the
    workmen's train, 73, on its heels. Express 2 runs the other way.
  sv: >-
    Du är tågexpeditör i Almnäs, på stambanan. Här är det dubbelspår med vänstertrafik, så ingen frågar ”Kan”. Faran
    är i stället att köra in i tåget före. Det hindrar linjeblockeringen: ett elektriskt lås som håller din
    utfartssignal i stopp tills nästa station har frigett sträckan. Först kommer det tunga godståget 703, med
    arbetartåget 73 i hälarna. Snälltåg 2 går åt andra hållet.
events:
  - when: got-block 703
    after: 1s
    say:
      en: >-
        That bell takes the place of "703 ut". Each section has a block field, a small window in your instrument:
        white (○) when the section is free, red (●) when a train has it. The colours are borrowed from German
        practice.
      sv: >-
        Den ringningen ersätter ”703 ut”. Varje sträcka har ett blockfält, ett litet fönster i din apparat: vitt (○)
        när sträckan är fri och rött (●) när ett tåg har den. Färgerna har vi lånat från tysk praxis.
  - when: cleared 703
    say:
      en: >-
        In place of "703 in" you type "unblock 703", which unlocks Norrvalla's exit signal for the next train. The
        apparatus knows only that some wheels have come. The tail signal is still yours to see.
      sv: >-
        I stället för ”703 in” skriver du ”avblockera 703”, och då låses Norrvallas utfartssignal upp för nästa tåg.
        Apparaten vet bara att några hjul har kommit. Slutsignalen måste du fortfarande se själv.
  - when: guard-ready 703
    say:
      en: >-
        Exit signal D guards the section to Brotorp. The field is white, so D can be cleared once you release the way
        out. The driver still needs your hand signal as well.
      sv: >-
        Utfartssignal D vaktar sträckan till Brotorp. Fältet är vitt, så D kan ställas till kör när du friger
        utfarten. Föraren behöver ändå din avgångssignal också.
  - {when: departed 703, fault: stall, train: 703, for: 11m}
  - when: left 703
    say:
      en: >-
        When D is back at stop, shut the section with "block 703". That rings Brotorp's bell, and D stays locked until
        Brotorp has seen the whole train. The engine is labouring badly, by the sound of it.
      sv: >-
        När D åter visar stopp spärrar du sträckan med ”blockera 703”. Då ringer det i Brotorp, och D förblir låst
        tills Brotorp har sett hela tåget. Loket låter som om det knappt orkar.
  - when: got-block 73
    say:
      en: >-
        Here comes 73, and 703 is not yet in at Brotorp. That is no reason to keep it outside: your own track is
        empty. Only the way on is barred.
      sv: >-
        Här kommer 73, och 703 är ännu inte inne i Brotorp. Det är inget skäl att hålla det utanför: ditt eget spår är
        tomt. Det är bara vägen vidare som är spärrad.
  - when: guard-ready 73
    say:
      en: >-
        "The goods must be in by now! Your apparatus has stuck. Break the seal, or my lads lose an hour's pay." There
        is a sealed reset, for a section that both ends know to be empty. Do you know that?
      sv: >-
        ”Godståget måste vara framme nu! Apparaten har hakat upp sig. Bryt plomben, annars mister gubbarna en timlön.”
        Det finns en plomberad nödutlösning, för en sträcka som båda ändar vet är tom. Vet du det?
  - when: got-block 2
    say:
      en: >-
        The express has its own track and its own fields, so it need not wait for anyone. It runs through: exit signal
        first, then home signal and hand signal. Behind it you have two fields to work.
      sv: >-
        Snälltåget har eget spår och egna fält och behöver inte vänta på någon. Det går igenom: först utfartssignalen,
        sedan infartssignalen och avgångssignalen. Efter det har du två fält att sköta.
  - when: got-unblock 703
    say:
      en: >-
        White at last. The apparatus was right: 703 had run out of steam, and stood on the line right in the way of
        73. Now 73 may go. Its guard finds something to look at in the other direction.
      sv: >-
        Äntligen vitt. Apparaten hade rätt: 703 hade fått slut på ångan och stod på linjen, just där 73 skulle ha
        kommit. Nu får 73 gå. Tågbefälhavaren tittar åt ett annat håll.
goals:
  - when: unblock 703
    text: {en: Take 703 in and free the section behind it., sv: Ta emot 703 och frige sträckan bakom det.}
  - {when: block 703, text: {en: Send it on and block the section., sv: Skicka det vidare och blockera sträckan.}}
  - {when: block 2, text: {en: Pass the express on the other track., sv: Släpp igenom snälltåget på det andra spåret.}}
  - {when: block 73, text: {en: Send 73 on when the section is free., sv: Skicka iväg 73 när sträckan är fri.}}
