# Why a step is the next one. {0}, {1} … are the command's arguments.
go-post: Go back to your post.
go-sent: The dispatcher has sent you to {0:thing}.
go-points: Go to your points.
go-mast: "{0:thing} cannot show clear, so someone must stand at its mast."
look-track: Once a shift, see that nothing lies on or near {0:thing}.
look-siding: Once a shift, see that the wagons in the siding stand clear.
look-crane: Once a shift, see that the water crane's arm lies along the track.
look-again: Work has been done at {0:thing} since you last looked.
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
release-in: The route is inspected and the train is near. Release {0:thing}.
release-out: The train may go. Release {0:thing}, so that the exit signal can be cleared.
release-out-first: A through train gets its exit signal first. Release {0:thing}.
release-by-hand: Release {0:thing}. That is the order for the man at the mast to wave the train in.
clear: You have released the route. Clear {0:thing}.
clear-in: The route is inspected and the train is near. Clear {0:thing}.
clear-out: The train may go. Clear {0:thing}.
clear-out-first: A through train gets its exit signal first. Clear {0:thing}.
clear-on-order: The dispatcher has released the route. Clear {0:thing}.
clear-post: The way ahead is free and the train is near. Clear {0:thing}.
restore: The train is past. Put {0:thing} back to stop.
restore-early: Another train is here first, and {0:thing} keeps it out. Take the signal back while its own train is far off.
restore-danger: There is something in the route! Put {0:thing} back to stop at once.
route-in: Order the way in for {0}. The far end must wait for the crossing train, or is not needed.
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
send-guard: "{1:thing} cannot show clear. Send the signalman to guard its mast."
send-back: The {0:role} is needed at his post again.
remind: Train {0} is being kept waiting by someone else. Remind them.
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
in: All of {0} is in and the signal is at stop. Report it in.
in-time: All of {0} is in, off its timetable. Report it in, with the time.
cancel: Train {0} will not use its grant now. Give the section back.
sign: Every “klart” and “in” in the register needs your name, the next station's too. Sign.
obstructed: "{0} must hear of the obstruction too."
unobstructed: Tell {0} that the line is clear again.
stop: Train {0} has a booked stop. Show its driver where, with signal 46 c.
stop-through: Train {0} may not run through. Stop it with signal 46 a.
depart: It is time, and all is clear for {0}. Give the order to go.
depart-through: Train {0} may run through. Show it signal 49, or it will stop.
show-50: Show the passing train signal 50, proceed.
show-46b: Train {1} must stop here. Show the red flag before you let it in.
show-46b-mast: Show the red flag at the mast.
show-51: Train {1} knows of the signal and may come in. Wave it forward.
answer-44: The driver asks whether the crossing train is in. It is, so answer with signal 48.
answer-44-stop: The driver asks whether the crossing train is in. It is not, so answer with signal 46 a.
write-stop: An extra stop is a general order, on form J.
write-signal: A failed signal is a general order, on form J.
write-crossing: A moved crossing goes on form K.
write-track: Another track is a caution order, on form L.
hand: Train {0} must have its order before it goes on.
tell-signal: Tell {0} that the signal cannot show clear.
tell-track: Train {0} does not know its new track. Tell it at the home signal.
track-blocked: The track of {0} will not be cleared in time. Take it on track {1}, and tell your staff.
request-track: Have {0} told of its new track at its last stop before here.
request-signal: Have {0} told of the failed signal at its last stop before here.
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
