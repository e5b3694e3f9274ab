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

DR-37.2:
  title: Keep to the left on double track
  cite: D.R. § 37 pt 2–4
  text: >-
    Each of the two tracks has its own direction: odd-numbered trains use one and even-numbered trains the other,
    always the one on their left. Send a train along the other, called the wrong track, only if single-line working
    (both directions sharing a track) has been ordered.
  why: >-
    Nobody expects a train from that direction, and the signals do nothing to protect it.

DR-37.9:
  title: Tell trains of single-line working
  cite: D.R. § 37 pt 9; § 51 pt 1
  text: >-
    Give every train concerned a general order when a double line is worked as a single one. The working is full if
    one track is closed, and partial if only certain trains take the wrong track. For partial working, write into the
    same order where the train is to cross (meet) or overtake others.
  why: >-
    A crew who believe that they have a track to themselves do not think of waiting for a train coming the other way.

DR-38.1:
  title: A block post and the wrong track
  cite: D.R. § 38 pt 1
  text: >-
    The line block, the apparatus that locks signals until a section is empty, works in one direction only. A
    line-block post therefore sends train reports instead for anything running on the wrong track. If it cannot, it
    serves as a mere signal post, and the line on both sides of it counts as one section.
  why: >-
    The instruments never notice such a train, and would show its section as free.

DR-38.2:
  title: A block post that is cut off
  cite: D.R. § 38 pt 2
  text: >-
    If a post loses its line block and cannot use telegraph or telephone either, it becomes a signal post: it still
    works its signals, but no longer splits the line in two. Allow only one train at a time between the block places
    on either side of it.
  why: >-
    A post that can tell nobody that a train has passed cannot keep two trains apart.

DR-38.3:
  title: Keep a dispatcher where double track ends
  cite: D.R. § 38 pt 3
  text: >-
    In quiet hours a block station may be turned into a signal station, which only works its signals and takes no
    part in train reporting. Never do this at a station where two tracks narrow to one.
  why: >-
    Someone there has to decide which train gets the single track and which one waits.

DR-38.5:
  title: Announce a change to or from signal station
  cite: D.R. § 38 pt 5
  text: >-
    When your station leaves train reporting to become a signal station, or takes it up again, tell the nearest block
    place in each direction. They must have heard before any train is worked the new way. Our default limit is 5
    minutes, plus any walk.
  why: >-
    Your neighbours would otherwise report to a station that is not listening, or past one that is holding a train.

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
    The line is divided into block sections, each with room for one train. Before you send another, you must know that
    the last one is out at the far end, which its report "21 in" tells you. This holds too for a train that has
    overrun your signal.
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

DR-40.1a:
  title: Block the section behind a departure
  cite: D.R. § 40 pt 1–3
  text: >-
    The line block is apparatus that keeps an exit signal locked while the section ahead is occupied. After the train
    has left, put that signal back to stop and then work the block field, the instrument that marks the section as
    taken at both ends.
  why: >-
    Until you do, the far end has no sign from the apparatus that a train is coming, and cannot free the section
    after it.

DR-40.1b:
  title: Free the section only behind a whole train
  cite: D.R. § 40 pt 1–3
  text: >-
    Before you work the block field that frees the section behind a train, see its tail signal and put your signal
    back to stop. The rail contact, a switch worked by the wheels, proves only that the front of the train has come.
  why: >-
    Freeing the section unlocks the signal for the next train, whatever has been left on the line.

DR-40.5:
  title: Agree before resetting the block
  cite: D.R. § 40 pt 5
  text: >-
    If a section has been blocked for a train that then turns back or never goes through, the line block has to be
    reset by hand. First confer with the other end, and reset it only when you both know that nothing is in the
    section.
  why: >-
    A reset wipes out the apparatus's only memory of a train, so your joint word is all that replaces it.

DR-40.6:
  title: No line block, so report the trains
  cite: D.R. § 40 pt 6
  text: >-
    Whenever the line block is out of order, or you are not allowed to work it for a train, go over to train
    reporting by telegraph or telephone. The sections stay as they were.
  why: >-
    With neither apparatus nor reports, nothing keeps a second train out of an occupied section.

DR-40.7a:
  title: Report both ways on a shared track
  cite: D.R. § 40 pt 7
  text: >-
    While one track of a double line carries all the traffic, use train reporting for every train. That includes
    those running in the track's usual direction, even if you work the line block for them too.
  why: >-
    The line block keeps following trains apart, but knows nothing of one coming the other way.

