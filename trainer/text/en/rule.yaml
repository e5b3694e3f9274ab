# The rulebook in our own words. A rule's id is ours; `cite` names the real paragraph, whose letters may differ.

area:
  reporting: Train reporting
  points: Points and tracks
  signals: Signals
  inspection: Route inspection
  orders: Orders to trains
  dispatch: Arrival and departure
  failures: Faults and obstructions
  bridge: Movable bridge

level:
  remark: Remark
  breach: Breach
  danger: Danger

DR-39.1:
  title: Keep the order of trains
  cite: D.R. § 39 pt 1; § 53 pt 3 c
  text: >-
    Send trains in the sequence that the timetable lays down. A train that is to cross (meet) another at your
    station, or be overtaken there, waits until that has happened. Only an order can change that sequence.
  why: >-
    Other stations and crews rely on the planned sequence, so a train sent out of turn can meet one that is not
    expecting it.

DR-39.3a:
  title: One train in a section
  cite: D.R. § 39 pt 3; § 53 pt 3 d
  text: >-
    The line is divided into block sections, each with room for one train. Before you send another, you must know
    that the last one is out at the far end, which its report "21 in" tells you.
  why: >-
    A train needs hundreds of metres to stop, too far to avoid one that has stalled round a bend.

DR-39.3b:
  title: Ask before you send
  cite: D.R. § 39 pt 3; § 41 pt 6
  text: >-
    If trains can come the other way on the same track, ask the next block station "Kan 21 avgå?" (may 21 leave?).
    Keep the train until the answer is "Klart 21" (clear for 21).
  why: >-
    Without that exchange, both stations can send a train onto the same track at once.

DR-41.3a:
  title: Report in only a whole train
  cite: D.R. § 41 pt 3
  text: >-
    Wait until the last vehicle has come off the line and into your station before you report "21 in".
  why: >-
    Your neighbour takes the report to mean an empty section, and may send a train into whatever is left on it.

DR-41.3b:
  title: Signal to stop, then report in
  cite: D.R. § 41 pt 3
  text: >-
    First put the home signal, which admits trains to the station, back to stop behind the train. Then report "21
    in".
  why: >-
    The report lets another train come, and its driver would take the forgotten signal as meant for him.

DR-41.3c:
  title: Report in without delay
  cite: D.R. § 41 pt 3
  text: >-
    With the whole train inside and the home signal at stop again, send "21 in" promptly. Our default limit is 2
    minutes, plus any walk.
  why: >-
    Until your neighbour hears from you the section counts as occupied, and other trains wait for nothing.

DR-41.4a:
  title: Report out when the train has left
  cite: D.R. § 41 pt 4
  text: >-
    Send "21 ut" (21 out) promptly once the train is really on its way; giving it the order to go is not enough. Our
    default limit is 2 minutes, plus any walk.
  why: >-
    The next place times its signals and shunting by your report, and an early or late one misleads it.

DR-41.4b:
  title: Give the time if off the timetable
  cite: D.R. § 41 pt 3–4
  text: >-
    If a train is early or late, add the actual time to its "ut" (out) or "in" report. For a punctual train, leave
    the time out.
  why: >-
    A report with no time means "on time", so your neighbour would plan for the wrong minute.

DR-41.5a:
  title: Only block stations grant the line
  cite: D.R. § 41 pt 5
  text: >-
    The question "Kan 21 avgå?" (may 21 leave?) and the answer "Klart 21" (clear for 21) are for block stations
    alone. A block post between them only keeps following trains apart, and has no say in who gets the line.
  why: >-
    Trains cannot pass each other at a post, so one that said yes to both sides would bring them face to face.

DR-41.5b:
  title: Report to the right neighbour
  cite: D.R. § 41 pt 5
  text: >-
    Tell the next block place ahead that a train is out ("21 ut"), and the one behind that it is in ("21 in"). Where
    the line is asked for and granted across a telegraph block post, tell the station beyond the post "21 ut" as
    well.
  why: >-
    A place that is left out does not know that a train is heading for it, or that its section is free again.

DR-41.8a:
  title: Grant only a free line
  cite: D.R. § 41 pt 8
  text: >-
    Before you answer "Klart 21" (clear for 21), make sure that no train is running the other way on that stretch
    and that none has been promised it. If one is or has, answer "Nej" (no).
  why: >-
    Your answer is all that stands between two trains on one track.

