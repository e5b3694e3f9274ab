format: 1
title: {en: Nobody else here, sv: Ensam på stationen}
network:
  places:
    - {name: Myrby, km: 0}
    - {name: Enebo, km: 5, staff: [dispatcher], frame: none, loop: 150, siding: no}
    - {name: Furudal, km: 10}
  trains:
    - number: 35
      kind: mixed
      length: 80
      calls:
        - {at: Myrby, dep: 15:00}
        - {at: Enebo, arr: 15:08, dep: 15:40, track: 1}
        - {at: Furudal, arr: 15:47}
    - number: 8
      kind: express
      length: 80
      calls:
        - {at: Furudal, dep: 15:11}
        - {at: Enebo, pass: 15:17, track: 2}
        - {at: Myrby, arr: 15:23}
seat: Enebo/dispatcher
start: route 35
briefing:
  en: >-
    At Enebo the staff is you and a cat. There is no interlocking: the points are thrown by hand and padlocked, and the
    signals will show clear whichever way they lie. Put the little mixed train 35, with its one carriage and a few
    wagons, on track 1, where it will stay to unload. Then let express 8 run through the other way on track 2.
  sv: >-
    I Enebo består personalen av dig och en katt. Förregling saknas: växlarna läggs om för hand och låses med hänglås,
    och signalerna visar kör hur de än ligger. Ta in det lilla blandade tåget 35, med en personvagn och några
    godsvagnar, på spår 1, där det ska lossa. Släpp sedan igenom snälltåg 8 åt andra hållet på spår 2.
events:
  - {fault: tongue, thing: points 2}
  - when: route 35
    after: 1s
    say:
      en: >-
        35 meets points 1 where the track forks: they are facing points. Those must be guarded or locked, and the cat
        will not guard them. Throw them, padlock them with "lock 1", and see the tongue with "look 1".
      sv: >-
        För 35 är växel 1 en motväxel: spåret delar sig framför tåget. En sådan ska vara bevakad eller låst, och
        katten bevakar ingenting. Lägg om den, sätt på hänglåset med ”lås 1” och se på tungan med ”se 1”.
  - when: saw points 1
    say:
      en: >-
        Telegrams wait on the tape while you are out, and the signal cranks are at the house too: "go post". With no
        staff to tell and no route to release, your own inspection is the only check before you clear A.
      sv: >-
        Telegram väntar på remsan medan du är ute, och signalvevarna sitter också vid huset: ”gå post”. Här finns
        ingen att säga till och inget att frige, så din inspektion är enda kontrollen innan du ger kör i A.
  - when: stopped 35
    say:
      en: >-
        35 is in. Now think like the express: it comes over points 2 and leaves over points 1. How did you leave those?
        Signal B will clear regardless. Both ends need a visit, and Myrby's "klart" must come first too.
      sv: >-
        35 är inne. Tänk nu som snälltåget: det kommer över växel 2 och går ut över växel 1. Hur lämnade du den? Signal
        B går till kör ändå. Båda ändarna kräver ett besök, och Myrbys ”klart” måste du också ha först.
  - when: saw points 2 tongue
    say:
      en: >-
        They lie the right way, but a stone holds the tongue open. From the platform you would never have seen it, and
        the express would have left the rails here at full speed.
      sv: >-
        Växeln ligger åt rätt håll, men en sten håller tungan öppen. Från plattformen hade du aldrig sett det, och
        snälltåget hade spårat ur här i full fart.
  - when: whistle 8 44
    say:
      en: >-
        Two short blasts (our guess at the sound) ask: "Is the crossing train in?" If 35 is, answer with hand signal
        48, clear: "show 48 8". A through train also needs "depart 8" before the platform, or it will stop.
      sv: >-
        Två korta stötar (ljudet är vår gissning) frågar: ”Är korsande tåg inne?” Är 35 det svarar du med signal 48,
        klart: ”visa 48 8”. Ett genomfartståg behöver också ”avgång 8” före plattformen, annars stannar det.
  - when: passed 8
    say:
      en: >-
        Gone in a cloud of smuts, and the cat never woke. Signal, reports and register are left. You have been
        dispatcher, signalman and pointsman at once: that is everyday working, all of it.
      sv: >-
        Borta i ett moln av sot, och katten vaknade inte ens. Signalen, anmälningarna och boken återstår. Du har varit
        tågexpeditör, signalvakt och växelvakt på en gång, och det är hela den dagliga tjänsten.
goals:
  - {when: in 35, text: {en: Take 35 in on track 1., sv: Ta in 35 på spår 1.}}
  - {when: ut 8, text: {en: Pass the express and report it., sv: Släpp igenom snälltåget och anmäl det.}}
  - {when: sign 8, text: {en: Sign the register., sv: Signera tåganmälningsboken.}}
