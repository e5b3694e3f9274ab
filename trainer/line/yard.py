"""Planning a place from its short form, in the handbook's order (§ 187): routes, signals, locking, frame.

Every track leaves the main track by its own points, the farthest track first, and lines at a junction join outside
them. The main track lies farthest from the station house (B.F. § 06 pt 1), with the siding beyond it.
"""

from __future__ import annotations

from string import ascii_uppercase
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from trainer.line.fields import Fields, parse_time
from trainer.line.graph import Link, Site
from trainer.line.locking import plan_routes
from trainer.line.model import EAST, WEST, Frame, Leg, Place, Points, Release, Role, Signal, short, sign
from trainer.line.names import find, find_role, suggestion

MAX_TRACKS = 20
LONGEST_TRACK_NAME = 20
MAX_LEGS = 8
LOOP = 350
LOOP_MARGIN = 60  # m of a loop that the longest train leaves free
HOME_DISTANCE = 200  # B.F. § 08 pt 11
CRANK_REACH, MOST_CRANKS = 350, 16  # handbook §§ 187, 189
STATION_ROLES: tuple[Role, ...] = ("dispatcher", "signalman", "pointsman", "pointsman-2")
FRAMES: tuple[Frame, ...] = ("crank", "lever", "none")
RELEASES: tuple[Release, ...] = ("block", "key", "word")
BRIDGES: tuple[Literal["swing", "bascule"], ...] = ("swing", "bascule")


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


def plan_place(site: Site, tracks: tuple[str, ...], traffic: Traffic, joined: bool) -> Place:
    """Unless all its lines are `joined` and its tracks known, nobody can say what its apparatus would be called."""
    if not joined or site.fields.in_doubt("kind", "tracks", "main"):
        site.fields.set_aside("main", "staff", "points", "signals", "routes")
    if site.kind == "station":
        return _plan_station(site, tracks, traffic)
    role: Role = "bridge-keeper" if site.kind == "bridge" else "post-keeper"
    reach = 25 if site.kind == "bridge" else 5
    legs, signals = _plan_signals(
        site, (-reach, reach), HOME_DISTANCE - reach if site.kind == "bridge" else 25, 1, 0, []
    )
    spots = {"platform": 0, "frame": 0, "line": 0} | {name: signal.x for name, signal in signals.items()}
    place = Place(site.name, site.kind, site.km, legs, signals, (role,), {role: 0}, spots, (-reach, reach))
    if site.kind == "bridge":
        kind = site.fields.choice("bridge", BRIDGES, "swing")
        return replace(place, bridge=kind, vessels=_read_vessels(site.fields), spots=spots | {"bridge": 0})
    return place


def _read_vessels(fields: Fields) -> tuple[int, ...] | None:
    times = []
    for line, text in fields.texts("vessels"):
        if (time := parse_time(text)) is None:
            fields.problems.add(line, "want-time", key="vessels", value=text)
        else:
            times.append(time)
    return tuple(times) if "vessels" in fields else None


def _plan_station(site: Site, tracks: tuple[str, ...], traffic: Traffic) -> Place:
    fields, longest_train = site.fields, traffic.longest_train
    main = fields.choice("main", tracks, tracks[-1])
    if fields.in_doubt("main"):
        fields.set_aside("routes")
    if len(site.links) > MAX_LEGS:
        fields.complain("name", "too-many-lines", name=site.name, limit=MAX_LEGS)
        fields.problems.raise_any()
    loop = fields.whole("loop", max(LOOP, longest_train + LOOP_MARGIN), 150, 2000)
    if loop < longest_train + 20:
        fields.complain("loop", "short-loop", name=site.name, length=longest_train, need=longest_train + 20)
    fouling = (loop + 1) // 2
    spots = _point_positions(site, tracks, main, fouling)
    reach = max((abs(x) for _, _, x in spots), default=0)
    frame: Frame = fields.choice(
        "frame", FRAMES, "lever" if len(spots) + 6 > MOST_CRANKS or reach > CRANK_REACH else "crank"
    )
    sides = sorted({side for side, _, _ in spots})
    staff = _read_staff(fields, frame != "none", len(sides))
    # With two pointsmen each takes an end. One alone takes the last, and the dispatcher the other.
    pointsmen = [role for role in staff if role.startswith("pointsman")]
    tended = dict(zip(sides[-len(pointsmen) :], pointsmen, strict=False)) if pointsmen else {}
    points = _plan_points(site, spots, fouling, frame != "none", staff, tended)
    west, east = (max([abs(x) for s, _, x in spots if s == side], default=fouling) for side in (WEST, EAST))
    junction = [sum(link.side == side for link in site.links.values()) > 1 for side in (WEST, EAST)]
    exits = [side for side in (WEST, EAST) if fields.flag("exit-signals", junction[side])]
    legs, signals = _plan_signals(site, (-west, east), HOME_DISTANCE, min(len(tracks), 3), fouling, exits)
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
    posts: dict[Role, int] = {role: frame_x if role == "signalman" else 0 for role in staff}
    for side, role in tended.items():
        own = [x for s, _, x in spots if s == side]
        posts[role] = (min(own) + max(own)) // 2
    place = Place(
        site.name, "station", site.km, legs, signals, staff, posts, walks, (-west, east), tracks, main, fouling, points,
        frame=frame, release=release, crane_tracks=crane_tracks,
    )  # fmt: skip
    return plan_routes(place, fields)