DR-41.8b:
  title: Do not book the line too early
  cite: D.R. § 41 pt 8
  text: >-
    Ask for the line, and grant it, only when the train is soon to leave. Our default limit is 15 minutes before
    departure.
  why: >-
    An early promise shuts out trains from the other end, and is easily forgotten when plans change.

DR-41.10:
  title: Hear from the far station first
  cite: D.R. § 41 pt 10
  text: >-
    When a block post divides the line, its "in" for a train that you sent means only that the train has got past
    the post. Answer "Klart" (clear) for a train coming the other way only once the far station has told you that
    yours has arrived.
  why: >-
    Your train may still be on the far half of the line, right in the path of the one you accept.

DR-41.12:
  title: Sign the train register
  cite: D.R. § 41 pt 12; § 44 pt 1
  text: >-
    The train register is the station's log of its reports. As dispatcher, put your signature to each "klart"
    (clear) and "in" entry at the first opportunity. Our default limit is 5 minutes after the train has been dealt
    with.
  why: >-
    An unsigned entry does not show that the person in charge has seen the message on which the next train depends.

DR-41.13:
  title: Cancel a grant that is not used
  cite: D.R. § 41 pt 13
  text: >-
    If a train that was given "Klart" (clear) stays where it is or turns back, cancel that grant with your
    neighbour. Only then may the line be promised to another train.
  why: >-
    Two grants left standing for one stretch can both be acted on.

DR-43.1:
  title: Close an obstructed section
  cite: D.R. § 43 pt 1
  text: >-
    When something blocks the line, see that the places at both ends of the section know. Neither may send a train
    that way until word comes that the line is clear again.
  why: >-
    A driver who has been given the line runs at full speed and cannot stop for what he suddenly sees.

DR-45.1a:
  title: Through trains take the main route
  cite: D.R. § 45 pt 1 a
  text: >-
    Lead a train that does not stop along the main route, the straight way through the station, unless the layout
    makes that impossible.
  why: >-
    The curves into a side track are not built for a train at full speed.

DR-45.5:
  title: Tell the staff of a change of track
  cite: D.R. § 45 pt 5
  text: >-
    If you move a train to another track, or choose one for an extra train whose timetable names none, let the staff
    concerned know. You may tell them or write to them.
  why: >-
    They will otherwise set points and signals for the track that they expected.

DR-45.6:
  title: Tell the train of a change of track
  cite: D.R. § 45 pt 6
  text: >-
    A crew must know beforehand if they are to enter on a track that their timetable does not give. Ask an earlier
    block station where they stop to hand them a caution order, or to add it to their crossing order. Failing that,
    stop the train outside your station and tell them by word of mouth.
  why: >-
    A driver who expects the straight track may take the curve into a side track too fast.

DR-46.2:
  title: Return points to normal
  cite: D.R. § 46 pt 2
  text: >-
    Every set of points has a resting position, called normal. Put points in the train tracks back there when you
    have finished using them the other way.
  why: >-
    Points left reversed are a trap for the next person, who expects to find them normal.

DR-46.3:
  title: Set the whole route
  cite: D.R. § 46 pt 3
  text: >-
    Before a train comes in or goes out, set all the points along the route that must be kept clear for it. Set the
    protecting points and derailers too, so that stray vehicles are turned away from that route.
  why: >-
    A driver cannot steer: the train goes wherever the points send it.

DR-46.5:
  title: Guard or lock facing points
  cite: D.R. § 46 pt 5, 8–9
  text: >-
    At a block station, facing points (where the track forks ahead of the train), protecting points and derailers
    must be guarded or locked while a train uses the route. They are guarded if the pointsman is near enough to stop
    anyone moving them, or if a staffed frame controls them. A frame that is locked up keeps its points locked.
  why: >-
    Points that move under a train send its front one way and its rear the other.

DR-46.10:
  title: The pointsman stays at his post
  cite: D.R. § 46 pt 10
  text: >-
    Once the route has been inspected, remain by the points that you guard and do what you can to keep other
    vehicles off them. You may leave when the train has gone by, or when whoever inspected the route calls you away.
  why: >-
    The inspection is worth nothing if the points can be disturbed afterwards with nobody watching.

