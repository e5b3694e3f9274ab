title: Instructor
clock:
  waiting: NOT STARTED
  paused: PAUSED
  over: OVER
link:
  up: linked
  down: NO LINK
  trying: The link to the host is down. Trying again; nothing can be sent meanwhile.
  closed: The link to the host is closed.
hint:
  waiting: The clock waits. Start it when everyone has a seat.
  running: Click a place to look at it. Nobody is told what you see or set.
  paused: The game is paused for everyone.
  over: The game is over. Lead the debrief, or take the game back.
key:
  waiting: Start
  running: Pause
  paused: Go on
  fault: Fault
  rewind: Rewind
  debrief: Debrief
  end: End
  lobby: Lobby
  chat: Chat
  leave: Leave
  go: Go to
really: As it really is
seen-by: As the {seat:role} sees it
nothing-amiss: Nothing is amiss here.
known: known
unknown: not found yet
pane:
  log: Log
  findings: Findings
  faults: Faults
  people: People
  chat: Chat
empty:
  log: Nothing has happened here lately.
  findings: No findings so far.
  faults: No faults. Press F to set one.
  people: Nobody has joined yet. The lobby shows the join code.
  chat: Press C to write to everyone.
person:
  away: away
  left: has left
  seatless: no seat
chat: To everyone, outside the game. Enter sends, Esc leaves it.
waits: Waits for a fair moment.
planned: Planned for {time:clock}.
absent: The {seat:role} at {place} leaves his post.
set: The fault is set, unseen. It falls at the first fair moment.
minutes: '{count} min'
usual: For the usual time
until-cleared: Until the staff have cleared it
no-faults: Nothing can be set here
train: Train {train}, {start}–{end} ({time:clock})
towards: Towards {place}
menu:
  go: Look at which place?
  fault: 'A fault or a delay: where?'
  rewind: Take the game back, and pause it
back:
  accident: To before the accident
  finding: To before a finding
  start: To the start ({time:clock})
ask:
  'no': Not now
  debrief:
    title: Call everyone to the debrief?
    text: The game is paused, and everyone is shown the whole truth so far, with the faults that nobody has found
      yet. The game can go on afterwards.
    'yes': Call everyone
  end:
    title: End the game?
    text: It ends for everyone, with scores for the duties so far, and the debrief opens.
    'yes': End the game
  leave:
    title: Leave the game?
    text: The others stay in it. If it is paused, it stays so until the host or an instructor starts it.
    'yes': Leave
group:
  delays: Delays
  trains: Something wrong with a train
  stops: During a train's stop
  signals: Signals
  points: Points and interlocking
  yard: The yard and its people
  line: The line and the weather
  wires: Telegraph, telephone and line block
kind:
  late: Engine trouble holds a train
  stall: A train stalls on the line
  retimed: A train is given new times
  crossing: A crossing is moved
  tail: The tail signal is lost
  front: The front signals are missing
  parting: The train parts on the line
  overrun: It slides past a signal at stop
  unready: It is not fit to start
  banker: The banking engine drops behind
  brakes: The driver wants more brakes
  overload: Too few brakes for the load
  power-brake: The power brake fails
  power: Another engine is needed
  forward: It asks to move forward
  back: It asks to set back
  draw-up: It must be drawn further up
  no-traffic: Nobody needs it to stop
  passengers: Someone wants it to stop
  boarder: Someone jumps on as it leaves
  signal: A signal will not clear
  stuck: A signal hangs at clear
  distant: A distant signal hangs at clear
  distant-dead: A distant signal will not clear
  through-stuck: A through signal hangs at clear
  through-dead: A through signal will not clear
  shunting-signal-stuck: The shunting signal hangs at clear
  shunting-signal-dead: The shunting signal will not clear
  lamp: A signal lamp goes out
  hoist: A lamp sticks on its way up
  new-signal: A signal at the next station is changed
  tongue: A tongue gapes
  cracked: A tongue cracks
  bolt: A locking bolt fails
  interlocking: The interlocking fails
  obstacle: Timber falls on a track
  shunting: A wagon is left too near the running line
  watering: The water crane is left over the track
  shunters: The shunters have work to do
  wagons: Wagons are to stand on a track
  crowd: A crowd gathers on the platform
  absent: Someone leaves his post
  kit: The signalman has no detonators
  obstruction: The line is blocked
  trolley: A gang's trolley goes out
  blocked: Work begins on the line
  single-line: One of the two tracks is closed
  wrong-track: A train is to take the wrong track
  signal-station: The station may leave train reporting
  fog: Fog over the whole line
  cart: A cart comes to the level crossing
  vessel: A vessel wants the bridge opened
  bridge-lock: The lock of the bridge fails
  telegraph: The telegraph goes dead
  telephone: The telephone goes dead
  wires: All the wires come down, for twice the time
  line-block: The line block fails