def _by_distance(tracks: tuple[str, ...], main: str) -> list[str]:
    """The side tracks, farthest from the main track first."""
    centre = tracks.index(main)
    return sorted((track for track in tracks if track != main), key=lambda track: -abs(tracks.index(track) - centre))


def _point_positions(site: Site, tracks: tuple[str, ...], main: str, fouling: int) -> list[tuple[int, str, int]]:
    """Side, where they lead and position for the points at each end, from west to east."""
    found = []
    for side in (WEST, EAST):
        lines = [link.neighbour for link in site.links.values() if link.side == side]
        leads = [f"track {track}" for track in reversed(_by_distance(tracks, main))] + lines[1:] if lines else []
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
    for fields in site.fields.each("points", ("name", "worked", "lock", "point-lock"), ("name",)):
        if not (number_given := fields.choice("name", ends, "")):
            continue
        old = points[ends[number_given]]
        locks: tuple[Literal["route", "key", "padlock"], ...] = ("route", "padlock") if interlocked else ("padlock",)
        new_lock = fields.choice("lock", locks, old.lock)
        ways = ("central", "hand") if new_lock == "route" else ("hand",)
        central = (
            fields.choice("worked", ways, "central" if old.central and new_lock == "route" else "hand") == "central"
        )
        assert old.side is not None
        worker = lever_man if central else tended.get(old.side, "dispatcher")
        point_lock = fields.flag("point-lock", new_lock == "route")
        points[old.name] = replace(old, central=central, lock=new_lock, point_lock=point_lock, worker=worker)
    return points


def _distant(link: Link, bridge: bool) -> int:
    """B.F. § 08 pt 6 and the table of pt 17. An approaching train meets the gradient the other way round."""
    if link.speed <= 60 and not bridge:
        return 0
    climb = -link.gradient
    metres = 500 if climb >= 2.5 else 600 if climb >= -5 else 700
    return min(700, metres + 100) if link.speed > 90 else metres


def _plan_signals(
    site: Site, ends: tuple[int, int], distance: int, wings: int, fouling: int, exits: list[int]
) -> tuple[dict[str, Leg], dict[str, Signal]]:
    """Home signals take the first letters and ways out the next, whether these have a signal or not."""
    links = sorted(site.links.values(), key=lambda link: link.side)
    kind: Literal["home", "protecting"] = "home" if site.kind == "station" else "protecting"
    legs, signals = {}, {}
    for index, link in enumerate(links):
        home, out = (f"signal {ascii_uppercase[index + offset]}" for offset in (0, len(links)))
        x = ends[link.side] + sign(link.side) * distance
        signals[home] = Signal(home, kind, link.neighbour, x, wings, _distant(link, site.kind == "bridge"))
        if link.side in exits:
            signals[out] = Signal(out, "exit", link.neighbour, sign(link.side) * fouling, 1, 0)
        legs[link.neighbour] = Leg(
            link.neighbour, link.side, link.length, link.speed, link.gradient, link.section, link.station,
            link.block_place, home, out if link.side in exits else None,
        )  # fmt: skip
    homes = {short(name): signal for name, signal in signals.items() if signal.kind != "exit"}
    for fields in site.fields.each("signals", ("name", "distance", "distant", "wings"), ("name",)):
        if (letter := find(fields.choice("name", homes, ""), homes)) is None:
            continue
        old, side = homes[letter], legs[homes[letter].leg].side
        signals[old.name] = replace(
            old,
            x=ends[side] + sign(side) * fields.whole("distance", distance, 20, 1000),
            distant=fields.whole("distant", old.distant, 0, 1000),
            wings=fields.whole("wings", old.wings, 1, 3),
        )
    return legs, dict(sorted(signals.items()))
