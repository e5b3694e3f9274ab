format: 1
name: Ekhamra–Hallersta–Norrsunda
about:
  en: >-
    An autumn afternoon, running into dusk, on an invented main line. It has double track with line block and a swing
    bridge as far as Hallersta, double track with train reporting up the bank to Sävinge, and single track from there.
    The level crossing at Kvarnvägen is signalled by the norms of 1955, which are later than the rest of the rules.
  sv: >-
    En hösteftermiddag fram till kvällen på en påhittad stambana. Den har dubbelspår med linjeblockering och en svängbro
    fram till Hallersta, dubbelspår med tåganmälan uppför stigningen till Sävinge och enkelspår därifrån.
    Vägövergången vid Kvarnvägen har signaler enligt 1955 års normer, som är yngre än de övriga reglerna.
speed: 80
night: {from: 17:00, to: 06:45}  # lamps are lit from 15:45, in the gaps between trains
crossing-norms: 1955
local-instructions:
  conditional-klart: yes  # for the crossings on the single track

# West to east. Double track and line block hold as far as the next station.
places:
  - {name: Ekhamra, km: 0, tracks: 4, double: yes, line-block: yes, subway: yes, crane: yes, gradient: 2}
  - {name: Rönnekulla, km: 4.5, kind: block-post, gradient: -2}
  - name: Lindesta
    km: 9
    tracks: 3
    double: yes
    line-block: yes
    through-signals: yes
    foot-crossing: yes
    outer-points: east
    gradient: -3
  - {name: Mjölnarsund, km: 11.5, kind: bridge, bridge: swing, vessels: [15:18, 16:52]}
  - {name: Tallmon, km: 14, kind: block-post}
  - name: Hallersta
    km: 18
    tracks: 4
    double: yes
    staff: [dispatcher, signalman, assistant]
    shunting-signal: yes
    meal-stop: yes
    engine: yes
    authority: yes
    subway: yes
    gradient: 10
  - {name: Kvarnvägen, km: 21.5, kind: level-crossing, sight: 400, gradient: 10}  # in a curve, so it has repeaters
  - {name: Sävinge, km: 25, tracks: 3, level-crossing: west, speed: 70, gradient: -2}
  # It still waits for its station block, as the Banförordning allows during a period of transition.
  - {name: Björkhed, km: 32, frame: crank, release: word, speed: 70, gradient: -4, as-built: {has: transition-period}}
  - {name: Norrsunda, km: 40, tracks: 3, crane: yes}

