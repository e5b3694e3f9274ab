# A line of the log for each event. Who acts or speaks is shown beside it.
brought: "{train} is brought to {thing:thing}."
whistle:
  "40": "{train} whistles: one long (40, train coming)."
  "43": "{train} whistles: three short (43, ready to stop at the station)."
  "44": "{train} whistles: two short (44, is the crossing train in?)."
  "39": "{train} whistles: one short (39, understood)."
  "41": "{train} whistles 41: may it move forward along the platform?"
  "42": "{train} whistles 42: may it move back along the platform?"
  again: "{train} whistles again and again: its driver cannot see that the road is closed."
waiting: "{train} has stopped at {thing:thing}."
overran: "{train} could not stop, and has run past {thing:thing}."
entered: "{train} passes {thing:thing}."
stopped: "{train} has stopped on {thing:thing}."
guard-ready: "The guard of {train} reports ready."
departed: "{train} moves off."
passed: "{train} runs through."
left: "{train} is clear of {place}."
# At a place on the open line, which a train passes and does not enter
lineside:
  passed: "{train} goes by."
  left: "{train} has gone on its way."
stabled: "{train} is taken to the shed."
stopped-short: "{train} has stopped short of something in its way."
trailed: "{train} has forced {thing:thing} over."
watered: The engine has finished at the water crane.
shunted: Wagons have been moved in the siding.
obstacle: A load of timber has fallen on {thing:thing}!
noticed: You see a load of timber fall on {thing:thing}. Nobody else has seen it.
blocked: "The track gang needs about {value} minutes to clear {thing:thing}."
delayed: "The driver of {train} reports engine trouble: about {value} minutes."
signal-failed: The wire is pulled, but the wing of {thing:thing} stays at stop.
signal-mended: The fitter has mended {thing:thing}.
mended: "Put right: {thing:thing}."
vessel: A vessel sounds its horn for the bridge.
vessel-through: The vessel is through.
bridge-open: The bridge is fully open.
bridge-shut: The bridge is shut.
tail:
  seen: "{train} carries its tail signal."
  missing: "{train} has NO TAIL SIGNAL."
accident:
  face-to-face: "Train {train} has met {thing:thing} on the single line near {place}. Both stopped in time, and the line is blocked."
  collision: "Train {train} has run into {thing:thing} near {place}."
  obstruction: Train {train} has run into the obstruction on the line near {place}.
  obstacle: Train {train} has struck fallen timber at {place}, and left the rails.
  object: Train {train} has struck a barrow at {place}, and left the rails.
  wagon: Train {train} has sideswiped a wagon that stood foul at {place}.
  crane: Train {train} has struck the arm of the water crane at {place}.
  tongue: "Train {train} has split {thing:thing} at {place}, whose tongue gaped, and left the rails."
  too-fast: "Train {train} has overturned at {place}, turned aside at full speed by {thing:thing}."
  run-through: "Train {train} has left the rails at {place} on {thing:thing}, which were locked against it."
  split: "Train {train} has left the rails at {place}: {thing:thing} were thrown under it."
  siding: Train {train} has been turned into the siding at {place}, and into the wagons there.
  wrong-line: "Train {train} has been turned onto the wrong line by {thing:thing} at {place}."
  buffer: Train {train} has run into the buffer stop at {place}.
  canal: Train {train} has run off the open bridge at {place}, into the water.
  rail-ends: Train {train} has left the rails on {place}, whose rail ends did not meet.
  vessel: The bridge at {place} has closed on the passing vessel.
  trolley: "Train {train} has run down a gang's trolley on the line near {place}."
  engine: "Train {train} has run into a banking engine on the line near {place}."
  parted: "Train {train} has run into wagons that another train had lost, near {place}."
  wagons: "Train {train} has run into the wagons standing on its track at {place}."
  shunting: "Train {train} has collided with a shunting move at {place}."
  track-work: "Train {train} has run into the works on the closed track near {place}."
  road: "Train {train} has struck a cart on the level crossing at {place}."
  passenger: "A passenger has fallen from the step of train {train} as it left {place}."
  banker: "The banking engine has run into the rear of train {train} near {place}, unable to see it."

go: Walking to {thing:thing}.
halt: You stand still.
saw: "{thing:thing}: {to:thing}."
mend: Putting {thing:thing} right.
watch: You will look for the tail signal of {train}.
throw: "{thing:thing} thrown {value:word}."
lock: "{thing:thing} locked."
unlock: "{thing:thing} unlocked."
take: The siding key is taken from its place.
return: The siding key is back in its place.
release:
  block: "{thing:thing} released at the station block."
  key: "{thing:thing} released with the key."
  word: "“Clear the signal for {thing:thing}.”"
