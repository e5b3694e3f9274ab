format: 1
rule: DR-47.10b
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Berga, km: 5, release: word, siding: no}
  trains:
    - number: 101
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Berga, arr: 08:07, track: 2}
seat: Berga/signalman
start: noticed
events:
  - {when: whistle 101, as: Berga/signalman, idle: 5s}
  - {when: release 101, after: 2s, fault: obstacle, thing: track 2, as: Berga/signalman}
briefing:
  en: >-
    You are the signalman at Berga, and the dispatcher has just told you to clear signal A for train 101, into track
    2. As you reach for the crank, a stack of timber topples onto that track. Nobody else has seen it. Get the train
    safely in.
  sv: >-
    Du är signalvakt i Berga, och tågexpeditören har just sagt åt dig att ge kör med signal A för tåg 101, in på spår
    2. När du tar i veven rasar en virkesstapel ut över spåret. Ingen annan har sett det. Se till att tåget kommer in
    välbehållet.
goals:
  - {when: mended track 2, text: {en: Have track 2 cleared., sv: Få spår 2 röjt.}}
  - {when: clear 101 A, text: {en: Clear signal A for 101., sv: Ställ signal A till kör för 101.}}
keeps: |
  report track 2
  until mended
  until release 101
  clear A
breaks: |
  clear A  # an order is an order, and someone will surely move the timber