DR-40.7b:
  title: Extra care after an obstruction
  cite: D.R. § 40 pt 7
  text: >-
    When a blocked line has been reported clear, ask "Kan 21 avgå?" (may 21 leave?) for the first train and wait for
    "Klart 21" (clear for 21). Report it out and in, and work the line block as usual besides.
  why: >-
    The apparatus showed nothing of the obstruction, so it cannot show that both ends know it to be gone.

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

DR-41.9:
  title: A grant with a condition
  cite: D.R. § 41 pt 9
  text: >-
    If your train is to leave as soon as an opposing one arrives, you may ask ahead: "Kan 22 avgå då 21 inkommit?"
    (may 22 leave once 21 is in?). The question must come from the station that will send. The answer "Klart 22 då 21
    inkommit" gives you the line only from the moment the whole of 21 is in.
  why: >-
    Used a minute too soon, the grant puts two trains face to face.

DR-41.10:
  title: Hear from the far station first
  cite: D.R. § 41 pt 10
  text: >-
    When a block post divides the line, its "in" for a train that you sent means only that the train has got past
    the post. Answer "Klart" (clear) for a train coming the other way only once the far station has told you that
    yours has arrived.
  why: >-
    Your train may still be on the far half of the line, right in the path of the one you accept.

DR-41.11:
  title: Name the track
  cite: D.R. § 41 pt 11
  text: >-
    When a train is to use the wrong track of a double line, say which track you mean as you ask for it with "Kan"
    (may it leave?). The station that answers "Klart" (clear) names the track again, and
    refuses a question that leaves it out.
  why: >-
    Your neighbour could otherwise promise you one track while you send the train along the other.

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
    If a train that was given "Klart" (clear) stays where it is or turns back, cancel that grant with your neighbour.
    Only then may the line be promised to another train. We use the same message to take back an "ut" for a train that
    is still here.
  why: >-
    Two grants left standing for one stretch can both be acted on.

DR-41.14:
  title: Count the banking engine too
  cite: D.R. § 41 pt 14; § 40 pt 8
  text: >-
    A banking engine pushes a heavy train from behind. Mention it when you report the train, and treat the section as
    occupied until both have left it, whether the engine goes right through or comes back.
  why: >-
    The train can arrive complete while the engine that pushed it is still out on the line.

DR-41.15:
  title: A train that goes part of the way
  cite: D.R. § 41 pt 15
  text: >-
    If a train is to run out to a spot on the line and return, say so in the reports. The whole section belongs to it
    until it is back with you.
  why: >-
    The far station will never see this train, and has only your word that it is there.

DR-42.1:
  title: Telegraph first, telephone second
  cite: D.R. § 42 pt 1; § 41 pt 16
  text: >-
    Send train reports by telegraph as long as it works. When it does not, use the telephone and write what was said
    in the train register.
  why: >-
    The telegraph's paper tape shows afterwards exactly what was sent, while a call leaves only what you note down.

DR-43.1:
  title: Close an obstructed section
  cite: D.R. § 43 pt 1
  text: >-
    When something blocks the line, see that the places at both ends of the section know. Neither may send a train
    that way until word comes that the line is clear again.
  why: >-
    A driver who has been given the line runs at full speed and cannot stop for what he suddenly sees.

DR-43.6:
  title: Put up the obstruction board
  cite: D.R. § 43 pt 6
  text: >-
    Hang up the obstruction board, a reminder for yourself and your colleagues, when you learn that a section is
    blocked. Take it down when the line is reported clear.
  why: >-
    A message is easily forgotten an hour later, and whoever relieves you may never have heard it.

DR-45.1a:
  title: Through trains take the main route
  cite: D.R. § 45 pt 1 a
  text: >-
    Lead a train that does not stop along the main route, the straight way through the station, unless the layout
    makes that impossible.
  why: >-
    The curves into a side track are not built for a train at full speed.

DR-45.1b:
  title: Passengers nearest the station house
  cite: D.R. § 45 pt 1 b–c
  text: >-
    When two trains cross or overtake, normally put the one with passengers on the track closer to the station house.
    If both carry passengers, that track goes to the one timetabled to arrive first. A through train's claim to the
    main route comes before this, and a station with a subway or footbridge is exempt.
  why: >-
    People should not have to walk across a track on which another train is about to come in.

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
    Every set of points has a resting position, called normal. Put points in the train tracks back there when you have
    finished using them the other way. We allow two minutes, and the walk.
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

DR-46.4:
  title: Throw only the points that are yours
  cite: D.R. § 46 pt 4
  text: >-
    The roster, or a special order, says who sets each set of points and each derailer for a route. Leave the others
    to the person named.
  why: >-
    When two people look after the same points, one can undo what the other has just set.

