# The printed debrief.
title: Debrief
of: "{part} of {whole}"
accident: Accident
notes: Own notes
colophon: Tågväg teaches the Swedish railway rules of the 1910s. This report qualifies nobody for work on a real railway.
kind: {network: Free play, lesson: Lesson, drill: Drill}
head:
  trainee: Trainee
  computer: Computer staff
  seat: Seat
  seats: Seats
  help: Level of help
  line: Line
  time: On duty
  duties: Judged by
  full: The full rulebook
  core: The core duties
  seed: Seed
  trains: Trains in
  delay: Delay caused
  minutes: "{minutes} min"
verdict:
  passed: Passed
  failed: Not passed
  unfinished: Not finished
  mark: of 100; pass mark {mark}
why:
  unfinished: The run stands at {time:clock} and can be continued. The score is for the duties so far.
  early: The shift was ended early, at {time:clock}. The score is for the duties until then.
  clean: Every goal was reached, and every duty met.
  passed: Every goal was reached, with nothing dangerous done.
  accident: There was an accident.
  danger: A danger finding fails a run, whatever the score.
  goals: Not every goal was reached.
  score: The score is below the pass mark.
  no-duty: No duty arose, and doing nothing does not pass.
  auto: Computer staff worked every seat, and every seat is judged.
  together: The verdict above is for everyone together, and counts only what people did.
people: {name: Name, verdict: Verdict}
goals: {title: Goals, reached: ✓ Reached, missed: ✗ Not reached, open: Not yet}
scores:
  title: Scores
  area: Area
  met: Duties met
  score: Score
  all: All duties
  none: No duty arose, so there is nothing to score.
  how: >-
    The score is the share of duties met, where a missed one counts {weights[remark]} times for a remark,
    {weights[breach]} times for a breach and {weights[danger]} times for a danger. The stroke across each bar is the pass mark.
findings:
  title: Findings
  none: No rule was found broken.
  rule: The rule
  why: Why
  source: Source
  drill: Practise
  as-above: The rule and its reason are given under finding {number}.
  reconstructed: This rule is reconstructed. Its original wording has not survived, or it is a house rule of our own.
key:
  title: Reading the diagrams.
  about: They show how things really were, seen or not. A strip underneath shows the line beyond. Lengths are not to scale.
  stop: Signal at stop. The arrow by its letter shows which way it applies.
  clear: Signal at clear. Two or three wings lead to a side track.
  points: Points. The way that is not set has a gap.
  route: A route whose points are locked for a train.
  derailer: Derailer, on the rail. It keeps wagons in the siding.
  train: A train, pointed at its front.
  person: Staff; solid if the finding is theirs, with a flag if giving a hand signal.
  defect: Something faulty or in the way.
  crash: The accident.
yard:
  title: "{place} at {time}."
  siding: siding
  runs: Train {train} is running at {speed} km/h.
  stands: Train {train} is standing.
  at: Train {train} is at {place}.
  between: Train {train} is on the line from {place} to {to}.
  obstructed: The line between {place} and {to} is obstructed.
  signal: "{thing:thing} is {value:word}."
  reverse: "{thing:thing} lie reverse."
  "off": "{thing:thing} is off the rail."
  hand-signal: "The {seat:role} shows hand signal {value:word}."
  shunting: Shunting is going on over the points.
  dark: It is dark.
  fog: There is fog.
  bridge:
    locked: The bridge is shut and locked.
    unlocked: The bridge is shut, but not locked.
    lowered: The bridge has its end supports lowered, and cannot carry a train.
    opening: The bridge is opening.
    open: The bridge is open.
    closing: The bridge is closing.
  barrier: {up: The barriers are up., lowering: The barriers are coming down., down: The barriers are down.}
  known: "{thing:thing}: {what}."
  hidden: "{thing:thing}: {what} (not discovered)."
  defect:
    tongue: the tongue gapes
    object: a barrow lies foul of the rails
    obstacle: a load of timber has fallen on it
    wagon: a wagon stands too near the main track
    crane: its arm is swung out over the track
    rail-ends: the rail ends do not meet
    signal: it cannot be cleared
    allows-shunting: it still allows shunting
    hangs: it has not gone back to stop
    unlit: its lamp is out
    trapped: a cart is trapped on it
    cracked: a tongue is cracked
    other: faulty
graph:
  title: The running of the trains
  about: >-
    Time runs to the right, and the places lie down the side. Each line is a train: the steeper, the faster, and level
    where it stands. A solid line to the right of its dashed one is a train running late.
  none: No train ran, and none was due.
  panel: "{west}–{east}, {start:clock}–{end:clock}"
  planned: By the timetable
  actual: As it ran
  finding: Finding
  accident: Accident
  off-duty: Before and after the run
register:
  title: Train register
  about: >-
    “Klart” is when the line was granted to the train, “Ut” when it was reported out onto the line, and “In” when it
    was reported in at the end of it.
  none: No train register is kept here. Only stations and block posts have one.
  empty: No entries.
  signed: signed
  unsigned: not signed
timeline:
  title: Timeline
  about: What was heard, seen and done at the seat. Lines marked “unseen” happened without the player's knowledge.
  none: Nothing has happened yet.
  shortened: >-
    The whole timeline for {seat} has {count} lines. Only the minutes round findings, faults and notes are printed;
    “trainer debrief” shows all of it on screen.
  uneventful: >-
    The timeline for {seat} has {count} lines, with no finding, fault or note among them, and is not printed;
    “trainer debrief” shows all of it on screen.
  gap: "{start:clock}–{end:clock}, lines left out: {count}"
  time: Time
  who: Who
  what: What
  finding: Finding {number}
  accident: Accident
  note: own note
  tutor: tutor
  unseen: unseen
  telegraph: telegraph
  telephone: telephone
  refusal: refused
