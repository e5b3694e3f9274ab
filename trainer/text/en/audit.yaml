# The audit and the plan. What is `found` and what is `wanted` are the two halves of a finding.
things: "{kind:word} {names}"
thing: "{kind:word}"
where: "{place}, {things}"
not-a-save: "{file}: is a saved game. Name the network or the lesson instead."

area:
  line: The line
  crossing: Level crossings
  tracks: Tracks and yards
  wires: Telegraph and telephone
  points: Points and derailers
  signals: Placing of signals
  bridge: Bridges
  locking: Interlocking
  frames: Frames

level:
  shall: Shall
  should: Should

finding:
  shall: "{where}: {measured}. Required: {required} ({cite})."
  should: "{where}: {measured}. Advised: {required} ({cite})."

excuse:
  transition: Not counted during the period of transition.
  by-hand: Not counted at a station with no frame, where it rests on the staff.
  headshunt: >-
    Not counted, as the next place leaves no room and the planner counts on a headshunt to keep shunting off this
    way in.

report:
  tag:
    shall: fault
    should: advice
    excused: note
  passed: "{name} passes the audit. Places: {places}. Faults: {faults}. Advice: {advice}."
  failed: >-
    {name} does not pass the audit, but can still be played. Places: {places}. Faults: {faults}. Advice: {advice}.
  explain: "\"trainer rules {rule}\" explains a check."

book:
  heading: How a line must be built
  part: checked by "trainer audit"
  about: >-
    These are checked by "trainer audit", and never judged in play. A broken "shall" fails the audit, and a "should"
    is advice. The 1955 norms hold only for a line that has chosen them.

fitting:
  speed-boards: speed boards
  telegraph: a recording telegraph
  telephone: a telephone
  box-telephone: a telephone to the signalman
  approach-warning: a warning of approaching trains
  lighting: lighting
  clock: a clock
  marked-crossing: a marked way over the tracks
  headshunt: a headshunt
  trap-sidings: trap sidings
  catch-siding: a catch siding
  buffer-stops: buffer stops
  derailer: a derailer or protecting points for the siding
  bridge-guard: protecting points or a bridge signal
  point-marks: numbers and normal positions for the points
  padlocks: a lock
  locking-bars: a locking bar
  frame-lock: a lock for the cranks
  interlocking: interlocking with the signals
  home-signals: a main signal each way
  through-locking: locking and self-return for the through signals
  halt-signal: a halt signal
  crane-lamp: a lamp on the water crane
  barriers: gates or barriers
  bell: a bell
  hand-lifting: a way to lift the barriers by hand
  separate-winches: a winch for each road
  barrier-lamps: discs and lamps on the barriers
  repeater: a repeater
  three-aspects: a distant with three aspects
  distant-coupling: a coupling to its distant

