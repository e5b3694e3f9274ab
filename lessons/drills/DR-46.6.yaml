format: 1
rule: DR-46.6
network:
  speed: 60
  places:
    - {name: Alby, km: 0}
    - {name: Sågen, km: 4, kind: siding}
    - {name: Berga, km: 8}
  trains:
    - number: 201
      kind: goods
      calls:
        - {at: Alby, dep: 08:00}
        - {at: Sågen, arr: 08:08, dep: 08:15, shunt: yes}
        - {at: Berga, arr: 08:23}
seat: Sågen/post-keeper
start: stopped 201
briefing:
  en: >-
    You keep the sawmill's siding at Sågen, out on the line, and its key hangs in your hut. Goods train 201 has just
    stopped to shunt. Open points 1 and derailer 2 for it, and leave the place in order when it has finished.
  sv: >-
    Du är platsvakt vid sågverkets sidospår i Sågen, ute på linjen, och nyckeln hänger i din kur. Godståg 201 har just
    stannat för att växla. Lås upp och lägg om växel 1 och spårspärr 2, och lämna platsen i ordning när växlingen är
    klar.
goals:
  - {when: shunted 201, text: {en: Let 201 shunt., sv: Låt 201 växla.}}
  - when: departed 201
    text:
      en: Make the line ready for it to go on.
      sv: Gör linjen klar så att tåget kan fortsätta.
keeps: |
  take key
  unlock 1
  throw 1 reverse
  unlock 2
  throw 2 reverse
  until shunted 201
  throw 2 normal
  lock 2
  throw 1 normal
  lock 1
  return key
breaks: |
  take key
  unlock 1
  throw 1 reverse
  unlock 2
  throw 2 reverse
  until shunted 201
  throw 2 normal
  lock 2
  throw 1 normal
  lock 1  # and the key stays in his pocket