DR-46.5:
  title: Guard or lock facing points
  cite: D.R. § 46 pt 5, 8–9
  text: >-
    At a block station, facing points (where the track forks ahead of the train), protecting points and derailers
    must be guarded or locked while a train uses the route. They are guarded if the pointsman is near enough to stop
    anyone moving them, or if a staffed frame controls them. A frame that is locked up keeps its points locked.
  why: >-
    Points that move under a train send its front one way and its rear the other.

DR-46.6:
  title: Keep points locked at smaller places
  cite: D.R. § 46 pt 6
  text: >-
    Anywhere but at a block station, keep the points locked for the main route, and the protecting points and
    derailers locked so that they shield it. Unlock them only to move wagons in or out. The post keeper keeps the
    keys in their appointed place.
  why: >-
    Trains pass such places at full speed, with nobody standing by the points.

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

DR-46.12:
  title: Warn of points that cannot be interlocked
  cite: D.R. § 46 pt 12
  text: >-
    Interlocked points are held in place by the apparatus while the signal is clear. If that cannot be done for once,
    and a train must therefore go over them more slowly than usual, give its driver a caution order.
  why: >-
    His usual speed is allowed only because the points are held fast, and he cannot see that they are not.

DR-46.13a:
  title: Report faulty points
  cite: D.R. § 46 pt 13
  text: >-
    If anything is wrong with a set of points, or with the wires, rods or lever that work it, tell the dispatcher or
    post keeper at once. Our default limit is 1 minute, plus any walk.
  why: >-
    Until he knows, he will go on sending trains over them.

DR-46.13b:
  title: Slow trains over faulty points
  cite: D.R. § 46 pt 13
  text: >-
    If damaged points can be used only at reduced speed, give a caution order to each train that will run over them.
    Let the controller know as well. Our default limit for the report is 5 minutes, plus any walk.
  why: >-
    Points that bear a train at a crawl can derail it at speed, and the controller has to plan for the lost time.

DR-47.1:
  title: Tell crews of a new or altered signal
  cite: D.R. § 47 pt 1
  text: >-
    A signal may be put up, altered or taken out of use before the change can be printed in the timetable's appendix.
    For three days, the station chosen by the traffic inspector then hands a general order about it to every train
    that will pass the spot.
  why: >-
    Drivers know their signals by heart, and can miss one that was not there last week.

DR-47.2:
  title: Signals rest at stop
  cite: D.R. § 47 pt 2
  text: >-
    Keep main signals at stop, and a through signal (which tells a driver whether he may run straight through) at
    "no passing". Clear one only for a particular train, when everything is ready on its route.
  why: >-
    A driver trusts any clear signal, whether or not it was meant for him.

DR-47.4:
  title: Light the signal lamp properly
  cite: D.R. § 47 pt 4
  text: >-
    When you light a main signal's lamp, check that it is in good order and wind it all the way up the mast. Then
    make sure that it shows a plain red light towards the line.
  why: >-
    A lamp that hangs too low misses its coloured glass, and the driver sees a white light or none.

DR-47.5:
  title: Work the release yourself
  cite: D.R. § 47 pt 5
  text: >-
    The station block and the route-lock key are how the person in charge frees a signal or a route for others to
    work. As dispatcher or post keeper, operate them and the through signal with your own hands, and never lend them
    out.
  why: >-
    They prove that you have agreed, and prove nothing if someone else can use them.

DR-47.6:
  title: Guard a signal or lock it
  cite: D.R. § 47 pt 6–7
  text: >-
    Stay close enough to a main signal's crank or lever to work it at once and keep others off it, or else lock it or
    the room that it is in. When trains cross or overtake, a lock will not do for a home signal at clear: stay until
    you have put it back to stop. Trains that merely pass each other on double track are not crossing.
  why: >-
    An unattended signal can be cleared by anyone, and cannot be thrown to stop in an emergency.

DR-47.8:
  title: Have flag, lamp and detonators at hand
  cite: D.R. § 47 pt 8
  text: >-
    As signalman, keep a red flag within reach in daylight, and after dark a hand lamp that can show red and white.
    At all hours you also need detonators, small charges laid on the rail that go off under a wheel.
  why: >-
    When a signal fails in front of a train, there is no time to go and fetch them.

DR-47.9a:
  title: Clear a signal only on an order
  cite: D.R. § 47 pt 5, 9; § 53 pt 11
  text: >-
    As signalman, wait for the dispatcher or post keeper to tell you to clear the signal, afresh for every train.
    Where apparatus lets him release your lever, the release is the order; elsewhere he says it.
  why: >-
    You cannot see everything that he knows about the line, the yard and the other trains.