found:
  lacking: lacks {fitting}
  lacking-though: lacks {fitting}, though {because}
  no-distant: has no distant, though {because}
  no-exit-signal: has no exit signal towards {name}, though {because}
  restriction: "{length} m of the line is held to {speed} km/h, down from {usual}"
  public-crosses: passengers must cross a track
  outside-shunting: it often shunts beyond the home signal
  double-ends: double track ends here
  overtaking-track: it lies beside a main track of a double line
  fall: the line from {name} falls {fall:g} ‰ towards it
  own-house: the frame has a house of its own
  whistle-unheard: the whistle cannot be heard
  fenced: the line is fenced
  out-of-call: the barriers are worked from {value} m, which is over {limit} m
  hidden-road: the keeper cannot see the road
  poor-sight: the sight is {value} m, which is under {limit} m
  lines-part: "{lines} lines leave by that end"
  line-block: that section has line block
  unwatched: the dispatcher cannot watch {points}
  worked-by-another: "{points} can be thrown without the dispatcher"
  shunting-reaches: shunting can reach the bridge
  hidden-signal: it cannot be seen from the platform
  protects-bridge: it protects a movable bridge
  fast: the line speed is {speed} km/h, which is over {limit}
  wings: the signal has {wings} wings
  on-the-line: its points lie out on the line
  no-route-locking: there is no route locking for {routes}
  railway-crossing: another railway crosses on the level
  main-track: main track {track} is number {number} of {of} from the station house, and there is no subway
  no-lock-for: neither locked nor interlocked for {routes}
  fouling-gap: the rails are {value} mm apart at the fouling mark
  no-line-block: "no line block towards {name}, where the traffic is dense (trains in the busiest hour: {trains})"
  barrier-clearance: the barriers stand {value} mm outside the structure gauge
  closing-time: the barriers close in {value} s
  warning-time: the bell warns for {value} s
  warning-strokes: "strokes in the warning: {value}"
  automatic-bell: the bell starts {value} m out, {seconds:g} s ahead of a train at {speed} km/h
  worked-from: the barriers of a busy road are worked from {value} m
  crossing-signals: "crossing signals: {value}"
  crossing-sight: the crossing signal or its repeater is seen from {value} m
  marker: the marker stands {value} m out
  no-marker: no marker stands before the crossing
  t-signal: one T-signal for {points} sets of points
  right-hand: stands to the right of its track
  outside-points: stands {value} m outside the outermost points
  before-bridge: stands {value} m before the bridge
  past-fouling: stands {value} m past the fouling mark
  open-siding: nothing keeps shunting in the siding away from the routes
  no-through-signals: has no through signals, though {name} on the same stretch has
  distant: the distant stands {value} m before it
  distant-on: the distant stands {value} m before it, at {speed} km/h and a mean gradient of {climb:+g} ‰
  distant-sight: the distant is seen from {value} m
  not-interlocked: not interlocked for {routes}
  no-detection: worked from the frame, with nothing to prove the tongues
  by-word: the signalman can clear on the dispatcher's word alone
  route-wings: "wings shown: {wings}"
  clear-together: can be signalled at the same time for trains that could meet
  from-frame: "{value} m from the frame"
  distant-from-frame: its distant is {value} m from the frame
  cranks: the frame has {value} cranks, with {spare} spare

wanted:
  fitting: "{fitting}"
  least-m: at least {limit} m
  least-mm: at least {limit} mm
  least-s: at least {limit} s
  least-count: at least {limit}
  most-m: at most {limit} m
  no-railway-crossing: no such crossing between stations
  main-track: the farthest track, {track}, as the main track
  lock: a lock or interlocking for every route
  line-block: line block
  automatic-bell: at least {seconds} s, which is {limit} m
  own-masts: a signal at each end, where there is more than one set
  exit-signal: an exit signal
  left-hand: to the left
  before-road: more than {limit} m, where the road crosses
  before-fouling: at the mark or before it
  shunting-signal: a shunting signal or a derailer
  through-signals: a through signal at every home signal
  distant: a distant signal
  table: "{limit} m"
  table-or-braking: "{limit} m, or at the least the {braking} m that the trains need to stop"
  beyond-table: the {braking} m that the trains need to stop, or a lower speed, since the table does not go so far
  within-home: at most {limit} m, where the home signal stands
  interlocked-fast: interlocking, since {speed} km/h is over {limit}
  interlocked-passenger: interlocking in the routes of passenger trains
  interlocked-goods: interlocking in the routes of mixed and goods trains
  interlocked-through: interlocking of trailing points in through routes
  detection: detection of both tongues
  release: station block or a route lock, or a dispatcher who works the signals himself
  locked-first: the whole route locked before its signal is released
  one-wing: 1 for the main route
  more-wings: 2 or 3 for a side route
  kept-apart: locking that lets only one be clear
  lever-reach: at most {limit} m with levers, or {most} m as an exception
  crank-reach: at most {limit} m with cranks
  cranks: at most {limit}, or else a lever frame