free: "{thing:thing} freed."
clear: "{thing:thing} is set to clear."
in-vain:
  clear: "Tries to clear {thing:thing}."
  restore: "Tries to put {thing:thing} back to stop."
restore: "{thing:thing} back at stop."
route: "“Set the route for {train}, {thing:thing}: {to:thing}.”"
track: "“{train} takes {thing:thing}.”"
no-answer: "There is no answer from the {value:role}. He is not at his post."
announce: "“Tågvägen för {train} klar.” (The route is inspected and clear.)"
ready:
  word: "“The points lie right for {train}.”"
  "48": "Signal 48: the points lie right for {train}."
report:
  distant-dead: "“{thing:thing} stays at ‘expect stop’.”"
  shunting-signal-stuck: "“{thing:thing} will not go back. I have covered it.”"
  signal: "“{thing:thing} will not clear.”"
  locked: "“The bridge is locked.”"
  other: "“About {thing:thing}: {value:word}.”"
  cracked: "“There is a crack in the tongue of {thing:thing}.”"
  bolt: "“The locking bolt of {thing:thing} does not go home.”"
  stuck: "“I cannot get {thing:thing} back to stop.”"
  distant: "“I cannot get {thing:thing} back to ‘expect stop’.”"
  through-dead: "“I cannot get {thing:thing} to allow passing.”"
  through-stuck: "“I cannot get {thing:thing} back to ‘no passing’.”"
query: "“You order {thing:thing}, but I have {train} down for track {value}. Which is it?”"
send: "To the {to:role}: “Go to {thing:thing}.”"
delegate: "To the {to:role}: “Inspect the route for {train} for me.”"
decline: "“I am not approved to inspect. You must see to {train} yourself.”"
remind:
  points: "“I am waiting for the points for {train}.”"
  lever: "“I am waiting for the route for {train} to be locked.”"
  signal: "“You have my order for {train}. What about the signal?”"
  restore: "“{train} is past. Put the signal back.”"
  waiting: "“{train} is standing at the home signal.”"
  key: "“I need the siding locked and its key back, for {train}.”"
  in: "Is {train} in?"
  inspection: "“I am waiting for your report on the route for {train}.”"
recall: "“Put {thing:thing} back to stop, if the driver can still obey it.”"
say: "“{value}”"
show: "To {train}: signal {signal}."
write: "Form {value} written for {train}: {subject}."
hand: "Form {value} handed to {train}, and signed for by: {to:word}."
tell: "{train} is told of {subject}."
sign: "Register signed for {to}."
lower: Lowering the end supports.
open: Winding the bridge open.
wave: The vessel is signalled through.
close: Winding the bridge shut.
raise: Raising the end supports.

# The wires. Set phrases stay Swedish.
kan:
  word: "Kan {train} avgå? (May it leave?)"
  when: "Kan {train} avgå då {other} inkommit? (May it leave once that train is in?)"
  right: "Kan {train} avgå på högerspår? (May it leave on the right-hand track?)"
  part: "Kan {train} avgå, del av sträckan och åter? (May it go part of the way and back?)"
klart:
  word: "Klart {train} (It may leave.)"
  when: "Klart {train} då {other} inkommit (It may leave once that train is in.)"
  right: "Klart {train} på högerspår (It may leave on the right-hand track.)"
  part: "Klart {train}, del av sträckan och åter (It may go part of the way and back.)"
ut:
  other: "{train} ut {value} (It has left.)"
  banked: "{train} ut {value} med påskjutningslok (It has left, with a banking engine.)"
in:
  other: "{train} in {value} (It is in.)"
  banked: "{train} in {value} med påskjutningslok (It is in, with its banking engine.)"
opposing-train: "mötande tåg"
nej: "Nej {train} (Not now.)"
cancel:
  word: "Klart {train} is cancelled."
  ut: "“{train} ut” is taken back: the train has not left."
obstructed: The line towards {value} is obstructed.
unobstructed: The line towards {value} is clear again.
whole: "Is {train} whole?"
got-whole: "{train} is whole, and has a tail signal again."
request: "Give {train} an order about {subject} here."
got-request: "Give {train} an order about {subject} at {thing}."
confirm:
  given: "{train} has had the order."
  not-given: "{train} left without the order."
got-crossing: "{train} is to cross {other} at {where}, and goes first. Give the crossing order."
ask: "May the bridge be opened?"
grant: The bridge may be opened.
deny: The bridge may not be opened now.
got-locked: The bridge is locked.
got-remind: "Is {train} in? We have no report."
wire: "{value}"
held: "{train} is being held outside {place}."
got-held: "{train} is being held outside {thing}, and is still in the section."
got-parted: "{train} HAS PARTED. Its wagons stand on the line, and will take about {value} minutes to fetch."

