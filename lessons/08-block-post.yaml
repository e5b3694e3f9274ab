format: 1
title: {en: The hut in the forest, sv: Stugan i skogen}
network:
  places:
    - {name: Sandvad, km: 0}
    - {name: Ormkärr, km: 2, kind: block-post}
    - {name: Högsäter, km: 5}
  trains:
    - number: 401
      kind: goods
      speed: 25
      calls:
        - {at: Sandvad, dep: 16:00}
        - {at: Högsäter, arr: 16:13}
    - number: 71
      calls:
        - {at: Sandvad, dep: 16:07}
        - {at: Högsäter, arr: 16:17}
    - number: 72
      calls:
        - {at: Högsäter, dep: 16:20}
        - {at: Sandvad, arr: 16:27}
seat: Ormkärr/post-keeper
start: whistle 401
briefing:
  en: >-
    You keep the block post at Ormkärr: a hut, two signals and a telegraph, deep in the forest between Sandvad and
    Högsäter. No dispatcher stands behind you here. A heavy timber train, 401, is crawling up from Sandvad, and
    passenger train 71 is close on its heels. Later 72 comes the other way. Keep them apart.
  sv: >-
    Du är platsvakt vid blockposten Ormkärr: en stuga, två signaler och en telegraf, djupt inne i skogen mellan Sandvad
    och Högsäter. Här har du ingen tågexpeditör bakom dig. Det tunga timmertåget 401 kryper fram från Sandvad, med
    persontåg 71 hack i häl. Senare kommer 72 åt andra hållet. Håll dem isär.
events:
  - when: whistle 401
    say:
      en: >-
        Your post cuts the line into two block sections, so that two trains can follow each other, one in each.
        Nothing has gone ahead of 401. Look over the line with "look line", then "clear A" and "watch 401".
      sv: >-
        Din post delar linjen i två blocksträckor, så att två tåg kan följa varandra med ett på varje. Inget har gått
        före 401. Se över linjen med ”se linje”, och sedan ”kör A” och ”slutsignal 401”.
  - when: tail 401
    say:
      en: >-
        The whole train is past. Shut the door first: A to stop. Then "in 401" tells Sandvad that the section behind
        is free, and "ut 401" tells Högsäter that a train is in the one ahead.
      sv: >-
        Hela tåget är förbi. Stäng först dörren: A till stopp. Med ”in 401” får sedan Sandvad veta att sträckan bakom
        är fri, och med ”ut 401” får Högsäter veta att ett tåg är på sträckan framför.
  - when: whistle 71
    say:
      en: >-
        71 already, let out on your "in". No lock holds your signal, so ask yourself what you know. Has Högsäter
        reported 401 in? Until then, signal A is all that stands between the two trains.
      sv: >-
        Redan 71, utsläppt på ditt ”in”. Inget lås håller din signal, så fråga dig vad du vet. Har Högsäter anmält 401
        in? Till dess är signal A det enda som skiljer de två tågen åt.
  - when: waiting 71
    say:
      en: >-
        The driver leans out. "That timber went by ages ago. It must be in by now, and I have a connection to make!" He
        may be right. Or it may be standing round the next bend, short of steam.
      sv: >-
        Föraren lutar sig ut. ”Timret gick ju för länge sedan. Det måste vara inne nu, och jag har en anslutning att
        passa!” Han kan ha rätt. Eller så står det bakom nästa krök och har slut på ånga.
  - when: got-in 401
    say:
      en: >-
        There it is: "401 in". Now you know. Pass 71 as you did the timber train. If the wait has made it late, both
        reports need the time at which it passed, as in "in 71 16:13".
      sv: >-
        Där kom det: ”401 in”. Nu vet du. Släpp fram 71 på samma sätt som timmertåget. Har väntan gjort det sent ska
        klockslaget då det passerade med i båda anmälningarna, som i ”in 71 16:13”.
  # Högsäter asks the wrong place.
  - {when: ut 71, after: 30s, as: Högsäter/dispatcher, do: [kan 72 Ormkärr]}
  - when: got-kan 72
    say:
      en: >-
        A new man at Högsäter asks you for the line. But trains cannot cross at a post, so only the stations may agree
        which way the line is used. A post never answers "klart". Say "nej 72", and he will ask Sandvad.
      sv: >-
        En nykomling i Högsäter begär linjen av dig. Men vid en post kan tåg inte korsa, så bara stationerna får
        avtala åt vilket håll linjen används. En post ger aldrig klart. Svara ”nej 72”, så frågar han Sandvad.
  - when: got-ut 72
    say:
      en: >-
        The stations have agreed, and 72 is on its way from Högsäter. This one is yours alone. Mind which signal faces
        it.
      sv: >-
        Stationerna är överens, och 72 är på väg från Högsäter. Det här tåget sköter du själv. Tänk på vilken signal som
        gäller för det.
goals:
  - {when: ut 401, text: {en: Pass 401 and report it both ways., sv: Släpp fram 401 och anmäl det åt båda håll.}}
  - {when: ut 71, text: {en: Pass 71 when the section is free., sv: Släpp fram 71 när sträckan är fri.}}
  - {when: nej 72, text: {en: Answer Högsäter as a post should., sv: Svara Högsäter som en post ska.}}
  - {when: ut 72, text: {en: Pass 72 the other way., sv: Släpp fram 72 åt andra hållet.}}