plan:
  heading: "{name} · km {km} · {kind}"
  kind:
    station: station
    block-post: block post
    signal-post: signal post
    bridge: movable bridge
    halt: halt
    siding: siding
    level-crossing: level crossing
  frame:
    crank: Crank frame
    lever: Lever frame
    none: Worked by hand
  release:
    block: station block
    key: route lock
    word: no station block or route lock
  facts: "{frame}, {release}. {loop} m between the fouling posts."
  staff: "Staff: {staff:role}."
  house: station house
  siding: siding
  signal:
    home: "Home signal from {name}, {distance} m outside the points. Wings: {wings}."
    protecting: Protecting signal from {name}, {distance} m out.
    exit: Exit signal towards {name}.
    distant: Distant {distant} m.
  points:
    central: "Thrown from the frame: {names}."
    route: "Thrown by hand, locked from the frame: {names}."
    key: "Thrown by hand, with a key lock: {names}."
    padlock: "Thrown by hand, with a padlock: {names}."
  column:
    route: Route
    way: Way
    signal: Signal
    conflicts: Conflicts
    hostile: Hostile
    needs: Needs
  line:
    bridge: bridge locked
    other: "{name} at stop"
    block: line block free
  symbols: A► signal, for trains that run this way   o distant   × derailer   ┤ buffer stop   ╫ road
  legend: "+ locked normal   - locked reverse   ( ) needed, but not locked by the route"
  legend-more: >-
    A/2 is signal A with two wings. Conflicting routes cannot be locked together, and hostile ones cannot be signalled
    together. Routes in -x use the wrong track. Diagrams are not to scale.
  long-form: >-
    The long form: all that the planner chose, spelt out for editing. Whatever you delete is planned anew. If you
    change a place's tracks, lines, frame or staff, delete its points, signals and routes too. Run "trainer audit" and
    "trainer verify" afterwards.
  exists: "{file}: is there already, and is left as it is. Choose another name."
  too-long: >-
    {file}: was not written, since the long form of this line would pass the limit of {limit} MB for a network file.

BF-01.2:
  title: Speed boards
  cite: B.F. § 01 pt 2
  text: >-
    Where trains must always run slower on part of the line, boards tell the driver how fast and for how far. A
    stretch counts as restricted if it is slower than the fastest on its line.

BF-02.1:
  title: No railway crossing on the line
  cite: B.F. § 02 pt 1
  text: Between stations, two railways may only cross by a bridge.

BF-03.1:
  title: Barriers on a fenced line
  cite: B.F. § 03 pt 1
  text: If the line has to be fenced, every road across it needs gates or barriers.

BF-03.2:
  title: Barriers stand clear and can be lifted
  cite: B.F. § 03 pt 2, 6
  text: >-
    A barrier keeps 500 mm or more from the structure gauge. Someone who is shut in can lift it by hand, and the
    keeper then notices.

BF-03.3:
  title: A bell at far or hidden barriers
  cite: B.F. § 03 pt 3
  text: If the keeper is more than 50 m away, or cannot see the road, a bell warns before and while the barriers close.

BF-03.5:
  title: Time to get off the crossing
  cite: B.F. § 03 pt 4–5
  text: >-
    The bell gives 15 seconds and 10 strokes of warning or more, and the closing then takes another 15 seconds or
    more.

BF-03.7:
  title: An automatic bell starts in time
  cite: B.F. § 03 pt 7
  text: Where a bell takes the place of a keeper, even the fastest train is 30 seconds away or more when it starts.

BF-03.8:
  title: A busy road is worked from near by
  cite: B.F. § 03 pt 8
  text: The barriers of a busy road are worked from 300 to 400 m at the most. The audit draws the line at 400.

BF-03.9:
  title: Each road is shut by itself
  cite: B.F. § 03 pt 9
  text: A keeper with several roads can shut one and leave the others open.

BF-03.12:
  title: Barriers show how they stand
  cite: B.F. § 03 pt 12
  text: At a crossing with a keeper, discs by day and lamps by night show whether the road is shut.

BF-04.1:
  title: A marked way over the tracks
  cite: B.F. § 04 pt 1
  text: Passengers who have to cross a track are shown plainly where to do so.

BF-05.1:
  title: Telegraph between block places
  cite: B.F. § 05 pt 1
  text: >-
    Every station and block post has a telegraph that leaves a written record. A block post with line block may make
    do with a telephone.

BF-05.2:
  title: Telephone along the line
  cite: B.F. § 05 pt 2
  text: A station can ring the next one, and the posts and keepers on the way there.

BF-05.3:
  title: Telephone to the signalman
  cite: B.F. § 05 pt 3
  text: >-
    A dispatcher who cannot talk to his signalman face to face has a telephone to him. That is so wherever the frame
    has a house of its own.

BF-05.4:
  title: Warning of a train that cannot be heard
  cite: B.F. § 05 pt 4
  text: If the whistle does not usually carry to the station, a bell or the like tells of the train.

BF-06.1:
  title: The main track lies farthest out
  cite: B.F. § 06 pt 1
  text: >-
    Where passengers cross tracks on the level, they do not have to cross the main track to reach the others.