DR-47.9b:
  title: See that your order was carried out
  cite: D.R. § 47 pt 9
  text: >-
    After telling the signalman to clear a signal, look at it if you are able to. Check that it is the signal that you
    meant and that it shows the right route. We allow one minute.
  why: >-
    An order can be misheard, and a glance catches the mistake before the train does.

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

DR-47.10c:
  title: Close the road before clearing the signal
  cite: D.R. § 47 pt 10
  text: >-
    If your place looks after a level crossing that the train will run over, shut its gates or barriers first. Only
    then clear the signal.
  why: >-
    The signal tells the driver that his way is clear, and he cannot stop for a cart on the crossing.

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
    belongs to the line block, such as an exit signal onto a line that has it.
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

DR-47.14a:
  title: Replace a signal that cannot show stop
  cite: D.R. § 47 pt 14
  text: >-
    If a home or protecting signal will not show a clear, reliable stop, arrange another at once: signal 1, the stop
    board, or someone showing signal 46 b, the red flag or lamp. Its place is at the distant signal, which gives
    drivers advance warning, or about 700 m out if there is none.
  why: >-
    A signal stuck at clear invites every train in, and the driver needs that distance to brake.

DR-47.14b:
  title: Tell trains that the signal is void
  cite: D.R. § 47 pt 14
  text: >-
    Each train must get a general order to disregard a home or protecting signal that will not go to stop. If you
    can, have an earlier block station where the train stops hand the order over.
  why: >-
    A driver who has not been told will believe the faulty signal.

DR-47.14c:
  title: Detonators for an unwarned train
  cite: D.R. § 47 pt 14
  text: >-
    If a train was not told at an earlier station that your signal cannot show stop, the board or flag that replaces
    it is not enough. Lay detonators as well, small charges on the rail that go off under the wheels.
  why: >-
    A driver who is not looking for a flag out on the line can miss it, but he will hear the bangs.

DR-47.14d:
  title: An exit signal that cannot show stop
  cite: D.R. § 47 pt 14
  text: >-
    If an exit signal, or a route signal inside the station, will not show stop, give the trains that it applies to a
    general order to disregard it. Whenever one arrives or leaves in that direction, post someone at the mast with
    signal 46 b, the red flag or lamp, ready to wave it down.
  why: >-
    The crew could otherwise take the faulty signal as leave to run out onto the line.

DR-47.15:
  title: A distant signal that cannot warn
  cite: D.R. § 47 pt 15
  text: >-
    A distant signal tells the driver what to expect at the home or protecting signal. If it cannot show "expect
    stop", tell the lengthman, who patrols that part of the line. He at once puts up signal 2, the caution board,
    next to it.
  why: >-
    Without the warning, a driver first learns of a stop signal when he is too close to obey it.

DR-47.16a:
  title: Hand signal in place of the through signal
  cite: D.R. § 47 pt 16
  text: >-
    If the through signal is stuck and cannot show "passing allowed", give a train that is to run through signal 49,
    depart, by hand.
  why: >-
    With neither signal the driver has no leave to go on, and must stop for nothing.

DR-47.16b:
  title: A through signal that cannot forbid
  cite: D.R. § 47 pt 16
  text: >-
    If the through signal cannot show "no passing", give trains a general order to disregard it. If you can, have
    that done at an earlier block station where they stop.
  why: >-
    The signal would tell a driver to run through when you need him to stop.

DR-47.17a:
  title: When the main signals do not count
  cite: D.R. § 47 pt 17
  text: >-
    A train is not governed by the main signals if it runs on the wrong track, or if you are forbidden to use the
    line block for it. Bring it in by hand, as at a failed signal: show 46 b, stop, and then give 51, forward. Wait
    for the whistle if the crew were told beforehand; otherwise let them stop and tell them first.
  why: >-
    The signals and their locking were not built for such a movement, and prove nothing about it.

DR-47.17b:
  title: Stop first at a movable bridge
  cite: D.R. § 47 pt 17
  text: >-
    A train for which the main signals do not count must come to a stand at the protecting signal of a movable
    bridge. Wave it on only after that, even if its crew were told in advance.
  why: >-
    A hand signal, unlike the signal on the mast, can be given with the bridge open.

DR-47.17c:
  title: Meet the train outside the points
  cite: D.R. § 47 pt 17
  text: >-
    Under single-line working, a train on the right-hand track may come to points before it is level with the home
    signal. In that case, give your hand signals from 100 m beyond those points, out towards the train.
  why: >-
    A train stopped at the usual place would already have run over the points.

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