# The line block
block: "The section is blocked behind {train}. The field turns red."
unblock: "The section is freed behind {train}. The field turns white."
got-block: "The block bell rings: {train} has left {thing}."
got-unblock: "The block bell rings: {train} is in at {thing}, and the section is free."
empty:
  ask: "I have no train in the block. Is it empty?"
  answer: "I have no train in the block either. It is empty."
reset: "The seal is broken and the block reset. The field turns white."
got-reset: "The block bell rings: {thing} has reset the block."
block-failed: "The line block between {start} and {end} is dead. Its seals are broken, which leaves the signals free."
block-mended: "The line block between {start} and {end} works again."

# Wires that fail, and special messages
wire-dead:
  telegraph: "The telegraph between {start} and {end} is dead."
  telephone: "The telephone between {start} and {end} is dead."
wire-mended:
  telegraph: "The telegraph between {start} and {end} works again."
  telephone: "The telephone between {start} and {end} works again."
telephone: "Your reports towards {to} now go by telephone."
telegraph: "Your reports towards {to} go by telegraph again."
board:
  up: "The obstruction board is put up towards {to}."
  down: "The obstruction board towards {to} is taken down."
status:
  signal: "{place} now works only its signals, and does not divide the line."
  block: "{place} works as a block place, and divides the line."
got-status:
  signal: "{thing} is now a signal station. Train reports go through it to the station beyond."
  block: "{thing} is a block station again."
got-offer:
  signal: "{place} may be worked as a signal station until further notice."
  block: "{place} is to be a block station again."
notify:
  points: "We have faulty points at {place}. Send the fitter."
  distant: "A distant signal at {place} cannot show “expect stop”. Put up a caution board beside it."
  overload: "{train} is too heavy for its brakes. May it run at a lower speed?"
  power: "{train} cannot manage the climb alone. May it have help?"
  speed: "{train} runs at a lower speed from {place}."
  engine: "{train} has been given a pilot engine."
  retimed: "We have the changed timetable of {train}."
  unreported: "{train} has left {place} without being reported."
  extra: "Expect extra train {train}."
  banking: "{train} has a banking engine from {place}, which will turn back on the line."
  status: "{place} has changed between block station and signal station."
got-answer:
  speed: "{train} may run at a lower speed, on a caution order."
  pilot: "{train} may have your spare engine in front."
  pilot-sent: "{train} may have an engine in front. One will be with you in about 15 minutes."
  join: "The banking engine may join {train} on the move."
  no-join: "No engine may join {train} on the move when it cannot be seen clearly."
got-order: "Give {train} an order about {subject}."
got-notice:
  changed: "A signal at {to} has been changed. Every train towards it is to be told."
  trolley: "A trolley is out on the line towards {to}. Every train is to be warned."
  blocked: "A gang is at work on the line towards {to}. Every train is to be warned."
  over: "The notice for the line towards {to} is withdrawn."
got-single-line:
  full: "Single-line working: the track from {start} to {end} is closed. These trains share the other, in this order: {train}."
  partial: "One train from {start} to {end} takes the right-hand track. These trains use that track, in this order: {train}."
got-double-line: "Both tracks between {start} and {end} are open again."

# The controller's last resort
jam: "Controller: {to} cannot get away. Unless that changes, the line will be cleared from {value}."
standstill: "The controller has had the trains taken back and stowed. Every klart, route and order is void: begin afresh."
taken-back: "{train} is stowed here. It will be brought to its track when its turn comes."

# Apparatus that fails
fault-found:
  distant-dead: "The main signal clears, but {thing:thing} stays at “expect stop”."
  shunting-signal-dead: "{thing:thing} will not clear, so the shunters must work by hand signals."
  shunting-signal-stuck: "{thing:thing} will not go back. You hang a sack over it, and tell the shunters."
  cracked: "You find a crack in the tongue of {thing:thing}."
  bolt: "The lever goes over, but you feel that the locking bolt of {thing:thing} has not gone home."
  stuck: "The wire goes slack, but {thing:thing} STILL SHOWS CLEAR."
  distant: "{thing:thing} has not gone back to “expect stop”."
  through-dead: "{thing:thing} will not go to “passing allowed”."
  through-stuck: "{thing:thing} has not gone back to “no passing”."
  bridge-lock: "You find that the lock of the bridge is jammed."
  kit: "You find that you have no detonators with you."
out-of-order:
  cracked: "{thing:thing} may be run over only slowly until the fitter has been."
  bolt: "{thing:thing} cannot be interlocked until the fitter has been, so no signal over them will clear."
  stuck: "{thing:thing} hangs at clear, and is void until the fitter has been."
  interlocking: "The interlocking has failed. No signal here will clear until the fitter has been."
  other: "{thing:thing} is out of order until the fitter has been."
