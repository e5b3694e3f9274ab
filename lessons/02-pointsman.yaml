format: 1
title: {en: Out at the points, sv: Ute vid växeln}
network:
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 2.5, frame: none, siding: no, loop: 180}
    - {name: Dala, km: 5}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:04, dep: 08:08, track: 1}
        - {at: Dala, arr: 08:12}
    - number: 102
      calls:
        - {at: Dala, dep: 08:03}
        - {at: Berga, arr: 08:07, dep: 08:08, track: 2}
        - {at: Alby, arr: 08:12}
seat: Berga/pointsman
start: route 101
briefing:
  en: >-
    Today Berga has no interlocking: the points are thrown by hand, and nothing but your care keeps a train off the
    wrong track. You are the pointsman at points 1, at the Alby end. Trains 101 and 102 are heading towards each other
    on a single track, and will pass each other here. Both run over your points.
  sv: >-
    I dag saknar Berga förregling: växlarna läggs om för hand, och bara din noggrannhet hindrar att ett tåg hamnar på
    fel spår. Du är växelvakt vid växel 1, i änden mot Alby. Tåg 101 och 102 går mot varandra på enkelspåret och ska
    mötas här. Båda går över din växel.
events:
  - when: route 101
    after: 1s
    say:
      en: >-
        Your points lie normal, for track 2, straight ahead. The dispatcher wants 101 on track 1, so "throw 1
        reverse". Then report them right with "ready 101": he cannot tell from the platform.
      sv: >-
        Din växel ligger i normalläge, rakt fram mot spår 2. Tågexpeditören vill ha 101 på spår 1, så ”lägg 1 omlagd”.
        Anmäl sedan med ”lagd 101” att den ligger rätt, för det kan han inte se från plattformen.
  - when: ready 101
    after: 20s
    say:
      en: >-
        Even so, he walks out to see for himself. The moving rail is called the tongue, and it must lie tight: a gap
        of a finger's width can catch a wheel and put the train off the rails.
      sv: >-
        Ändå går han ut och ser efter själv. Växelns rörliga räl kallas tunga, och den måste sluta tätt: en
        fingerbred glipa kan fånga ett hjul och få tåget att spåra ur.
  - when: announce 101
    say:
      en: >-
        "Tågvägen klar" means that the route is inspected. From now until 101 has passed, you are the lock on these
        points: stay beside them, and let nobody move them. You can skip ahead while you wait.
      sv: >-
        ”Tågvägen klar” betyder att den är inspekterad. Tills 101 har passerat är det du som är växelns lås: stå kvar
        och låt ingen röra den. Du kan spola fram medan du väntar.
  - when: whistle 101
    say:
      en: >-
        One long whistle: 101 is coming. And a farmer shouts from the platform for a hand with his milk churns. He
        will have to wait. Points that nobody guards can be thrown under a train.
      sv: >-
        En lång vissling: 101 kommer. Samtidigt ropar en bonde från plattformen att han vill ha hjälp med
        mjölkkannorna. Han får vänta. En obevakad växel kan läggas om under ett tåg.
  - when: entered 101
    say:
      en: >-
        Here it comes, under two raised wings for the side track. Keep your hands off the lever until the last
        carriage is past, or the train will go two ways at once.
      sv: >-
        Här kommer det, med två höjda vingar för mötesspåret. Rör inte växeln förrän sista vagnen är förbi, annars går
        tåget åt två håll på en gång.
  - when: cleared 101
    say:
      en: >-
        102 will leave over your points from track 2, so put them back to normal. When its way out, c2, is ordered,
        say "ready 102". The other pointsman reports for 102 too, but only for his own end.
      sv: >-
        102 ska ut över din växel från spår 2, så lägg tillbaka den i normalläge. Anmäl ”lagd 102” när utfarten, c2,
        är beordrad. Den andre växelvakten anmäler också för 102, men bara för sin egen ände.
  - when: ready 102 c2
    after: 30s
    say:
      en: >-
        This time your word is enough. 102 meets your points from behind, where two tracks join, and at a crossing the
        dispatcher need not walk out to those. So never report points that you have not checked.
      sv: >-
        Den här gången räcker ditt ord. För 102 är din växel en medväxel, där spåren löper ihop, och vid en korsning
        behöver tågexpeditören inte gå dit. Anmäl därför aldrig en växel utan att se efter.
  - when: stopped 102
    say:
      en: >-
        Two trains side by side: this is a crossing, the only way for them to pass on a single track. Each can now
        have the line that the other came by. Stay at your post until 102 has gone.
      sv: >-
        Två tåg sida vid sida: det är en korsning, enda sättet att mötas på enkelspår. Nu kan vart och ett få sträckan
        som det andra kom ifrån. Stå kvar på din post tills 102 har gått.
goals:
  - when: ready 101 a1
    text: {en: Set and report your points for 101., sv: Lägg och anmäl växeln för 101.}
  - when: cleared 101
    text: {en: Guard them until 101 is in., sv: Bevaka den tills 101 är inne.}
  - when: ready 102 c2
    text: {en: Put them back and report them for 102., sv: Lägg tillbaka den och anmäl den för 102.}
  - when: left 102
    text: {en: See 102 out over your points., sv: Se 102 gå ut över din växel.}
keeps: |
  # 101 in, to the side track
  throw 1 reverse
  ready 101
  until cleared 101  # stay by the points all this time
  throw 1 normal

  # 102 out, from the main track
  until route 102 c2
  ready 102
  until left 102
