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
no-setting-back: Train {train} can set back only when it has stopped short on its way in.
gang-at-work: "There is too much on {thing:thing} for you to shift. The track gang is clearing it."
nothing-found: You have found nothing wrong with {thing:thing}.

already-lie: "{thing:thing}: already {lie:word}."
held: "{thing:thing} are held by route lever {route}."
derailer-held: "{thing:thing} is held by route lever {route}."
locked: "{thing:thing}: locked. Unlock first."
locking-bar: "{thing:thing} will not move: train {train} is on their locking bar."
already-locked: "{thing:thing}: already locked."
not-locked: "{thing:thing}: not locked."
key-lock-normal: "{thing:thing}: the key lock turns only in the normal position."
need-key: "{thing:thing}: the lock needs the siding key, which is kept on the platform."
key-gone: The siding key is not in its place.
key-held: The siding key is held by route lever {route}.
no-key: You do not have the siding key.
key-out: "{thing:thing} cannot be locked without the siding key in the frame."
lever-over: The lever of {thing:thing} is already over.
conflict: "{thing:thing} is locked out by {other:thing}."
points-against: "{thing:thing} cannot be locked until {points:thing} lie {lie:word}."
signal-holds: "{thing:thing} is held as long as {signal:thing} is clear."
route-lock-block: "{thing:thing} is held by the station block until the train or the dispatcher frees it."
route-lock-key: "{thing:thing} is held by the route lock until the dispatcher frees it with his key."
release-unlocked: "{thing:thing} cannot be released before its lever is over."
route-used: "{thing:thing} has been used. Its lever must go back and over again."
word-is-dispatchers: There is no block or key here. Leave to clear is the dispatcher's word.
not-held: "{thing:thing} is neither held nor released."
already-clear: "{thing:thing} is already clear."
already-stop: "{thing:thing} is already at stop."
hostile: "{thing:thing} is locked as long as {other:thing} is clear."
bridge-not-locked: "{thing:thing} is held at stop until the bridge is locked."
no-route: "{thing:thing} is held at stop until one of its route levers is over."
not-released-block: "{thing:thing} is held until the dispatcher releases {route} at the station block."
not-released-key: "{thing:thing} is held until the dispatcher releases {route} with his key."
wings: "{thing:thing} cannot show that. The number of wings that it can raise here is {wings}."

no-route-needed: Train {train} needs no such route here.
not-at-points: You must stand by the points to report them.
no-route-ordered: No route has been ordered over these points for train {train}.
no-order-to-query: You have no order to clear for train {train}.
nothing-to-decline: Nobody has asked you to inspect.
not-sent: No report is outstanding for train {train}.

other-line: "{name} is not on that train's line."
has-klart: Train {train} already has its “klart”.
not-asked: Nobody has asked “Kan {train} avgå?”.
already-reported: That report for train {train} has already been sent.
no-grant: You hold no unused grant for train {train}.
nothing-to-sign: There is nothing to sign.
not-obstructed: The line to {name} is not entered as obstructed.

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
