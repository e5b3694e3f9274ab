speed: 75
places:
  - {name: Aby, km: 0, siding: no}
  - {name: Bby, km: 5, staff: [dispatcher]}
  - {name: Cby, km: 6.5, frame: none, staff: [dispatcher, pointsman]}
  - {name: Dby, km: 8.0, gradient: -10}
  - {name: Eby, km: 15.0, kind: bridge}
  - {name: Fby, km: 22.0, frame: none, staff: [dispatcher, pointsman], gradient: 16}
  - {name: Gby, km: 32.0, gradient: 10}
trains:
  - {number: 1, kind: express, calls: [{at: Aby, dep: 23:30}, {at: Gby, arr: 24:32}]}
  - {number: 2, kind: goods, calls: [{at: Gby, dep: 23:52}, {at: Fby, arr: 24:10, dep: 24:12}, {at: Dby, arr: 24:38, dep: 24:43}, {at: Cby, arr: 24:47, dep: 24:59}, {at: Bby, arr: 25:03, dep: 25:08}, {at: Aby, arr: 25:18}]}
  - {number: 3, kind: mixed, calls: [{at: Aby, dep: 24:01}, {at: Bby, arr: 24:11, dep: 24:13, water: yes}, {at: Cby, arr: 24:17, dep: 24:29}, {at: Dby, arr: 24:33, dep: 24:34}, {at: Fby, arr: 25:00, dep: 25:12}, {at: Gby, arr: 25:30}]}
  - {number: 4, kind: passenger, calls: [{at: Gby, dep: 24:08}, {at: Fby, arr: 24:26, dep: 24:27, water: yes}, {at: Dby, arr: 24:53, dep: 24:55}, {at: Cby, arr: 24:59, dep: 25:00, water: yes}, {at: Bby, arr: 25:04, dep: 25:16, water: yes}, {at: Aby, arr: 25:26}]}
  - {number: 5, kind: mixed, calls: [{at: Aby, dep: 24:34}, {at: Bby, arr: 24:44, dep: 24:46}, {at: Cby, arr: 24:50, dep: 25:02}, {at: Dby, arr: 25:06, dep: 25:18}, {at: Fby, arr: 25:44, dep: 25:56}, {at: Gby, arr: 26:14}]}