DR-48.4f:
  title: Shunting signals protect the route
  cite: D.R. § 48 pt 4 f, 9
  text: >-
    A shunting signal tells those moving wagons whether they may go past it. When you inspect, see that each one
    guarding the route forbids that, and is lit after dark. If it is interlocked, you can check its position at the
    lever, as with points.
  why: >-
    A shunting driver who is shown leave to move will run straight into the train's path.

DR-48.4g:
  title: The water crane is swung back
  cite: D.R. § 48 pt 4 g
  text: >-
    A water crane fills engines through an arm that swings out over the track. See that any crane beside the route
    has its arm parallel with the rails and, after dark, its lamp burning.
  why: >-
    An arm left out is at just the height to hit the engine and its crew.

DR-48.4h:
  title: The signal lamps are burning
  cite: D.R. § 48 pt 4 h
  text: >-
    After dark, your inspection includes seeing that every main signal of the place is lit, not only those that the
    train will pass. For a home or protecting signal it is enough to see the back light, the small light that it shows
    towards the station. You may also look at each mast. Look again after a hard gust (our reading of pt 10). An
    assistant who inspects has the same duty.
  why: >-
    At night the lamp is the whole signal, and a driver can pass a dark mast without knowing.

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

DR-48.5b:
  title: A shortened way in
  cite: D.R. § 48 pt 5
  text: >-
    A stopping train may be let in with only part of its entry route clear, if vehicles or shunting need the rest.
    Unless the timetable provides for this, the train must get a caution order, and someone must stand where the
    clear track ends, showing signal 46 b, the red flag or lamp.
  why: >-
    The driver expects the full length of the track and brakes accordingly.

DR-48.5c:
  title: Keep shunting well ahead of an arrival
  cite: D.R. § 48 pt 5
  text: >-
    If shunting goes on across an arriving train's track, or the track beyond it, try to leave about 200 m between
    the shunting and the spot where the front of the train should stop.
  why: >-
    A train on slippery rails can slide well past its stopping place.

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

DR-48.14:
  title: The assistant inspector reports back
  cite: D.R. § 48 pt 14
  text: >-
    As assistant inspector, tell the dispatcher when you have checked a route, in the set words: "Infartstågvägen för
    21 klar" (entry route for 21 clear). Say "utfartstågvägen" for the exit route, or "in- och utfartstågvägen" for
    both.
  why: >-
    A plain "all clear" could be taken to mean another train, or more track than you have looked at.

DR-49.1:
  title: Keep the public off the track
  cite: D.R. § 49 pt 1
  text: >-
    Where people walk across a track to reach their train, close the way before a train runs over it, whether
    arriving or leaving. Otherwise, have one of the staff stand there to warn them: a man whom you send to the
    platform counts.
  why: >-
    Passengers in a hurry look at their own train, not at the one coming in on the next track.

DR-49.3:
  title: Stop for a passenger in danger
  cite: D.R. § 49 pt 3
  text: >-
    If someone has jumped onto a moving train and is in danger there, stop the train with signal 46 a or 46 b. Never
    try to pull him off while it is moving.
  why: >-
    Anyone who loses his grip on the steps can fall between the platform and the wheels.

DR-49.4:
  title: Light the platform
  cite: D.R. § 49 pt 4
  text: >-
    After dark, keep the platform lamps burning for as long as passengers are allowed there.
  why: >-
    In the dark it is one step from the platform's edge to the track.

DR-50.1:
  title: One movement at a time
  cite: D.R. § 50 pt 1; § 53 pt 3 b, 11 b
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
    so. It is never enough for a failed exit signal onto a line with line block.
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

DR-52.3:
  title: Check a train that starts from your station
  cite: D.R. § 52 pt 3
  text: >-
    Before a train begins its journey, see that it carries the signals that it should, such as the tail signal on its
    last vehicle. Make sure too that its guard has come on duty in time.
  why: >-
    Every station down the line reads those signals, and the guard answers for the train on its way.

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

DR-53.3f:
  title: Make an extra train known
  cite: D.R. § 53 pt 3 f–g
  text: >-
    An extra train is one outside the daily timetable. Before you send it, the line staff and the places as far as
    the next station must have been told; if they have not, give it a caution order. No order will do for a trial
    train with special running rights: the line staff and their foreman must know.
  why: >-
    People work on the track and leave crossings open when the timetable says that nothing is due.

DR-53.3h:
  title: Exit signal, then the order to go
  cite: D.R. § 53 pt 3 h; § 47 pt 13
  text: >-
    Clear the exit signal only when the route is inspected, no other movement conflicts, it is this train's turn and
    the section ahead is free for it. Give signal 49, depart, after that. If the exit signal has failed, tell the
    crew so instead of clearing it.
  why: >-
    A driver sent off against a stop signal has two orders that contradict each other.

