"""Planning a place from its short form, in the handbook's order (§ 187): routes, signals, locking, frame.

Every track leaves the main track by its own points, the farthest track first, and lines at a junction join outside
them. The main track lies farthest from the station house (B.F. § 06 pt 1), with the siding beyond it.
On double line the last two tracks are main tracks, the others leave the nearer of them, and two crossovers outside
these points join every track to either line.
"""

from __future__ import annotations

from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from trainer.line.as_built import read_as_built
from trainer.line.fields import Fields
from trainer.line.graph import FEATURES, SIDES, Site
from trainer.line.lineside import plan_lineside
from trainer.line.locking import plan_routes
from trainer.line.model import EAST, WEST, Frame, Leg, Place, Points, Release, Role, short, sign
from trainer.line.names import find_role, suggestion
from trainer.line.signalling import HOME_DISTANCE, plan_signals

MAX_TRACKS = 20
LONGEST_TRACK_NAME = 20
MAX_LEGS = 8
LOOP = 350
LOOP_MARGIN = 60  # m of a loop that the longest train leaves free
CRANK_REACH, MOST_CRANKS = 350, 16  # handbook §§ 187, 189
STATION_ROLES: tuple[Role, ...] = ("dispatcher", "signalman", "pointsman", "pointsman-2", "assistant")
FRAMES: tuple[Frame, ...] = ("crank", "lever", "none")
RELEASES: tuple[Release, ...] = ("block", "key", "word")
POINTS_KEYS = ("name", "worked", "lock", "point-lock")
ROAD_OUTSIDE = 30  # m beyond the outermost points
OUTPOST = 200  # m beyond the home signal


class Traffic(Struct):
    """What the timetable asks of a place."""

    longest_train: int = 0
    water: bool = False


def read_tracks(site: Site) -> tuple[str, ...]:
    """A place's tracks, counted from the station house."""
    fields = site.fields
    if site.kind != "station":
        return ()
    if "tracks" in fields and not isinstance(fields.nodes["tracks"].value, str):
        tracks = tuple(name for _, name in fields.texts("tracks"))
        different = 1 <= len({name.casefold() for name in tracks}) == len(tracks) <= MAX_TRACKS
        if different and all(name.isalnum() and len(name) <= LONGEST_TRACK_NAME for name in tracks):
            return tracks
        if not fields.in_doubt("tracks"):
            fields.complain("tracks", "track-names", limit=MAX_TRACKS, longest=LONGEST_TRACK_NAME)
        return ("1", "2")
    return tuple(str(number + 1) for number in range(fields.whole("tracks", 2, 1, MAX_TRACKS)))


def plan_place(site: Site, tracks: tuple[str, ...], traffic: Traffic, joined: bool, norms_1955: bool) -> Place:
    """Unless all its lines are `joined` and its tracks known, nobody can say what its apparatus would be called."""
    known = joined and not site.fields.in_doubt("kind", "tracks", "main")
    if not known:
        site.fields.set_aside("main", "staff", "points", "signals", "routes", "outer-points")
    place = _plan_station(site, tracks, traffic) if site.kind == "station" else plan_lineside(site, norms_1955)
    if "as-built" in site.fields:
        # The game has no use for it, but its mistakes are to come with all the others.
        read_as_built(site.fields, place, known and not site.fields.in_doubt("exit-signals"))
    return place


