format: 1
title: {en: After Holmsveden 1917, sv: Efter Holmsveden 1917}
duties: full
network:
  night: {from: 17:00, to: 07:00}
  places:
    - {name: Granbo, km: 0, siding: no}
    - name: Holmsveden
      km: 7
      frame: none
      loop: 180
      signals: [{name: A, distance: 50}, {name: B, distance: 50}]
    - {name: Tallmyra, km: 12, siding: no}
  trains:
    - number: 45
      kind: express
      calls:
        - {at: Granbo, dep: 22:05}
        - {at: Holmsveden, arr: 22:13, track: 2}
seat: Holmsveden/dispatcher
start: 21:58
briefing:
  en: >-
    You take over as dispatcher at Holmsveden on a black, stormy night, and can see nothing beyond the platform.
    Nothing here is interlocked: a signal will clear however the points lie. Train 45, full of sleeping passengers, is
    due on the main track at 22:13. The track plan, the times, the train number, the neighbouring stations and the
    night's events are invented.
  sv: >-
    Du tar över som tågexpeditör i Holmsveden en kolsvart stormnatt, och ser ingenting bortom plattformen. Här är
    ingenting förreglat: en signal går att ställa till kör hur växlarna än ligger. Tåg 45, fullt av sovande resande,
    ska in på huvudspåret 22:13. Spårplanen, tiderna, tågnumret, grannstationerna och nattens händelser är påhittade.
events:
  # The man who is relieved has done nothing about any of this.
  - {as: Holmsveden/dispatcher, idle: 11m}
  - {fault: lamp, thing: A}
  - {fault: lamp, thing: B}
  - {fault: misplaced, thing: 3}
  - at: 21:58:01
    say:
      en: >-
        The man you relieve has his coat on: "The gale has been at the lamps. Apart from that all is in order, nobody
        has touched a thing since the goods train shunted." And he is gone.
      sv: >-
        Han som du löser av har redan rocken på: ”Blåsten har varit på lyktorna. Annars är allt i ordning, ingen har
        rört något sedan godståget växlade.” Och så är han borta.
  - when: light
    say:
      en: >-
        A burning lamp shows the driver your signal, and nothing more. In this darkness he cannot see how any points
        lie until he is on them. Neither can you, from the platform.
      sv: >-
        En tänd lykta visar föraren din signal, inget mer. I det här mörkret ser han inte hur en växel ligger förrän
        han är inne i den. Det gör inte du heller, från plattformen.
  - at: 22:06
    say:
      en: >-
        The lamps take time, and 45 is soon due. A pointsman shouts through the wind: "It's straight in on the main
        track, same as every night. Spare your legs!" A train can wait at a signal, if it must.
      sv: >-
        Lyktorna tar tid, och 45 väntas snart. En växelvakt ropar genom blåsten: ”Det ska ju rakt in på huvudspåret
        som alla andra kvällar. Spara benen!” Ett tåg kan vänta vid signalen om det behövs.
  - when: throw 3 normal
    say:
      en: >-
        These points lay for the siding, which is a dead end with wagons in it. Lock them, and take the key back with
        "return key": it comes out of the lock only when they lie right.
      sv: >-
        Växeln låg mot sidospåret, ett stickspår fullt av vagnar. Lås den och bär tillbaka nyckeln med ”lämna nyckel”:
        den går bara att få ur låset när växeln ligger rätt.
  - when: stopped 45
    say: &what-happened
      en: >-
        In the real accident of 1917, at night and with the station lights out, wrongly set points sent a train into a
        dead end. Eleven died. The inspection of every route, D.R. § 48, guards against just that.
      sv: >-
        Vid den verkliga olyckan 1917 ledde en felliggande växel in ett tåg på ett stickspår, en natt då stationens
        ljus var släckta. Elva omkom. Det är sådant som tågvägsinspektionen i D.R. § 48 ska hindra.
  - {when: accident, say: *what-happened}
goals:
  - {when: stopped 45, text: {en: Bring 45 safely to the platform., sv: Ta in 45 välbehållet till plattformen.}}
  - {when: in 45, text: {en: Report it in., sv: Anmäl det in.}}
keeps: |
  klart 45
  look lamps
  light A
  look A
  light B
  look B
  route 45
  look track 2
  look siding
  look frame  # the siding key is missing
  throw 3 normal
  lock 3
  return key
  look points 1
  look staff
  announce 45
  clear A
  stop 45
  watch 45
  until cleared 45
  restore A
  until stopped 45
  in 45
  sign
breaks: |
  klart 45
  look lamps
  light A
  look A
  light B
  look B
  route 45
  look track 2
  look siding
  look points 1
  look staff
  announce 45
  clear A  # with the siding points taken on trust, and no look for their key
  stop 45
  watch 45
