format: 1
name: Åkervik–Hällebo–Vretaryd
about:
  en: >-
    A morning from before dawn on an invented branch line, where all points are worked by hand and nothing is
    interlocked. Trains stop on request, the goods train shunts the sawmill's siding, and a gravel train runs out to
    the pit and back. At Granmåla and Ormsjö the dispatcher is alone.
  sv: >-
    En morgon från före gryningen på en påhittad bibana, där alla växlar läggs om för hand och ingenting är
    förreglat. Tågen gör behovsuppehåll, godståget växlar på sågverkets sidospår och ett gruståg går ut till
    grustaget och tillbaka. I Granmåla och Ormsjö är tågexpeditören ensam.
speed: 40
night: {from: 17:30, to: 06:40}

# West to east.
places:
  - {name: Åkervik, km: 0, tracks: 3, frame: none, crane: yes, gradient: 6}
  - {name: Lövhult, km: 3.2, kind: halt, gradient: 4}
  - {name: Granmåla, km: 6.5, frame: none, staff: [dispatcher], gradient: -3}
  - {name: Tingsvägen, km: 8.3, kind: level-crossing}
  - {name: Sågen, km: 10.5, kind: siding, gradient: 5}
  - {name: Hällebo, km: 13, frame: none, gradient: 8}
  - {name: Grustaget, km: 15.5, kind: siding}
  - {name: Ormsjö, km: 19, frame: none, staff: [dispatcher], gradient: -6}
  - {name: Kärrbacka, km: 22, kind: signal-post, gradient: -4}
  - {name: Vretaryd, km: 25, frame: none}

# Odd numbers run east and even numbers west.
trains:
  - number: 52  # the milk train
    kind: mixed
    length: 120
    calls:
      - {at: Vretaryd, dep: 05:30}
      - {at: Ormsjö, arr: 05:41, dep: 05:44}
      - {at: Hällebo, arr: 05:55, dep: 06:04}  # crosses 51
      - {at: Granmåla, arr: 06:16, dep: 06:19}
      - {at: Lövhult, arr: 06:25, dep: 06:26}
      - {at: Åkervik, arr: 06:33}
  - number: 51
    length: 80
    calls:
      - {at: Åkervik, dep: 05:34}
      - {at: Lövhult, request: 05:40}
      - {at: Granmåla, arr: 05:46, dep: 05:48}
      - {at: Hällebo, arr: 06:00, dep: 06:02}  # crosses 52
      - {at: Ormsjö, request: 06:13}
      - {at: Vretaryd, arr: 06:24}
  - number: 301  # the gravel train
    kind: goods
    length: 120
    speed: 30
    calls:
      - {at: Hällebo, dep: 06:30}
      - {at: Grustaget, arr: 06:37, dep: 06:52, shunt: yes}
      - {at: Hällebo, arr: 06:59}
  - number: 201
    kind: goods
    length: 180
    speed: 30
    calls:
      - {at: Åkervik, dep: 06:45}
      - {at: Granmåla, arr: 07:00, dep: 07:03}
      - {at: Sågen, arr: 07:13, dep: 07:23, shunt: yes}
      - {at: Hällebo, arr: 07:30, dep: 07:50, shunt: yes}  # crosses 54
      - {at: Ormsjö, arr: 08:04, dep: 08:07}
      - {at: Vretaryd, arr: 08:21}
  - number: 54
    length: 80
    calls:
      - {at: Vretaryd, dep: 07:22}
      - {at: Ormsjö, request: 07:33}
      - {at: Hällebo, arr: 07:44, dep: 07:46}  # crosses 201
      - {at: Granmåla, arr: 07:58, dep: 08:00}
      - {at: Lövhult, request: 08:06}
      - {at: Åkervik, arr: 08:12}
  - number: 53
    length: 80
    calls:
      - {at: Åkervik, dep: 08:22}
      - {at: Lövhult, request: 08:28}
      - {at: Granmåla, arr: 08:34, dep: 08:36}
      - {at: Hällebo, arr: 08:48, dep: 08:50}
      - {at: Ormsjö, request: 09:01}
      - {at: Vretaryd, arr: 09:12}
  - number: 801  # to the market at Vretaryd; 53 carries the signal for it
    length: 100
    extra: yes
    calls:
      - {at: Åkervik, dep: 08:52}
      - {at: Granmåla, arr: 09:03, dep: 09:05}
      - {at: Hällebo, arr: 09:17, dep: 09:19}
      - {at: Ormsjö, arr: 09:30, dep: 09:32}
      - {at: Vretaryd, arr: 09:43}
  - number: 202
    kind: goods
    length: 180
    speed: 30
    calls:
      - {at: Vretaryd, dep: 09:52}
      - {at: Ormsjö, arr: 10:06, dep: 10:09}
      - {at: Hällebo, arr: 10:23, dep: 10:36, water: yes}  # crosses 55
      - {at: Granmåla, arr: 10:51, dep: 10:54}
      - {at: Åkervik, arr: 11:09}
  - number: 55
    kind: mixed
    length: 120
    calls:
      - {at: Åkervik, dep: 10:04}
      - {at: Lövhult, request: 10:10}
      - {at: Granmåla, arr: 10:17, dep: 10:19}
      - {at: Hällebo, arr: 10:31, dep: 10:33}  # crosses 202
      - {at: Ormsjö, arr: 10:44, dep: 10:46}
      - {at: Vretaryd, arr: 10:57}
