# What no rule judges in D.R. §§ 45–55, and why. A key is paragraph.point. A letter after it means that only a part
# is left out; the letter is ours unless `cite` has it too.

"45.2":
  title: Where a train's track is announced
  cite: D.R. § 45 pt 2
  reason: >-
    It only refers the reader to § 22, which has not survived.

"45.3":
  title: Choosing a track when none is laid down
  cite: D.R. § 45 pt 3
  reason: >-
    It gives the dispatcher a right and not a duty; what is judged is whether he tells the staff and the train.

"45.4":
  title: Departing from the appointed track
  cite: D.R. § 45 pt 4
  reason: >-
    It is a permission, and leaves the dispatcher to decide when circumstances call for another track.

"46.1":
  title: Normal positions, numbers and markings of points
  cite: D.R. § 46 pt 1
  reason: >-
    It describes how points are equipped and marked, and asks nothing of those working the trains.

"46.4b":
  title: Train staff throwing points at a crossing (second paragraph)
  cite: D.R. § 46 pt 4; § 48 pt 7 e
  reason: >-
    The game leaves this arrangement out: train staff never throw points, nor signal that they lie right.

"46.7":
  title: Who is called a pointsman
  cite: D.R. § 46 pt 7
  reason: >-
    It is a definition and holds no duty.

"47.1b":
  title: Notice of a changed signal to the place and the crews
  cite: D.R. § 47 pt 1
  reason: >-
    The inspector and the home stations give it, and nobody plays them. Only the order to each train is judged.

"47.3":
  title: Who is called a signalman
  cite: D.R. § 47 pt 3
  reason: >-
    It is a definition and holds no duty.

"47.5b":
  title: Working the signals yourself where there is no block or key
  cite: D.R. § 47 pt 5
  reason: >-
    It is asked only where possible, so the game lets you give the signalman your order by word.

"47.6b":
  title: A signal guarded or locked at other times
  cite: D.R. § 47 pt 6
  reason: >-
    Outside a crossing or an overtaking nothing is judged, since the game has no locks for cranks, levers or rooms.

"47.13e":
  title: Route signals
  cite: D.R. § 47 pt 13, 14
  reason: >-
    The game has none: a station has home signals, and may have exit and through signals.

"47.15b":
  title: The lengthman's part at a failed distant
  cite: D.R. § 47 pt 15
  reason: >-
    Nobody plays him. He sets up signal 2 when he is told, and never finds the fault first.

"47.17d":
  title: Other bans on working the line block
  cite: D.R. § 47 pt 17
  reason: >-
    Only the wrong track voids the main signals in the game; the other cases that the point refers to are left out.

"48.2":
  title: Who counts as the route inspector
  cite: D.R. § 48 pt 2
  reason: >-
    It only says that the inspection rules bind whoever inspects, be it the dispatcher or an assistant inspector.

"48.4k":
  title: Brakes on standing wagons, the crane's lamp, and staff fit for duty
  cite: D.R. § 48 pt 4 d, g, i
  reason: >-
    In the game no wagon rolls by itself, a crane has no lamp, and a man at his post is always fit.

"48.5d":
  title: The inspector's leave for a lasting departure from the rule
  cite: D.R. § 48 pt 5
  reason: >-
    It is arranged beforehand, outside any shift that can be played.

"48.6":
  title: Making known how each route is protected
  cite: D.R. § 48 pt 6
  reason: >-
    It is a standing instruction to be issued by the stationmaster, whom nobody plays.

"49.1b":
  title: Shunting over a public crossing place, and a man walking ahead
  cite: D.R. § 49 pt 1
  reason: >-
    The game judges a crossing place only for trains, and has no moves led by a man on foot.

"49.3b":
  title: Not pulling a passenger off a moving train
  cite: D.R. § 49 pt 3
  reason: >-
    The game has no way to lay hands on him; only the stop signal is judged.

"51.3b":
  title: The driver tells his fireman
  cite: D.R. § 51 pt 3
  reason: >-
    Nobody plays either of them.

"51.4":
  title: Which place gives an order
  cite: D.R. § 51 pt 4
  reason: >-
    It only points to the paragraph for each kind of order, and holds no duty of its own.

"51.5c":
  title: A crossing order about an extra train, given early
  cite: D.R. § 51 pt 5
  reason: >-
    Every order is judged alike, by whether the train has it in time.

"52.1":
  title: Making up and equipping a train
  cite: D.R. § 52 pt 1
  reason: >-
    What it demands is set out in §§ 26–34 and 36, which have not survived.

"52.2":
  title: Providing a train's crew
  cite: D.R. § 52 pt 2
  reason: >-
    Crews are rostered before the game begins, and every train comes with its own.

"53.2c":
  title: The order to go at a halt or an unstaffed signal post
  cite: D.R. § 53 pt 2 c
  reason: >-
    It is a duty of the train's guard, whom nobody plays.

"53.4b":
  title: Having the signal to depart repeated
  cite: D.R. § 53 pt 4
  reason: >-
    The game has no repeating of hand signals, so only where the dispatcher himself stands is judged.

"53.14b":
  title: The guard's signals at an unstaffed place
  cite: D.R. § 53 pt 14, 15
  reason: >-
    Nobody plays the guard.

"53.15b":
  title: The guard's signal 47 for passengers getting off
  cite: D.R. § 53 pt 15
  reason: >-
    In the game a guard never asks for a request stop, so there is no such signal to answer.

"53.18b":
  title: Having a stop signal repeated
  cite: D.R. § 53 pt 18
  reason: >-
    The game has no repeating of hand signals, so you must stand where the driver can see you.

"53.21c":
  title: Front signals at posts
  cite: D.R. § 53 pt 21
  reason: >-
    The game judges the look at a train's front only at stations; a post is judged on the tail signal alone.

"53.23b":
  title: A train in a wrong route
  cite: D.R. § 53 pt 23
  reason: >-
    In the game a misled train runs on where the points take it, and stops short only for something in its way.

"53.25c":
  title: A train that is partly inside
  cite: D.R. § 53 pt 25
  reason: >-
    The game counts a train as held only while all of it stands outside the signal.

"54.3b":
  title: Warning a station that can mend the power brake (last paragraph)
  cite: D.R. § 54 pt 3
  reason: >-
    The game leaves out repairs and exchanges of faulty brakes along the way, so there is no station to warn.

"54.3c":
  title: Taking off load when the screw brakes cannot be manned
  cite: D.R. § 54 pt 3
  reason: >-
    In the game there are always men enough for the screw brakes, so the case never arises.

"55.3b":
  title: The returning banking engine as an extra train
  cite: D.R. § 55 pt 3
  reason: >-
    In the game it is not signalled or reported. It only keeps the section closed until it is back.

"55.4b":
  title: Telling the driver of the banking engine
  cite: D.R. § 55 pt 4
  reason: >-
    The game has no separate order to him: he is taken to know all once the engine is sent.

"55.5b":
  title: Joining a moving train only in a pressing case
  cite: D.R. § 55 pt 5
  reason: >-
    The game does not weigh how great the need is; only the inspector's leave and the view are judged.

"55.6":
  title: Signals carried by a banking engine
  cite: D.R. § 55 pt 6
  reason: >-
    It only refers the reader to § 35, which has not survived.

"55.8b":
  title: Running a spare engine from another station
  cite: D.R. § 55 pt 8
  reason: >-
    It is the controller who arranges that, and in the game the engine simply arrives.