DR-46.11:
  title: Leave an inspected route alone
  cite: D.R. § 46 pt 11
  text: >-
    From the inspection until the train has finished with the route, do not unlock or move its points, protecting
    points or derailers unless the dispatcher or the inspector allows it. Away from stations, locked points are
    opened only by the post keeper or someone he has authorised.
  why: >-
    A route altered in front of an approaching express killed 22 people at Malmslätt in 1912.

DR-47.2:
  title: Signals rest at stop
  cite: D.R. § 47 pt 2
  text: >-
    Keep main signals at stop, and a through signal (which tells a driver whether he may run straight through) at
    "no passing". Clear one only for a particular train, when everything is ready on its route.
  why: >-
    A driver trusts any clear signal, whether or not it was meant for him.

DR-47.5:
  title: Work the release yourself
  cite: D.R. § 47 pt 5
  text: >-
    The station block and the route-lock key are how the person in charge frees a signal or a route for others to
    work. As dispatcher or post keeper, operate them and the through signal with your own hands, and never lend them
    out.
  why: >-
    They prove that you have agreed, and prove nothing if someone else can use them.

DR-47.9a:
  title: Clear a signal only on an order
  cite: D.R. § 47 pt 5, 9; § 53 pt 11
  text: >-
    As signalman, wait for the dispatcher or post keeper to tell you to clear the signal, afresh for every train.
    Where apparatus lets him release your lever, the release is the order; elsewhere he says it.
  why: >-
    You cannot see everything that he knows about the line, the yard and the other trains.

DR-47.10a:
  title: Query an unexpected route
  cite: D.R. § 47 pt 10
  text: >-
    If you are told to signal a train onto a route that neither the timetable nor a special order gives it, keep the
    signal at stop. Point this out to the dispatcher or post keeper and wait for a new order.
  why: >-
    He may have mixed up two trains or tracks, and you are the last who can catch the slip.

DR-47.10b:
  title: An obstacle outweighs an order
  cite: D.R. § 47 pt 10
  text: >-
    As signalman, do not clear the signal if you know of anything in the train's way, even when ordered to. Tell the
    dispatcher or post keeper at once. Our default limit is 1 minute, plus any walk.
  why: >-
    He may have given the order without knowing what you have seen.

DR-47.11a:
  title: Restore the signal behind the train
  cite: D.R. § 47 pt 11; § 53 pt 21
  text: >-
    Put the signal back to stop as soon as you can once the train has passed the mast, or has stopped wholly or
    partly inside the station. If the signal locks points, the time counts from when you may free them. Our default
    limit is 2 minutes, plus any walk.
  why: >-
    A signal left at clear invites the next train into the back of this one.

DR-47.11b:
  title: Do not restore the signal too soon
  cite: D.R. § 47 pt 11
  text: >-
    Some signals hold points locked for as long as they show clear. Leave such a signal clear until the train is
    beyond those points or has come to a stand in the station.
  why: >-
    Restoring it frees the points, which could then be moved ahead of the train or under it.

DR-47.12a:
  title: In danger, signal to stop
  cite: D.R. § 47 pt 12
  text: >-
    If you learn of a danger to a train after clearing its signal, throw the signal to stop at once, however near
    the train is. Our default limit is 1 minute, plus any walk.
  why: >-
    Every second of braking makes a crash less likely or less violent.

DR-47.12b:
  title: Take a signal back only in time
  cite: D.R. § 47 pt 12
  text: >-
    When there is no danger, withdraw a clear signal only for a pressing reason, and only while the driver has room
    to stop at it. A signalman needs an order to do so.
  why: >-
    A train that is too close will run past the signal onto a route that you believe is no longer in use.

DR-47.13a:
  title: Tell the train of a failed signal
  cite: D.R. § 47 pt 13
  text: >-
    If a signal cannot be cleared, the crew must get a written general order saying so. Try to reach them at an
    earlier stop if it is a home or protecting signal; for an exit signal, do it on the spot. The dispatcher or post
    keeper at the signal's own place may tell them face to face instead, except for a protecting signal or one that
    belongs to the line block.
  why: >-
    A driver must never have to guess whether a signal at stop really means it.

DR-47.13b:
  title: Post someone at a failed signal
  cite: D.R. § 47 pt 13
  text: >-
    If you cannot clear the home or protecting signal for an expected train, someone must stand at the mast showing
    signal 46 b, stop, with a red flag or lamp. If the outermost points lie further out than the mast, he stands at
    them.
  why: >-
    The crew need one person in a known place whose hand signals stand in for the mast.

