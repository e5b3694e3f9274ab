format: 1
title: {en: Everybody wants the track, sv: Alla vill åt spåret}
network:
  places:
    - {name: Rönnvik, km: 0}
    - {name: Sågby, km: 3, staff: [dispatcher, signalman], loop: 200, foot-crossing: yes, shunting-signal: yes}
    - {name: Lövåsa, km: 6}
  trains:
    - number: 41
      calls:
        - {at: Rönnvik, dep: 14:00}
        - {at: Sågby, arr: 14:05, track: 1}
    - number: 42
      calls:
        - {at: Lövåsa, dep: 14:13}
        - {at: Sågby, arr: 14:18, dep: 14:20, track: 1}
        - {at: Rönnvik, arr: 14:25}
seat: Sågby/dispatcher
duties: full
start: shunters
briefing:
  en: >-
    Saturday at Sågby, and you are the dispatcher. The sawmill wants its timber wagons sorted, which is called
    shunting, and the shunters need your points for it. Meanwhile the whole village is going visiting, and walks over
    track 1 on a plank crossing. Train 41 from Rönnvik ends here, and 42 calls on its way from Lövåsa. Keep wagons,
    people and trains apart.
  sv: >-
    Det är lördag i Sågby, och du är tågexpeditör. Sågverket vill ha sina virkesvagnar sorterade. Det kallas växling,
    och växlingslaget behöver dina växlar till det. Samtidigt ska hela byn ut och resa, och alla går över spår 1 på en
    plankövergång. Tåg 41 från Rönnvik slutar här, och 42 gör uppehåll på väg från Lövåsa. Håll isär vagnar, folk och
    tåg.
events:
  - {at: 13:58:30, fault: shunters, thing: Lövåsa, for: 30m}
  - {fault: boarder, train: 42}
  - when: shunters
    after: 1s
    say:
      en: >-
        No train needs the Lövåsa end yet, so they may have it. "Let us work near the platform, it is quicker!" But 41
        will come in heading straight for them, and may slide past its stop. Answer "shunt far".
      sv: >-
        Inget tåg behöver änden mot Lövåsa än, så de kan få den. ”Låt oss växla nära plattformen, det går fortare!”
        Men 41 kommer in rakt mot dem och kan glida förbi sin stopplats. Svara ”växla långt”.
  - when: route 41
    say:
      en: >-
        41 needs only its way in, so the shunting can go on. But keep signal A at stop until the train whistles. As
        long as it shows stop, a wagon that rolls into the route does no harm.
      sv: >-
        41 behöver bara infarten, så växlingen kan fortsätta. Men låt signal A stå i stopp tills tåget visslar. Så
        länge den visar stopp gör en vagn som rullar ut i tågvägen ingen skada.
  - when: got-ut 41
    after: 40s
    say:
      en: >-
        People in a hurry see nothing but their own train. Put the chain across the plank crossing with "bar" before
        you let 41 in. When the train has stopped, "unbar" lets them get across.
      sv: >-
        Den som har bråttom ser bara sitt eget tåg. Lägg kedjan för plankövergången med ”spärra” innan du släpper in
        41. När tåget har stannat tar du bort den med ”släpp fram”, så att folk kommer över.
  - when: klart 42
    after: 10s
    say:
      en: >-
        The plank crossing is your own affair this time. 42 runs over it twice, coming in and going out, and in
        between its passengers must be able to reach it.
      sv: >-
        Plankövergången får du tänka på själv den här gången. 42 går över den två gånger, in och ut, och däremellan
        måste de resande kunna komma fram till tåget.
  - when: stabled 41
    after: 2m
    say:
      en: >-
        42 is next, and it comes in over the very points that the shunters are using. "Just one more wagon!" they will
        say. Type "cease" before you inspect: a look is worth nothing while wagons still move.
      sv: >-
        Nu väntas 42, och det ska in över just de växlar där laget arbetar. ”Bara en vagn till!” kommer de att säga.
        Skriv ”avbryt” innan du inspekterar: en kontroll är inget värd medan vagnar rullar.
  - when: cease
    say:
      en: >-
        Your word stops them for now, but they go by the shunting signal. If it allows shunting, they will start again
        by themselves. So it belongs in your inspection: "look shunting-signal".
      sv: >-
        Ditt ord stoppar dem för stunden, men de rättar sig efter manöversignalen. Tillåter den växling börjar de igen
        av sig själva. Därför hör den till inspektionen: ”se manöversignal”.
  - when: stopped 42
    say:
      en: >-
        42 leaves by the other end, so the shunters can have their points back. And keep an eye on the train as it
        starts: far down the road, a man with an accordion has broken into a run.
      sv: >-
        42 går ut i andra änden, så växlingslaget kan få tillbaka sina växlar. Och håll ögonen på tåget när det sätter
        igång: långt nere på vägen har en man med dragspel börjat springa.
  - when: boarder 42
    say:
      en: >-
        He jumped, and he is hanging on by one hand! Stop the train with signal 46 a: "show 46a 42". Send it off again
        when he is safely inside.
      sv: >-
        Han hoppade, och nu hänger han i en hand! Stoppa tåget med signal 46 a: ”visa 46a 42”. Ge avgång igen när han
        är välbehållen inne i vagnen.
goals:
  - {when: shunt, text: {en: Set the shunters to work., sv: Låt växlingen börja.}}
  - {when: in 41, text: {en: Take 41 in and report it., sv: Ta emot 41 och anmäl det in.}}
  - {when: in 42, text: {en: Take 42 in through the shunters' end., sv: Ta in 42 genom änden där det växlas.}}
  - {when: left 42, text: {en: Get 42 away with nobody hurt., sv: Få iväg 42 utan att någon skadas.}}
  - {when: sign 42, text: {en: Sign the register for 42., sv: Signera boken för 42.}}