BF-06.2:
  title: A headshunt for much shunting
  cite: B.F. § 06 pt 2
  text: >-
    A station that would often have to shunt out past its home signal, onto a busy line, has a track of its own for
    that.

BF-06.3a:
  title: A trap siding where double track ends
  cite: B.F. § 06 pt 3
  text: A train that fails to stop is led into a siding, and not out onto the single line.

BF-06.3b:
  title: Trap sidings for an overtaking track
  cite: B.F. § 06 pt 3
  text: On double line, the track beside a main track ends in sidings that keep its trains off the main routes.

BF-06.4:
  title: A catch siding above a bridge
  cite: B.F. § 06 pt 4
  text: >-
    A long fall towards a movable bridge has a siding for a train that cannot stop. No figure is given; the audit
    takes more than 5 ‰ over the last 1000 m.

BF-06.5:
  title: Buffer stops
  cite: B.F. § 06 pt 5
  text: Wherever a track ends, something stops the wagons.

BF-07.1:
  title: Points are numbered and have a normal position
  cite: B.F. § 07 pt 1
  text: All points and derailers carry a number, and it is settled how each lies when not in use.

BF-07.3:
  title: Points can be locked
  cite: B.F. § 07 pt 3
  text: Points and derailers that a route depends on are either interlocked for it or have a lock of their own.

BF-07.4:
  title: Fouling marks
  cite: B.F. § 07 pt 4
  text: >-
    A mark shows how near the points a vehicle may stand. The nearer rails of the two tracks are 2 m apart there, and
    the audit objects to less.

BF-08.1:
  title: A signal each way
  cite: B.F. § 08 pt 1–2
  text: >-
    Block posts and places with points are protected from both sides. One mast may serve both ways if the main track
    has no more than one set of points. A signal post or siding may do without if the exit signals of both
    neighbouring stations are interlocked with it.

BF-08.3a:
  title: Exit signals where lines part
  cite: B.F. § 08 pt 3 a
  text: Lines that leave a station by the same end, over the same points, each have an exit signal.

BF-08.3b:
  title: Exit signals towards line block
  cite: B.F. § 08 pt 3 b
  text: The way out into a section with line block has an exit signal.

BF-08.3c:
  title: An exit signal where double track ends
  cite: B.F. § 08 pt 3 c
  text: The way out onto the single line has an exit signal.

BF-08.3d:
  title: An exit signal for points out of the dispatcher's hands
  cite: B.F. § 08 pt 3 d
  text: >-
    A way out over interlocked facing points has an exit signal if the dispatcher cannot watch them, or someone else
    can throw them. Crossovers count as in his care unless the file says that they are hidden.

BF-08.4:
  title: A bridge is locked with its signals
  cite: B.F. § 08 pt 4
  text: >-
    Main signals protect a movable bridge. They clear only when it is locked for trains, and it stays locked while one
    is clear.

BF-08.5:
  title: A bridge is guarded against shunting
  cite: B.F. § 08 pt 5
  text: If shunting can come as far as the bridge, protecting points or a bridge signal keep it off.

BF-08.6a:
  title: Distants at a bridge
  cite: B.F. § 08 pt 6 a
  text: The signals of a movable bridge have distants, however slow the line.

BF-08.6b:
  title: Distants on a fast line
  cite: B.F. § 08 pt 6 b
  text: >-
    A home or protecting signal has a distant if the line between its two stations allows more than 60 km/h. Where the
    speed changes on the way, the audit goes by that from the last place before the signal.

BF-08.6c:
  title: A distant for a signal that is seen late
  cite: B.F. § 08 pt 6 c
  text: On a slower line, a signal needs a distant if the driver cannot see it from where the distant would be.

BF-08.6d:
  title: A distant for an exit signal
  cite: B.F. § 08 pt 6 d
  text: >-
    If trains run through at more than 60 km/h and cannot see the exit signal in time to stop, it has a distant, or
    else the home signal has a through signal.

BF-08.7:
  title: A distant tells which route
  cite: B.F. § 08 pt 7
  text: >-
    Before a signal with more than one wing, the distant tells stop, main route and side route apart. A period of
    transition may be allowed.

BF-08.8:
  title: Signals stand to the left
  cite: B.F. § 08 pt 8, 19
  text: Main, distant and shunting signals are on the driver's side of the track, which is the left.

