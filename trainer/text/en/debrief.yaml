title: Debrief
page: {scores: Scores, findings: Findings, timeline: Timeline, graph: Graph, register: Register}
key:
  close: Close
  print: Page to print
  continue: Continue
  page: Next page
  scroll: Scroll
  findings: Go through the findings
  retry: Try again from just before
  drill: Drill this rule
  finding: Finding
  timeline: In the timeline
  step: Step
  leap: Ten steps
  next-finding: Next finding
  explain: Explain
  seat: Other seat
  place: Next place
  time: Time
  zoom: Zoom
  line: Next line
  rewind: Take the game back to before this
  end: End it
  follow: Follow {name}
  following: Following {name}
record: the host's record
leading: everyone follows your screen
no-link: The link to the host is down. You can go on reading.
which-seat: From which seat?
rewind:
  title: Take the game back?
  text: The debrief ends, and the game goes back for everyone to shortly before {time:clock}, where it stands paused. All that
    came after is lost.
  "yes": Take it back
  "no": Not now
printed: "Open this file in a web browser to print it: {file}"

verdict: {unfinished: NOT FINISHED, early: ENDED EARLY}
score: Score {score} of 100 (pass mark {mark})
score-so-far: Score so far {score} of 100 (pass mark {mark})
why:
  unfinished: The game stands at {time:clock}, and can be continued.
  early: The shift was ended early, at {time:clock}. The score is for the duties until then.
  clean: Every goal reached, and every duty met.
  findings: Every goal reached, with nothing dangerous done.
  accident: There was an accident.
  danger: A danger finding fails a run, whatever the score.
  goals: Not every goal was reached.
  score: The score is below the pass mark.
  together: This is the score for everyone together.
  taken-over: Computer staff played until {time:clock}, and their work counts in the score.
  no-duty: No duty arose, and doing nothing does not pass.
fact: {trainee: Trainee, duty: On duty, help: Help, record: Work}
by-computer: Computer staff in every seat
computer: computer
own-level: Each player's own choice
people: Score for each person
person: {passed: ✓ passed, failed: ✗ not passed, unfinished: so far, no-duty: no duty arose}
met: "{met} of {arose} duties"
takes: "{name} takes the seat."
relieved: Computer staff take the seat.
goals: Goals
areas: Score by area
seats: Score by seat
no-duty: no duty arose
more: "… and {count} more"

accident: Accident at {place}
count: "{number} of {total}"
no-findings: No findings. Every duty that arose was met.
no-duties: No findings. No duty has arisen.
part: {happened: Event, rule: Rule, why: Why, amiss: Amiss, before: Before}
on-the-line: "Train [{train}] is marked on the line, above the yard"

seen: As you saw it
seen-by-staff: As it was seen
really: As it really was
no-scene: The record has no picture from this seat at this moment.
no-moments: Nothing has happened here yet.
who: {unseen: unseen, tutor: tutor, note: your note, note-by: "note by {name}", accident: accident}
amiss-title: Amiss at this moment
switch: Press V to see what could not be seen from this seat.
nothing-amiss: Nothing was out of order here.
known: known then
unknown: not known then
amiss:
  defect: "{thing:thing}: {what}"
  lie: "{thing:thing}: really {what}"
  wrong-lie: "{thing:thing}: {what}, which is wrong for {train}"
  signal: "{thing:thing} will not clear"
  stuck: "{thing:thing} sticks at clear"
  distant: "{thing:thing} sticks at clear"
  through-stuck: "{thing:thing} sticks at clear"
  shunting-signal-stuck: "{thing:thing} sticks at clear"
  distant-dead: "{thing:thing} will not clear"
  through-dead: "{thing:thing} will not clear"
  shunting-signal-dead: "{thing:thing} will not clear"
  bolt: "{thing:thing}: the locking bolt has failed"
  cracked: "{thing:thing}: the tongue is cracked"
  interlocking: The interlocking has failed
  hoist: "{thing:thing}: the lamp sticks on its way up"
  bridge-lock: The lock of the bridge has failed
  cart: A cart is near the level crossing
  trapped: A cart is between the barriers
  changed: "{thing:thing} has been changed, and drivers do not know it"
  other: "{thing:thing} is out of order"
  unlit: "{thing:thing} has no light"
  astray: "{seat:role} away from his post"
  obstructed: The line between {one} and {other} is blocked

