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
# Roles and others who speak
dispatcher: dispatcher
signalman: signalman
pointsman: pointsman
pointsman-2: second pointsman
post-keeper: post keeper
bridge-keeper: bridge keeper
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
at-posts: all at their posts and fit for duty
absent: "NOT AT HIS POST:"
in: the way in
out: the way out
both: the way in and out
# What orders are about
subject:
  stop: an extra stop
  signal: a signal that cannot show clear
  track: another track
  crossing: a moved crossing
hand-signal:
  46a: 46 a, stop (waved)
  46b: 46 b, stop (red flag held still)
  46c: 46 c, stop here
  "48": 48, all clear
  "49": 49, depart
  "50": 50, proceed
  "51": 51, forward
  "52": 52, back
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