# Odd numbers run east and even numbers west.
trains:
  - number: 11
    calls:
      - {at: Ekhamra, dep: 14:00}
      - {at: Lindesta, arr: 14:09, dep: 14:10}
      - {at: Hallersta, arr: 14:19, dep: 14:22}
      - {at: Sävinge, arr: 14:29, dep: 14:31}
      - {at: Björkhed, arr: 14:39, dep: 14:46}  # crosses 12
      - {at: Norrsunda, arr: 14:55}
  - number: 22
    calls:
      - {at: Hallersta, dep: 14:05}
      - {at: Lindesta, arr: 14:14, dep: 14:15}
      - {at: Ekhamra, arr: 14:24}
  - number: 101
    kind: goods
    speed: 45
    calls:
      - {at: Ekhamra, dep: 14:20}
      - {at: Lindesta, pass: 14:33}
      - {at: Hallersta, arr: 14:47, dep: 15:28, water: yes, banked: yes}  # overtaken by 1
      - {at: Sävinge, arr: 15:40, dep: 15:50}  # crosses 102
      - {at: Björkhed, arr: 16:02, dep: 16:14}  # crosses 2
      - {at: Norrsunda, arr: 16:27}
  - number: 12
    calls:
      - {at: Norrsunda, dep: 14:34}
      - {at: Björkhed, arr: 14:43, dep: 14:44}  # crosses 11
      - {at: Sävinge, arr: 14:52, dep: 14:54}
      - {at: Hallersta, arr: 15:01, dep: 15:03}
      - {at: Lindesta, arr: 15:12, dep: 15:13}
      - {at: Ekhamra, arr: 15:22}
  - number: 1
    kind: express
    calls:
      - {at: Ekhamra, dep: 14:51}
      - {at: Lindesta, pass: 14:59}
      - {at: Hallersta, arr: 15:07, dep: 15:17}  # overtakes 101
      - {at: Sävinge, pass: 15:23}
      - {at: Björkhed, pass: 15:30}  # crosses 102
      - {at: Norrsunda, arr: 15:38}
  - number: 102
    kind: goods
    speed: 45
    calls:
      - {at: Norrsunda, dep: 15:02}
      - {at: Björkhed, arr: 15:15, dep: 15:34}  # crosses 1
      - {at: Sävinge, arr: 15:46, dep: 15:48}  # crosses 101
      - {at: Hallersta, arr: 16:00, dep: 16:12, shunt: yes}
      - {at: Lindesta, arr: 16:26, dep: 16:48}  # overtaken by 2
      - {at: Ekhamra, arr: 17:02}
  - number: 21
    calls:
      - {at: Ekhamra, dep: 15:30}
      - {at: Lindesta, arr: 15:39, dep: 15:40}
      - {at: Hallersta, arr: 15:49}
  - number: 701  # sugar beet; the train ahead carries the signal for it
    kind: goods
    speed: 45
    extra: yes
    calls:
      - {at: Ekhamra, dep: 15:43}
      - {at: Lindesta, pass: 15:56}
      - {at: Hallersta, pass: 16:09}
      - {at: Sävinge, arr: 16:21}
  - number: 2
    kind: express
    calls:
      - {at: Norrsunda, dep: 16:02}
      - {at: Björkhed, pass: 16:10}  # crosses 101
      - {at: Sävinge, pass: 16:17}
      - {at: Hallersta, arr: 16:23, dep: 16:33}
      - {at: Lindesta, pass: 16:41}  # overtakes 102
      - {at: Ekhamra, arr: 16:49}
  - number: 13
    calls:
      - {at: Ekhamra, dep: 16:18}
      - {at: Lindesta, arr: 16:27, dep: 16:28}
      - {at: Hallersta, arr: 16:37, dep: 16:40}
      - {at: Sävinge, arr: 16:47, dep: 16:49}
      - {at: Björkhed, arr: 16:57, dep: 17:04}  # crosses 14
      - {at: Norrsunda, arr: 17:13}
  - number: 14
    calls:
      - {at: Norrsunda, dep: 16:52}
      - {at: Björkhed, arr: 17:01, dep: 17:02}  # crosses 13
      - {at: Sävinge, arr: 17:10, dep: 17:12}
      - {at: Hallersta, arr: 17:19, dep: 17:22}
      - {at: Lindesta, arr: 17:31, dep: 17:32}
      - {at: Ekhamra, arr: 17:41}
  - number: 3
    kind: express
    calls:
      - {at: Ekhamra, dep: 17:22}
      - {at: Lindesta, pass: 17:30}
      - {at: Hallersta, arr: 17:38, dep: 17:41}
      - {at: Sävinge, pass: 17:47}
      - {at: Björkhed, pass: 17:54}  # crosses 16
      - {at: Norrsunda, arr: 18:02}
  - number: 16
    calls:
      - {at: Norrsunda, dep: 17:36}
      - {at: Björkhed, arr: 17:45, dep: 17:57}  # crosses 3
      - {at: Sävinge, arr: 18:05, dep: 18:07}
      - {at: Hallersta, arr: 18:14, dep: 18:17}
      - {at: Lindesta, arr: 18:26, dep: 18:27}
      - {at: Ekhamra, arr: 18:36}
  - number: 23
    calls:
      - {at: Ekhamra, dep: 17:47}
      - {at: Lindesta, arr: 17:56, dep: 17:57}
      - {at: Hallersta, arr: 18:06, dep: 18:09}
      - {at: Sävinge, arr: 18:16}
  - number: 24
    calls:
      - {at: Hallersta, dep: 17:52}
      - {at: Lindesta, arr: 18:01, dep: 18:02}
      - {at: Ekhamra, arr: 18:11}
