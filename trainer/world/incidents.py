"""The faults and happenings that call on the whole rulebook. Each says where it can be set, and on what."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple

from trainer.line.model import DAY, Call, Leg, Network, Place, Train, sign
from trainer.world import faults, hazards, line_block, mishaps, night, single_line, wires
from trainer.world.core import World, happening
from trainer.world.state import Fault, Message, Order, Shunt, Subject
from trainer.world.workings import add_news

Apply = Callable[[World, Place, Fault], None]
Things = Callable[[Network, Place], Iterable[str]]
Suits = Callable[[Network, Train, Call], object]

LASTS, LINEMAN, SHUNTERS_WORK, WAGONS_FROM = 1800, 3600, 600, 40


class Incident(NamedTuple):
    things: Things  # what it can be set on here: nothing if it cannot happen here, "" if it names no thing
    train: bool = False
    anywhere: bool = False  # it follows the train, and names no place
    suits: Suits | None = None  # the calls that it may be drawn for, if not all


INCIDENTS: dict[str, Incident] = {}


def incident(
    kinds: str, things: Things, train: bool = False, anywhere: bool = False, suits: Suits | None = None
) -> Callable[[Apply], Apply]:
    def declare(apply: Apply) -> Apply:
        for kind in kinds.split():
            INCIDENTS[kind], faults.KINDS[kind] = Incident(things, train, anywhere, suits), apply
        return apply

    return declare


def _where(holds: Callable[[Place], object]) -> Things:
    return lambda network, place: [""] if holds(place) else []


def _lines(holds: Callable[[Leg], object]) -> Things:
    return lambda network, place: [leg.station for leg in place.legs.values() if place.tracks and holds(leg)]


def _main_signals(network: Network, place: Place) -> list[str]:
    return list(place.signals) if place.signalled else []


def _lit_signals(network: Network, place: Place) -> list[str]:
    return _main_signals(network, place) if network.night else []


def _starts(network: Network, train: Train, call: Call) -> bool:
    return call.came_from is None


def _starts_and_never_turns(network: Network, train: Train, call: Call) -> bool:
    return call.came_from is None and len({each.place for each in train.calls}) == len(train.calls)


def _stands(network: Network, train: Train, call: Call) -> bool:
    return call.stops and call.goes_to is not None


def _stands_with_passengers(network: Network, train: Train, call: Call) -> bool:
    return _stands(network, train, call) and train.kind != "goods"


def _stands_on_its_way(network: Network, train: Train, call: Call) -> bool:
    return _stands(network, train, call) and call.came_from is not None


def _stands_only_for_traffic(network: Network, train: Train, call: Call) -> bool:
    return _stands_on_its_way(network, train, call) and not (call.water or call.shunt or call.banked)


def _leg(place: Place, fault: Fault) -> Leg:
    return next(leg for leg in place.legs.values() if leg.station == fault.thing)


ANYWHERE, STATION = _where(lambda place: True), _where(lambda place: place.tracks)
of_a_train = partial(incident, things=ANYWHERE, train=True, anywhere=True)
at_a_station = partial(incident, things=STATION, train=True)


@incident("stuck", _main_signals)
@incident("distant distant-dead", lambda network, place: [name for name, s in place.signals.items() if s.distant])
@incident(
    "through-dead through-stuck",
    lambda network, place: [leg.home for leg in place.legs.values() if "through-signals" in place.features],
)
@incident("bolt", lambda network, place: [name for name, p in place.points.items() if p.lock == "route" and p.central])
@incident("cracked", lambda network, place: [name for name, p in place.points.items() if p.side is not None])
def _flaw(world: World, place: Place, fault: Fault) -> None:
    part = fault.kind.partition("-")[0]
    world.places[place.name].flaws[
        fault.thing.replace("signal", part) if part in ("distant", "through") else fault.thing
    ] = fault.kind


@incident(
    "shunting-signal-dead shunting-signal-stuck",
    _where(lambda place: "shunting-signal" in place.spots and place.tracks[1:]),
)
def _shunting_signal(world: World, place: Place, fault: Fault) -> None:
    fault.thing = "shunting-signal"
    world.places[place.name].flaws[fault.thing] = fault.kind


@incident("interlocking", _where(lambda place: place.tracks and place.frame != "none"))
def _interlocking(world: World, place: Place, fault: Fault) -> None:
    here, fault.thing = world.places[place.name], "frame"
    here.flaws["frame"] = fault.kind
    here.defects |= dict.fromkeys(place.signals, "signal")


@incident("hoist", _lit_signals, suits=lambda network, train, call: not network.is_night(network.start))
@incident("lamp", _lit_signals, suits=lambda network, train, call: network.is_night(call.arr))
def _lamp(world: World, place: Place, fault: Fault) -> None:
    here = world.places[place.name]
    if fault.kind == "hoist":
        here.flaws[fault.thing.replace("signal", "lamp")] = fault.kind
    elif fault.thing not in here.unlit:
        here.unlit.append(fault.thing)
        if here.board.dark:
            night.gust(world, place)


@incident("bridge-lock", _where(lambda place: place.bridge))
@incident("cart", _where(lambda place: place.road is not None))
def _latent(world: World, place: Place, fault: Fault) -> None:
    fault.thing = "road" if fault.kind == "cart" else "bridge"
    world.places[place.name].flaws.setdefault(fault.thing, fault.kind)


@incident("kit", _where(lambda place: "signalman" in place.staff))
def _kit(world: World, place: Place, fault: Fault) -> None:
    person = world.state.people[place.seat("signalman")]
    person.lacks.append("detonators")
    world.act("fault-found", person, thing="kit", value="kit")
    world.wake(person, world.now + 2)


@incident("telegraph telephone wires", _lines(lambda leg: True))
@incident("line-block", _lines(lambda leg: leg.line_block))
def _wires(world: World, place: Place, fault: Fault) -> None:
    """A broken telegraph circuit shows on every galvanometer. The others show when they are next used."""
    leg = _leg(place, fault)
    broken = (
        ["telegraph", "telephone", *(["line-block"] if leg.line_block else [])]
        if fault.kind == "wires"
        else [fault.kind]
    )
    dead = world.state.dead.setdefault(leg.section, [])
    for wire in (wire for wire in broken if wire not in dead):
        dead.append(wire)
        world.at(
            world.now + (fault.seconds or LINEMAN) * (2 if fault.kind == "wires" else 1),
            "wire-mended",
            leg.section,
            wire,
        )
    if "telegraph" in broken:
        for name, book in line_block.books_along(world, leg.section):
            book.dead = [
                wire
                for wire in dead
                if wire == "telegraph"
                or wire in book.dead
                or (wire == "telephone" and not world.network.places[name].reports)
            ]
        for name in world.network.sections[leg.section].places:
            world.emit("wire-dead", name, thing="telegraph", value=leg.section)
    if len(broken) == 3:
        line_block.show_failure(world, leg.section)


@of_a_train("banker", suits=lambda network, train, call: call.banked)
@of_a_train("unready", suits=_starts)
@of_a_train("front", suits=lambda network, train, call: call.came_from is None and train.extra)
@of_a_train("stall overrun", suits=_starts)
@of_a_train("parting", suits=_starts_and_never_turns)
def _train_trouble(world: World, place: Place, fault: Fault) -> None:
    world.state.runs[fault.train].troubles[fault.kind] = fault.seconds


@at_a_station("forward back draw-up", suits=_stands_on_its_way)
@at_a_station("no-traffic", suits=_stands_only_for_traffic)
@at_a_station("boarder", suits=_stands_with_passengers)
@at_a_station("power", suits=lambda network, train, call: call.goes_to)
@at_a_station("power-brake", suits=_stands_with_passengers)
@at_a_station("brakes overload", suits=_stands)
def _trouble_at_a_station(world: World, place: Place, fault: Fault) -> None:
    run, kind = world.state.runs[fault.train], {"forward": "41", "back": "42"}.get(fault.kind, fault.kind)
    run.troubles[f"{kind}@{place.name}"] = fault.seconds
    working = world.places[place.name].board.workings.get(fault.train)
    call = world.network.trains[fault.train].calls[working.call] if working else None
    at_the_platform = working and working.stopped and working.on and working.sent is None and working.departed is None
    if at_the_platform and call and call.goes_to:
        mishaps.on_stopping(world, run, call)


@incident(
    "passengers",
    _where(lambda place: place.kind in ("station", "halt")),
    train=True,
    suits=lambda network, train, call: call.request,
)
def _passengers(world: World, place: Place, fault: Fault) -> None:
    if any(call.request and call.place == place.name for call in world.network.trains[fault.train].calls):
        mishaps.passengers_come(world, place.name, fault.train)


@at_a_station("retimed", suits=_stands)
def _retimed(world: World, place: Place, fault: Fault) -> None:
    """The special order to send it comes when the controller has heard from all whom the change concerns."""
    calls = world.network.trains[fault.train].calls[len(world.state.runs[fault.train].times) :]
    if call := next((call for call in calls if call.place == place.name and call.goes_to), None):
        _send_order(world, place.name, fault.train, "timetable")
        add_news(world, place.name, "retimed", fault.train)
        world.at(max(world.now, call.dep) + (fault.seconds or LASTS // 3), "execution", place.name, fault.train)


def _send_order(world: World, place: str, number: str, subject: Subject) -> None:
    wires.send(world, place, Message("order", wires.CONTROLLER, number, subject, order=Order(number, subject, place)))


@happening("execution")
def _execution(world: World, place: str, number: str) -> None:
    here = world.places[place]
    working = here.board.workings.get(number)
    if here.tape:
        world.at(world.now + 30, "execution", place, number)
    elif working and working.retimed and working.departed is None:
        _send_order(world, place, number, "execution")


@incident("fog", ANYWHERE)
def _fog(world: World, place: Place, fault: Fault) -> None:
    night.set_fog(world, "")
    world.at(world.now + (fault.seconds or LASTS), "fog", "lifts")


@incident("crowd", STATION)
def _crowd(world: World, place: Place, fault: Fault) -> None:
    world.places[place.name].board.cautions["platform"] = "care"
    world.at(world.now + (fault.seconds or LASTS), "crowd-gone", place.name)
    world.emit("crowd", place.name)


def _is_prolonged(world: World, *ending: str) -> bool:
    """Whether the same thing has been set again since, and ends later."""
    return any(queued[2:] == ending for queued in world.state.queue)


@happening("crowd-gone")
def _crowd_gone(world: World, place: str, _: str) -> None:
    cautions = world.places[place].board.cautions
    if "platform" in cautions and not _is_prolonged(world, "crowd-gone", place, ""):
        del cautions["platform"]
        world.emit("crowd-gone", place)


@incident("shunters", lambda network, place: [leg.station for leg in place.legs.values() if len(place.tracks) > 1])
def _shunters(world: World, place: Place, fault: Fault) -> None:
    board = world.places[place.name].board
    if board.shunt is None:
        board.shunt = Shunt(_leg(place, fault).side, fault.seconds or SHUNTERS_WORK)
        world.emit("shunters", place.name, thing=fault.thing, value=str(round(board.shunt.left / 60)))


@incident(
    "wagons",
    lambda network, place: [f"track {track}" for track in place.tracks],
    suits=lambda network, train, call: call.stops and call.came_from,
)
def _wagons(world: World, place: Place, fault: Fault) -> None:
    """They are put at the far end, for the next train on that track."""
    here, track = world.places[place.name], fault.thing.removeprefix("track ")
    calls = (world.network.trains[turn.train].calls[turn.call] for turn in here.office.turns[track])
    side = next((1 - place.legs[call.came_from].side for call in calls if call.came_from), 0)
    if track not in here.board.occupied and track not in here.board.wagons:
        here.board.wagons[track] = side
        hazards.obstruct(world, f"{place.name}|{fault.thing}", sign(side) * WAGONS_FROM, "wagons")
        world.at(world.now + (fault.seconds or LASTS), "wagons-gone", place.name, track)
        world.emit("wagons", place.name, thing=fault.thing, value=str(round((fault.seconds or LASTS) / 60)))


@happening("wagons-gone")
def _wagons_gone(world: World, place: str, track: str) -> None:
    board = world.places[place].board
    if any(w.track == track and w.admitted is not None and w.arrived is None for w in board.workings.values()):
        world.at(world.now + 30, "wagons-gone", place, track)
        return
    del board.wagons[track]
    board.disturbed[f"track {track}"] = world.now
    hazards.unobstruct(world, f"{place}|track {track}", "wagons")
    world.emit("wagons-gone", place, thing=f"track {track}")


@incident("single-line wrong-track", _lines(lambda leg: leg.double))
def _single_line(world: World, place: Place, fault: Fault) -> None:
    world.at(world.now, "single-line", place.name, str(len(world.state.faults) - 1))


@happening("single-line")
def _order_single_line(world: World, name: str, index: str) -> None:
    place, fault = world.network.places[name], world.state.faults[int(index)]
    done = single_line.order(world, place, _leg(place, fault), fault.seconds or LASTS, fault.kind == "wrong-track")
    if not done and world.now < fault.time + 2 * LASTS:
        world.at(world.now + 30, "single-line", name, index)


@incident(
    "signal-station",
    _where(
        lambda place: (
            place.tracks
            and len({leg.side for leg in place.legs.values()}) == len(place.legs) == 2
            and not all(leg.double for leg in place.legs.values())
        )
    ),
)
def _signal_station(world: World, place: Place, fault: Fault) -> None:
    _offer(world, place.name, "signal")
    world.at(world.now + (fault.seconds or LASTS), "offer", place.name, "block")


@happening("offer")
def _offer(world: World, place: str, status: str) -> None:
    here = world.places[place]
    if status == "signal" or here.board.reduced:
        wires.send(world, place, Message("offer", wires.CONTROLLER, value=status))
    else:
        here.office.offer, here.tape = "", [message for message in here.tape if message.word != "offer"]


@incident("trolley blocked new-signal", _lines(lambda leg: True))
def _notice(world: World, place: Place, fault: Fault) -> None:
    """Word from the controller of something that every train into a line must be told."""
    leg, subject = _leg(place, fault), "changed" if fault.kind == "new-signal" else fault.kind
    far = world.network.places[leg.station]
    ends = [(place, leg)] if subject == "changed" or leg.double else [(place, leg), (far, far.leg_towards(leg.section))]
    if subject == "changed":
        world.places[far.name].flaws.setdefault(far.leg_towards(leg.section).home, subject)
    for end, its_leg in ends:
        world.places[end.name].office.books[its_leg.neighbour].cautions[NOTICES[subject]] = its_leg.station
        world.emit("got-notice", end.name, thing=wires.CONTROLLER, value=subject, to=(its_leg.station,))
        lasts = fault.seconds or (3 * DAY if subject == "changed" else LASTS)
        world.at(world.now + lasts, "notice-ends", end.name, f"{subject} {its_leg.neighbour}")


NOTICES: dict[str, Subject] = {"changed": "changed", "trolley": "trolley", "blocked": "blocked"}


@happening("notice-ends")
def _notice_ends(world: World, place: str, detail: str) -> None:
    subject, _, neighbour = detail.partition(" ")
    if _is_prolonged(world, "notice-ends", place, detail):
        return
    if station := world.places[place].office.books[neighbour].cautions.pop(NOTICES[subject], None):
        flaws = world.places[station].flaws
        for signal in [signal for signal, flaw in flaws.items() if flaw == subject]:
            del flaws[signal]
        world.emit("got-notice", place, thing=wires.CONTROLLER, value="over", to=(station,))