graph:
  planned: planned
  actual: actual
  finding: finding
  reading: A sloping line is a train on the move, and a level one a train standing.
register:
  title: The train register at {place}, as it stood at {time:clock}
  reading: "Klart: the line was granted to the train. Ut: it left. In: it arrived."

# What really happened, whether or not anyone knew.
fault:
  signal: "{thing:thing} at {place} fails, and will not clear."
  tongue: "The tongue of {thing:thing} at {place} does not close against the rail."
  object: "A barrow is left foul of {thing:thing} at {place}."
  wagon: A wagon in the siding at {place} is left too near the running line.
  crane: The arm of the water crane at {place} is left out over the track.
  rail-ends: The rail ends of the bridge at {place} do not meet.
  obstacle: "A load of timber falls on {thing:thing} at {place}."
  misplaced: "Someone leaves {thing:thing} at {place} the wrong way, and unlocked."
  shunting: Wagons are moved in the siding at {place}.
  watering: The water crane at {place} is used.
  absent: One of the staff at {place} leaves his post.
  tail: Train {train} loses its tail signal.
  late: Train {train} has engine trouble, which will hold it up.
  obstruction: Something blocks the line between {place} and {thing}.
  vessel: A vessel comes to {place}, and wants the bridge opened.
  crossing: The controller looks to send train {train} on from {place}, ahead of the opposing train.
  cracked: "A crack opens in the tongue of {thing:thing} at {place}."
  bolt: "The locking bolt of {thing:thing} at {place} fails."
  through-dead: "The through signal on {thing:thing} at {place} fails, and will not clear."
  through-stuck: "The through signal on {thing:thing} at {place} fails, and will hang at clear."
  distant: "The distant signal for {thing:thing} at {place} fails, and will hang at clear."
  distant-dead: "The distant signal for {thing:thing} at {place} fails, and will not clear."
  stuck: "{thing:thing} at {place} fails, and will hang at clear."
  shunting-signal-dead: The shunting signal at {place} fails, and will not clear.
  shunting-signal-stuck: The shunting signal at {place} fails, and will hang at clear.
  interlocking: The interlocking at {place} fails. No signal there will clear.
  lamp: "The lamp of {thing:thing} at {place} goes out."
  hoist: "The lamp hoist of {thing:thing} at {place} fails. The lamp will stick on its way up."
  cart: A cart is on its way to the level crossing at {place}.
  bridge-lock: The lock of the bridge at {place} fails. It will jam after the next opening.
  kit: The signalman at {place} is without his detonators.
  line-block: The line block between {place} and {thing} fails.
  telegraph: The telegraph between {place} and {thing} goes dead.
  telephone: The telephone between {place} and {thing} goes dead.
  wires: All the wires between {place} and {thing} come down.
  parting: A coupling in train {train} is weak. The train will part on the line.
  stall: The engine of train {train} is steaming badly. It will stall on the line.
  overrun: Train {train} is braking badly. It will slide past a home signal at stop.
  front: Train {train} lacks its front signals.
  unready: Train {train} is not fit to start.
  banker: The banking engine of train {train} will drop behind.
  brakes: The driver of train {train} will want more brakes at {place}.
  overload: Train {train} will have too few brakes for its load at {place}.
  power-brake: Train {train} will lose its power brake at {place}.
  power: Train {train} will need another engine at {place}.
  boarder: Someone will jump onto train {train} as it leaves {place}.
  no-traffic: Nobody needs train {train} to stop at {place}.
  forward: Train {train} will ask to move forward at {place}.
  back: Train {train} will ask to set back at {place}.
  draw-up: Train {train} will have to be drawn further up at {place}.
  passengers: Someone wants train {train} to stop at {place}.
  retimed: The controller gives train {train} new times from {place}.
  fog: Fog comes down over the whole line.
  crowd: A crowd gathers on the platform at {place}.
  shunters: The shunters at {place} have work to do at the end towards {thing}.
  wagons: "Wagons are to stand at the far end of {thing:thing} at {place}."
  single-line: One track between {place} and {thing} is to be closed.
  wrong-track: A train is to take the wrong track from {place} to {thing}.
  signal-station: The controller offers to take {place} out of train reporting.
  trolley: A gang's trolley goes out on the line between {place} and {thing}.
  blocked: Work begins on the line between {place} and {thing}.
  new-signal: A signal at {thing} is changed, and trains from {place} must be told.
