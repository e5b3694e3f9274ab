# The words of the screen. In the tables of the help, " | " parts a term from its meaning.
too-small: The window is too small. Make it at least 80 columns by 24 rows.
unusable: This cannot be played
round: "Practice round, {number} of {total}: {title}"
broken: broke the rule “{title}”
save:
  title: Save the game
  ask: The game is always saved as you play. A save with a name stays as it is now, so that you can come back to this moment.
  taken: There is a save called “{name}” already.
  close: Keep it (Esc)
  "yes": Write over it
unsaved:
  title: Not saved
  text: You can play on. Saving is tried again all the time, and NOT SAVED stands in the top row until it works.
remove:
  title: Delete the saved game?
  text: "{file} is removed for good."
  close: Keep it (Esc)
  "yes": Delete it
progress:
  title: "{name}'s record"
  own: Your record
  keys: ↑ ↓ read on · → Enter, or click a rule, to drill it · Esc close
  drill: Drill a rule …
  column: {runs: Lately, kept: Kept, last: Last met}
  rules: Rules in good order
  weak: To practise
  passed: "best score {score} · {level}"
  not-yet: not yet passed
  nothing: Nothing is entered yet. Every lesson, drill and free game that you play on screen counts.
  legend: ✓ and ✗ are the latest runs in which the rule came up, oldest first.
button: {ok: OK, close: Close (Esc), back: Back}

