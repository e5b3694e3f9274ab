speed: 60
places:
  - {name: Aby, km: 0, exit-signals: yes}
  - {name: Bby, km: 10, staff: [dispatcher]}
  - {name: Cby, km: 11.5, exit-signals: yes}
  - {name: Dby, km: 12.3, tracks: 3}
trains:
  - {number: 1, kind: goods, calls: [{at: Aby, dep: 07:13}, {at: Bby, arr: 07:31, dep: 07:33}, {at: Cby, arr: 07:37, dep: 07:38}, {at: Dby, arr: 07:41}]}
  - {number: 2, kind: express, calls: [{at: Dby, dep: 07:26}, {at: Aby, arr: 07:51}]}
  - {number: 3, kind: passenger, calls: [{at: Aby, dep: 07:37}, {at: Bby, arr: 07:55, dep: 07:57, water: yes}, {at: Cby, arr: 08:01, dep: 08:03}, {at: Dby, arr: 08:06}]}
  - {number: 4, kind: passenger, calls: [{at: Dby, dep: 07:42}, {at: Cby, arr: 07:45, dep: 07:57}, {at: Bby, arr: 08:01, dep: 08:06}, {at: Aby, arr: 08:24}]}
  - {number: 5, kind: express, calls: [{at: Aby, dep: 08:01}, {at: Dby, arr: 08:26}]}
