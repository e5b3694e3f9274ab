format: 1
title: {en: The signal that would not clear, sv: Signalen som inte gick till kör}
chapter: {en: Failures, sv: Fel och hinder}
network:
  places:
    - {name: Vretby, km: 0}
    - name: Hjortmo
      km: 3.5
      staff: [dispatcher]
      loop: 150
      siding: no
      exit-signals: yes
      signals: [{name: A, distance: 60}]
    - {name: Ullered, km: 7}
  trains:
    - number: 41
      calls:
        - {at: Vretby, dep: 07:00}
        - {at: Hjortmo, arr: 07:05, track: 2}
    - number: 43
      calls:
        - {at: Vretby, dep: 07:12}
        - {at: Hjortmo, arr: 07:17, dep: 07:18, track: 1}
        - {at: Ullered, arr: 07:23}
seat: Hjortmo/dispatcher
duties: full
start: 07:01:58
briefing:
  en: >-
    You work Hjortmo alone, with a frame that is older than you are. So far the apparatus has done half your thinking.
    When it fails the trains still run, and the rulebook says what takes its place. 41 is coming from Vretby and ends
    its run here. Its route is locked and inspected, so clear signal A. 43 follows, and goes on to Ullered.
  sv: >-
    Du är ensam i Hjortmo, med ett ställverk som är äldre än du själv. Hittills har det skött halva tänkandet åt dig.
    När det strejkar ska tågen ändå fram, och reglementet säger vad som då gäller i stället. 41 kommer från Vretby och
    slutar här. Tågvägen är låst och inspekterad, så ställ A till kör. Sedan kommer 43, som ska vidare till Ullered.
events:
  - {fault: signal, thing: A}
  - {when: entered 41, fault: interlocking}
  - when: signal-failed A
    say:
      en: >-
        The crank turned, but the wing is still level. Have Vretby warn 43 with "request 43 signal"; for 41 it is too
        late. A raised wing was also your proof that the points lay right, so now see them on the spot.
      sv: >-
        Veven gick runt, men vingen står kvar vågrätt. Låt Vretby varna 43 med ”begär 43 signal”; för 41 är det för
        sent. En höjd vinge var också ditt bevis på att växeln låg rätt, så nu måste du se den på stället.
  - when: whistle 41
    after: 20s
    say:
      en: >-
        Once the route is sure, you become the signal: "go A", and "show 46b 41", a red flag held still. Nobody has
        warned this driver, so he must stop and hear why before you wave him on.
      sv: >-
        När tågvägen är säker får du själv vara signal: ”gå A” och ”visa 46b 41”, en stillahållen röd flagga. Ingen
        har varnat den här föraren, så han måste stanna och få besked innan du vinkar fram honom.
  - when: waiting 41
    say:
      en: >-
        To a driver, someone waving beside a stop signal could mean anything. Say that A is out of order: "tell 41
        signal". Then "show 51 41", forward, does the work of the wing. Look for the tail signal as always.
      sv: >-
        För en förare kan någon som viftar vid en stoppsignal betyda vad som helst. Tala om att A är i olag:
        ”underrätta 41 signal”. Sedan får ”visa 51 41”, framåt, ersätta vingen. Se efter slutsignalen som vanligt.
  - when: klart 43
    after: 10s
    say:
      en: >-
        The fitter, who mends the apparatus, is most of an hour away, so 43 comes in by hand too. Its route needs your
        own eyes on the points at both ends. That is a long walk, so lose no time.
      sv: >-
        Reparatören dröjer uppåt en timme, så även 43 får tas in med handsignal. För dess tågväg måste du se växlarna
        i båda ändar med egna ögon. Det är långt att gå, så sätt i gång.
  - when: got-ut 43
    say:
      en: >-
        Here a warning pays. A driver who got a written order at his last stop expects you at the mast. Show 46 b as
        before, but answer his whistle with 51, and he need not stop outside.
      sv: >-
        Nu lönar det sig att ha varnat. En förare som fått skriftlig order vid förra uppehållet räknar med dig vid
        masten. Visa 46 b som förut, men svara på visslingen med 51, så slipper han stanna utanför.
  - when: in 43
    after: 5s
    say:
      en: >-
        Two trains in without a signal. Now for the way out: 43 leaves past exit signal D, which is worked from the
        same old frame.
      sv: >-
        Två tåg inne utan signal. Återstår utfarten: 43 ska ut förbi utfartssignal D, som sköts från samma gamla
        ställverk.
  - when: out-of-order frame
    say:
      en: >-
        D as well: the whole interlocking has given up. A dead exit signal needs no flag, since the driver is standing
        beside you. With the points seen on the spot, tell him, and give the signal to depart.
      sv: >-
        D också: hela förreglingen har gett upp. En utfartssignal i olag kräver ingen flagga, för föraren står ju
        intill dig. När du har sett växeln på stället underrättar du honom och ger avgångssignal.
goals:
  - {when: entered 41, text: {en: Bring 41 in., sv: Ta in 41.}}
  - {when: in 41, text: {en: Report 41 in., sv: Anmäl 41 in.}}
  - {when: route 43, text: {en: "Order the route for 43, on track 1.", sv: "Beordra tågvägen för 43, på spår 1."}}
  - {when: in 43, text: {en: Take it in and report it., sv: Ta emot det och anmäl det in.}}
  - {when: unlock a1, text: {en: Unlock route a1 behind it., sv: Lås upp tågväg a1 bakom det.}}
  - {when: ut 43, text: {en: Send it on to Ullered., sv: Skicka det vidare till Ullered.}}
  - {when: left 43, text: {en: See it clear of the station., sv: Se det lämna stationen.}}
