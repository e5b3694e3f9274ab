train-gone: Train {train} has already gone from here.
starts-here: Train {train} starts here.
ends-here: Train {train} ends here.
not-coming: Train {train} is not on its way in.
not-near: Train {train} has not been reported out, and cannot be heard.
not-in-yet: Train {train} is not in yet.
already-in: Train {train} is already inside the home signal.
out-of-sight: Train {train} is out of sight. Its guard can tell you whether it is whole.
not-stopped: Train {train} is to stop here first.
not-standing: Train {train} is not standing where you can reach it.
stowed: Train {train} has been put out of the way. It is brought back when its turn comes.
no-setting-back: Train {train} can set back only when it has stopped short on its way in.
gang-at-work: "There is too much on {thing:thing} for you to shift. The track gang is clearing it."
not-made-up: "Train {train} is not standing here ready to begin its run."
not-outside: "Train {train} is not being held outside the home signal."
nothing-found: You have found nothing wrong with {thing:thing}.

already-lie: "{thing:thing}: already {lie:word}."
held: "{thing:thing} are held by route lever {route}."
derailer-held: "{thing:thing} is held by route lever {route}."
locked: "{thing:thing}: locked. Unlock first."
locking-bar: "{thing:thing} will not move: train {train} is on their locking bar."
already-locked: "{thing:thing}: already locked."
not-locked: "{thing:thing}: not locked."
key-lock-normal: "{thing:thing}: the key lock turns only in the normal position."
need-key: "{thing:thing}: the lock needs the siding key. Take it first."
key-gone: The siding key is not in its place.
key-held: The siding key is held by route lever {route}.
no-key: You do not have the siding key.
key-out: "{thing:thing} cannot be locked without the siding key in the frame."
lever-over: "{thing:thing} is already locked."
conflict: "{thing:thing} cannot be locked while {other:thing} is locked."
points-against: "{thing:thing} cannot be locked until {points:thing} lie {lie:word}."
signal-holds: "{thing:thing} is held as long as {signal:thing} is clear."
route-lock-block: "{thing:thing} is held by the station block until the train or the dispatcher frees it."
route-lock-key: "{thing:thing} is held by the route lock until the dispatcher frees it with his key."
release-unlocked: "{thing:thing} is not locked yet. It must be locked with its lever before its signal can be released."
route-used: "{thing:thing} has been used. It must be unlocked and locked again first."
word-is-dispatchers: There is no block or key here. Leave to clear is the dispatcher's word.
not-held: "There is nothing to free: no lock holds the lever of {thing:thing}, and no leave to clear is given for it."
already-clear: "{thing:thing} is already clear."
already-stop: "{thing:thing} is already at stop."
hostile: "{thing:thing} is locked as long as {other:thing} is clear."
bridge-not-locked: "{thing:thing} is held at stop until the bridge is locked."
no-route: "{thing:thing} is held at stop until a route past it is locked."
not-released-block: "{thing:thing} is held until the dispatcher releases {route} at the station block."
not-released-key: "{thing:thing} is held until the dispatcher releases {route} with his key."
wings: "{thing:thing} cannot show that. The number of wings that it can raise here is {wings}."
no-signal-for-route: "{thing:thing} cannot be cleared for route {route}, on the wrong track. The train must be signalled by hand."
through-needs-home: "The through signal is locked until {thing:thing} is clear for a train that is to run straight on."
through-needs-main: "The through signal is locked, since {thing:thing} is clear for a side route."
through-needs-exit: "The through signal is locked until {thing:thing} is clear."
out-of-order: "{thing:thing} is out of order."
not-hanging: "{thing:thing} is not known to hang at clear."
already-protected: "A man has already been sent to protect {thing:thing}."

no-route-needed: Train {train} needs no such route here.
not-at-points: You must stand by the points to report them.
no-route-ordered: No route has been ordered over these points for train {train}.
no-order-to-query: You have no order to clear for train {train}.
nothing-to-decline: "Nobody has asked you to inspect."
not-sent: No report is outstanding for train {train}.

other-line: "{name} is not on that train's line."
has-klart: Train {train} already has its “klart”.
not-asked: Nobody has asked “Kan {train} avgå?”.
already-reported: That report for train {train} has already been sent.
no-grant: You hold no unused grant for train {train}.
nothing-to-sign: There is nothing to sign.
not-obstructed: The line to {name} is not entered as obstructed.
board-up: "The obstruction board hangs over the key towards {name}. Take it down first."
telegraph-dead: "The telegraph towards {name} is dead."
telephone-dead: "The telephone towards {name} is dead."
already-telegraph: "Your reports that way already go by telegraph."
already-telephone: "Your reports that way already go by telephone."
already-signal-place: "This place is already only a signal station or signal post."
already-block-place: "This place already divides the line."
register-open: "There are trains open in the register. Wait until they are reported in."
wires-work: "You can still reach a neighbour by wire, so the post must go on dividing the line."
no-news: "You have nothing new to tell them."

nothing-to-tell: There is nothing of that kind to tell train {train}.
nothing-written: No order is written out for train {train}.
nothing-to-confirm: No other place has asked for an order to train {train}.
not-given-yet: Train {train} has not had the whole order yet.

bridge-locked: The bridge is locked.
bridge-unlocked: The bridge is unlocked, and rests on its end supports.
bridge-lowered: The bridge is shut, with its end supports lowered.
bridge-opening: The bridge is opening.
bridge-open: The bridge is open.
bridge-closing: The bridge is closing.
has-leave: You already have leave from both stations.
no-leave-asked: "{name} has not asked for leave."
no-leave-to-return: You have not asked the stations for leave.
no-vessel: No vessel is waiting.
vessel-stays: The skipper will not come on until the bridge is fully open.

# Line block
block-out: "The line block is out of order."
block-holds: "{thing:thing} is locked by the line block until the next block place frees the section."
signal-spent: "{thing:thing} has been used, and stays locked until the section is blocked and freed again, or reset."
signal-not-back: "The field will not move until the signal has been cleared for train {train} and put back to stop."
not-blocked: "No section has been blocked towards you for train {train}."
contact: "The field will not move until train {train} has run over the rail contact."
signal-holds-field: "The field will not move while {thing:thing} is clear."
field-white: "The field towards {name} is white: nothing is blocked."

# Lamps, the public, shunting and engines
already-lit: "There is a light at {thing:thing} already."
no-lamp: "A flag cannot be seen in the dark. Fetch your hand lamp."
has-kit: "You have your flag, lamp and detonators."
already-barred: "The foot crossing is already barred."
not-barred: "The foot crossing is already open."
ringing: "The bell is already ringing."
barrier-up: "The barriers are already up."
barrier-lowering: "The barriers are coming down."
barrier-down: "The barriers are already down."
no-shunters: "No shunters are waiting for that word from you."
already-shunting: "The shunters already have that leave."
end-in-use: "Train {train} is moving at that end."
no-trouble: "The driver of train {train} has not asked for help."
no-help: "That would not help with what ails train {train}."
no-engine: "There is no spare engine here. The controller can send one."
