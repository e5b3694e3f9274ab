name: Lång
speed: 75
places:
  - {name: Alby, km: 0, frame: none, speed: 50, gradient: 8}
  - name: Berga
    km: 8
    tracks: [I, II, III]
    main: II
    loop: 420
    frame: lever
    release: key
    staff: [dispatcher, signalman]
    exit-signals: yes
    crane: yes
    gradient: -17
    points:
      - {name: 4, worked: hand, lock: padlock}
    signals:
      - {name: A, distance: 300, distant: 600}
    routes:
      - {name: aIII, wings: 3}
  - {name: Sundsbron, km: 10+200, kind: bridge, bridge: bascule, vessels: [09:58, 10:20], gradient: -20}
  - {name: Ensam, km: 15, staff: [dispatcher], siding: no}
  - {name: Hand, km: 21, frame: none, staff: [dispatcher]}
  - {name: Dala, km: 27, staff: [dispatcher, pointsman], exit-signals: yes}
branches:
  - from: Berga
    side: east
    places:
      - {name: Fors, km: 9, tracks: 1}
trains:
  - {number: 201, kind: goods, length: 380, speed: 45, calls: [{at: Alby, dep: 09:40}, {at: Berga, arr: 09:55, dep: 10:03, track: II, water: yes}, {at: Ensam, arr: 10:17, dep: 10:25}, {at: Dala, arr: 10:50}]}
  - {number: 202, calls: [{at: Dala, dep: 10:05}, {at: Ensam, pass: 10:20}, {at: Berga, arr: 10:30, dep: 10:34}, {at: Alby, arr: 10:47}]}
  - {number: 41, calls: [{at: Fors, dep: 10:12}, {at: Berga, arr: 10:24, dep: 10:40}, {at: Fors, arr: 10:52}]}
  - {number: 204, calls: [{at: Dala, dep: 11:00}, {at: Hand, arr: 11:08, dep: 11:16}, {at: Alby, arr: 11:45}]}
  - {number: 203, kind: express, calls: [{at: Alby, dep: 10:50}, {at: Hand, pass: 11:13}, {at: Dala, arr: 11:21}]}