DR-47.13c:
  title: Wave a train past a failed signal
  cite: D.R. § 47 pt 13
  text: >-
    If the crew already know of the fault, wait for their whistle (signal 40, train coming) and then give signal 51,
    forward. If they do not, let the train stop, explain, and only then give signal 51.
  why: >-
    A crew waved past a stop signal with no explanation cannot know which of the two to believe.

DR-47.18:
  title: Report a signal fault
  cite: D.R. § 47 pt 18
  text: >-
    If you find a signal out of order, tell the dispatcher or post keeper at once. It is for him to decide how
    trains are kept safe until the repair. Our default limit is 1 minute, plus any walk.
  why: >-
    He will go on relying on the signal for as long as he thinks it works.

DR-48.1:
  title: Inspect the route in person
  cite: D.R. § 48 pt 1, 15
  text: >-
    Checking a train's route is the dispatcher's own job, or the post keeper's or bridge keeper's at their posts. A
    large station may hand it to an assistant whom the traffic inspector has approved, if the roster or an order
    names him for it.
  why: >-
    When nobody in particular answers for the route, each assumes that another has looked.

DR-48.3:
  title: Inspect before every train
  cite: D.R. § 48 pt 3, 15; § 53 pt 3 a, 11 a
  text: >-
    Wherever there are main signals, check the route each time a train is to arrive or leave, shortly before you
    clear its signal or order it to go. Our default limit is 10 minutes from the end of the inspection.
  why: >-
    Points get moved and wagons get left, so what was true for the last train may not be true for this one.

DR-48.4a:
  title: Points lie right
  cite: D.R. § 48 pt 4 a
  text: >-
    When you inspect, make sure that each set of points along the route leads the right way. Those that have to be
    locked or guarded must be so.
  why: >-
    One wrong set is enough to turn the train into an occupied track or a dead end.

DR-48.4b:
  title: The tongue closes
  cite: D.R. § 48 pt 4 b, 8
  text: >-
    Go to each set of facing points, where the track forks ahead of the train, and see that the moving rail (the
    tongue) lies tight against the fixed one. Points fitted with a point lock need no such visit.
  why: >-
    A wheel flange can slip into a small gap and derail the train.

DR-48.4c:
  title: The route is protected
  cite: D.R. § 48 pt 4 c
  text: >-
    When you inspect, make sure that the protecting points and derailers would keep a runaway vehicle out of the
    route. Those that have to be locked or guarded must be so.
  why: >-
    A wagon rolling out of a siding can strike the side of a passing train.

DR-48.4d:
  title: Vehicles stand clear
  cite: D.R. § 48 pt 4 d
  text: >-
    See that every wagon or other vehicle near the route stands behind the fouling post, which marks where two
    tracks come too close. If no points would turn it aside should it roll, it must also be braked or have its
    wheels blocked.
  why: >-
    A wagon just past the post is struck by the train even though it stands on another track.

DR-48.4e:
  title: Nothing lies in the way
  cite: D.R. § 48 pt 4 e
  text: >-
    Look along the route for anything left on the track or close beside it, such as a barrow, a ladder or goods.
  why: >-
    A train is wider than its rails, and what it hits can derail it or be flung at people.

DR-48.4g:
  title: The water crane is swung back
  cite: D.R. § 48 pt 4 g
  text: >-
    A water crane fills engines through an arm that swings out over the track. See that any crane beside the route
    has its arm parallel with the rails and, after dark, its lamp burning.
  why: >-
    An arm left out is at just the height to hit the engine and its crew.

DR-48.4i:
  title: The staff are at their posts
  cite: D.R. § 48 pt 4 i
  text: >-
    As part of the inspection, make sure that the signalman and the pointsmen are where they should be and in a
    state to work.
  why: >-
    With one of them missing or unwell, nobody is there to guard the points or throw the signal to stop.

DR-48.5a:
  title: Keep the way out clear too
  cite: D.R. § 48 pt 5
  text: >-
    For a train arriving at a block station, keep both its way in and its way out clear. The way in alone is enough
    if the train is to stop there and a crossing, or shunting further on, makes that necessary.
  why: >-
    A train that brakes a little late needs empty track beyond its stopping place.

