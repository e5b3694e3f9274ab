# Things
points: points
derailer: derailer
signal: signal
route: route
track: track
train: train
siding: the siding
crane: the water crane
frame: the frame
winches: the signal winches
platform: the platform
staff: the staff
bridge: the bridge
line: the line
key: the siding key
post: the post
distant: distant signal
through: through signal
outpost: outpost
foot-crossing: the foot crossing
shunters: the shunters
engine: the spare engine
shunting-signal: the shunting signal
lamps: the signal lamps
road: the level crossing
kit: the signalman's kit
flag: a red flag
lamp: a hand lamp
detonators: detonators
# Roles and others who speak
dispatcher: dispatcher
signalman: signalman
pointsman: pointsman
pointsman-2: second pointsman
post-keeper: post keeper
bridge-keeper: bridge keeper
crossing-keeper: crossing keeper
assistant: assistant inspector
inspector: traffic inspector
foreman: engine foreman
controller: controller
lengthman: lengthman
guard: guard
driver: driver
you: you
tutor: tutor
# How things lie, and what a look can show
normal: normal
reverse: reverse
"on": on the rail
"off": OFF the rail
locked: locked
unlocked: NOT LOCKED
guarded: guarded
loose: neither locked nor guarded
closes: the tongue closes
tongue: THE TONGUE GAPES
object: A BARROW LIES FOUL OF THE RAILS
obstacle: A LOAD OF TIMBER HAS FALLEN ON IT
wagon: A WAGON STANDS PAST THE FOULING POST, FREE TO ROLL
crane-across: ITS ARM IS SWUNG OUT OVER THE TRACK
rail-ends: THE RAIL ENDS STAND PROUD
occupied: there is a train on it
clear-track: nothing on it or near it
clear-line: nothing on it or near it
clear-siding: the wagons stand clear, with their wheels blocked
clear-crane: its arm lies along the track
clear-bridge: locked, and the rail ends meet
no-route: no route is locked
key-in: the siding key is in its place
key-out: THE SIDING KEY IS MISSING
at-posts: all in place and fit to work
wagons: wagons stand at one end of it
allows-shunting: IT STILL ALLOWS SHUNTING
clear-shunting-signal: it forbids shunting
burning: burning clearly
unlit-signal: NO LIGHT IN SIGNAL
unlit-shunting-signal: NO LIGHT IN THE SHUNTING SIGNAL
in-fog: hidden in the fog
wings-0: at stop
wings-1: clear, with one wing
wings-2: clear, with two wings
wings-3: clear, with three wings
absent: "NOT AT HIS POST:"
in: the way in
out: the way out
both: the way in and out
# What orders are about
subject:
  stop: an extra stop
  signal: a signal that cannot be used
  track: another track
  crossing: a moved crossing
  single-line: single-line working
  wrong-track: running on the wrong track
  void: a signal that is void
  changed: a changed signal
  flag: carrying signals for an extra train
  status: a post that no longer divides the line
  banking: a banking engine
  timetable: a changed timetable
  execution: leaving on the changed timetable
  unreported: a section that may not be clear
  unwarned: line staff who do not expect it
  blocked: work on the line
  trolley: a trolley on the line
  short: a shortened route
  unlocked: points that are not interlocked
  slow: faulty points
  speed: a lower speed
  care: taking special care
hand-signal:
  46a: 46 a, stop (waved)
  46b: 46 b, stop (red flag or lamp held still)
  46c: 46 c, stop here
  "48": 48, all clear
  "49": 49, depart
  "50": 50, proceed
  "51": 51, forward
  "52": 52, back
  "14": 14, stop at the halt
  "47": 47, caution
# Placeholders in a command's usage
arg:
  train: TRAIN
  text: TEXT
  time: HH:MM
  role: ROLE
  spot: WHERE
  thing: THING
  signal: SIGNAL
  route: ROUTE
  lock: ROUTE|POINTS
  key: key
  points: POINTS
  lie: normal|reverse
  wings: WINGS
  part: in|out|both
  track: TRACK
  matter: MATTER
  place: PLACE
  station: STATION
  hand-signal: NUMBER
  subject: SUBJECT
  form: J|K|L
  crew: driver|guard
  bridge: BRIDGE
  line: left|right
  note: NOTE
  signals: front|extra
  means: detonators
  pace: quickly
  status: signal|block
  whom: WHOM
  lamp: LAMP
  room: near|far
# How fixed words are typed in commands: one word each
typed:
  post: post
  platform: platform
  frame: frame
  siding: siding
  crane: crane
  staff: staff
  bridge: bridge
  line: line
  key: key
  normal: normal
  reverse: reverse
  in: in
  out: out
  both: both
  stop: stop
  signal: signal
  track: track
  crossing: crossing
  driver: driver
  guard: guard
  points: points
  lever: lever
  restore: restore
  waiting: waiting
  signalman: signalman
  pointsman: pointsman
  pointsman-2: pointsman-2
  assistant: assistant
  lamps: lamps
  shunting-signal: shunting-signal
  inspection: inspection
  left: left
  right: right
  when: when
  part: part
  banked: banked
  front: front
  extra: extra
  detonators: detonators
  quickly: quickly
  block: block
  near: near
  far: far
  controller: controller
  inspector: inspector
  foreman: foreman
  ahead: ahead
  lengthman: lengthman
  neighbours: neighbours
  single-line: single-line
  wrong-track: wrong-track
  void: void
  changed: changed
  flag: flag
  status: status
  banking: banking
  timetable: timetable
  execution: execution
  unreported: unreported
  unwarned: unwarned
  blocked: blocked
  trolley: trolley
  short: short
  unlocked: unlocked
  slow: slow
  speed: speed
  care: care
# How an argument's value reads in a menu, where its plain name will not do
choice:
  role.assistant: the assistant inspector
  matter.inspection: the inspection
  line.left: by the left-hand track
  line.right: by the right-hand track
  note.when: once the opposing train is in
  note.right: on the right-hand track
  note.part: part of the way and back
  note.banked: with its banking engine
  means.detonators: with detonators
  pace.quickly: quickly
  room.near: right up to the platform
  room.far: well away from the platform
  status.signal: a signal station or post only
  status.block: a block place
  whom.controller: the controller
  whom.inspector: the traffic inspector
  whom.foreman: the engine foreman
  whom.ahead: the station ahead
  whom.lengthman: the lengthman
  whom.line: the line staff
  whom.neighbours: the stations on both sides
