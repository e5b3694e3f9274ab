# The places and their km (counted from Borås) are those of the real line. The track plans, signals, speeds,
# gradients, staffing, shipping and timetable are invented, and so is the km of the bridge.
format: 1
name: Uddevalla–Vänersborg–Grästorp
about:
  en: >-
    A full day on 49 km of single track, with a junction at Öxnered and a bascule bridge over the canal.
    Grunnebo, Lilleskog and Salstad are worked by hand, and the other stations are interlocked.
    The places and distances are real. The track plans, timetable, staffing, speeds and gradients are invented,
    and so is the km of the bridge.
  sv: >-
    En hel dag på 49 km enkelspår, med en föreningsstation i Öxnered och en klaffbro över kanalen.
    Grunnebo, Lilleskog och Salstad sköts för hand, och de övriga stationerna är förreglade.
    Platserna och avstånden är verkliga. Spårplaner, tidtabell, bemanning, hastigheter och lutningar är påhittade,
    liksom brons kilometertal.
speed: 60

# West to east. A speed or a gradient holds as far as the next place.
places:
  - {name: Uddevalla, km: 133, tracks: 4, frame: lever, release: block, exit-signals: yes, crane: yes, speed: 70, gradient: 10}
  - {name: Ängebacken, km: 127, kind: block-post, speed: 70, gradient: 4}
  - {name: Ryr, km: 120, frame: crank, release: key, gradient: -3}
  - {name: Grunnebo, km: 115, frame: none, gradient: -5}
  - name: Öxnered
    km: 111
    tracks: 4
    main: 3
    frame: lever
    release: block
    exit-signals: yes
    crane: yes
    staff: [dispatcher, signalman]
    gradient: -4
  - name: Kanalbron
    km: 108.2
    kind: bridge
    bridge: bascule
    vessels: [07:30, 08:28, 10:15, 13:05, 16:10, 19:02, 21:50]  # the one at 08:28 must wait for two trains
  - {name: Vänersborg, km: 107, tracks: 3, frame: lever, release: block, exit-signals: yes, crane: yes, speed: 70}
  - {name: Vargön, km: 102, frame: crank, release: key, gradient: 6}
  # The signalman here has no lock to hold him back, and clears on the dispatcher's word.
  # The Banförordning allows that only during a period of transition.
  - name: Lilleskog
    km: 98
    frame: none
    staff: [dispatcher, signalman, pointsman, pointsman-2]
    gradient: -2
    as-built: {has: transition-period}
  - {name: Salstad, km: 89, frame: none}
  - {name: Grästorp, km: 84, tracks: 3, frame: crank, release: block, crane: yes}

# Bergslagernas Järnvägar northwards, with km from Öxnered.
branches:
  - from: Öxnered
    side: west
    speed: 70
    gradient: 3
    places:
      - {name: Bjurhem, km: 8.1, frame: crank, staff: [dispatcher], gradient: -2}
      - {name: Frändefors, km: 15.6, frame: crank, release: key, crane: yes}

