speed: 60
places:
  - {name: Aby, km: 0, release: word}
  - {name: Bby, km: 10, kind: block-post}
  - {name: Cby, km: 20, tracks: 4, main: 2}
  - {name: Dby, km: 20.8, kind: block-post}
  - {name: Eby, km: 30.8, gradient: -16}
  - {name: Fby, km: 33.8, frame: none, gradient: 16}
trains:
  - {number: 1, kind: passenger, calls: [{at: Aby, dep: 23:09}, {at: Cby, arr: 23:45, dep: 23:46}, {at: Eby, arr: 24:07, dep: 24:08, water: yes}, {at: Fby, arr: 24:14}]}
  - {number: 2, kind: passenger, calls: [{at: Fby, dep: 23:32}, {at: Eby, arr: 23:38, dep: 23:40}, {at: Cby, arr: 24:01, dep: 24:13}, {at: Aby, arr: 24:49}]}
  - {number: 3, kind: mixed, calls: [{at: Aby, dep: 23:59}, {at: Cby, arr: 24:35, dep: 24:36}, {at: Eby, arr: 24:57, dep: 25:02}, {at: Fby, arr: 25:08}]}
  - {number: 4, kind: express, calls: [{at: Fby, dep: 24:29}, {at: Aby, arr: 25:32}]}
  - {number: 5, kind: passenger, calls: [{at: Aby, dep: 24:37}, {at: Cby, arr: 25:13, dep: 25:18, water: yes}, {at: Eby, arr: 25:39, dep: 25:51, shunt: yes}, {at: Fby, arr: 25:57}]}