BF-08.10:
  title: A signal stands before the danger
  cite: B.F. § 08 pt 10
  text: A train that stops at a home or protecting signal has not yet reached the points or the road that it protects.

BF-08.11a:
  title: Room to shunt inside the home signal
  cite: B.F. § 08 pt 11
  text: >-
    If shunting has to use or cross the way in, the home signal stands 200 m or more outside the outermost points. The
    audit takes that to be so at a station with a siding or with booked shunting. Where the next place is so near that
    the planner drew the signal in, it counts on a headshunt instead: booked shunting then gives a note, or a fault if
    the file says that there is no headshunt.

BF-08.11b:
  title: A margin before a bridge
  cite: B.F. § 08 pt 11
  text: There is 200 m or more between a protecting signal and its bridge.

BF-08.12:
  title: An exit signal stands before the fouling point
  cite: B.F. § 08 pt 12
  text: A train that waits at an exit signal is short of the facing points and clear of the next track.

BF-08.15:
  title: A repeater for a hidden signal
  cite: B.F. § 08 pt 15
  text: If a main signal cannot be seen from the platform, something there shows how it stands.

BF-08.17a:
  title: A distant leaves room to stop
  cite: B.F. § 08 pt 17
  text: >-
    Up to 90 km/h a distant stands 500 m out on a rise of 2.5 ‰ or more, 700 m on a fall of more than 5 ‰, and otherwise
    600 m. For 100 km/h add 100 m; that speed has no figure for the fall. The gradient is the mean of the last 1000 m,
    and a rise that begins in the last 300 m after a long level or fall does not count. Up to 1000 m is allowed for the
    sake of sight, and less than the table if every train can still stop. Beyond the table the audit asks for the
    braking distance. On a fall it reckons that a train at top speed needs more than on the level, and at least 700 m at
    10 ‰, or at 5 ‰ for a train faster than 90 km/h.

BF-08.17b:
  title: A distant is seen in time
  cite: B.F. § 08 pt 17
  text: The driver has a distant in sight for 150 m or more.

BF-08.17c:
  title: An exit signal's distant is inside the home signal
  cite: B.F. § 08 pt 17
  text: A driver never meets the distant of the exit signal before he has reached the home signal.

BF-08.18:
  title: A shunting signal for open tracks
  cite: B.F. § 08 pt 18
  text: Where nothing else keeps shunting away from a route, a shunting signal does.

BF-08.20a:
  title: Interlocked points on a fast line
  cite: B.F. § 08 pt 20 a, c
  text: >-
    At a station on a line faster than 60 km/h, all facing points are interlocked, and so are trailing points where
    trains are booked to run through. Points out on the line are interlocked at any speed.

BF-08.20b:
  title: Sidings are shut off on a fast line
  cite: B.F. § 08 pt 20 b, c
  text: >-
    At such a station, and anywhere out on the line, an interlocked derailer or protecting points keep a siding's
    wagons off the routes.

BF-08.20d:
  title: Both tongues are proved
  cite: B.F. § 08 pt 20 d
  text: Facing points that are thrown from the frame have a device that shows that both tongues have gone home.

BF-08.21:
  title: No signal without the dispatcher
  cite: B.F. § 08 pt 21; handbook § 191 pt 7–8
  text: >-
    Either the dispatcher works the main signals himself, or station block or a route lock holds them until he
    releases them. His word is not enough. An exit signal under line block is exempt, and a period of transition may
    be allowed.

BF-08.22:
  title: A released route is locked and rightly shown
  cite: B.F. § 08 pt 22–23
  text: >-
    With station block or a route lock, all the points of a route are locked from the frame before its signal can be
    released. The signal then shows one wing for the main route and more for a side route. A period of transition may
    be allowed.

BF-08.24:
  title: An outdoor frame can be locked
  cite: B.F. § 08 pt 24
  text: Cranks and winches in the open can be locked against passers-by.

BF-08.25:
  title: Nothing is thrown under a train
  cite: B.F. § 08 pt 25; handbook § 191 pt 5
  text: >-
    Facing points that are worked from the frame stay held after the signal is put back: by a locking bar while the
    train is on them, or by route locking until it is freed.

BF-08.26:
  title: No two signals for moves that meet
  cite: B.F. § 08 pt 26; handbook § 191 pt 6
  text: >-
    The signals of a place cannot be clear together for trains that could meet. At a station with no frame this is
    left to the staff, and the audit shows it without counting it.

