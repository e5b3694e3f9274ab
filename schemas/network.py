"""What each key of a network means."""

from __future__ import annotations

from shapes import (
    DURATION,
    FLAG,
    TEXT,
    TIME,
    WORDING,
    Schema,
    choice,
    each,
    either,
    mapping,
    named,
    number,
    several,
    whole,
)

from trainer.line import as_built, graph, yard
from trainer.line.fields import FORMAT, LONGEST_NAME
from trainer.line.lineside import BRIDGES
from trainer.line.locking import LIES
from trainer.line.names import ROLE_NAMES
from trainer.line.network import LIMIT_KEYS, LONGEST_TRAIN, NETWORK_KEYS
from trainer.line.signalling import SIGNAL_KEYS
from trainer.line.timetable import CALL_KEYS, LONGEST_WAY, MAX_TRAINS, STOCK, TRAIN_KEYS

NAME = TEXT | {"maxLength": LONGEST_NAME, "pattern": "^[^;#@|]+$"}
KM, SIDE = number(-graph.MAX_KM, graph.MAX_KM), choice(graph.SIDES)
SPEED, GRADIENT = whole(10, graph.MAX_SPEED), number(-graph.MAX_GRADIENT, graph.MAX_GRADIENT)
ROLES = choice(name for role in yard.STATION_ROLES for name in (role, *ROLE_NAMES[role]))
VERSION = whole(1, FORMAT), "The version of the file's format."

SIGNAL = mapping(SIGNAL_KEYS, {
    "name": (TEXT, "The letter of a home or protecting signal."),
    "distance": (whole(20, 1000), "Metres from the outermost points."),
    "distant": (whole(0, 1500), "Metres from its distant signal to it, or 0 for none."),
    "wings": (whole(1, 3), "How many wings it has."),
}, "name")  # fmt: skip
POINTS = mapping(yard.POINTS_KEYS, {
    "name": (TEXT, "The number of points at an end of the station."),
    "worked": (choice(["central", "hand"]), "From the frame, or on the spot."),
    "lock": (choice(["route", "padlock"]), "What holds them."),
    "point-lock": (FLAG, "Whether the tongues are locked."),
}, "name")  # fmt: skip
_route = {
    "name": (TEXT, "The route's letter and track, such as a1."),
    "wings": (whole(1, 3), "How many wings are raised for it."),
    "locks": ({"type": "object", "additionalProperties": choice(LIES)}, "What its lever holds: {1: reverse}."),
    "conflicts": (several(), "Routes whose levers cannot be over together with this one."),
    "hostile": (several(), "Routes whose signals cannot be clear together with this one's."),
}
MEASURED = {
    "fouling-gap": "Millimetres between the nearer rails at the fouling marks.",
    "spare-cranks": "How many places in the frame are spare.",
    "barrier-clearance": "Millimetres from the structure gauge to the barriers.",
    "worked-from": "Metres from the barriers to where they are worked.",
    "warning-time": "Seconds that the bell rings before the barriers are lowered.",
    "warning-strokes": "How many strokes the bell gives.",
    "closing-time": "Seconds that the barriers take to close.",
    "automatic-from": "Metres from the crossing at which a train starts its signals.",
    "crossing-signals": "How many crossing signals there are.",
    "repeater-sight": "Metres from which the crossing signal's repeater is seen.",
    "marker": "Metres from the road to the marker, or 0 for none.",
    "sight": "Metres from which the signal is seen.",
    "distant-sight": "Metres from which its distant is seen.",
    "distant": "Metres from an exit signal's distant to it.",
    "past-fouling": "Metres that an exit signal stands beyond the fouling post.",
}


def _built(has: tuple[str, ...], lacks: tuple[str, ...], measures: dict[str, int]) -> dict[str, tuple[Schema, str]]:
    return {
        "has": (several(choice(has)), "Circumstances that the plan does not show."),
        "lacks": (several(choice(lacks)), "Fittings that were never supplied."),
    } | {key: (whole(0, most), MEASURED[key]) for key, most in measures.items()}