# Odd numbers run towards Grästorp and even numbers away from it.
# Branch trains connect at Öxnered: 41 into 12, 43 into 13 and 2, and 45 into 3 and 18; 44 out of 2, and 46 out of 4.
trains:
  - number: 31
    kind: mixed
    calls:
      - {at: Vänersborg, dep: 05:30}
      - {at: Vargön, arr: 05:39, dep: 05:47, shunt: yes}
      - {at: Lilleskog, arr: 05:55, dep: 05:57}
      - {at: Salstad, arr: 06:10, dep: 06:23}  # crosses 12
      - {at: Grästorp, arr: 06:32}
  - number: 10
    kind: passenger
    calls:
      - {at: Vänersborg, dep: 05:39}
      - {at: Öxnered, arr: 05:45, dep: 05:48}
      - {at: Grunnebo, arr: 05:54, dep: 05:56}
      - {at: Ryr, arr: 06:03, dep: 06:11}  # crosses 11
      - {at: Uddevalla, arr: 06:24}
  - number: 11
    kind: passenger
    calls:
      - {at: Uddevalla, dep: 05:55}
      - {at: Ryr, arr: 06:08, dep: 06:09}  # crosses 10
      - {at: Grunnebo, arr: 06:16, dep: 06:18}
      - {at: Öxnered, arr: 06:24, dep: 06:27}
      - {at: Vänersborg, arr: 06:33, dep: 06:36}
      - {at: Vargön, arr: 06:43, dep: 06:44}  # crosses 12
      - {at: Lilleskog, arr: 06:50, dep: 06:52}
      - {at: Salstad, arr: 07:03, dep: 07:05}
      - {at: Grästorp, arr: 07:12}
  - number: 12
    kind: passenger
    calls:
      - {at: Grästorp, dep: 06:10}
      - {at: Salstad, arr: 06:17, dep: 06:19}  # crosses 31
      - {at: Lilleskog, arr: 06:30, dep: 06:32}
      - {at: Vargön, arr: 06:38, dep: 06:46}  # crosses 11
      - {at: Vänersborg, arr: 06:53, dep: 06:56}
      - {at: Öxnered, arr: 07:02, dep: 07:05}  # crosses 41
      - {at: Grunnebo, arr: 07:11, dep: 07:13}
      - {at: Ryr, arr: 07:20, dep: 07:21}
      - {at: Uddevalla, arr: 07:34}
  - number: 41
    kind: passenger
    calls:
      - {at: Frändefors, dep: 06:37}
      - {at: Bjurhem, arr: 06:46, dep: 06:47}
      - {at: Öxnered, arr: 06:56, dep: 07:07}  # crosses 12
      - {at: Vänersborg, arr: 07:13}
  - number: 101
    kind: goods
    calls:
      - {at: Uddevalla, dep: 07:37}
      - {at: Ryr, arr: 07:56, dep: 07:58}
      - {at: Grunnebo, arr: 08:07, dep: 08:09}
      - {at: Öxnered, arr: 08:17, dep: 08:22, water: yes}
      - {at: Vänersborg, arr: 08:30, dep: 09:07, shunt: yes}  # overtaken by 1, crosses 14
      - {at: Vargön, arr: 09:16, dep: 09:18}
      - {at: Lilleskog, arr: 09:26, dep: 09:28}
      - {at: Salstad, arr: 09:42, dep: 09:44}
      - {at: Grästorp, arr: 09:53}
  - number: 1
    kind: express
    calls:
      - {at: Uddevalla, dep: 08:10}
      - {at: Ryr, pass: 08:23}
      - {at: Grunnebo, pass: 08:29}
      - {at: Öxnered, arr: 08:34, dep: 08:37}
      - {at: Vänersborg, arr: 08:43, dep: 08:48, water: yes}  # overtakes 101
      - {at: Vargön, pass: 08:54}  # crosses 14
      - {at: Lilleskog, pass: 08:59}
      - {at: Salstad, pass: 09:09}
      - {at: Grästorp, arr: 09:16}
  - number: 14
    kind: passenger
    calls:
      - {at: Grästorp, dep: 08:20}
      - {at: Salstad, arr: 08:27, dep: 08:29}
      - {at: Lilleskog, arr: 08:40, dep: 08:42}
      - {at: Vargön, arr: 08:48, dep: 08:57}  # crosses 1
      - {at: Vänersborg, arr: 09:04, dep: 09:09, water: yes}  # crosses 101
      - {at: Öxnered, arr: 09:15, dep: 09:18}
      - {at: Grunnebo, arr: 09:24, dep: 09:26}
      - {at: Ryr, arr: 09:33, dep: 09:34}
      - {at: Uddevalla, arr: 09:47}
  - number: 42
    kind: passenger
    calls:
      - {at: Vänersborg, dep: 09:22}
      - {at: Öxnered, arr: 09:28, dep: 09:31}
      - {at: Bjurhem, arr: 09:40, dep: 09:41}
      - {at: Frändefors, arr: 09:50}
  - number: 102
    kind: goods
    calls:
      - {at: Grästorp, dep: 10:50}
      - {at: Salstad, arr: 10:59, dep: 11:01}
      - {at: Lilleskog, arr: 11:15, dep: 11:17}
      - {at: Vargön, arr: 11:25, dep: 11:33, shunt: yes}
      - {at: Vänersborg, arr: 11:42, dep: 12:23}  # overtaken by 2, crosses 13
      - {at: Öxnered, arr: 12:31, dep: 12:36, water: yes}
      - {at: Grunnebo, arr: 12:44, dep: 12:46}
      - {at: Ryr, arr: 12:55, dep: 12:57}
      - {at: Uddevalla, arr: 13:16}
  - number: 43
    kind: mixed
    calls:
      - {at: Frändefors, dep: 11:18}
      - {at: Bjurhem, arr: 11:29, dep: 11:37, shunt: yes}
      - {at: Öxnered, arr: 11:48}
  - number: 13
    kind: passenger
    calls:
      - {at: Uddevalla, dep: 11:25}
      - {at: Ryr, arr: 11:38, dep: 11:39}
      - {at: Grunnebo, arr: 11:46, dep: 11:48}
      - {at: Öxnered, arr: 11:54, dep: 11:57}
      - {at: Vänersborg, arr: 12:03, dep: 12:11, water: yes}  # crosses 2, crosses 102
      - {at: Vargön, arr: 12:18, dep: 12:19}
      - {at: Lilleskog, arr: 12:25, dep: 12:27}
      - {at: Salstad, arr: 12:38, dep: 12:40}
      - {at: Grästorp, arr: 12:47}
  - number: 2
    kind: express
    calls:
      - {at: Grästorp, dep: 11:40}
      - {at: Salstad, pass: 11:47}
      - {at: Lilleskog, pass: 11:57}
      - {at: Vargön, pass: 12:02}
      - {at: Vänersborg, arr: 12:08, dep: 12:13, water: yes}  # crosses 13, overtakes 102
      - {at: Öxnered, arr: 12:19, dep: 12:22}
      - {at: Grunnebo, pass: 12:27}
      - {at: Ryr, pass: 12:33}
      - {at: Uddevalla, arr: 12:46}
  - number: 44
    kind: mixed
    calls:
      - {at: Öxnered, dep: 12:42}
      - {at: Bjurhem, arr: 12:53, dep: 13:01, shunt: yes}
      - {at: Frändefors, arr: 13:12}
  - number: 32
    kind: mixed
    calls:
      - {at: Grästorp, dep: 12:50}
      - {at: Salstad, arr: 12:59, dep: 13:01}
      - {at: Lilleskog, arr: 13:14, dep: 13:16}
      - {at: Vargön, arr: 13:24, dep: 13:32, shunt: yes}
      - {at: Vänersborg, arr: 13:41}
  - number: 141
    kind: goods
    calls:
      - {at: Frändefors, dep: 13:35}
      - {at: Bjurhem, arr: 13:47, dep: 13:49}
      - {at: Öxnered, arr: 14:02, dep: 14:10, shunt: yes}
      - {at: Vänersborg, arr: 14:18}
  - number: 16
    kind: passenger
    calls:
      - {at: Grästorp, dep: 14:27}
      - {at: Salstad, arr: 14:34, dep: 14:36}
      - {at: Lilleskog, arr: 14:47, dep: 14:49}
      - {at: Vargön, arr: 14:55, dep: 14:56}
      - {at: Vänersborg, arr: 15:03, dep: 15:13}  # crosses 15
      - {at: Öxnered, arr: 15:19, dep: 15:22}
      - {at: Grunnebo, arr: 15:28, dep: 15:30}  # crosses 103
      - {at: Ryr, arr: 15:37, dep: 15:38}
      - {at: Uddevalla, arr: 15:51}
  - number: 15
    kind: passenger
    calls:
      - {at: Uddevalla, dep: 14:30}
      - {at: Ryr, arr: 14:43, dep: 14:44}
      - {at: Grunnebo, arr: 14:51, dep: 14:53}
      - {at: Öxnered, arr: 14:59, dep: 15:02}
      - {at: Vänersborg, arr: 15:08, dep: 15:11}  # crosses 16
      - {at: Vargön, arr: 15:18, dep: 15:19}
      - {at: Lilleskog, arr: 15:25, dep: 15:27}
      - {at: Salstad, arr: 15:38, dep: 15:40}
      - {at: Grästorp, arr: 15:47}
  - number: 103
    kind: goods
    calls:
      - {at: Uddevalla, dep: 14:39}
      - {at: Ryr, arr: 14:58, dep: 15:06, shunt: yes}
      - {at: Grunnebo, arr: 15:15, dep: 15:34}  # crosses 16
      - {at: Öxnered, arr: 15:42, dep: 15:47, water: yes}
      - {at: Vänersborg, arr: 15:55, dep: 15:58}
      - {at: Vargön, arr: 16:07, dep: 16:15, shunt: yes}
      - {at: Lilleskog, arr: 16:23, dep: 16:25}
      - {at: Salstad, arr: 16:39, dep: 16:41}
      - {at: Grästorp, arr: 16:50}
  - number: 18
    kind: passenger
    calls:
      - {at: Grästorp, dep: 17:02}
      - {at: Salstad, arr: 17:09, dep: 17:11}
      - {at: Lilleskog, arr: 17:22, dep: 17:24}
      - {at: Vargön, arr: 17:30, dep: 17:31}
      - {at: Vänersborg, arr: 17:38, dep: 17:46, water: yes}  # crosses 3
      - {at: Öxnered, arr: 17:52, dep: 17:55}
      - {at: Grunnebo, arr: 18:01, dep: 18:03}
      - {at: Ryr, arr: 18:10, dep: 18:11}
      - {at: Uddevalla, arr: 18:24}
  - number: 45
    kind: passenger
    calls:
      - {at: Frändefors, dep: 17:07}
      - {at: Bjurhem, arr: 17:16, dep: 17:17}
      - {at: Öxnered, arr: 17:26}
  - number: 3
    kind: express
    calls:
      - {at: Uddevalla, dep: 17:10}
      - {at: Ryr, pass: 17:23}
      - {at: Grunnebo, pass: 17:29}
      - {at: Öxnered, arr: 17:34, dep: 17:37}
      - {at: Vänersborg, arr: 17:43, dep: 17:48, water: yes}  # crosses 18
      - {at: Vargön, pass: 17:54}
      - {at: Lilleskog, pass: 17:59}
      - {at: Salstad, pass: 18:09}
      - {at: Grästorp, arr: 18:16}
  - number: 104
    kind: goods
    calls:
      - {at: Grästorp, dep: 18:45}
      - {at: Salstad, arr: 18:54, dep: 18:56}
      - {at: Lilleskog, arr: 19:10, dep: 19:12}
      - {at: Vargön, arr: 19:20, dep: 19:22}
      - {at: Vänersborg, arr: 19:31, dep: 19:39, shunt: yes}
      - {at: Öxnered, arr: 19:47, dep: 20:19, water: yes}  # crosses 17
      - {at: Grunnebo, arr: 20:27, dep: 20:29}
      - {at: Ryr, arr: 20:38, dep: 21:10}  # overtaken by 4
      - {at: Uddevalla, arr: 21:29}
  - number: 142
    kind: goods
    calls:
      - {at: Vänersborg, dep: 18:50}
      - {at: Öxnered, arr: 18:58, dep: 19:03, water: yes}
      - {at: Bjurhem, arr: 19:16, dep: 19:18}
      - {at: Frändefors, arr: 19:30}
  - number: 17
    kind: passenger
    calls:
      - {at: Uddevalla, dep: 19:45}
      - {at: Ryr, arr: 19:58, dep: 19:59}
      - {at: Grunnebo, arr: 20:06, dep: 20:08}
      - {at: Öxnered, arr: 20:14, dep: 20:17}  # crosses 104
      - {at: Vänersborg, arr: 20:23, dep: 20:31}  # crosses 4
      - {at: Vargön, arr: 20:38, dep: 20:39}
      - {at: Lilleskog, arr: 20:45, dep: 20:47}
      - {at: Salstad, arr: 20:58, dep: 21:00}
      - {at: Grästorp, arr: 21:07}
  - number: 4
    kind: express
    calls:
      - {at: Grästorp, dep: 20:00}
      - {at: Salstad, pass: 20:07}
      - {at: Lilleskog, pass: 20:17}
      - {at: Vargön, pass: 20:22}
      - {at: Vänersborg, arr: 20:28, dep: 20:33, water: yes}  # crosses 17
      - {at: Öxnered, arr: 20:39, dep: 20:42}
      - {at: Grunnebo, pass: 20:47}
      - {at: Ryr, pass: 20:53}  # overtakes 104
      - {at: Uddevalla, arr: 21:06}
  - number: 46
    kind: passenger
    calls:
      - {at: Vänersborg, dep: 20:45}
      - {at: Öxnered, arr: 20:51, dep: 20:54}
      - {at: Bjurhem, arr: 21:03, dep: 21:04}
      - {at: Frändefors, arr: 21:13}
  - number: 20
    kind: passenger
    calls:
      - {at: Grästorp, dep: 21:10}
      - {at: Salstad, arr: 21:17, dep: 21:19}
      - {at: Lilleskog, arr: 21:30, dep: 21:32}
      - {at: Vargön, arr: 21:38, dep: 21:39}
      - {at: Vänersborg, arr: 21:46}
  - number: 19
    kind: passenger
    calls:
      - {at: Uddevalla, dep: 22:20}
      - {at: Ryr, arr: 22:33, dep: 22:34}
      - {at: Grunnebo, arr: 22:41, dep: 22:43}
      - {at: Öxnered, arr: 22:49, dep: 22:52}
      - {at: Vänersborg, arr: 22:58}