menu:
  title: Menu
  motto: Signals and trains in the Sweden of the 1910s
  keys: ↑ ↓ choose · Enter open · ‹ Esc back
  size: "{places} places, {trains} trains"
  continue: Continue
  first: Start here
  next: Next lesson
  done: "{passed} of {total}"
  crew: a crew of {count}
  nameless: the guest
  lessons: {label: Lessons, about: "The whole course, from your first signal to the examinations. Take them in any order."}
  round:
    label: Practice round
    about: "Drills of your weakest rules, and those that you have not met for longest: {rules}."
  saves:
    label: Saved games
    about: Every game is saved as you play. Continue one, or go through its debrief.
    over: finished
    at: "at {time:clock}"
    unusable: cannot be opened
    copy: "This game was played by {name}. You go on in a copy of your own, and the original is left as it is."
  go-on: {label: Continue, about: Take the game up where it stands.}
  debrief: {label: Debrief, about: "Scores, findings, timeline, graph and train register."}
  remove: {label: Delete …, about: Remove the file for good.}
  trainee: {label: Progress, about: "How your lessons and rules have gone. Each trainee at this computer has a record."}
  progress: {label: See the record, about: "The lessons that you have passed, and how each rule has gone."}
  switch: {label: "Change to {name}", about: Go on with this trainee's record.}
  new-trainee:
    label: New trainee …
    about: Begin a record under a name of your own.
    ask: What is the trainee's name? The record is kept on this computer only.
  drills:
    label: Drills
    about: A few minutes on one rule.
    count: "{total} drills, {core} core"
    order: A few minutes on one rule. The core duties come first in each area, and are the ones to start with.
  search: {label: Search for a drill …, about: "Find a rule by any word in it, and start its drill."}
  free: {label: Free play, about: "Take any seat on a whole line, and get the day's trains through."}
  together: {label: Play together, about: "Host a game or join one. Each takes a seat, and the computer works the rest."}
  join: {label: Join a game, about: "Someone else is hosting. Ask for the address and the code, which the host's lobby shows."}
  host:
    label: Host a game
    about: Choose what to play. The game runs on this computer, and the others join it.
    broken: Broke off, and can be taken up again
    crew: Lessons for a crew
    free: A whole line
    saved: Saved games
    lessons: Other lessons
  rulebook: {label: Rulebook, about: "Every rule that you are judged by, with its paragraph, its reason and its drill."}
  language: {label: På svenska, about: Byt språk till svenska.}
  settings: {label: Settings, about: "The language, and the characters that are drawn with. Här byter du språk."}
  ascii: {label: Plain characters, about: "Draw with ASCII alone, if your terminal shows boxes or question marks in the pictures."}
  unicode: {label: All characters, about: "Draw with lines, blocks and symbols again."}
  quit: {label: Quit, about: Go off duty.}

level:
  guided: {name: Guided, about: "Shows each step and its reason, waits for you, and asks before a dangerous act."}
  practice: {name: Practice, about: Tells you of each mistake as it happens. Hints when you ask.}
  exam: {name: Exam, about: "Silent until the result. No hints, and no going back."}

briefing:
  you: You are the {role:role} at {place}.
  seat: Seat
  seed: Seed
  faults: Faults
  level: Level of help
  start: Go on duty
  back: Menu (Esc)
  seed-about: The same seed gives the same day.
  faults-about: They fall anywhere on the line.
  keys: ↑ ↓ read on · ← → level of help · Enter go on duty
  keys-free: F2 seat · Tab seed, faults · F3 duties · ← → help · Enter go on duty
  keys-exam: ↑ ↓ read on · Enter go on duty
  keys-crew-exam: ↑ ↓ read on · F2 seat · Enter go on duty
  keys-crew: ↑ ↓ read on · F2 seat · ← → level of help · Enter go on duty
  crew: "You take these seats by turns, alone or sharing the keyboard: {seats}."
  all-seats: The whole crew, by turns
duties:
  title: Duties
  core: {name: Core (colleagues see to the rest), about: "Everyday working only. Start here, if the job is new to you."}
  full: {name: Full rulebook, about: "Every duty is yours, with line block, lamps, roads and every failure."}
  only-full: This seat has no core duties, so the full rulebook applies.
  drill-left-out: Core, which leaves out this drill's rule. It can be passed only under the full rulebook.
  further:
    dispatcher: >-
      You also check a train that starts here, have the lamps lit at dusk, keep shunters and the public out of a train's
      way, and warn trains by written order (F4). When a signal, a wire or a train fails, you make it safe and send word
      to all who need it.
    signalman: >-
      You also tend the lamps and any road barriers, keep your flag, lamp and detonators at hand, and report apparatus
      that fails.
    post-keeper: >-
      You also tend the lamps, protect a signal that will not go back and a train that is held at it, and turn to the
      telephone when the telegraph fails.
  line-block: >-
    Under the line block, clear the signal and put it back behind the train, where it locks; then block the field. When a
    train has come in with its tail signal and your own signal is back at stop, unblock the line behind it.
place:
  station: station
  hand-station: hand-worked station
  junction: junction
  hand-junction: hand-worked junction
  block-post: block post
  bridge: bridge
  signal-post: signal post
  halt: halt
  siding: siding on the line
  level-crossing: level crossing

status:
  awaited: waiting for {count} more
  not-started: not started
  link: {up: online, silent: NO ANSWER, down: LINK DOWN, closed: LINK CLOSED}
  unsaved: NOT SAVED
  platform: on the platform
  at: at {spot:thing}
  near: near {spot:thing}
  walking: walking to {spot:thing}
  paused: PAUSED
  waits: clock waits
  ended: ended
  duties: "{met} of {arose} duties"
  duties-short: "✓{met}/{arose}"
  goals: "{reached} of {total} goals"

panel:
  trains: Trains
  telegraph: Telegraph
  routes: Ordered routes
  points: Points and locks
  bridge: Bridge
  leave: Leave to open
  frame-crank: Crank frame
  frame-lever: Lever frame
  frame-none: Signal winches
  block-block: Station block
  block-key: Route-lock key
  block-word: Route levers
  last-seen: as last seen
  log: Log
  goals: Goals

yard:
  stop: stop
  clear: clear
  failed: FAILED
  not-seen: not seen
  locked: locked
  siding: siding
  vessel: the vessel
  left-out: "+{count} tracks not shown"
  wrong-track: wrong track
  wrong: wrong
tag: {dispatcher: disp, signalman: sig, pointsman: pts, pointsman-2: pts2, post-keeper: keeper, bridge-keeper: keeper}
kind: {express: express, passenger: passenger, mixed: mixed, goods: goods}

trains:
  none: No more trains today.
  dep: dep {time:clock}
  arr: arr {time:clock}
  pass: through {time:clock}
  track: tr {track}
state:
  due: due
  asked: asked for
  granted: has klart
  coming: on its way
  heard: whistled
  at-signal: AT THE SIGNAL
  entering: coming in
  standing: standing
  stowed: put away
  ready: ready to go
  ended: ends here
  sent: sent off
  leaving: leaving
  gone: gone
  no-tail: NO TAIL SIGNAL

wire:
  free: line free
  obstructed: OBSTRUCTED
  unsigned: "{count} to sign (F3)"
  orders: "{count} to give (F4)"
  bridge-asked: "{name} asks leave"
  bridge-given: "{name} has leave"
  bridge-refused: "{name} is refused"
  in:
    kan: Kan {train} avgå?
    nej: Nej {train}
    klart: Klart {train} given {time:clock}
    ut: "{train} ut {time:clock}, coming"
    in: "{train} in, not told to all"
    unreported: "{train} not reported in"
  out:
    kan: "{train} asked for {time:clock}"
    nej: Nej {train} {time:clock}
    klart: Klart {train} got {time:clock}
    ut: "{train} ut {time:clock}, not in"
    in: "{train} past the post {time:clock}"
    unreported: "{train} not reported out"

routes:
  none: No route is ordered.
  in: "{leg} → track {track}"
  out: track {track} → {leg}
  sent: You are sent to {spot:thing}.
lever:
  stop: stop
  clear: clear
  failed: failed
  normal: normal
  reverse: reverse
  unknown: not seen
  ordered: to be set
  reported: reported right
  locked: locked
  unlocked: unlocked
  released: released
  used: used
lock: {route: held by a lever, key: key-locked, padlock: padlocked, none: not locked}
key: {frame: "siding key: in place", you: "siding key: with you", out: "siding key: OUT"}

bridge:
  lock: Lock
  supports: End supports
  span: Span
  locked: locked
  unlocked: UNLOCKED
  raised: raised
  lowered: LOWERED
  shut: shut
  opening: OPENING
  open: OPEN
  closing: CLOSING
  stage: {locked: locked, unlocked: unlocked, lowered: supports down, opening: opening, open: open, closing: closing}
leave:
  none: not asked
  asked: asked, no answer yet
  given: leave given
  refused: REFUSED
  vessel-none: No vessel in sight
  vessel-waiting: A vessel waits, since {time:clock}
  vessel-passing: A vessel is passing

log: {colleague: colleague, refused: refused, dropped: "The rest of the line is dropped: “{commands}”."}
card: {news: Meanwhile, tutor: Tutor, tutor-to: "Tutor, to {seat}", finding: Finding, accident: Accident}

advice:
  lobby: Lobby (F7)
  on-duty: You are on duty.
  awaited: The clock starts when {count} more have joined.
  not-started: The clock has not been started yet.
  link-down: The host does not answer, so what you see may be old. Trying again …
  next: Next
  hint: Hint
  type: Type or click
  idle: Nothing to do just now.
  jammed: Trains are jammed. The controller will clear the line from {time:clock}.
  drifting: Nothing to do, so time runs on.
  real-time: Real time (PgDn)
  hint-when-free: The hint comes as soon as you are free.
  hint-when-due: The hint comes when there is something to do.
  not-yet: It is not yet time for your next step.
  your-move: Something needs doing.
  ask-hint: Hint (F8)
  exam: You can skip until something happens.
  walking: "Walking: {seconds} s to go."
  busy: "Busy: {seconds} s to go."
  then: "Then: {commands}"
  skip: Skip ahead (Enter or F7)
  skipping: Skipping ahead …
  stop-skipping: Stop (F6)
  wanted: "{seat} is wanted."
  change-seat: Take that seat (Enter or F10)
  reading: The clock waits while you read.
  paused: Paused.
  go-on: Go on (Enter)
  back: Back to just before that (F9)
  over: The run is over.
  result: See the result (Enter)
notice:
  duty-first: Something needs doing first. F7 again skips all the same.
  step-first: Something needs doing first.
  no-hints: An exam gives no hints.
  no-undo: There is no going back in an exam.
  nothing-to-undo: There is nothing to take back.
  gone-back: Back at {time:clock}, to leave you time to avoid the mistake.
  taken-back: Back at {time:clock}.
  undone: "Undone: “{commands}”."
  undone-more: "Undone: “{commands}” and {more} more."
  no-chores: This seat has no routine to hand over.
  no-chores-in-exam: In an exam you do all the work yourself.
  continued: The game stands at {time:clock}, where you left it.
  saved: Saved as “{file}”.
  noted: Noted for the debrief.
  one-seat: You have only one seat in this game.
  alone: That is for a game that is played together.
  host-saves: The host keeps this game, and you get a copy when it is over.
  shared-clock: Others are playing too, so the clock cannot skip or go back.
  hosts-clock: Only the host or the instructor can do that.
  only-watching: You are only watching this seat.
  link-down: The link to the host is down, so that was not sent.

line:
  placeholder: Type a command, click on a thing, or press F2
  tips: Tab completes · ↑ ↓ earlier commands · ; between commands · PgUp PgDn faster and slower
  take-step: Tab fills in “{command}”
  scroll: Ctrl+↓ shows more at ▼
  give: Enter
  clear: Clear (Esc)
  back: ‹ Back (Esc)
  next-step: The next step
  more: {label: More …, about: "What is seldom needed, and what this train gives no occasion for just now."}
  bad-speed: The speed is a whole number from 1 to {most}, as in "speed 8".
  long-chat: A line of chat takes {most} characters at most.
  bad-seat: "“{name}” is none of the other seats. The crew is: {seats}."
  nothing-to-do: "{thing}: there is nothing to do with that from this seat."
  trainer: The trainer

control:
  help: {typed: help, usage: help, key: Help, help: "Your job, the commands, the keys and the diagram."}
  actions: {typed: actions, usage: actions, key: Actions, short: Act, help: A menu of all that you can do.}
  register: {typed: register, usage: register, key: Register, short: Book, help: The train register and the timetable.}
  orders: {typed: orders, usage: orders, key: Orders, help: The orders that wait to be given to trains.}
  rules: {typed: rules, usage: "rules [ID]", key: Rules, short: Rules, help: "The rulebook, at a rule or a word if you name one."}
  goals: {typed: goals, usage: goals, help: Show the goals and the briefing.}
  hint: {typed: hint, usage: hint, key: Hint, help: Show the next step and its reason.}
  pause: {typed: pause, usage: pause, key: Pause, least: ║, help: "Stop the clock, or start it again."}
  speed: {typed: speed, usage: speed N, help: "Run the clock N times as fast, until something needs you."}
  skip: {typed: skip, usage: skip, key: Skip, terse: ►►, help: Skip a walk or idle time.}
  undo: {typed: undo, usage: undo, key: Undo, help: Go back to before the mistake or the last command.}
  chores: {typed: chores, usage: chores, help: Hand routine to a colleague.}
  seat: {typed: seat, usage: "seat [ROLE]", help: Take another of the crew's seats (F10).}
  note: {typed: note, usage: note TEXT, help: Make a note for the debrief.}
  chat: {typed: chat, usage: chat TEXT, key: Chat, help: "Write to everyone, outside the game."}
  lobby: {typed: lobby, usage: lobby, key: Lobby, help: "See who is here, and change your seat or level of help."}
  save: {typed: save, usage: "save [NAME]", help: Keep the game as it stands under a name (Ctrl+S).}
  finish: {typed: finish, usage: finish, help: End the shift and see the result.}
  quit: {typed: quit, usage: quit, key: Quit, help: Leave for the menu or quit.}

# How a value reads in a command's label
value:
  time: at {value}
  subject: about {value}
  role: the {value}
  place: to {value}
  track: track {value}
  form: on form {value}
  wings: "wings: {value}"
  part: {in: the way in, out: the way out, both: in and out}
  crew: {driver: the driver only, guard: the guard only}
  matter: {points: the points, lever: the route lever, signal: clearing the signal, restore: restoring the signal, waiting: a waiting train, key: the siding key, in: its report in}

# Beside the label of a command that sounds like another, by what it acts on
gloss:
  lock: {route: "lever over, holds the points"}
  unlock: {route: "lever back, lets the points go"}
  release: {route: gives leave to clear its signal}
  free: {route: lets its lever be put back}
  route: {plain: "in, and out if no crossing", in: up to its track, out: on to the line, both: right through}

chores:
  title: Routine done by a colleague earns nothing
  give: "Hand over: {chore}"
  take: "Take back: {chore}"
  tail: looking for tail signals and other signals that trains carry
  reports: reporting “ut” and “in”
  signing: signing the register
  block: working the line block
  public: minding the public

danger:
  title: That would be dangerous
  would: "After “{command}” the finding would be:"
  "no": Leave it
  "yes": Do it all the same

leave-game:
  title: Go off duty?
  text: The game is saved, and the menu will offer to continue it.
  lost: The game could not be saved, so if you quit, the last of it is lost.
  quit: Quit
  menu: To the menu
  finish: End the shift and see the result
  close: Stay (Esc)
finish:
  title: End the shift?
  text: You are scored on the duties so far, and the shift cannot be continued.
replace-game:
  title: Give up the game in hand?
  text: "It could not be saved, so the last of it will be lost: {game}."
  close: Keep it (Esc)
  "yes": Give it up

register:
  title: Train register and timetable, {place}
  only-timetable: Timetable, {place}
  towards: The line to {place}
  not-yours: Only dispatchers and post keepers keep a train register.
  column: {train: Train, klart: Klart, ut: Ut, in: In, signature: Signature, remarks: Remarks, kind: Kind, time: Here, track: Track, way: Runs}
  inbound: "{train} to us"
  outbound: "{train} from us"
  signed: ✓ signed
  unsigned: TO SIGN
  cancelled: klart cancelled {time:clock}
  void: taken back {time:clock}
  far-in: in at {place} {time:clock}
  obstructed: Obstructed since {time:clock}.
  timetable: Timetable
  water: takes water
  shunt: shunts
  request: stops on request
  banked: banked
  extra: extra train
  trial: trial run
  double: double track
  line-block: line block
  by-block: by line block
  by-telephone: by telephone
  held: held outside {place} {time:clock}
  note: {right: on the right-hand track, part: part of the way and back, banked: with banking engine, when: when the opposing train is in}
  single-line: {full: Full single-line working is in force., partial: Partial single-line working is in force.}
  block-failed: The line block has failed.
  telephone: Trains are reported by telephone.
  cut-off: Both telegraph and telephone are dead.

orders:
  title: Orders to trains
  keys: ↑ ↓ train or order · J K L take a form · 1–4 act on the order
  none: No order is waiting.
  for: "Train {train}: {subject}"
  state:
    unwritten: Not written yet.
    written: "Written on form {form}. Signed for by:"
    given: The train has had it.
    missed: The train has gone without it.
  act: {write: "Write on {form}", hand: Hand over, driver: To the driver, guard: To the guard, tell: Tell by word, confirm: Confirm by telegraph}
  take: Form {form}
  more: Request, and more …
  forms: The forms
  form: {J: General order, K: Crossing order, L: Caution order}
  how: >-
    Choose a train or a waiting order, and take a form. An order is handed to a standing train, and signed for. Writing
    it again before that tears up the first.
  counterfoils: Counterfoils
  told: told by word

# The forms themselves have not survived. Their alternatives are those of D.R. § 51 pt 1, and a placeholder is a blank.
form:
  title: Order to train {train} (reconstructed form)
  keys: ↑ ↓ mark an alternative · ← → another form · Enter write
  heading: {J: General order to a train, K: Crossing (overtaking) order to a train, L: Caution order to a train}
  train: To train No.
  place: Issued at
  time: Time
  receipt: "Received: driver {blank} guard {blank}"
  write: Write it (Enter)
  back: Back (Esc)
  more: more
  struck: "[–] There is nothing of that kind to fill in for this train."
  by-hand: "Not printed on this form, but may be written in by hand:"
  not-written: Not written. Mark another alternative, or go back.
  exam: In an exam, every form lists every matter.
  nothing: There is nothing of the kind to fill in for this train.
  left: left-hand
  right: right-hand
  crossing: "{train} at {place}"
  station: signal station
  post: signal post
  crowd: a crowd on the platform
  line:
    single-line: "Single-line working is in force from {place} to {to}, on the {side} main track. Trains to cross: {crossings}."
    wrong-track: "Partial single-line working from {place} to {to}: run on the wrong main track. Trains to cross: {crossings}."
    stop: The train is to make an extra stop at {place}.
    signal: At {place}, {thing} cannot be used for the train. Obey hand signals.
    void: At {place}, {thing} is void and is not to be obeyed.
    changed: A signal has been put up, altered or withdrawn at {place}.
    flag: Carry signal 33 (34) from {place} to {to}.
    status: Exceptionally, {place} serves as a {status} for the train.
    banking: A banking engine pushes the train from {place} towards {to}.
    crossing: Cross train {other} at {place}. Change of track there, to {track}.
    timetable: "Extract of changed timetable: the train has new times from {place}."
    execution: "Copy of executive order: the train may leave {place} on its new times."
    unreported: No train reports could be made from {place} to {to}. It is not certain that the section is free.
    unwarned: The line staff from {place} to {to} could not be told of the train.
    blocked: The section from {place} to {to} is blocked at one point.
    trolley: A trolley is out on the line from {place} to {to}.
    track: Enter {place} on track {track}.
    short: The entry route to track {track} at {place} is shortened.
    unlocked: At {place}, {thing} cannot be interlocked.
    slow: Speed at most {speed} km/h over {thing} at {place}, which are faulty.
    speed: Speed at most {speed} km/h from {place}, on account of the train's brakes.
    care: Take special care entering (leaving) {place}, because of {reason}.

rulebook:
  title: Rulebook (* reconstructed)
  search: Type to search
  keys: ↑ ↓ choose · Tab part of the book · PgUp PgDn read on
  clear: Clear
  shelf: {all: All, core: Core, full: Further, unjudged: Not judged}
  about: About this rulebook
  nothing: No rule has those words.
  practise: Start its drill (Enter)

result:
  keys: ↑ ↓ read on · ← → choose · Enter open
  score: Score {score} of 100 (pass mark {mark})
  duties: "Duties met: {met} of {arose}."
  findings: Findings
  areas: Score by area
  back-here: Back to just before this
  early: ENDED EARLY
  why:
    early: You ended the shift early, at {time:clock}. The score is for the duties until then.
    clean: Every goal reached, and every duty met.
    findings: Every goal reached, with nothing dangerous done.
    accident: There was an accident.
    danger: A danger finding fails a run, whatever the score.
    goals: Not every goal was reached.
    score: The score is below the pass mark.
    no-duty: No duty arose for you, and doing nothing does not pass.
    second-try: This time it went well. An examination counts only when it is passed in one go.
  button: {again: Again, debrief: Debrief, back: Back to before a mistake, next: Next lesson, next-drill: Next drill, close: Menu (Esc)}

job:
  station:
    head: You are in charge of the station.
    telegraph: By telegraph you ask for and grant the line, and report each train out and in.
    line-block: The line block keeps the trains apart, so they are neither asked for nor granted while it works.
    both: >-
      Where there is line block, it keeps the trains apart. On the other lines you ask for and grant the line by
      telegraph, and report each train out and in.
    signalman: For every train you order its route, inspect it yourself, announce it clear and release the signal.
    pointsman: For every train you order its route, inspect it, announce it clear and work the signal yourself.
    alone: For every train you lay and lock its route, inspect it and work the signal, all with your own hands.
    platform: You meet the train on the platform, see its tail signal, and send it on.
  line-block-post: >-
    Your post divides the line, so that one train can follow another. Clear your signal only when the line ahead is
    free. See each train's tail signal and put the signal back. The line block takes the place of the train reports.
  signalman: >-
    You work the frame. When the dispatcher orders a route, throw its points and lock it with its route lever. Clear
    the signal only when he has released it and you see nothing against it. Put the signal back to stop behind the
    train, and then the lever and the points.
  pointsman: >-
    You work the points at one end by hand. When the dispatcher orders a route, lay them for it, report them right and
    stay by them. When the train has passed, put them back to normal. Report anything that you find wrong.
  post-keeper: >-
    Your post divides the line, so that one train can follow another. Clear your signal only when the line ahead is
    free. See each train's tail signal, put the signal back, and report the train in to the place behind and out to
    the place ahead.
  bridge-keeper: >-
    You signal trains over the bridge, and open it for vessels between them. To open it, have both signals at stop and
    leave from both stations; unlock, lower the end supports, and wind. Close it in the reverse order, look at the rail
    ends, and report it locked.
  assistant: >-
    You inspect routes for the dispatcher. When he gives you one, go over it as he would: the track, the points and
    whatever could foul it. Announce it clear, and then report to him that it is inspected.
  crossing-keeper: >-
    You guard a level crossing. When a train is coming, ring the bell, lower the barriers in good time, and see that
    nobody is shut in between them. Stop the train if the road is not clear. Open the road again behind the train,
    unless another is close.
  signal-post: >-
    Your post has signals but does not divide the line, so you send no train reports and only overhear them. Clear your
    signal for each train when you see nothing in its way, and put it back to stop behind the train.
  halt: >-
    You keep a halt. When passengers wait for a train that stops only on request, show it signal 14 in good time.
  siding: >-
    You keep a siding out on the line. Open its points with the key only for a train that is to work there. Afterwards
    lay them normal, lock them, and put the key back.

help:
  title: Help (← → pages, ↑ ↓ scroll)
  tab: {job: Job, commands: Commands, keys: Keys, diagram: Diagram, signals: Signals, log: Log}
  words: Words that do the same
  keys:
    title: Keys
    click: Click | On a train, signal, points, lever, track, telegram or colleague, to see what can be done with it.
    enter: Enter | Give the command. On an empty line, go on or skip ahead.
    tab: Tab, → | Complete the word. On an empty line, fill in the step that is on show.
    history: ↑ ↓ | Earlier commands.
    several: "; | Between commands. They are done in turn, and a refusal or “halt” drops those that wait."
    escape: Esc | Clear the line, or put a note away.
    speed: PgUp, PgDn | Faster and slower. The clock drops to ×1 when something needs you.
    log: Shift+↑ ↓ | Scroll the log. Ctrl+↑ ↓, the wheel or a click on ▼ scrolls any other panel.
    sheets: F1 to F5 | Help, actions, register, orders and rulebook. The clock stands still under them.
    clock: F6, F7 | Pause, and skip ahead.
    help: F8, F9 | Hint, and undo.
    quit: Ctrl+Q | Leave for the menu, end the shift for its result, or quit.
  diagram: >-
    The diagram shows what you know, which is not always what is so. Points are drawn as you last saw them, and on the
    strip at the top a train is where the reports say it should be.
  legend:
    stop: A semaphore with its wing level means stop. The arrow by its letter shows which way it governs.
    clear: A raised wing means clear. One wing is the main route, and two or three a side route.
    distant: The distant signal. Its disc shows for “expect stop”, and lies flat for clear.
    normal: Points that lie normal, for the straight road.
    reverse: Points that lie reverse. The road that is not set has a gap.
    unknown: Points that have been worked or run over since you saw them.
    derailer: A derailer on the rail, and off it.
    route: Bright rails are a locked route. Your instruments name it too.
    looked: You have looked at it and found it in order, or found something wrong.
    people: You, a colleague, and someone who shows a hand signal.
    train: A train's engine, and the way it is heading.
    strip: On the strip, a station, a block post and a bridge.
    wayside: On the strip, a signal post, a halt, a siding and a level crossing.
    double: On the strip, double track, and a line that is obstructed.
    through: The through signal, at “passing forbidden” and at “passing allowed”.
    public: The public's foot crossing, open and barred.
    crane: The water crane.
    levers: A crank or lever that stands normal (up), and one that is over (down). Signals are red, points blue and route levers green.
    crank: A crank on its axle. Its handle ● is up when it stands normal, and down when it is over.
    wagons: Carriages, and goods wagons.
    field: A route's block field, shut (red) and released (white).
    wrong: A route in from the wrong (right-hand) track of a double line, or out to it, has -x after its name.
    line-block: A field of the line block, free (white) and blocked for a train (red).
  short:
    title: Abbreviations
    dispatcher: disp | The dispatcher, who is in charge of the station.
    signalman: sig | The signalman, who works the frame.
    pointsman: pts, pts2 | The pointsmen, one at each end.
    assistant: asst | The assistant, who may inspect routes.
    times: arr, dep | Arrives, and departs.
    track: tr | Track.
    rules: D.R. | Driftreglementet, the rules for working the railway. § is a paragraph, and pt a point in it.
    building: B.F. | Banförordningen, the rules for how the railway is built and guarded.
  channel:
    telegraph: By telegraph.
    telephone: By telephone.
    speech: Said aloud.
    seen: Seen or heard.
    own: Your own act.
    refusal: The apparatus refused. That costs no points.
    alarm: Something is wrong.
    finding: A finding.
    tutor: The tutor.
    chat: Chat, outside the game.
  hand:
    title: Hand signals
    "14": 14 | Halt, shown at a halt to a train that stops only on request.
    46a: 46 a | Stop, waved. For a train that was to run through.
    46b: 46 b | Stop, with a red flag or lamp held still.
    46c: 46 c | Stop here, shown at a booked stop.
    "47": 47 | Caution. At a request stop, it tells the driver that he is wanted.
    "48": 48 | All clear.
    "49": 49 | Depart.
    "50": 50 | Proceed, to a train that passes.
    "51": 51 | Forward, past a signal that cannot be used.
    "52": 52 | Back, to a train that is to reverse.
  whistles:
    title: Whistles
    "39": 39, one short | Understood.
    "40": 40, one long | Train coming.
    "41": 41 | I want to move forward.
    "42": 42 | I want to move back.
    "43": 43, three short | Ready to stop at the station.
    "44": 44, two short | Is the crossing train in?
  carried:
    title: Signals that trains carry
    "33": 33 | An extra train follows.
    "34": 34 | An extra train comes the other way.
  phrases:
    title: On the telegraph
    kan: Kan 21 avgå? | May train 21 leave?
    klart: Klart 21 | It may. The line is now 21's alone.
    nej: Nej | Not now.
    ut: 21 ut | It has left.
    in: 21 in | All of it has come in.
    when: … då 21 inkommit | With “Kan” and “Klart”, not until 21 has come in.
  reconstructed: The numbers are the rulebook's. How the signals looked and sounded is reconstructed.

# These take the place of the entries of the same names in a shared game.
shared:
  tips: Tab completes · ↑ ↓ earlier commands · ; between commands · say TEXT speaks to your colleagues
  watching: watching
  control:
    pause: {help: "Stop the clock for everyone, or start it again (host and instructor)."}
    speed: {help: "Run the clock N times as fast for everyone (host and instructor)."}
    finish: {help: "End the game for everyone (host and instructor)."}
  help:
    keys:
      enter: Enter | Give the command. On an empty line, put a note away.
      speed: PgUp, PgDn | Faster and slower, for the host and the instructor.
      sheets: F1 to F5 | Help, actions, register, orders and rulebook. The clock runs on, and their top edge tells what happens.
      clock: F6, F7 | Pause (host and instructor), and the lobby.
      help: F8, F9 | Hint, and chat.
      quit: Ctrl+Q | Leave the game.