def _plan_station(site: Site, tracks: tuple[str, ...], traffic: Traffic) -> Place:
    fields, longest_train = site.fields, traffic.longest_train
    main = fields.choice("main", tracks, tracks[-1])
    if fields.in_doubt("main"):
        fields.set_aside("routes")
    double = {link.side for link in site.links.values() if link.double}
    if double:
        _check_double(site, tracks, main, double)
    if len(site.links) > MAX_LEGS:
        fields.complain("name", "too-many-lines", name=site.name, limit=MAX_LEGS)
        fields.problems.raise_any()
    loop = fields.whole("loop", max(LOOP, longest_train + LOOP_MARGIN), 150, 2000)
    if loop < longest_train + 20:
        fields.complain("loop", "short-loop", name=site.name, length=longest_train, need=longest_train + 20)
    fouling = (loop + 1) // 2
    spots = _point_positions(site, tracks, main, fouling, double)
    reach = max((abs(x) for _, _, x in spots), default=0)
    exits = _ends_with_exit_signals(site, double)
    cranks = len(spots) + max(6, sum(1 + (link.side in exits) for link in site.links.values()))
    frame: Frame = fields.choice(
        "frame", FRAMES, "lever" if double or cranks > MOST_CRANKS or reach > CRANK_REACH else "crank"
    )
    if double and frame == "none":
        fields.complain("frame", "double-needs-frame", name=site.name)
    sides = sorted({side for side, _, _ in spots} - double)
    staff = _read_staff(fields, frame != "none", len(sides))
    # With two pointsmen each takes an end. One alone takes the last, and the dispatcher the other.
    pointsmen = [role for role in staff if role.startswith("pointsman")]
    tended = dict(zip(sides[-len(pointsmen) :], pointsmen, strict=False)) if pointsmen else {}
    points = _plan_points(site, spots, fouling, frame != "none", staff, tended)
    west, east = (max([abs(x) for s, _, x in spots if s == side], default=fouling) for side in (WEST, EAST))
    legs, signals = plan_signals(site, (-west, east), HOME_DISTANCE, min(len(tracks), 3), fouling, exits)
    release: Release = fields.choice(
        "release", RELEASES, "block" if frame != "none" and "signalman" in staff else "word"
    )
    if frame == "none" and release != "word":
        fields.complain("release", "release-needs-frame")
    frame_x = 45 if frame == "lever" else 0
    walks = {"platform": 0, "frame": frame_x} | {f"track {track}": 0 for track in tracks}
    walks |= {name: thing.x for name, thing in (points | signals).items()}
    if siding := [thing for thing in points.values() if thing.derailer]:
        walks["siding"] = siding[0].x + 20
    crane_tracks: tuple[str, ...] = ()
    if fields.flag("crane", traffic.water):
        walks["crane"], crane_tracks = 55, (main, *_by_distance(tracks, main)[-1:])
    elif traffic.water:
        fields.complain("crane", "no-crane", name=site.name)
    features = frozenset(name for name in FEATURES if fields.flag(name, False))
    if "shunting-signal" in features:
        walks["shunting-signal"] = -fouling // 2
    if side_name := fields.choice("outer-points", SIDES, ""):
        _plan_outpost(fields, SIDES[side_name], legs, walks)
    road = {"west": -west - ROAD_OUTSIDE, "east": east + ROAD_OUTSIDE}.get(fields.choice("level-crossing", SIDES, ""))
    posts: dict[Role, int] = {role: frame_x if role == "signalman" else 0 for role in staff}
    for side, role in tended.items():
        own = [x for s, _, x in spots if s == side]
        posts[role] = (min(own) + max(own)) // 2
    place = Place(
        site.name, "station", site.km, legs, signals, staff, posts, walks, (-west, east), tracks, main, fouling, points,
        frame=frame, release=release, crane_tracks=crane_tracks, near_main=tracks[-2] if double else "", road=road,
        features=features,
    )  # fmt: skip
    return plan_routes(place, fields)


def _ends_with_exit_signals(site: Site, double: set[int]) -> list[int]:
    """B.F. § 08 pt 3: where lines part, where double track becomes single, and towards line block."""
    exits = [link.side for link in site.links.values() if link.line_block]
    for side in (WEST, EAST):
        lines = sum(link.side == side for link in site.links.values())
        if site.fields.flag("exit-signals", lines > 1 or double == {1 - side}):
            exits.append(side)
    return exits


def _check_double(site: Site, tracks: tuple[str, ...], main: str, double: set[int]) -> None:
    if len(tracks) < 2 or main != tracks[-1]:
        site.fields.complain("tracks" if len(tracks) < 2 else "main", "double-tracks", name=site.name)
    elif sum(link.side in double for link in site.links.values()) > len(double):
        site.fields.complain("name", "double-junction", name=site.name)
    else:
        return
    site.fields.problems.raise_any()


def _plan_outpost(fields: Fields, side: int, legs: dict[str, Leg], walks: dict[str, int]) -> None:
    """Points in the other track 100 m outside the home signal, and the place 100 m outside them (§ 47 pt 17)."""
    leg = next((leg for leg in legs.values() if leg.side == side and leg.double), None)
    if leg is None:
        fields.complain("outer-points", "outer-points-need-double")
        return
    name = f"outpost {short(leg.home)}"
    legs[leg.neighbour], walks[name] = replace(leg, outpost=name), walks[leg.home] + sign(side) * OUTPOST


