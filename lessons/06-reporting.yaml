format: 1
title: {en: Five small words, sv: Fem små ord}
network:
  places:
    - {name: Norrhamn, km: 0, staff: [dispatcher, signalman], loop: 200, siding: no}
    - {name: Granbo, km: 5}
  trains:
    - number: 21
      calls:
        - {at: Norrhamn, dep: 14:00, track: 2}
        - {at: Granbo, arr: 14:06}
    - number: 322
      kind: goods
      length: 130
      calls:
        - {at: Granbo, dep: 14:07}
        - {at: Norrhamn, arr: 14:14, track: 2}
seat: Norrhamn/dispatcher
start: 13:57
briefing:
  en: >-
    You are the dispatcher at Norrhamn, where the line ends at the sea. Between you and Granbo lie five kilometres of
    single track through forest, and neither of you can see what is on it. All you have is the telegraph and five
    words: kan, klart, nej, ut and in. Send boat train 21 off at 14:00. Then goods train 322 comes the other way.
    ("Nej" and the look of the register are our reconstruction.)
  sv: >-
    Du är tågexpeditör i Norrhamn, där banan slutar vid havet. Mellan dig och Granbo ligger fem kilometer enkelspår
    genom skogen, och ingen av er ser vad som finns där. Allt ni har är telegrafen och fem ord: kan, klart, nej, ut
    och in. Skicka iväg båttåget 21 klockan 14:00. Sedan kommer godståg 322 åt andra hållet. (”Nej” och
    tåganmälningsbokens utseende är vår rekonstruktion.)
events:
  # The dispatcher going off duty leaves 21 to the player.
  - {as: Norrhamn/dispatcher, idle: 12m}
  - at: 13:57:01
    say:
      en: >-
        The line between two stations is called a section, and has room for one train. "Kan" asks for it, "klart" grants
        it, "ut" says that the train is in it, and "in" frees it. Begin by asking for 21.
      sv: >-
        Linjen mellan två stationer kallas en sträcka och rymmer ett enda tåg. ”Kan” begär den, ”klart” beviljar den,
        ”ut” säger att tåget är på den och ”in” gör den fri. Börja med att fråga för 21.
  - when: got-klart 21
    after: 10s
    say:
      en: >-
        Granbo's "klart" is in the train register, which F3 opens. Trust that book: a "klart" with no "in" after it
        means that the section is taken. Now order the way out. Before you announce it, see it locked: "look frame".
      sv: >-
        Granbos ”klart” står i tåganmälningsboken (F3). Lita på den: ett ”klart” utan ”in” betyder att sträckan är
        upptagen. Beordra nu utfarten. Innan du tillkännager den ser du att den är låst: ”se ställverk”.
  - {at: 13:59:20, fault: late, train: 21, for: 5m}
  # Granbo tries to slip the goods train in first.
  - {when: got-klart 21, after: 3m, as: Granbo/dispatcher, do: [kan 322]}
  - when: got-kan 322
    say:
      en: >-
        Granbo has heard of the engine trouble, and would like to slip his goods train through first. But look in the
        register: who has the section? Until that train is reported in, the answer is no: "nej 322".
      sv: >-
        Granbo har hört talas om lokfelet och vill gärna smita emellan med sitt godståg. Men se i boken: vem har
        sträckan? Tills det tåget är anmält in är svaret ”nej 322”.
  - when: departed 21
    say:
      en: >-
        Away at last. A plain "21 ut" would tell Granbo that it left on time, and he would expect it too soon. When a
        train is off its timetable, add the time at which it really left or came in, as in "ut 21 14:05".
      sv: >-
        Äntligen iväg. Bara ”21 ut” skulle betyda att det gick i rätt tid, och då väntar Granbo det för tidigt. Följer
        ett tåg inte tidtabellen lägger du till när det verkligen gick eller kom, som i ”ut 21 14:05”.
  - when: got-in 21
    say:
      en: >-
        "21 in": the section is empty, and the same question can get another answer. Sign for each "klart" and "in" as
        you go, Granbo's too. Then 322 is all yours.
      sv: >-
        ”21 in”: sträckan är tom, och samma fråga kan få ett annat svar. Signera varje ”klart” och ”in” efter hand,
        också Granbos. Sedan får du sköta 322 själv.
  - {when: got-ut 322, fault: tail, train: 322}
  - when: tail 322 missing
    say:
      en: >-
        No tail signal! It may have dropped off. Or the last wagons may be standing in the forest, where your "in"
        would send the next train into them. Ask with "whole 322", and wait for the guard's count.
      sv: >-
        Ingen slutsignal! Den kan ha ramlat av. Eller så står de sista vagnarna kvar i skogen, och då skickar ditt
        ”in” nästa tåg rakt på dem. Fråga med ”helt 322”, och vänta tills tågbefälhavaren har räknat.
  - when: got-whole 322
    say:
      en: >-
        Every wagon is here, so the signal is lying in a ditch somewhere. Now you know, and can give Granbo the line
        back. Was 322 on time?
      sv: >-
        Alla vagnar är med, så slutsignalen ligger i något dike. Nu vet du, och kan ge Granbo sträckan tillbaka. Kom 322
        i rätt tid?
goals:
  - when: nej 322
    text: {en: Refuse the section while it is taken., sv: Svara nej så länge sträckan är upptagen.}
  - {when: ut 21, text: {en: Send 21 off and report it., sv: Skicka iväg 21 och anmäl det ut.}}
  - {when: klart 322, text: {en: Grant 322 the section once it is free., sv: Ge klart för 322 när sträckan är fri.}}
  - {when: in 322, text: {en: Take 322 in and report it., sv: Ta emot 322 och anmäl det in.}}
  - {when: sign 322, text: {en: Sign the register., sv: Signera tåganmälningsboken.}}