DR-48.7a:
  title: Check points in the right place
  cite: D.R. § 48 pt 7 a–d
  text: >-
    Points that are interlocked, meaning tied to the signals by the apparatus, can be checked at their lever, key or
    block field (the station block's indicator). For a departure, a clear exit signal that proves them will do. For
    all other points, go and look.
  why: >-
    Only interlocking makes a lever or key proof of how the rails really lie.

DR-48.7e:
  title: Take the pointsman's word
  cite: D.R. § 48 pt 7 e
  text: >-
    Where trains cross or overtake, you need not walk out to trailing points (where tracks join ahead of the train)
    for a departure, even if they are not interlocked. The pointsman must then report them right or show signal 48,
    clear. A glance from a distance does not count.
  why: >-
    From far off, points look much the same whichever way they lie.

DR-48.10:
  title: Look again after any change
  cite: D.R. § 48 pt 10
  text: >-
    Check for vehicles, loose objects, water cranes and signal lamps before the first train of your shift. After
    that you may skip those checks, until there has been shunting, an engine has taken water or something else has
    changed.
  why: >-
    Your earlier look tells you nothing about what has been moved since.

DR-48.11:
  title: Release the route last
  cite: D.R. § 48 pt 11
  text: >-
    Finish every other part of the inspection before you release the route by station block or route lock.
  why: >-
    The release lets the signalman clear the signal, so the train may be coming while you are still looking.

DR-48.12:
  title: Do not trust failed interlocking
  cite: D.R. § 48 pt 12
  text: >-
    The interlocking normally stops a signal clearing over wrongly set points. If it has any fault, inspect as at a
    station that has none, by going to the points themselves.
  why: >-
    With the apparatus broken, a lever can stand right while its points lie wrong.

DR-48.13:
  title: Announce the inspection
  cite: D.R. § 48 pt 13
  text: >-
    When you have inspected the route, say so to the signalman and to the pointsmen who guard it. If you can, tell
    any shunters whom it affects as well.
  why: >-
    People who do not know that a route is ready for a train may go on using its points.

DR-50.1:
  title: One movement at a time
  cite: D.R. § 50 pt 1
  text: >-
    Let two trains move in or out of a block station together only if their routes cannot touch, or interlocked
    points keep them apart. Otherwise hold the second until the first has come so far, or is going so slowly, that a
    collision is out of the question.
  why: >-
    If one of them overruns its stopping place, it runs into the path of the other.

DR-51.1:
  title: Use the right form
  cite: D.R. § 51 pt 1–2
  text: >-
    There are three forms for orders to a train. The crossing order (K) changes where trains meet or overtake; the
    caution order (L) covers such things as another track or a lower speed; the general order (J) covers such things
    as an extra stop or a failed signal.
  why: >-
    A crew can overlook or misread an order that is not where they expect to find it.

DR-51.2:
  title: Put orders in writing
  cite: D.R. § 51 pt 2
  text: >-
    Write down every order to a train. Speaking is enough only where the rule for that kind of order expressly says
    so.
  why: >-
    Words called over the noise of an engine are misheard or forgotten, and leave no record.

DR-51.3:
  title: A copy each, and a signature
  cite: D.R. § 51 pt 3
  text: >-
    Hand one copy of a written order to the driver and one to the guard, and have each sign for it. An order to
    carry signal 33 or 34 (extra train follows or opposes) is for the guard alone. One about the arrival track, or
    about points that cannot be interlocked, is for the driver alone.
  why: >-
    With two people knowing the order, one can stop the train if the other forgets.

DR-51.5a:
  title: Confirm an order given for another
  cite: D.R. § 51 pt 5
  text: >-
    If another place asks you to hand an order to a train, telegraph or telephone back to say how it went. Do so
    whether or not the train got it.
  why: >-
    That place must know whether to expect a crew who have been told or to stop the train itself.

DR-51.5b:
  title: Give an unconfirmed order yourself
  cite: D.R. § 51 pt 5
  text: >-
    When you have asked an earlier station to give a train an order and have not heard that it did, assume that the
    crew know nothing. Give them the order yourself.
  why: >-
    Your request may have come too late, or never arrived.

DR-51.6:
  title: Tell them before they enter
  cite: D.R. § 51 pt 6
  text: >-
    If you have an order for a train about its way into your station, leave the home or protecting signal at stop.
    Let the train halt there, give the order, and then signal it in.
  why: >-
    A warning about the entry is useless to a crew who have already made it.

DR-53.1:
  title: Give the signal to depart
  cite: D.R. § 53 pt 1
  text: >-
    A train needs signal 49, depart, to leave or to run through. A through train goes without it on "passing
    allowed", at a line-block post, at a place that only works signals, and where no train is timetabled to stop. At
    a place that only works signals, or a block station that gives no 49, show it signal 50, proceed.
  why: >-
    The hand signal is the driver's proof that someone on the spot has checked that he may go on.

DR-53.2:
  title: Who sends the train, and from where
  cite: D.R. § 53 pt 2, 4
  text: >-
    Only the dispatcher gives signal 49, depart, at a block station, and only the post keeper at other staffed
    places. Stand where nobody can mistake which train you mean. Others may pass the signal on only if you have told
    them to.
  why: >-
    With two trains waiting, the wrong driver may take the signal and set off.

DR-53.3e:
  title: Hand over orders before departure
  cite: D.R. § 53 pt 3 e; § 51 pt 7
  text: >-
    Before you send a train, see that its crew have every order that you hold for them.
  why: >-
    Once the train is out on the line, you have no way to reach it.

DR-53.3h:
  title: Exit signal, then the order to go
  cite: D.R. § 53 pt 3 h; § 47 pt 13
  text: >-
    Clear the exit signal only when the route is inspected, no other movement conflicts, it is this train's turn and
    the section ahead is free for it. Give signal 49, depart, after that. If the exit signal has failed, tell the
    crew so instead of clearing it.
  why: >-
    A driver sent off against a stop signal has two orders that contradict each other.

DR-53.3j:
  title: Wait until the train is ready
  cite: D.R. § 53 pt 3 j, l
  text: >-
    Do not give signal 49, depart, while passengers are getting on or off or goods are being handled. Where the
    guard has to report the train ready, wait for that too.
  why: >-
    A train that starts too soon throws people off its steps.

DR-53.5:
  title: Never leave early
  cite: D.R. § 53 pt 3 k, 5
  text: >-
    Hold a train until its departure time by the station clock. A through train, or one that does not stop to pick
    up passengers, may go up to 3 minutes sooner.
  why: >-
    Passengers are left behind, and people working on the line are caught unawares.

DR-53.6:
  title: Answer the driver's question
  cite: D.R. § 53 pt 6
  text: >-
    A driver who is to cross another train at your station without stopping whistles signal 44, meaning "is the
    crossing train in?". If it is, show signal 48, clear. If it is not, give signal 46 a, stop.
  why: >-
    A wrong answer sends him at full speed towards a train that is still on the single track.

DR-53.11c:
  title: No clear signal into a hindrance
  cite: D.R. § 53 pt 11 c
  text: >-
    As dispatcher or post keeper, keep the signal at stop while you know of any reason why the train should not come
    on. That goes for ordering the signalman to clear it as much as for clearing it yourself.
  why: >-
    The signal promises the driver a safe road, and he will see otherwise too late to stop.

DR-53.12a:
  title: A through train needs a way out
  cite: D.R. § 53 pt 12 a
  text: >-
    Let a train in to run through only when it is also free to leave. Until then the home or protecting signal stays
    at stop, and "passing allowed" is not shown. If you have to stop it in the station, follow the rules for
    stopping a through train.
  why: >-
    It comes in at full speed and cannot pull up when it finds the line ahead closed.

DR-53.12b:
  title: Hold back an early through train
  cite: D.R. § 53 pt 12 b
  text: >-
    When a through train is running ahead of time, delay its clear signal so that it cannot pass more than the
    permitted 3 minutes early.
  why: >-
    Once signalled in it will not stop, and it reaches the line ahead before anyone expects it.

DR-53.12c:
  title: Exit signal before home signal
  cite: D.R. § 53 pt 12 c
  text: >-
    For a train that is to run through, clear the signals from the far end backwards: the exit signal first, if you
    have one in working order, and then the home signal.
  why: >-
    A driver let in at speed cannot stop for an exit signal that is still against him.

DR-53.13:
  title: Do not clear the signal too early
  cite: D.R. § 53 pt 13
  text: >-
    Clear a home or protecting signal no sooner than 15 minutes before you expect the train.
  why: >-
    The longer a signal stands at clear, the more can change on the route behind it.

DR-53.13a:
  title: At a crossing, wait for the whistle
  cite: D.R. § 53 pt 13 a
  text: >-
    When two trains are to cross, keep both home signals at stop until you know that one is near, by its whistle
    (signal 40, train coming) or some other sign. Then clear the signal for that train.
  why: >-
    If you guess wrong about which comes first, you must hold it outside or take a clear signal back.

DR-53.14:
  title: Show the train where to stop
  cite: D.R. § 53 pt 14, 18–19
  text: >-
    Meet a train that is timetabled to stop and give it signal 46 c, stop here, from a place that the driver can see
    well. None is needed where he has been given a fixed stopping point, such as a water crane.
  why: >-
    Left to guess, he may stop short of the platform or with the rear still blocking another track.

DR-53.17b:
  title: Warn a through train of a stop
  cite: D.R. § 53 pt 17 a–b
  text: >-
    If a train that normally runs through will have to stop at your place, try to warn it. Ask an earlier block
    station where it is timetabled to stop to hand it a general order.
  why: >-
    A crew who know of the stop brake in good time and need not be held outside.

DR-53.17d:
  title: Hold an unwarned through train
  cite: D.R. § 53 pt 17 c–d; § 51 pt 6
  text: >-
    A through train counts as warned of a stop only when you have had that confirmed. If it is not, keep a block
    station's home signal at stop until you clearly hear signal 43, ready to stop; signal 40, train coming, is not
    enough. At any other place, let it halt outside and tell the crew.
  why: >-
    To a driver who knows no better, a clear home signal means that he can keep up full speed.

DR-53.17e:
  title: Mark where a through train must stop
  cite: D.R. § 53 pt 17 e
  text: >-
    Before you signal in a through train that has to stop, warned or not, show stop at the point that it must not
    pass. Use the exit signal or, if there is none, signal 46 b, a red flag or lamp held still. Bring the train to a
    stand with signal 46 a, the waved stop signal.
  why: >-
    A driver used to running through may otherwise carry on out onto the line.

DR-53.21a:
  title: Look for the tail signal
  cite: D.R. § 53 pt 21
  text: >-
    Watch each arriving train for the tail signal, the marker carried on its last vehicle. If an engine has been
    pushing at the rear, see that it has come in too.
  why: >-
    A coupling can break without the driver noticing, and the missing marker may be the only sign of wagons left on
    the line.

HR-bridge.1:
  title: Protect the bridge before opening
  cite: House rule
  text: >-
    Unlock the bridge only when three things hold: both protecting signals show stop, no train is between them, and
    the stations on both sides have given you leave. Do not close it until the vessel is through.
  why: >-
    An unlocked bridge will not carry a train, and an open one drops it in the canal.

HR-bridge.2:
  title: Leave to open closes the line
  cite: House rule
  text: >-
    Let the bridge keeper open only if the section holds no train and has been promised to none. From then on, keep
    your trains back until he reports the bridge locked.
  why: >-
    The bridge's own signals should be the last defence, never the only one.

HR-bridge.3:
  title: Check the bridge before reporting
  cite: House rule
  text: >-
    When you have closed the bridge, look to see that it is locked and that the rails meet and are secured at both
    ends. Report it locked only after that.
  why: >-
    A bridge can look shut while its rails are far enough out of line to derail a train.

HR-bridge.4:
  title: Do not keep vessels waiting
  cite: House rule
  text: >-
    When a vessel is waiting, open for it as soon as there is time between trains to open, let it pass and lock
    again.
  why: >-
    The canal has its traffic too, and the next long gap may be hours away.

HR-order.1:
  title: Moving a crossing
  cite: House rule
  text: >-
    Only the controller may change where two trains cross or overtake. Before a train runs on the new plan, both
    stations must know of it, and the train that is to wait must either have its crossing order or be certain to be
    stopped for it.
  why: >-
    At Lagerlunda in 1875, nine people died after a crossing was moved without one crew knowing.

HR-tail.1:
  title: No tail signal, no report in
  cite: House rule
  text: >-
    If a train arrives without the marker on its last vehicle, do not send "21 in". Treat the section behind it as
    blocked until you have made sure that no vehicle is missing.
  why: >-
    Part of the train may be standing out on the line, where the next one would hit it.