lock-failed: "The lock of {thing:thing} will not go home."
apparatus-mended: "The fitter has mended {thing:thing}."
protect:
  detonators: "A man runs out with a stop board and detonators, to protect {thing:thing}."
  exit: "A man runs to {thing:thing} with a red flag or lamp."
  other: "A man runs out with a stop board, to protect {thing:thing}."
protected:
  signal: "The man is in place, and shows stop for {thing:thing}."
  distant: "The lengthman has put up a caution board at {thing:thing}."
rear: "The crew of {train} is told to protect it from behind."
jolt: "{train} lurches over {thing:thing}, much too fast. Its crew will want to look it over."

# Night and fog
dusk: "It is getting dark."
dawn: "It is getting light, and the lamps are put out."
gust: "A hard gust shakes the masts, and the signal lamps flicker. One may have gone out."
fog: "Fog comes down. Signals can be seen only close to."
fog-lifted: "The fog lifts."
lamp-out: "A driver calls out that there is no light in {thing:thing}."
light: "Lighting {thing:thing}."
fetch: "Fetched from the station house: {to:word}."

# The road
ring: "The crossing bell starts to ring."
shut:
  word: "The barriers start slowly down."
  quickly: "The barriers are dropped."
barrier-down: "The barriers are down."
lift: "The barriers are lifted."
cart: "A cart is shut in between the barriers!"
in-sight: "{train} is in sight of the level crossing."
near-miss:
  shunters: "The shunters jump clear as {train} pulls up close by them."
  road: "{train} runs over the open road. By luck nobody is on it."
  public: "People jump clear as {train} comes in."

# At the platform
through: "The through signal at {thing:thing} shows “passing allowed” for {train}."
inspected:
  in: "“Infartstågvägen för {train} klar.” (The way in is clear.)"
  out: "“Utfartstågvägen för {train} klar.” (The way out is clear.)"
  both: "“In- och utfartstågvägen för {train} klar.” (The way in and out is clear.)"
check:
  in-order: "{train} has its signals, and its guard is on duty."
  wanting: "{train} is found to lack its tail signal. Putting that right takes about 5 minutes."
watch-for:
  front: "You will look at the front signals of {train}."
  extra: "You will look for signal 33 or 34 on {train} as it leaves."
signals-seen:
  "33": "{train} carries signal 33: extra train {thing} follows it."
  "34": "{train} carries signal 34: extra train {thing} comes the other way."
  front: "{train} carries the front signals that it should."
  front-missing: "{train} lacks a front signal. At a call from the platform, the fireman puts it up."
bar: "The foot crossing is barred."
unbar: "The foot crossing is opened."
call: "The waiting rooms hear the call for {train}."
crowd: "A crowd fills the platform, right to its edge."
crowd-gone: "The crowd has left the platform."
passengers: "Passengers have come for {train}, which stops only on request."
left-behind: "{train} has gone without some of its passengers."
guard-48: "The guard of {train} shows signal 48: he has no need of the stop."
boarder: "A passenger has jumped onto {train} as it moves, and hangs from the step!"
boarder-safe: "The passenger is safely aboard {train}, which waits to be sent on."
draw-up: "{train} needs to draw forward, past the end of its route."
drawn-up: "The engine of {train} passes the fouling post. That is far enough."
moved: "{train} has finished its move, and stands clear again."

# Shunting, brakes and engines
shunters: "The shunters ask for the points at the {thing} end, for about {value} minutes' work."
shunt:
  near: "“You may shunt, right up to the platform.”"
  far: "“You may shunt, but keep well away from the platform.”"
cease: "“Stop shunting, and draw clear.”"
stow: "{train} is shunted out of the way, and leaves {thing:thing} free."
shunters-done: "The shunters have finished."
shunters-resume: "The shunters have started again: the shunting signal still allows it."
wagons: "Wagons are put at one end of {thing:thing}, for about {value} minutes."
wagons-gone: "The wagons are taken off {thing:thing}."
trouble:
  brakes: "The driver of {train} asks for more brakes."
  overload: "The driver of {train} reports too much load for its brakes, with no more of them to man."
  power-brake: "The driver of {train} reports that the power brake has failed."
  power: "The driver of {train} reports that his engine cannot manage the climb ahead."
brakes: "Men are put on the screw brakes of {train}. It takes about 3 minutes."
unload: "Wagons are taken off {train}. It takes about 6 minutes."
bank: "The spare engine is sent to push {train}."
pilot: "The spare engine is put in front of {train}. It takes about 4 minutes."
banker-back: "The banking engine of {train} is in."
engine-came: "A spare engine has come, and stands ready."
