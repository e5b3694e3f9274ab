# The words of the pictures and instruments, beyond those of everyday working.
tag: {assistant: asst, crossing-keeper: keeper}
panel:
  line-block: Line block
  overheard: Heard on the wire
  halt: Halt
  road: Level crossing
  notices: Bear in mind
request: if asked {time:clock}
wrong-track: wrong track

yard:
  hangs: HANGS
  through: through
  unlit: unlit
  engine: spare engine
  shunters: shunters wait
  shunting: shunting
  shunting-signal: shunting signal
  outpost: outpost
  signal-post: signal post
  to-stop: "{train} to stop"
  trapped: CART TRAPPED
  crossing-signal: signal
  repeater: repeater
  marker: marker

# Beside a train in the list
note:
  overran: PAST THE SIGNAL
  boarder: SOMEONE ON THE STEP
  trouble-brakes: short of brakes
  trouble-overload: overloaded
  trouble-power-brake: power brake failed
  trouble-screw-brakes: screw brakes only
  trouble-power: short of power
  move-41: asks to move forward
  move-42: asks to set back
  move-draw-up: asks to draw up
  move-shunt: waits for the siding
  move-moving: shunting
  wrong-in: comes on the wrong track
  wrong-out: leaves on the wrong track
  wanted: passengers wait
  unwanted: nobody waits
  will-stop: will stop
  retimed: changed timetable, awaits the order
  no-traffic: guard needs no stop
  banker: banking engine behind
  extra: extra
  trial: trial run
  banked: banked out
  shunts: shunts here

wire:
  dead: TELEGRAPH DEAD
  no-telephone: TELEPHONE DEAD
  cut-off: BOTH WIRES DEAD
  instead: ☏ in use, telegraph dead
  telephone: ☏ telephone in use
  board: obstruction board up
  held: "{train} held outside {time:clock}"
  by-block: "{train} by line block"
heard:
  nothing: nothing heard
  klart: Klart {train} {time:clock}
  ut: "{train} ut {time:clock}"
block:
  out: out
  in: in
  failed: FAILED
  locked: locked after {train}
  asked: "asks: empty?"
  asking: asked if empty
  empty: found empty
inspection: {delegated: assistant inspects, yours: yours to inspect, vouched: assistant says clear}

waiting: {title: Passengers, none: nobody waits, some: "waiting for {trains}"}
signal-14: {title: Signal 14, rest: not shown, shown: "SHOWN to {train}", answered: "SHOWN, {train} has answered"}
lamps: {title: Lamps, lit: lit, out: out, wanted: NOT LIT}
bell: {title: Bell, silent: silent, ringing: "RINGING {seconds} s", rung: "RINGING {seconds} s ✓"}
barriers: {title: Barriers, up: "up, road open", lowering: GOING DOWN, down: "DOWN, road shut", trapped: "DOWN, A CART BETWEEN"}
crossing-signal: {title: To trains, red: "● red, stop", white: "○ white, road shut"}

fault:
  stuck: signal {name} hangs at clear
  distant: distant {name} hangs at clear
  through-dead: through signal {name} will not clear
  distant-dead: distant {name} will not clear
  through-stuck: through signal {name} hangs at clear
  bolt: points {name} cannot be locked
  cracked: points {name} are cracked
  bridge-lock: the bridge's lock has failed
  trapped: a cart is between the barriers
  other: "{thing:thing} out of order"
  unreported: ", not reported"
  sent: ", guarded from {time:clock}"
  guarded: ", guarded"
  detonators: ", guarded, with detonators"
notice:
  signal-post: working as a signal post
  signal-station-unannounced: signal station, neighbours not told
  signal-station-announced: working as a signal station
  offer-signal: asked to become a signal station
  offer-block: asked to be a block station again
  full: single-line working to {place}
  partial: wrong-track running on the line to {place}
  single-line: single-line working
  banker: "{train}'s banking engine is out towards {place}"
  trolley: trolley on the line to {place}
  blocked: track blocked towards {place}
  changed: new signal at {place}
  status: "{place} is a signal station"
  caution: warn trains for {place}
  shunt-waits: shunters wait at the {place} end
  shunt-near: shunting at the {place} end, close in
  shunt-far: shunting at the {place} end, far out
  wagons: wagons on track {track}
  crowd: crowd on the platform
  barred: foot crossing barred
  barrier-up: road bell ringing
  barrier-lowering: barriers going down
  barrier-down: barriers down
  fog: fog
  lamps: "to light: {lamps}"
  lacks: you have no {kit}
lamp: {platform: platform, shunting-signal: shunting signal}
kit: {flag: flag, lamp: hand lamp, detonators: detonators}
