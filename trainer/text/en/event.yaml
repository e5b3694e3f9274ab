# A line of the log for each event. Who acts or speaks is shown beside it.
brought: "{train} is brought to {thing:thing}."
whistle:
  "40": "{train} whistles: one long (40, train coming)."
  "43": "{train} whistles: three short (43, ready to stop at the station)."
  "44": "{train} whistles: two short (44, is the crossing train in?)."
waiting: "{train} has stopped at {thing:thing}."
overran: "{train} could not stop, and has run past {thing:thing}."
entered: "{train} passes {thing:thing}."
stopped: "{train} has stopped on {thing:thing}."
guard-ready: "The guard of {train} reports ready."
departed: "{train} moves off."
passed: "{train} runs through."
left: "{train} is clear of the place."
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
restore: "{thing:thing} back at stop."
route: "“Set the route for {train}, {thing:thing}: {to:thing}.”"
track: "“{train} takes {thing:thing}.”"
announce: "“Tågvägen för {train} klar.” (The route is inspected and clear.)"
ready:
  word: "“The points lie right for {train}.”"
  "48": "Signal 48: the points lie right for {train}."
report:
  signal: "“{thing:thing} will not clear.”"
  locked: "“The bridge is locked.”"
  other: "“About {thing:thing}: {value:word}.”"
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
kan: "Kan {train} avgå? (May it leave?)"
klart: "Klart {train} (It may leave.)"
nej: "Nej {train} (Not now.)"
ut: "{train} ut {value} (It has left.)"
in: "{train} in {value} (It is in.)"
cancel: "Klart {train} is cancelled."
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
recall: "“Put {thing:thing} back to stop, if the driver can still obey it.”"
