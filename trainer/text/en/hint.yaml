# Why a step is the next one. {0}, {1} … are the command's arguments.
go-post: Go back to your post.
go-sent: The dispatcher has sent you to {0:thing}.
go-points: Go to your points.
go-mast: "The main signal cannot be used for this train, so someone must signal by hand at {0:thing}."
halt: "Stay where you are. This train needs you here."
look-track: Once a shift, see that nothing lies on or near {0:thing}.
look-siding: Once a shift, see that the wagons in the siding stand clear.
look-crane: Once a shift, see that the water crane is swung clear of passing trains.
look-again: Work has been done at {0:thing} since you last looked.
look-stale: Your last look is too old to act on. Look over {0:thing} again.
look-points: "{0:thing} must be seen on the spot: how they lie, and that the tongue closes."
look-failed: With the signal out of order, {0:thing} must be seen on the spot.
look-frame: See at the frame that the route is locked.
look-key: See that the siding key is in its place. That proves the siding locked.
look-staff: See that your staff are at their posts.
look-line: Look over the line before you clear the signal.
look-bridge: See that the bridge is locked and its rail ends meet before you clear the signal.
look-rail-ends: Check the lock and the rail ends before you report the bridge.
mend: Something is wrong with {0:thing}. Put it right.
watch: Only the tail signal shows that all of {0} has come.
whole: You have not seen a tail signal on {0}. It is not in until its guard has found it whole.
throw: The ordered route needs {0:thing} {1:word}.
throw-back: No train needs {0:thing} now, so they go back to normal.
unlock-points: "{0:thing} must be unlocked before they can be thrown."
lock-points: Nobody will stand by {0:thing}, so they must be locked.
secure-siding: The siding has been left open. Lay {0:thing} normal and lock up.
return: The siding key belongs in its place.
ready: Your points lie right for {0}. Report that.
lock-route: The points lie right. Lock {0:thing} with its lever.
unlock-route: "{0:thing} is done with. Put its lever back."
free: "{0:thing} is done with, and only you can free it."
free-permit: Your leave to clear for {0:thing} no longer holds. Withdraw it.
free-danger: There is something in {0:thing}. Take back your release before anything else.
release-in: The route is inspected and the train is near. Release {0:thing}.
release-out: The train may go. Release {0:thing}, so that the exit signal can be cleared.
release-out-first: A through train gets its exit signal first. Release {0:thing}.
release-by-hand: "Release {0:thing}. That is the order for the man you sent out to wave the train in."
clear: You have released the route. Clear {0:thing}.
clear-in: The route is inspected and the train is near. Clear {0:thing}.
clear-out: The train may go. Clear {0:thing}.
clear-out-first: A through train gets its exit signal first. Clear {0:thing}.
clear-on-order: You have the dispatcher's order for this route. Clear {0:thing}.
clear-post: The way ahead is free and the train is near. Clear {0:thing}.
restore: The train is past. Put {0:thing} back to stop.
restore-early: Another train is here first, and {0:thing} keeps it out. Take the signal back while its own train is far off.
restore-idle: "{0:thing} has long been clear for a train that is not moving. Have it put back."
restore-danger: There is something in the route! Put {0:thing} back to stop at once.
route-in: "Order only the way in for {0}. It needs no way out just now."
route-out: Order the way out for {0}.
route-both: Order the route for {0}, in and out, so that it is safe even if it overruns.
track: Train {0} is to take track {1}. Tell your staff.
announce: Your inspection for {0} is finished. Let the staff know.
report: Tell the dispatcher what you have seen at {0:thing}.
report-signal: Tell the dispatcher at once that {0:thing} will not clear.
report-occupied: There is a train on {0:thing}. Leave the signal at stop and say so.
query: The order is not for the track that {0} is to take. Leave the signal at stop and ask.
decline: The inspection is the dispatcher's own to make. Say so.
send-absent: The {0:role} is not at his post. Send him there.
send-guard: "The main signal cannot be used for this train. Send the signalman to signal by hand at {1:thing}."
send-back: The {0:role} is needed at his post again.
remind: "Train {0} is being kept waiting by someone else. Remind them."
remind-points: "The points for {0} have not been reported right. Remind the man who lays them."
remind-lever: "The signalman has not locked the route for {0}. Remind him."
remind-signal: "The signalman has your order for {0}, but has not cleared the signal. Remind him."
remind-restore: "The signalman has not put the signal back behind {0}. Remind him."
remind-waiting: "Train {0} stands at the home signal, and the dispatcher has given no order to clear for it. Remind him."
remind-key: "Train {0} needs the siding locked and its key back. Remind the man who has it."
remind-in: "The place ahead should have reported {0} in by now. Ask after it."
remind-inspection: "Your assistant has not reported on the route for {0}. Remind him."
kan: Train {0} may leave only when the next station has granted the section. Ask.
klart: The section is free and it is the turn of {0}. Grant it.
nej-post: A block post never grants a section. Refuse.
nej-closed: The section is closed to trains. Refuse.
nej-opposing: A train the other way has the section, until you hear that it is in. Refuse.
nej-turn: It is not the turn of {0}, and only the controller can change that. Refuse.
nej-following: The train before it is not in yet. Refuse.
nej-early: It is too long before {0} needs the section. Refuse.
ut: Train {0} has left. Report it out.
ut-time: Train {0} has left off its timetable. Report it out, with the time.
in: "All of {0} is in, and stop is shown behind it. Report it in."
in-time: All of {0} is in, off its timetable. Report it in, with the time.
cancel: Train {0} will not use its grant now. Give the section back.
sign: Every “klart” and “in” in the register needs your name, the next station's too. Sign.
obstructed: "{0} must hear of the obstruction too."
unobstructed: Tell {0} that the line is clear again.
stop: Train {0} has a booked stop. Show its driver where, with signal 46 c.
take-back-51: Take back signal 51 to train {0}, with signal 46 a.
stop-through: Train {0} may not run through. Stop it with signal 46 a.
depart: It is time, and all is clear for {0}. Give the order to go.
depart-through: Train {0} may run through. Show it signal 49, or it will stop.
show-50: Show the passing train signal 50, proceed.
show-46b: Train {1} must stop here. Show a red flag or lamp before you let it in.
show-46b-mast: Show a red flag or lamp at the mast.
show-51: "Train {1} knows that hand signals apply, and may come in. Wave it forward."
answer-44: The driver asks whether the crossing train is in. It is, so answer with signal 48.
answer-44-stop: The driver asks whether the crossing train is in. It is not, so answer with signal 46 a.
write-stop: An extra stop is a general order, on form J.
write-signal: "That a signal cannot be used is a general order, on form J."
write-crossing: A moved crossing goes on form K.
write-track: Another track is a caution order, on form L.
hand: Train {0} must have its order before it goes on.
tell-signal: "Tell {0} that the signal cannot be used, so that it must obey hand signals."
tell-track: Train {0} does not know its new track. Tell it at the home signal.
track-blocked: The track of {0} will not be cleared in time. Take it on track {1}, and tell your staff.
request-track: Have {0} told of its new track at its last stop before here.
request-signal: "Have {0} told at its last stop before here that the signal cannot be used."
request-stop: Train {0} will have to stop here. Have it told at its last stop before here.
confirm: The place that asked must hear whether {0} got the order.
ask: A vessel is waiting, and no train is due for a while. Ask both stations for leave.
grant: No train has the section. Give {0} leave to open.
deny: A train has the section. Refuse {0} leave.
unlock-bridge: Both stations have given leave, and the signals are at stop. Unlock the bridge.
lower: Lower the end supports, so that the bridge can move.
open: Wind the bridge open.
wave: Signal the vessel through.
close: The fairway is clear. Wind the bridge shut.
raise: Raise the end supports.
lock-bridge: Lock the bridge.
report-bridge: Report the bridge locked, so that trains can run again.
cancel-ut: Train {0} was reported out, but is still here. Take that back.
send-on: Train {0} was stopped by hand, and waits to be sent on.
stop-again: Train {0} has the order to go, but its exit signal is at stop. Take the order back.
restore-unwanted: No train is on its way. Put {0:thing} back to stop.
restore-recalled: The dispatcher wants {0:thing} back at stop, and the driver can still obey it.
# Line block and special reports
block: "Train {0} has gone and its signal shows stop again. Block the section behind it."
unblock: "All of {0} is in, and stop is shown behind it. Free the section that it has left."
empty-ask: "No train will free this block. Ask {0} whether it is empty."
empty-answer: "{0} asks whether the block is empty. It is, so say so."
reset: "{0} agrees that the block is empty. Reset it."
kan-when: "Train {0} is to leave as soon as the opposing train is in. Ask now, on that condition."
kan-right: "Train {0} is to take the right-hand track. Ask for the section, and name the track."
kan-part: "Train {0} turns back before the next station. Ask for the section, and say so."
klart-when: "The section is free for {0} once your own train is in there. Grant it on that condition."
klart-right: "It is the turn of {0}, on the right-hand track. Grant the section, and name the track."
klart-part: "Train {0} runs part of the way and back. Grant the section, and say so."
nej-unnamed: "The question leaves out that {0} takes the wrong track or turns back on the way. Refuse."
held: "Train {0} has been kept outside too long. Tell the block place behind."
rear: "Nobody can be told that {0} stands outside. Have its crew protect it from behind."
route-line: "Train {0} is set to leave by a track that is not the one ordered. Order its way out again."
# Failures
telephone: "The telegraph towards {0} is dead. Go over to the telephone."
telegraph: "The telegraph towards {0} works, so reports should go by it."
board-up: "The line towards {0} is obstructed. Put up the board as a reminder."
board-down: "The line towards {0} is not obstructed. Take the board down."
protect: "{0:thing} hangs at clear. Send a man out at once with a stop board and detonators."
protect-exit: "{0:thing} hangs at clear. Send a man to show a red flag or lamp at its mast."
report-fault: "Tell the dispatcher at once of the fault in {0:thing}."
post-signal: "You can reach neither neighbour, so you cannot divide the line. Become a signal post."
post-block: "You can reach a neighbour again. Work as a block post."
stay-block: "Single and double track meet here, so this must stay a block station."
station-signal: "No train is in hand, and the controller wants this to be a signal station. Change over."
station-block: "This station is needed to divide the line again. Work as a block station."
notify-points: "Tell the controller of the faulty points, so that he sends the fitter."
notify-distant: "The distant signal cannot warn of a stop. Have the lengthman put up a caution board."
notify-unreported: "The traffic inspector must hear that {1} went unreported."
notify-speed: "The controller must hear that {1} runs at a lower speed."
notify-engine: "The controller and the engine foreman must hear of the extra engine on {1}. If it is a pilot, so must the station ahead."
notify-status: "The stations on both sides must hear how you now work."
notify-retimed: "Tell the controller that you have the new timetable of {1}. He then gives the order to send it."
notify-banking: "The line staff must know that the engine pushing {1} will come back."
notify-extra: "The line staff do not expect extra train {1}. Tell them."
set-back: "Train {1} has overrun and stands where it should not. Set it back with signal 52."
show-51-overrun: "Train {1} has run past its signal, and moves again only by hand signal. Wave it forward."
# Further orders
hand-at-signal: "Train {0} must have its order before it comes in. Hand it over at the signal."
write-single-line: "Single-line working is a general order, on form J."
write-wrong-track: "Running on the wrong track is a general order, on form J."
write-void: "A signal that hangs at clear is declared void by general order, on form J."
write-changed: "A changed signal is a general order, on form J."
write-flag: "Train {1} is to carry the signals for an extra train. That is a general order, on form J."
write-status: "The post ahead no longer divides the line. That is a general order, on form J."
write-banking: "A banking engine is a general order, on form J."
write-timetable: "A changed timetable goes on form K."
write-execution: "The order to leave on the changed timetable goes on form K."
write-unreported: "Train {1} cannot be reported, so the section may not be clear. That is a caution order, on form L."
write-unwarned: "The line staff cannot be told of {1}. That calls for a caution order, on form L."
write-blocked: "Work on the line calls for a caution order, on form L."
write-trolley: "A trolley on the line calls for a caution order, on form L."
write-short: "Wagons shorten the route of {1}. That is a caution order, on form L."
write-unlocked: "Points that cannot be interlocked call for a caution order, on form L."
write-slow: "Faulty points call for a caution order, on form L."
write-speed: "A lower speed is a caution order, on form L."
write-care: "Train {1} must take special care here. That is a caution order, on form L."
request-void: "Have {0} told that the signal is void at its last stop before here."
request-short: "Have {0} told of its shortened route at its last stop before here."
request-unlocked: "Have {0} told of the points that cannot be interlocked at its last stop before here."
request-slow: "Have {0} told of the faulty points at its last stop before here."
request-care: "Have {0} told to take special care at its last stop before here."
# Lamps and further looks
light: "Drivers must see {0:thing} after dark. Light its lamp."
light-platform: "The platform must be lit after dark. Light its lamps."
look-lamp: "See that the lamp of {0:thing} has gone right up and shows."
look-lamps: "After dusk, and after a gust, see by their back lights that the signal lamps burn."
look-wings: "See that {0:thing} shows what you ordered."
look-shunting-signal: "See that the shunting signal forbids shunting."
fetch: "You must have your flag, lamp and detonators at hand. Fetch what you lack."
delegate-assistant: "Your assistant is approved to inspect. Let him see to the route for {1}."
inspected: "You have inspected for {0}. Tell the dispatcher which route is clear."
check: "Train {0} starts here. See to its signals, and that its guard is on duty."
watch-front: "Train {0} should carry special signals at its front. Look for them."
watch-extra: "Train {0} may carry the signal for an extra train. Look as it leaves."
# At the platform
through: "The train may run through. Set the through signal at {0:thing} to “passing allowed”."
show: "Show train {1} signal {0}."
show-47: "Train {1} stops only on request, and is to stop here. Show signal 47 until it answers."
show-14: "Passengers are waiting for {1}. Show signal 14, or it will not stop."
stop-at-halt: "The driver of {1} has answered. Show him where to stop."
show-46b-short: "Wagons stand on the track of {1}. Mark the end of its route with a red flag or lamp."
stop-request: "Train {0} has answered. Show its driver where to stop, with signal 46 c."
answer-guard: "The guard of {1} shows that he needs no stop, and nor do you. Answer with signal 48."
depart-no-stop: "You and the guard agree that {0} need not stop. Show it signal 49."
stop-boarder: "A passenger is hanging on to {1}! Stop it at once with signal 46 a."
allow-move: "Nothing hinders the move that {1} asks for. Answer with signal 48."
draw-up: "Train {1} must draw forward, and nothing is in the way. Show signal 51."
stop-drawn: "Train {1} has drawn far enough. Stop it with signal 46 c."
bar: "A train is to run over the foot crossing. Bar it."
unbar: "No train is about to run over the foot crossing. Let the passengers across."
call: "Train {0} is about to leave. Call it out in the waiting rooms."
shunt: "No train needs that end for now. Let the shunters work, well away from the platform."
cease: "A train needs the points that the shunters are using. Stop them."
stow: "{0} waits for a train that has no track to come in on. Have it put out of the way."
free-idle: "Your leave for {0:thing} has not been used. Withdraw it, and begin again."
brakes: "Train {0} is short of brakes. Have more of them manned."
bank: "Train {0} cannot manage the climb alone. Have the spare engine push it."
bank-moving: "The traffic inspector has given leave. Send the spare engine after {0}."
pilot: "Train {0} is short of power, and you may add an engine. Put the spare one in front."
ask-controller: "What {1} needs is beyond your authority. Ask the controller."
ask-inspector: "An engine may join {1} on the move only with the traffic inspector's leave. Ask him."
# Level crossings and sidings on the line
ring: "A train is to run over the road. Ring the bell first."
shut: "The bell has rung long enough. Lower the barriers."
lift: "No train needs the crossing now. Lift the barriers."
lift-for-cart: "A cart is shut in between the barriers! Lift them and let it out."
open-siding: "A train is here to shunt. Take the key, unlock the siding and lay the way into it."
close-siding: "The shunting is over. Lay the points for the main line, lock up and put the key back."