_built_signal = _built(as_built.SIGNAL_HAS, as_built.SIGNAL_LACKS, as_built.SIGNAL_MEASURES | as_built.EXIT_MEASURES)
BUILT_SIGNAL = mapping(as_built.SIGNAL_KEYS, {"name": (TEXT, "The signal's letter.")} | _built_signal, "name")
AS_BUILT = mapping(
    as_built.AS_BUILT_KEYS,
    _built(as_built.HAS, as_built.LACKS, as_built.MEASURES) | {"signals": (each(BUILT_SIGNAL), "The same, by signal.")},
)
PLACE = mapping(graph.PLACE_KEYS, {
    "name": (NAME, "What the place is called."),
    "km": (KM, "Where it lies: 4.1, 4,1 or 4+100."),
    "kind": (choice(graph.KINDS), "A station unless given."),
    "speed": (SPEED, "Km/h as far as the next place. The line's unless given."),
    "gradient": (GRADIENT, "Per mille as far as the next place, uphill positive."),
    "signals": (each(SIGNAL), "Changes to the planned home or protecting signals."),
    "as-built": (AS_BUILT, "How the real place differs from the plan. Only the audit goes by it."),
    "tracks": (either(whole(1, yard.MAX_TRACKS), each(TEXT, 1, yard.MAX_TRACKS)),
               "A station's tracks: a count (2 unless given), or names from the station house outwards."),
    "main": (TEXT, "The main track. The last unless given."),
    "loop": (whole(150, 2000), "Metres between the fouling posts."),
    "frame": (choice(yard.FRAMES), "The interlocking frame. With none, the station is worked by hand."),
    "release": (choice(yard.RELEASES), "How the dispatcher gives leave to clear a signal."),
    "staff": (several(ROLES), "Who works at the station."),
    "exit-signals": (FLAG, "Whether the station has exit signals."),
    "siding": (FLAG, "Whether the station has a siding. Yes unless given."),
    "crane": (FLAG, "Whether there is a water crane. Yes if a train takes water here."),
    "points": (each(POINTS), "Changes to the planned points."),
    "routes": (each(mapping(_route, _route, "name")), "Changes to the planned locking table."),
    "double": (FLAG, "Double track as far as the next station."),
    "line-block": (FLAG, "That double track has line block."),
    "outer-points": (SIDE, "The double end at which points lie outside the home signal."),
    "level-crossing": (SIDE, "The end of the station at which a road crosses."),
    "through-signals": (FLAG, "Signals that tell a train that it may run through."),
    "shunting-signal": (FLAG, "A shunting signal."),
    "foot-crossing": (FLAG, "A way for passengers over the tracks."),
    "subway": (FLAG, "A way for passengers under the tracks."),
    "meal-stop": (FLAG, "Passengers must be called before their train leaves."),
    "engine": (FLAG, "A spare engine, for banking or piloting."),
    "authority": (FLAG, "The right to lower a train's speed or give it a pilot engine."),
    "bridge": (choice(BRIDGES), "How a bridge opens. Swing unless given."),
    "vessels": (several(TIME), "When vessels call at a bridge. By chance unless given."),
    "sight": (whole(50, 5000), "Metres from which a driver sees a level crossing."),
}, "name", "km")  # fmt: skip
_to = {
    "at": (TEXT, "The station."),
    "km": (KM, "Its km, counted along the branch."),
    "side": (SIDE, "The end that the branch comes in by."),
}
BRANCH = mapping(graph.BRANCH_KEYS, {
    "from": (TEXT, "The junction: a station given earlier."),
    "side": (SIDE, "The end of it that the branch leaves by."),
    "km": (KM, "The junction's km, counted along the branch. 0 unless given."),
    "speed": (SPEED, "Km/h on the whole branch."),
    "gradient": (GRADIENT, "Per mille from the junction to the first place."),
    "places": (each(named("place"), 0, graph.MAX_PLACES), "As on the main line."),
    "to": (mapping(_to, _to, "at", "km"), "Where the branch joins again."),
}, "from", "side")  # fmt: skip
CALL = mapping(CALL_KEYS, {
    "at": (TEXT, "The place."),
    "arr": (TIME, "The arrival, such as 09:50."),
    "dep": (TIME, "The departure. A train that starts after midnight, at the end of the day, is written 24:10."),
    "pass": (TIME, "The time of passing without a stop."),
    "request": (TIME, "The time of a stop that is made only if someone wants it."),
    "track": (TEXT, "The booked track. The planner chooses unless it is given."),
    "water": (FLAG, "The engine takes water."),
    "shunt": (FLAG, "The train shunts."),
    "banked": (FLAG, "An engine pushes the train to the next station."),
}, "at")  # fmt: skip
TRAIN = mapping(TRAIN_KEYS, {
    "number": (NAME, "The train's number."),
    "kind": (choice(STOCK), "Passenger unless given."),
    "length": (whole(10, LONGEST_TRAIN), "In metres."),
    "speed": (SPEED, "Its top speed in km/h."),
    "extra": (choice([*FLAG["enum"], "trial"]), "Yes for an extra train, or trial for a trial run."),
    "calls": (each(CALL, 2, LONGEST_WAY), "Its way. Places that are left out are passed."),
}, "number", "calls")  # fmt: skip
TRAINS = each(named("train"), 1, MAX_TRAINS)
LIMITS = mapping(LIMIT_KEYS, {
    "grant": (DURATION, "From kan and klart to the departure. 15m unless given."),
    "inspection": (DURATION, "How old a route inspection may be. 10m unless given."),
    "at-once": (DURATION, "For what is to be done at once. 1m unless given."),
    "promptly": (DURATION, "For what is to be done promptly. 2m unless given."),
    "signing": (DURATION, "For signing the register. 5m unless given."),
})  # fmt: skip
_local = {
    "limits": (LIMITS, "The line's own time limits."),
    "rules-off": (several(), "Ids of rules that are not judged here."),
    "conditional-klart": (FLAG, "Allows a conditional klart at crossings."),
}
_night = {"from": (TIME, "Dusk."), "to": (TIME, "Dawn.")}
NETWORK = mapping(NETWORK_KEYS, {
    "format": VERSION,
    "name": (TEXT, "The line's name. The file's unless given."),
    "about": (WORDING, "A description: one text, or one for each language."),
    "speed": (SPEED, "Line speed in km/h. 60 unless given."),
    "places": (each(named("place"), 2, graph.MAX_PLACES), "The main line from the west, with a station at each end."),
    "branches": (each(BRANCH), "Lines that leave from a junction."),
    "trains": (TRAINS, "The timetable."),
    "local-instructions": (mapping(_local, _local), "Where this line departs from the rulebook."),
    "night": (mapping(_night, _night, "from", "to"), "When it is dark. Never, unless given."),
    "crossing-norms": (choice([1955, "1955"]), "Gives level crossings the signals of that year's norms."),
}, "places")  # fmt: skip
DEFINITIONS = {"place": PLACE, "train": TRAIN}