BF-08.27:
  title: Through signals all along a stretch
  cite: B.F. § 08 pt 27
  text: >-
    Once a stretch uses through signals, every station within it has them. The audit takes a stretch to be a run of
    single track, of double track or of line block. It does not ask for them at the stations at its two ends.

BF-08.28:
  title: A through signal follows the others
  cite: B.F. § 08 pt 28
  text: >-
    It can be given only for the main route, or for a through train that turns off to a branch as it comes in. It needs
    the dispatcher's part in it and the home and exit signals clear, and it falls by itself behind the train.

BF-08.29:
  title: A distant moves with its signal
  cite: B.F. § 08 pt 29
  text: One movement works both, so that they cannot disagree.

BF-08.30:
  title: A halt has its signal
  cite: B.F. § 08 pt 30
  text: >-
    Every halt has a signal that asks a train to stop. With no staff there, it goes back by itself when let go.

BF-08.31:
  title: A water crane has its lamp
  cite: B.F. § 08 pt 31
  text: A lamp shows in the dark which way the arm is swung.

BF-09.1:
  title: Line block for dense traffic
  cite: B.F. § 09 pt 1
  text: >-
    Where trains follow very closely, the signal into a block cannot be cleared until the last train has left it. No
    figure is given, so the file says where that is.

BF-010:
  title: Lighting and clocks
  cite: B.F. § 010; § 011
  text: Platforms and yards are lit. The station house has a clock, and so has a signal box that is always staffed.

HB-187a:
  title: Signals within reach
  cite: Handbook § 187
  text: A wire works a signal or its distant up to about 1200 m from the frame.

HB-187b:
  title: Points within reach
  cite: Handbook § 187
  text: Cranks throw points up to 350 m away, and levers up to 450 m or, as an exception, 500.

HB-187c:
  title: Locking wheels within reach
  cite: Handbook § 187
  text: Points that are thrown by hand can be locked by wire from a frame up to 500 m away.

HB-187d:
  title: Points for shunting lie near the frame
  cite: Handbook § 187
  text: >-
    Points that the frame throws during shunting lie within 250 m of it, or 300 at the most, even if it is electric.
    The audit draws the line at 300.

HB-189:
  title: A large frame has levers
  cite: Handbook § 189
  text: >-
    Past 16 cranks, spare places included, a lever frame in its own house is built instead. The audit counts a crank
    for each main signal and each set of points that the frame throws or locks.

HB-191.1:
  title: Passenger routes are interlocked
  cite: Handbook § 191 pt 1
  text: >-
    In a route booked for a passenger train or an express, the facing points and the protection against sidings are
    interlocked. At a place with no frame this is advice.

HB-191.2:
  title: Goods routes are interlocked
  cite: Handbook § 191 pt 2
  text: As far as can be, routes booked for mixed and goods trains are interlocked like those of passenger trains.

HB-191.3:
  title: Through routes lock their trailing points
  cite: Handbook § 191 pt 3
  text: >-
    Where a train is booked to run through, the trailing points are interlocked too. At a place with no frame this is
    advice.

VK-1:
  title: A crossing signal for each track
  cite: 1955 crossing norms, pt 1
  text: >-
    Each main track has a signal that tells the driver whether the road is shut, unless a main or distant signal
    already depends on the barriers.

VK-2:
  title: The crossing signal is seen in time
  cite: 1955 crossing norms, pt 2
  text: The driver sees the signal, or a repeater of it, from 600 m before the road. Above 90 km/h it is 800 m.

VK-4a:
  title: A marker where the sight begins
  cite: 1955 crossing norms, pt 4
  text: >-
    A board stands where the signal comes into view, 600 or 800 m out or more. Barriers worked by hand at a station that
    is never left unstaffed need none, and the audit takes every station to be such.

VK-4b:
  title: The marker is not too far out
  cite: 1955 crossing norms, pt 4
  text: >-
    With a keeper it is 800 m out at the most. At an automatic crossing, the signal has changed by the time that the
    fastest train reaches it.

VK-8:
  title: Warning for a keeper who cannot see or hear
  cite: 1955 crossing norms, pt 8
  text: >-
    A keeper with a poor view, or who cannot hear the whistle, is told of the train by a bell or the like. The audit
    takes a view shorter than that of pt 2 as poor.
