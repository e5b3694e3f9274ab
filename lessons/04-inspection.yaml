format: 1
title: {en: See for yourself, sv: Se efter själv}
chapter: {en: Everyday working, sv: Daglig tjänst}
network:
  places:
    - {name: Tallåsen, km: 0}
    - {name: Kvarnby, km: 3, staff: [dispatcher, signalman], loop: 200, crane: yes}
    - {name: Rödmossa, km: 10}
  trains:
    - number: 301
      kind: goods
      length: 130
      calls:
        - {at: Tallåsen, dep: 06:00}
        - {at: Kvarnby, arr: 06:06, dep: 06:08, track: 2}
        - {at: Rödmossa, arr: 06:19}
    - number: 43
      calls:
        - {at: Tallåsen, dep: 06:12}
        - {at: Kvarnby, arr: 06:17, track: 2}
seat: Kvarnby/dispatcher
start: 06:00:30
briefing:
  en: >-
    Six in the morning on market day, and you take over as dispatcher at Kvarnby. "All in order," yawns the night man,
    and cycles home. Perhaps it is. Goods train 301 has left Tallåsen, and will take water here on its way to
    Rödmossa. Behind it comes 43, full of market folk, which ends its run here. Both use track 2.
  sv: >-
    Klockan är sex på marknadsdagens morgon, och du tar över som tågexpeditör i Kvarnby. ”Allt i ordning”, gäspar
    kollegan från nattpasset och cyklar hem. Kanske det. Godståg 301 har lämnat Tallåsen och ska ta vatten här på väg
    mot Rödmossa. Efter det kommer 43, fullt av marknadsfolk, som har Kvarnby som slutstation. Båda går på spår 2.
events:
  # Two things to find: one that the night shift left, and one that the morning's work leaves.
  - one-of:
      - - {fault: object, thing: track 2}
        - {when: left 301, fault: shunting, thing: wagon}
      - - {fault: crane}
        - {when: left 301, fault: shunting, thing: wagon}
      - - {fault: wagon}
        - {when: watered, fault: crane}
        - {when: left 301, fault: shunting}
  - {when: stopped 301, after: 55s, fault: watering}
  - at: 06:00:31
    say:
      en: >-
        The night man's word is no inspection. For the first train of your shift you look at everything yourself: its
        track, the siding and the water crane ("look crane"). Have the route set, and begin your round.
      sv: >-
        Kollegans ord är ingen inspektion. För passets första tåg kontrollerar du allt själv: spåret, sidospåret och
        vattenkastaren (”se vattenkastare”). Låt lägga tågvägen och börja din rond.
  - when: saw crane
    say:
      en: >-
        The water crane fills engines through an iron arm that swings out over the track, at just the height of a
        driver's head. For a train to pass, the arm must lie along the rails.
      sv: >-
        Vattenkastaren fyller loken genom en järnarm som svängs ut över spåret, just i höjd med förarens huvud. När
        ett tåg ska fram måste armen stå längs spåret.
  - when: mended
    say:
      en: >-
        So much for "all in order". One find does not end the round: a ✓ in the yard marks what you have seen to be
        right. Do not release the route until you have seen it all, however the driver whistles.
      sv: >-
        Så var det med ”allt i ordning”. Ett fynd avslutar inte ronden: ✓ på bangården märker ut det som du har funnit
        rätt. Frige inte tågvägen förrän du har sett allt, hur föraren än visslar.
  - when: entered 301
    say:
      en: >-
        The round need not be walked for every train. Your looks at track, siding and crane hold for the whole shift,
        until someone works there. Keep an eye on the log for that.
      sv: >-
        Du behöver inte gå ronden för varje tåg. Det du har sett av spår, sidospår och vattenkastare gäller hela
        passet, tills någon arbetar där. Håll ögonen på loggen, så ser du när det sker.
  - when: watered
    say:
      en: >-
        The fireman has had his water, and the crane has been moved since you saw it. That look is now worth nothing.
        Did he swing the arm back? Find out before 301 moves.
      sv: >-
        Eldaren har fått sitt vatten, och vattenkastaren har rubbats sedan du såg den. Den kontrollen är inget värd
        längre. Svängde han tillbaka armen? Ta reda på det innan 301 rör sig.
  - when: ut 301
    say:
      en: >-
        You know the register by now, and need not sign it all morning. Type "chores" to hand signing, reports or tail
        signals to a colleague. What he does earns you nothing, and costs you nothing.
      sv: >-
        Boken kan du vid det här laget, och du behöver inte signera hela morgonen. Skriv ”sysslor” för att lämna över
        signering, anmälningar eller slutsignaler till en kollega. Det varken ger eller kostar poäng.
  - when: shunted
    say:
      en: >-
        Traders have been shunting: pushing wagons about in the siding. "No need to walk out," says the signalman. "301
        has just used that track." Think what has changed since you looked. Then take 43 in.
      sv: >-
        Några handlare har växlat, alltså flyttat vagnar, på sidospåret. ”Ingen idé att gå ut”, säger signalvakten. ”301
        gick ju nyss där.” Tänk efter vad som har ändrats sedan du såg efter. Ta sedan in 43.
  - when: entered 43
    say:
      en: >-
        Here come the market folk. Most looks find nothing, and nobody thanks you for those. But you cannot tell
        beforehand which one will matter.
      sv: >-
        Här kommer marknadsfolket. Oftast hittar man ingenting, och ingen tackar en för det. Men det går inte att veta
        i förväg vilken gång det gäller.
goals:
  - when: mended
    text: {en: Inspect the route and put right what you find., sv: Inspektera tågvägen och åtgärda det du hittar.}
  - {when: in 301, text: {en: Take 301 in and report it., sv: Ta emot 301 och anmäl det in.}}
  - {when: ut 301, text: {en: Send it on safely after watering., sv: Skicka det tryggt vidare efter vattentagningen.}}
  - {when: route 43, text: {en: Have the route set for 43., sv: Låt lägga tågvägen för 43.}}
  - {when: in 43, text: {en: Take 43 in over a safe route., sv: Ta emot 43 på en säker tågväg.}}
  - {when: sign 43, text: {en: Sign the register for 43., sv: Signera boken för 43.}}