DR-53.3i:
  title: Call the train
  cite: D.R. § 53 pt 3 i
  text: >-
    Where a train stops for a meal, and at certain other appointed stations, have it called out in the waiting and
    refreshment rooms before you send it. The call names the main stations that it is going to.
  why: >-
    Passengers at table cannot see the platform, and would be left behind.

DR-53.3j:
  title: Wait until the train is ready
  cite: D.R. § 53 pt 3 j, l
  text: >-
    Do not give signal 49, depart, while passengers are getting on or off or goods are being handled. Where the
    guard has to report the train ready, wait for that too.
  why: >-
    A train that starts too soon throws people off its steps.

DR-53.3m:
  title: Hold the train if you know of a reason
  cite: D.R. § 53 pt 3 m
  text: >-
    Even when every other condition for departure is met, keep the train back if you know of anything else that
    stands in its way.
  why: >-
    No list foresees everything, and the driver takes your signal to mean that you know of no danger.

DR-53.3n:
  title: A changed timetable needs its order
  cite: D.R. § 53 pt 3 n
  text: >-
    A train may be given a changed timetable for part of its journey. If that part begins at your station, keep the
    train until you have the special order that releases it.
  why: >-
    Until that order comes, you cannot be sure that the stations ahead are working to the new times.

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

DR-53.7b:
  title: Sending a train with the wires down
  cite: D.R. § 53 pt 7 a–b
  text: >-
    If neither telegraph nor telephone gets through, you may still send a train, provided that nothing has happened
    to make you fear for the line. It must be that train's turn, and it must have a caution order saying that nobody
    knows whether the section is free.
  why: >-
    The order of trains is now the only guard against a head-on meeting, and the driver's eyes against anything else.

DR-53.7c:
  title: Leave time behind the last train
  cite: D.R. § 53 pt 7 c
  text: >-
    When trains cannot be reported, work out when the last one that you sent the same way should have reached the
    next block place. Wait 10 minutes beyond that before another follows it.
  why: >-
    The margin lets a slow train get clear, or the crew of a stranded one go back to protect it.

DR-53.7d:
  title: Wait longer behind a train held outside
  cite: D.R. § 53 pt 7
  text: >-
    If the next place has told you that a train is standing outside it, and the wires then fail, send nothing after
    that train until 30 minutes have passed since the message came.
  why: >-
    The last thing that you know for certain is that a train was standing in the section.

DR-53.7e:
  title: Tell the traffic inspector
  cite: D.R. § 53 pt 7
  text: >-
    Whenever you have had to send a train without train reporting, let the traffic inspector know. Our default limit
    is 5 minutes, plus any walk.
  why: >-
    He answers for safe working on the line, and needs to hear that its main safeguard was missing.

DR-53.8:
  title: Leaving out a booked stop
  cite: D.R. § 53 pt 8
  text: >-
    A train that is timetabled to stop may roll through if nobody needs the stop. You and its guard must first have
    shown each other signal 48, clear, and all the usual conditions for departure must be met.
  why: >-
    You know whether anyone wants to get on, but only the guard knows whether anyone wants to get off.

DR-53.9:
  title: Look for word of an extra train
  cite: D.R. § 53 pt 9
  text: >-
    Watch each train as it leaves. Signal 33 on it means that an extra train is following, and signal 34 that one is
    coming the other way.
  why: >-
    These marks may be the only notice that you get of a train that is not in the timetable.

DR-53.10:
  title: Set the through signal to suit the train
  cite: D.R. § 53 pt 10
  text: >-
    The through signal, at the home signal, tells the driver whether he may run straight through. Leave it at "no
    passing" for any train with a timetabled stop or a request stop. Show "passing allowed" only to a through train
    that you mean to let pass.
  why: >-
    "Passing allowed" is itself the order to go on, so the driver will not stop for anything more.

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

DR-53.13b:
  title: While shunting goes on, wait for the whistle
  cite: D.R. § 53 pt 13 b
  text: >-
    If wagons are being moved on a track next to the route, with no interlocked points or derailer to shut them off
    from it, keep the home or protecting signal at stop. Clear it only when you know that the train is near, by its
    whistle (signal 40, train coming) or some other sign.
  why: >-
    As long as the signal is at stop, a wagon that strays into the route does no harm.

DR-53.14:
  title: Show the train where to stop
  cite: D.R. § 53 pt 14, 18–19
  text: >-
    Meet a train that is timetabled to stop and give it signal 46 c, stop here, from a place that the driver can see
    well. None is needed where he has been given a fixed stopping point, such as a water crane.
  why: >-
    Left to guess, he may stop short of the platform or with the rear still blocking another track.

