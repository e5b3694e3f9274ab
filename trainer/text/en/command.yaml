# For each command: its line in menus, with {0} and {1} for the arguments that it needs, and what it does.
group:
  walking: Walking
  looking: Looking
  apparatus: Points, levers and signals
  speech: Talking to the staff
  reporting: Telegraph and register
  hand_signals: Hand signals
  orders: Orders to trains
  bridge: The bridge
  block_fields: "Line block"
  lamps: "Lamps and kit"
  public: "Passengers"
  road: "The level crossing"
  shunting: "Shunting"
  traction: "Brakes and engines"
  trouble: "Failures and special messages"
  more: "Other duties"
go: {label: "Walk to {0}", help: Walk somewhere. Any other command walks you to where it is done.}
halt: {label: Stop walking, help: "Stand still, and drop the commands that are waiting."}
look: {label: "Look at {0}", help: "Go and take a proper look. An inspection is made of these looks. Signals and their lamps can be looked at too."}
mend: {label: "Put {0} right", help: "Put right what you have found: move the wagon, swing the crane back, clear the tongue, set the shunting signal against shunting."}
watch: {label: "Check the tail signal of {0}", help: "Look for a train's tail signal as it comes in or passes. You can say so before it comes. Add “front” for its front signals, or “extra” for the signals that announce an extra train."}
throw: {label: "Throw {0}", help: "Throw points or a derailer, by hand on the spot or by their lever."}
lock: {label: "Lock {0}", help: "Put a route lever over, padlock or key-lock points, or lock the bridge."}
unlock: {label: "Unlock {0}", help: "Put a route lever back, unlock points, or unlock the bridge."}
take: {label: "Take {0}", help: Take the siding key from its place.}
return: {label: "Put {0} back", help: Put the siding key back in its place.}
release: {label: "Release {0}", help: "Give leave to clear the signal for a route: by block field, by key or by word."}
free: {label: "Free {0}", help: "Free a locked route so that its lever can go back, or withdraw your leave to clear."}
clear: {label: "Clear {0}", help: Clear a signal. Where it is not interlocked you can choose the number of wings.}
restore: {label: "Put {0} back to stop", help: Put a signal back to stop.}
route: {label: "Order the route for {0}", help: "Have the staff set a train's route: the way in, the way out, or both. On double track, “left” or “right” chooses the track that it leaves by."}
track: {label: "Take {0} on {1} instead", help: "Take a train on another track, and tell the staff so."}
announce: {label: "Announce the route clear for {0}", help: Tell the staff that your inspection is finished and the route is clear.}
ready: {label: "Report the points right for {0}", help: Report that your points lie right for a train's route.}
report: {label: "Report on {0}", help: "Tell the dispatcher of a fault or an obstacle. At a bridge: tell the stations that it is locked."}
query: {label: "Query the order for {0}", help: Tell the dispatcher that his order to clear is not for the train's track.}
send: {label: "Send {0} to {1}", help: "Send a colleague somewhere: to guard a failed signal, to watch the foot crossing from the platform, or back to his post."}
delegate: {label: "Ask {0} to inspect the route for {1}", help: "Ask a colleague to inspect a train's route for you. Only an assistant inspector may."}
decline: {label: Decline to inspect, help: Tell the dispatcher that the inspection is his own to make.}
remind: {label: "Send a reminder for {0} about {1}", help: Remind whoever is keeping a train waiting.}
say: {label: "Say {0}", help: Say something to the staff of this place.}
kan: {label: "Ask “Kan {0} avgå?”", help: "“Kan 21 avgå?”: ask the next station whether a train may leave. Add “when” to ask before an opposing train is in, “right” for the wrong track, or “part” if it turns back on the way."}
klart: {label: "Answer “Klart {0}”", help: "“Klart 21”: grant the section to the train that was asked for. Repeat any “when”, “right” or “part” that the question had."}
nej: {label: "Answer “Nej {0}”", help: "“Nej”: refuse the section for now."}
ut: {label: "Report “{0} ut”", help: "“21 ut”: report that a train has left. Add the time if it is off its timetable, and “banked” if an engine pushes it."}
in: {label: "Report “{0} in”", help: "“21 in”: report that the whole train is in. Add the time if it is off its timetable, and “banked” if an engine pushed it."}
cancel: {label: "Cancel the grant for {0}", help: Give back the section that was granted to a train that will not go.}
sign: {label: Sign the register, help: "Sign the “klart” and “in” entries in the train register."}
obstructed: {label: "Report the line to {0} obstructed", help: Tell the other end that the section is obstructed.}
unobstructed: {label: "Report the line to {0} clear again", help: Tell the other end that the obstruction is gone.}
whole: {label: "Have the guard check that {0} is whole", help: "Ask whether a train is whole. Its guard counts the wagons here, or at the next stop."}
wire: {label: "Wire a message {0} {1}", help: Send your own words to another place.}
show: {label: "Show {1} hand signal {0}", help: "Show a driver a hand signal from where you stand: 46a, 46b or 46c stop, 47 caution, 48 clear, 49 depart, 50 proceed, 51 forward, 52 back; at a halt, 14 stop here."}
stop: {label: "Signal {0} to stop", help: "Stop a train at the platform: signal 46 c at a booked or request stop, otherwise 46 a."}
depart: {label: "Send {0} off", help: "Give the order to go from the platform, with signal 49."}
write: {label: "Write {1} an order {0}", help: "Write an order on form J (general), K (crossing) or L (caution). With no subject, it is the order that is waiting for the train."}
hand: {label: "Hand the orders to {0}", help: Hand a standing train its written orders and have them signed for.}
tell: {label: "Tell {0} by word of mouth", help: Tell a standing train of something by word of mouth.}
request: {label: "Have an earlier stop tell {0} {1}", help: "Ask the train's last stop before here to give it an order about this place: an extra stop, another track, a failed signal or a caution."}
confirm: {label: "Confirm the order to {0}", help: Tell the place that asked for an order whether the train got it.}
ask: {label: Ask leave to open, help: Ask the stations on both sides for leave to open the bridge.}
grant: {label: "Give {0} leave to open", help: Give the bridge leave to open. No train may then be sent until it is reported locked.}
deny: {label: "Refuse {0} leave to open", help: Refuse the bridge leave to open.}
lower: {label: Lower the end supports, help: "Lower the end supports of the unlocked bridge, so that it can move."}
open: {label: Open the bridge, help: Wind the bridge open. It takes two minutes.}
wave: {label: Signal the vessel through, help: Signal the waiting vessel to pass.}
close: {label: Close the bridge, help: Wind the bridge shut. It takes two minutes.}
raise: {label: Raise the end supports, help: Raise the end supports under the closed bridge.}
recall: {label: "Order {0} back to stop", help: "Order the signalman to take a signal back, if the driver can still obey it."}
check: {label: "Check {0} before it starts", help: "Walk along a train that starts here: see to its signals, and that its guard is on duty."}
through: {label: "Allow passing at {0}", help: "Set the through signal to “passing allowed”. To the driver that is the order to go."}
inspected: {label: "Report the route clear for {0}: {1}", help: "Tell the dispatcher, in the set words, which route you have inspected for a train."}
light: {label: "Light {0}", help: "Light a lamp. Look at a signal afterwards, to see that its lamp has gone right up."}
fetch: {label: "Fetch your flag, lamp and detonators", help: "Fetch from the station house whatever you lack of flag, hand lamp and detonators."}
block: {label: "Block the section behind {0}", help: "Block the section that a train has gone into, once the signal is back at stop. It takes the place of “ut”."}
unblock: {label: "Free the section behind {0}", help: "Free the section that a whole train has come out of, once the signal is back at stop. It takes the place of “in”."}
empty: {label: "Report the block {0} empty", help: "Tell the other end that you have no train in the block, as a question or as the answer."}
reset: {label: "Reset the block {0}", help: "Break the seal and reset a field that no train will free. Both ends should first find the block empty."}
bar: {label: "Bar the foot crossing", help: "Put the chain across the passengers' way over the tracks."}
unbar: {label: "Open the foot crossing", help: "Take the chain away, so that passengers can reach their train."}
call: {label: "Call out {0}", help: "Call a train out in the waiting rooms before it leaves."}
ring: {label: "Ring the crossing bell", help: "Start the bell that warns the road. It rings until the barriers are down."}
shut: {label: "Lower the barriers", help: "Lower the barriers. It takes 15 seconds, unless you drop them quickly."}
lift: {label: "Lift the barriers", help: "Lift the barriers, and stop the bell."}
shunt: {label: "Let the shunters work {0}", help: "Let the waiting shunters work over the points: near the platform, or more slowly, far from it."}
cease: {label: "Stop the shunting", help: "Have the shunters draw clear of the points and wait."}
stow: {label: "Put {0} away in the siding", help: "Have a standing train shunted out of the way, to free its track. It is brought back when its turn comes."}
brakes: {label: "Man more brakes on {0}", help: "Put men on more of a train's screw brakes. It takes three minutes."}
unload: {label: "Take wagons off {0}", help: "Set wagons off in the siding, when the driver wants more brakes or the load is too great for them. It takes six minutes."}
bank: {label: "Have the spare engine push {0}", help: "Have the spare engine push a train up the climb and come back."}
pilot: {label: "Put the spare engine in front of {0}", help: "Couple the spare engine ahead of a train's own, to go on with it."}
telephone: {label: "Report by telephone towards {0}", help: "Send your train reports that way by telephone from now on."}
telegraph: {label: "Report by telegraph towards {0}", help: "Go back to the telegraph for your train reports that way."}
board: {label: "Put up or take down the obstruction board towards {0}", help: "Hang the obstruction board over the telegraph key, or take it down if it is up."}
held: {label: "Report {0} held outside", help: "Tell the block place behind that a train is being kept outside your signal. Bridges and signal posts do this too."}
rear: {label: "Have {0} protected from behind", help: "Walk out to a train that is held outside, and tell its crew to protect it from behind."}
protect: {label: "Send a man to protect {0}", help: "Send a man to show stop for a signal that hangs at clear, with detonators if you say so."}
status: {label: "Work as {0}", help: "Stop dividing the line and work only the signals (“signal”), or take up train reporting again (“block”)."}
notify: {label: "Send word to {0}", help: "Tell someone what has happened here, or ask for their leave. Name a train to tell only of that one."}
# Where an added word makes another act of a command
variant:
  watch.front: "Check the front signals of {0}"
  watch.extra: "Watch {0} for the signals of an extra train"
  notify.train: "Send word to {0} about {1}"