def _by_distance(tracks: tuple[str, ...], main: str) -> list[str]:
    """The side tracks, farthest from the main track first."""
    centre = tracks.index(main)
    return sorted((track for track in tracks if track != main), key=lambda track: -abs(tracks.index(track) - centre))


def _point_positions(
    site: Site, tracks: tuple[str, ...], main: str, fouling: int, double: set[int]
) -> list[tuple[int, str, int]]:
    """Side, where they lead and position for the points at each end, from west to east."""
    found = []
    for side in (WEST, EAST):
        lines = [link.neighbour for link in site.links.values() if link.side == side]
        leads = [f"track {track}" for track in reversed(_by_distance(tracks, main))] + lines[1:] if lines else []
        if side in double:
            leads = [*leads[1:], "track near lane", "track far lane"]
        spacing = max(4, min(25, 125 // max(len(leads), 1)))
        found += [(side, lead, sign(side) * (fouling + 25 + spacing * n)) for n, lead in enumerate(leads)]
    return sorted(found, key=lambda spot: spot[2])


def _read_staff(fields: Fields, interlocked: bool, ends: int) -> tuple[Role, ...]:
    if "staff" not in fields:
        pointsmen = STATION_ROLES[2 : 2 + (min(ends, 1) if interlocked else ends)]
        return ("dispatcher", "signalman", *pointsmen) if interlocked else ("dispatcher", *pointsmen)
    named: set[Role] = {"dispatcher"}
    for line, text in fields.texts("staff"):
        if (role := find_role(text)) is not None and role in STATION_ROLES:
            named.add(role)
        else:
            fields.problems.add(line, "want-choice", key="staff", value=text, hint=suggestion(text, STATION_ROLES))
    if "pointsman-2" in named and "pointsman" not in named:
        named = named - {"pointsman-2"} | {"pointsman"}
    if len(named & {"pointsman", "pointsman-2"}) > ends:
        fields.complain("staff", "idle-pointsman", ends=ends)
    return tuple(role for role in STATION_ROLES if role in named)


def _plan_points(
    site: Site,
    spots: list[tuple[int, str, int]],
    fouling: int,
    interlocked: bool,
    staff: tuple[Role, ...],
    tended: dict[int, Role],
) -> dict[str, Points]:
    lever_man: Role = "signalman" if "signalman" in staff else "dispatcher"
    planned = []
    for number, (side, leads, x) in enumerate(spots, 1):
        toe = 1 - side if leads in site.links else side
        central = interlocked and side not in tended
        lock: Literal["route", "padlock"] = "route" if interlocked else "padlock"
        worker = lever_man if central else tended.get(side, "dispatcher")
        planned.append(Points(f"points {number}", x, side, toe, leads, central, lock, interlocked, worker))
    if site.fields.flag("siding", True):
        x = max(-110, 15 - fouling)
        for kind, at in (("points", x), ("derailer", x + 30)):
            planned.append(
                Points(f"{kind} {len(planned) + 1}", at, None, WEST, "siding", False, "key", True, "dispatcher")
            )
    points = {thing.name: thing for thing in planned}
    ends = {short(name): name for name, thing in points.items() if thing.side is not None}
    for fields in site.fields.each("points", POINTS_KEYS, ("name",)):
        if not (number_given := fields.choice("name", ends, "")):
            continue
        old = points[ends[number_given]]
        locks: tuple[Literal["route", "key", "padlock"], ...] = ("route", "padlock") if interlocked else ("padlock",)
        new_lock = fields.choice("lock", locks, old.lock)
        if any(link.double and link.side == old.side for link in site.links.values()):
            fields.complain("name", "double-points")
        ways = ("central", "hand") if new_lock == "route" else ("hand",)
        central = (
            fields.choice("worked", ways, "central" if old.central and new_lock == "route" else "hand") == "central"
        )
        assert old.side is not None
        worker = lever_man if central else tended.get(old.side, "dispatcher")
        point_lock = fields.flag("point-lock", new_lock == "route")
        points[old.name] = replace(old, central=central, lock=new_lock, point_lock=point_lock, worker=worker)
    return points