DR-53.15:
  title: Stop a train on request
  cite: D.R. § 53 pt 15
  text: >-
    At a request stop, a train calls only if someone or something is to get on or off. To stop it, show signal 47,
    caution, until the driver whistles 39, understood, and then give 46 c, stop here. A halt shows signal 14 on its
    own halt signal in place of 47.
  why: >-
    The driver means to run past, and his whistle is your only proof that he has seen you.

DR-53.16:
  title: Hold a request-stop train
  cite: D.R. § 53 pt 16; § 51 pt 7
  text: >-
    If a train that stops only on request cannot be let out again, keep any exit signal at stop and be ready to meet
    it from the moment you order it signalled in. Show signal 47, caution, until the driver whistles 39, understood.
    Then stop it with 46 c.
  why: >-
    With nobody to pick up or set down, he would otherwise carry on into a section that is not free.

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
    pass. Use the exit signal or, if there is none, signal 46 b, a motionless red flag or lamp. Bring the train to a
    stand with signal 46 a, the waved stop signal.
  why: >-
    A driver used to running through may otherwise carry on out onto the line.

DR-53.20:
  title: Draw a train further forward
  cite: D.R. § 53 pt 20
  text: >-
    If a stopping train has to go beyond the end of its entry route, call it on with signal 51, forward. Give signal
    46 c, stop here, when it has come far enough.
  why: >-
    The home signal gave the driver the track only up to that point, and he needs your word for the rest.

DR-53.21a:
  title: Look for the tail signal
  cite: D.R. § 53 pt 21
  text: >-
    Watch each arriving train for the tail signal, the marker carried on its last vehicle. If an engine has been
    pushing at the rear, see that it has come in too.
  why: >-
    A coupling can break without the driver noticing, and the missing marker may be the only sign of wagons left on
    the line.

DR-53.21b:
  title: Look at the front of the train too
  cite: D.R. § 53 pt 21
  text: >-
    Check that an arriving train carries whichever of the front signals 27 a, 28 and 29 it should. Their meanings are
    lost with the Signalordning, the book of signals. The game's reading is reconstructed: it takes them as the marks
    of an extra train and of a train on the wrong track.
  why: >-
    A mark that is missing or out of place may mean that this is not the train you take it for.

DR-53.22:
  title: Ask for special care in writing
  cite: D.R. § 53 pt 22; § 49 pt 2
  text: >-
    If you judge that a train should take particular care on its way into or out of your place, see that it gets a
    caution order giving the reason. An arriving train may instead be stopped outside the home signal, and shown
    signal 47, caution, before you let it in.
  why: >-
    A clear signal cannot tell the driver that anything is out of the ordinary.

DR-53.23:
  title: After an overrun
  cite: D.R. § 53 pt 23
  text: >-
    A train that has slipped past a signal at stop, be it a home or an exit signal, stands until it is given signal
    51, forward, or 52, back. That signal comes from the dispatcher or post keeper. A signalman gives it only when
    told to.
  why: >-
    The train is where nobody planned for it to be, and one person who knows the whole yard must decide its next
    move.

DR-53.24:
  title: A driver asks to move at the platform
  cite: D.R. § 53 pt 24
  text: >-
    A driver who needs to shift his standing train, perhaps to take water, whistles signal 41, forward, or 42, back.
    If nothing is in the way, answer with signal 48, clear. Otherwise let him wait. Our default limit is 5 minutes,
    and it does not run out while something hinders the move.
  why: >-
    From the engine he cannot see who is on the steps or what stands behind the train.

DR-53.25a:
  title: Report a train held outside
  cite: D.R. § 53 pt 25
  text: >-
    Sometimes a train must wait outside your home or protecting signal. If you cannot have it inside by 10 minutes
    after its running time is up, tell the block place behind it as soon as you can. This holds at a bridge or a
    signal post too.
  why: >-
    Should the wires fail, your neighbour would assume that the train was long gone and send another after it.

DR-53.25b:
  title: Have a held train protected
  cite: D.R. § 53 pt 25
  text: >-
    If you cannot get word to the block place behind that a train is held outside, tell its guard at once to protect
    the rear with stop signals. Tell the driver if finding the guard would take time. This holds at a bridge or a
    signal post too.
  why: >-
    With the wires down, the next train may be sent by the clock alone, straight towards this one.

