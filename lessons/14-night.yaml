format: 1
title: {en: Lighting up, sv: Dags att tända}
network:
  night: {from: 16:30, to: 07:30}
  places:
    - {name: Granmo, km: 0}
    - name: Myrsjö
      km: 4
      staff: [dispatcher, signalman]
      loop: 150
      siding: no
      signals: [{name: A, distance: 60}, {name: B, distance: 60}]
    - {name: Ödemåla, km: 7}
  trains:
    - number: 61
      length: 80
      calls:
        - {at: Granmo, dep: 16:40}
        - {at: Myrsjö, arr: 16:45, dep: 16:47, track: 2}
        - {at: Ödemåla, arr: 16:52}
seat: Myrsjö/dispatcher
duties: full
start: 16:27
briefing:
  en: >-
    A raw November afternoon at Myrsjö, out on the bog, and you are the dispatcher. In three minutes it will be dark.
    Then no driver can see a signal's wings, and an oil lamp behind coloured glass is all that he has to go by. The
    signalman is out lighting signal B, which leaves you the platform and signal A. Then take the evening train, 61,
    from Granmo on to Ödemåla.
  sv: >-
    En rå novembereftermiddag i Myrsjö, ute på mossen, och du är tågexpeditör. Om tre minuter är det mörkt. Då ser
    ingen förare signalernas vingar, och en fotogenlykta bakom färgat glas är allt han har att gå efter. Signalvakten
    är ute och tänder signal B, så plattformen och signal A blir dina. Ta sedan emot kvällståget 61 från Granmo och
    skicka det till Ödemåla.
events:
  - {fault: hoist, thing: A}
  - {as: Myrsjö/dispatcher, idle: 2m}
  - {as: Myrsjö/signalman, do: [light B, look B]}
  - at: 16:27:01
    say:
      en: >-
        Lamps are lit in a gap between trains, since each signal is a walk away. Begin where passengers will soon be
        feeling their way: "light platform". You can skip the walks.
      sv: >-
        Lyktorna tänds i en lucka mellan tågen, för det är en bit att gå till varje signal. Börja där de resande snart
        får treva sig fram: ”tänd plattform”. Promenaderna kan du spola förbi.
  - when: light platform
    after: 25s
    say:
      en: >-
        A signal lamp is lit at the foot of the mast and hoisted: "light A". If it sticks short of the red glass, the
        driver gets no proper stop signal. So always look up before you walk away: "look A".
      sv: >-
        En signallykta tänds vid mastens fot och hissas upp: ”tänd A”. Fastnar den nedanför det röda glaset får
        föraren ingen riktig stoppsignal. Titta därför alltid upp innan du går därifrån: ”se A”.
  - when: light A
    after: 10s
    say:
      en: >-
        This lamp must show a steady red towards Granmo. By night red means stop, and a green light takes the place of
        each raised wing.
      sv: >-
        Den här lyktan ska lysa stadigt rött mot Granmo. Om natten betyder rött stopp, och varje höjd vinge motsvaras
        av ett grönt sken.
  - when: saw A burning
    say:
      en: >-
        It is a gusty evening. Each signal shows a small back light towards the station, so "look lamps" checks them
        from the platform. After dark that is part of your inspection: all of them, not just the one that 61 needs.
      sv: >-
        Vinden är byig i kväll. Varje signal visar ett litet bakljus mot stationen, så med ”se lyktor” kontrollerar du
        dem från plattformen. I mörker hör det till inspektionen: alla lyktor, inte bara den som 61 behöver.
  - {when: saw lamps, after: 20s, fault: lamp, thing: B}
  - when: gust
    say:
      en: >-
        After a gust like that, your last look is worth nothing. A driver can pass a dark signal without knowing it.
        Look again, and if a back light is missing, go out now, while there is time before the train.
      sv: >-
        Efter en sådan vindstöt är din förra kontroll inget värd. En släckt signal kan föraren passera utan att märka
        det. Se efter igen, och fattas ett bakljus ska du gå ut nu, medan det finns tid före tåget.
  - {when: got-ut 61, after: 5s, fault: fog, for: 40m}
  - when: fog
    say:
      en: >-
        The wind drops, and fog rolls in off the bog. The driver will see your lamp only at the last moment, and slows
        down to find it. Work as you always do, and check the clock before you report.
      sv: >-
        Vinden mojnar och dimman väller in från mossen. Föraren ser din lykta först i sista stund och saktar in för
        att hitta den. Arbeta som vanligt, och se på klockan innan du anmäler.
  - when: entered 61
    say:
      en: >-
        He found your light. Now look for his: in the dark the tail signal is a lamp too, and it is still your only
        proof that the whole train has come.
      sv: >-
        Han hittade ditt ljus. Se nu efter hans: i mörker är också slutsignalen en lykta, och den är fortfarande ditt
        enda bevis för att hela tåget har kommit.
goals:
  - {when: light platform, text: {en: Light the platform., sv: Tänd på plattformen.}}
  - {when: saw A burning, text: {en: See that signal A shows a light., sv: Se till att signal A lyser.}}
  - {when: saw lamps, text: {en: Check the back lights from the platform., sv: Se efter bakljusen från plattformen.}}
  - {when: in 61, text: {en: Take 61 in through the dark., sv: Ta emot 61 i mörkret.}}
  - {when: ut 61, text: {en: Send it on to Ödemåla., sv: Skicka det till Ödemåla.}}
  - {when: sign 61, text: {en: Sign the train register., sv: Signera tåganmälningsboken.}}