DR-54.1:
  title: Give the driver the brakes he asks for
  cite: D.R. § 54 pt 1
  text: >-
    Brake weight measures how much of a train is braked. If the driver wants more than the rules prescribe, in bad
    weather for instance, provide it. If you cannot, take off wagons until the brakes suffice. A lower speed is no
    substitute here.
  why: >-
    He is the one who must stop the train, and on slippery rails the usual brakes are not enough.

DR-54.2:
  title: Lower speed for want of brakes
  cite: D.R. § 54 pt 2
  text: >-
    A train with too few brakes for its load may run at a lower speed instead of leaving wagons behind. You may
    decide that only where the traffic inspector has authorised you; otherwise ask the controller. Give the train a
    caution order with the new speed, and report to the controller. Our default limit for the report is 5 minutes,
    plus any walk.
  why: >-
    The crew must know what speed their brakes allow, and a slower train upsets every crossing ahead of it.

DR-54.3:
  title: When the power brake fails
  cite: D.R. § 54 pt 3
  text: >-
    If the brake that the driver works from the engine fails, wholly or partly, put enough brakesmen on the
    hand-turned screw brakes for the train's speed, which may then be 60 km/h at most. If there are too few, take off
    load or lower the speed further. Any lower speed goes in a caution order and is reported to the controller. In
    the game there are always men enough, and the brakes must be manned.
  why: >-
    Screw brakes act slowly, and a fast train that depends on them cannot stop at a signal.

DR-55.1:
  title: Help a train that is short of power
  cite: D.R. § 55 pt 1–3, 8
  text: >-
    If a train is too heavy for its engine, find it help. With a spare engine at hand, you may on your own have it
    bank the train (push from behind) part of the way to the next station. Any other help needs the traffic
    inspector's authority. If you lack the authority or the engine, tell the controller.
  why: >-
    A train that stalls on a hill blocks the line for everyone, but an engine sent far away is missed elsewhere.

DR-55.4:
  title: Tell everyone about the banking engine
  cite: D.R. § 55 pt 3–4
  text: >-
    Tell the train and the banking engine's driver how far it will be pushed, and tell him how he is to return. Use a
    general order, though your spoken word will do if the banking ends before the next station. An engine that turns
    back on the line runs as an extra train, so warn the posts, lengthmen and crossing keepers on its way.
  why: >-
    It comes back just when those along the line think that the train has gone and the track is theirs.

DR-55.5:
  title: Joining a moving train
  cite: D.R. § 55 pt 5
  text: >-
    A banking engine normally comes up to a train that is standing still. It may catch up with a moving one only when
    there is no other way, the traffic inspector has allowed it, and its driver can see the train plainly all the
    time.
  why: >-
    An engine chasing a train that it cannot see will hit it if the train slows down.

DR-55.7:
  title: Report a change of engines
  cite: D.R. § 55 pt 2, 7
  text: >-
    When you have ordered a train's engine changed, or another added, tell the controller and the engine foreman at
    once. If the added engine is not a banking engine, also tell the station that it will run to. Our default limit
    is 1 minute for a pilot engine and 5 for a banking engine, plus any walk.
  why: >-
    Others are counting on that engine and its crew for later trains.

BF-03.4:
  title: Ring first, then lower slowly
  cite: B.F. § 03 pt 4–5
  text: >-
    Where a road barrier has a bell, ring it before you start lowering, for no less than 15 seconds and 10 strokes.
    Then let the barrier take another 15 seconds or more to come down.
  why: >-
    A horse and cart need time to get off the crossing, or they are shut in on the track.

HR-bridge.1:
  title: Protect the bridge before opening
  cite: House rule
  text: >-
    Unlock the bridge only when three things hold: both protecting signals show stop, no train is between them, and
    the stations on both sides have given you leave. Do not close it until the vessel is through. While a signal
    hangs at clear, the bridge stays locked.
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
    When a vessel is waiting, open for it as soon as there is time between trains to open, let it pass and lock again.
    Ask for leave within two minutes, if you can be at the telephone 15 minutes before the next train is due into the
    section.
  why: >-
    The canal has its traffic too, and the next long gap may be hours away.

HR-crossing.1:
  title: Close the road in good time
  cite: House rule
  text: >-
    As crossing keeper, have the road shut before the train comes to where its driver must be able to see the
    crossing's signal. We borrow that distance from norms proposed in 1955: 600 m, or 800 m where trains may exceed
    90 km/h.
  why: >-
    A driver who finds the road still open any later than that has little chance of stopping.

HR-crossing.2:
  title: Open the road again
  cite: House rule
  text: >-
    When the whole train has gone by, open the road, unless another train is close.
  why: >-
    People who are kept waiting for nothing learn to go round the barriers.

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
