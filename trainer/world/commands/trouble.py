"""Working round a failure: other wires, boards and guards, and word to those who can help."""

from __future__ import annotations

from collections.abc import Callable
from math import ceil

from trainer.line.model import WALKING_PACE, Leg, Network, Place
from trainer.world import controller, flaws, wires
from trainer.world.commands.declare import (
    BLOCK_HEADS,
    DISPATCHER,
    HEADS,
    TRAIN,
    Arg,
    Refusal,
    command,
    visit,
    words,
)
from trainer.world.commands.orders import at_the_train
from trainer.world.commands.reporting import STATION, require_wire
from trainer.world.commands.traction import UNEXPECTED
from trainer.world.core import World, happening
from trainer.world.state import Message, News, Person
from trainer.world.workings import add_news, close_if_done

STOP_BOARD = 700  # m out, where there is no distant (§ 47 pt 14)
SEARCHING = 300  # s to find detonators, when the signalman has none
RUNNING = 2 * WALKING_PACE
ANSWER, LENGTHMAN_COMES, LINEMAN_COMES, ENGINE_COMES = 20, 120, 900, 900


def _change_wire(world: World, person: Person, station: str, wire: str) -> None:
    """A post has one wire through both its blocks."""
    place, books = world.layout(person), world.places[person.place].office.books
    legs = [leg for leg in place.legs.values() if leg.station == station or not place.tracks]
    if books[legs[0].neighbour].by_telephone == (wire == "telephone"):
        raise Refusal(f"already-{wire}")
    world.act(wire, person, thing=legs[0].neighbour, to=(station,))
    for leg in legs:
        books[leg.neighbour].by_telephone = wire == "telephone"
    if wire == "telephone" and wire not in books[legs[0].neighbour].dead:
        require_wire(world, person, legs[0])


@command("telephone", "telefon", STATION, roles=BLOCK_HEADS, at="platform", takes=5)
def telephone(world: World, person: Person, station: str) -> None:
    world.expect_anything()
    _change_wire(world, person, station, "telephone")


@command("telegraph", "telegraf", STATION, roles=BLOCK_HEADS, at="platform")
def telegraph(world: World, person: Person, station: str) -> None:
    _change_wire(world, person, station, "telegraph")


@command("board", "skylt", STATION, roles=DISPATCHER, at="platform")
def board(world: World, person: Person, station: str) -> None:
    """It hangs over the telegraph key, so that nobody asks for the line or grants it by habit."""
    world.expect_anything()
    leg = next(leg for leg in world.layout(person).legs.values() if leg.station == station)
    book = world.places[person.place].office.books[leg.neighbour]
    world.act("board", person, thing=leg.neighbour, value="down" if book.board_up else "up", to=(station,))
    book.board_up = not book.board_up


@command("held", "uppehållet", TRAIN, roles=HEADS, at="platform", takes=5)
def held(world: World, person: Person, number: str) -> None:
    working = visit(world, person, number)
    if working.at_signal is None or working.inside:
        raise Refusal("not-outside", train=number)
    leg = world.layout(person).legs[world.network.trains[number].calls[working.call].came_from or ""]
    require_wire(world, person, leg)
    world.act("held", person, number, leg.neighbour, to=(leg.block_place,))
    working.held_reported = True
    for name in wires.addressees(leg):
        wires.send(world, name, Message("held", person.place, number, section=leg.section))


@command("rear", "bakskydd", TRAIN, roles=HEADS, at=at_the_train, takes=10)
def rear(world: World, person: Person, number: str) -> None:
    working = visit(world, person, number)
    if working.at_signal is None or working.entered:
        raise Refusal("not-outside", train=number)
    world.act("rear", person, number)
    working.held_reported = world.state.runs[number].protected = True


MAIN_SIGNAL = Arg("signal", lambda network, place: place.signals)


@command("protect", "skydda", MAIN_SIGNAL, words("means", "detonators").maybe, roles=HEADS, takes=5)
def protect(world: World, person: Person, name: str, means: str) -> None:
    """A man is sent running with a stop board, or to an exit signal with a red flag."""
    signal, board = world.layout(person).signals[name], world.places[person.place].board
    if name not in board.hanging:
        raise Refusal("not-hanging", thing=name)
    if name not in board.out_of_order:
        flaws.comes_to_light(world, person, name)  # he has seen it for himself
    if name in board.protected and (not means or name in board.detonators):
        raise Refusal("already-protected", thing=name)
    world.act("protect", person, thing=name, value=means or signal.kind)
    board.detonators += [name] if means else []
    if name not in board.protected:
        metres = abs(signal.x) + (0 if signal.kind == "exit" else signal.distant or STOP_BOARD)
        searching = SEARCHING if means and any("detonators" in each.lacks for each in world.crews[person.place]) else 0
        board.protected[name] = world.now + searching + ceil(metres / RUNNING)
        world.at(board.protected[name], "protected", person.place, name)


def _can_be_reduced(network: Network, place: Place) -> bool:
    return place.reports and len(place.legs) == 2


@command(
    "status",
    "driftform",
    words("status", "signal", "block"),
    roles=BLOCK_HEADS,
    at="platform",
    takes=10,
    where=_can_be_reduced,
)
def status(world: World, person: Person, to_be: str) -> None:
    here, station = world.places[person.place], bool(world.layout(person).tracks)
    books = here.office.books.values()
    changes = bool(here.board.reduced) != (to_be == "signal")
    if not changes and not here.office.offer:
        raise Refusal(f"already-{to_be}-place")
    if changes and station and any(book.inbound or book.outbound for book in books) and to_be == "signal":
        raise Refusal("register-open")
    if changes and not station and to_be == "signal" and not all(book.cut_off for book in books):
        raise Refusal("wires-work")
    world.expect_anything()
    world.act("status", person, value=to_be)
    here.office.offer, here.board.reduced = "", "" if to_be == "block" else here.board.reduced or "unannounced"
    if changes and station:
        add_news(world, person.place, "status", thing=to_be)
    elif changes:
        for book in books:
            book.inbound, book.outbound = {}, {}
        for working in [working for working in here.board.workings.values() if working.arrived is not None]:
            working.reported_in = working.reported_out = True
            close_if_done(here.board, working)


Heed = Callable[[World, Place, News], None]


def _way_out(world: World, place: Place, news: News) -> Leg:
    calls = world.network.trains[news.train].calls
    working = world.places[place.name].board.workings.get(news.train)
    ways = [
        call.goes_to for call in calls[working.call if working else 0 :] if call.place == place.name and call.goes_to
    ]
    return place.legs[ways[0]] if ways else next(iter(place.legs.values()))


def _answers(answer: str) -> Heed:
    return lambda world, place, news: world.at(world.now + ANSWER, "answer", place.name, f"{answer} {news.train}")


@happening("answer")
def _answer(world: World, place: str, detail: str) -> None:
    answer, _, number = detail.partition(" ")
    here = world.places[place]
    working = here.board.workings.get(number)
    if working is None or not working.trouble:
        return  # it was helped in another way while he thought it over
    if answer == "pilot" and not here.board.engine:
        world.at(world.now + ENGINE_COMES, "engine-came", place)
        answer = "pilot-sent"
    if answer == "join" and (here.board.fog or here.board.dark):
        answer = "no-join"
    working.leave.append(answer.removesuffix("-sent"))
    world.emit(
        "got-answer", place, train=number, thing="inspector" if "join" in answer else wires.CONTROLLER, value=answer
    )


@happening("engine-came")
def _engine_came(world: World, place: str, _: str) -> None:
    world.places[place].board.engine = True
    world.emit("engine-came", place)


def _sends_an_engine(world: World, place: Place, news: News) -> None:
    world.at(world.now + ENGINE_COMES, "engine-came", place.name)


def _sends_the_fitter(world: World, place: Place, news: News) -> None:
    world.at(world.now + flaws.fitter_takes(world, place.name, news.thing), "apparatus-mended", place.name, news.thing)


def _sets_up_signal_2(world: World, place: Place, news: News) -> None:
    world.places[place.name].board.protected[news.thing] = world.now + LENGTHMAN_COMES
    world.at(world.now + LENGTHMAN_COMES, "protected", place.name, news.thing)


def _sends_the_lineman(world: World, place: Place, news: News) -> None:
    for wire in ("telephone", "telegraph", "line-block"):
        world.at(world.now + LINEMAN_COMES, "wire-mended", place.legs[news.thing].section, wire)


def _reckons_with_it(world: World, place: Place, news: News) -> None:
    """He looks again at the crossings that lie ahead of it."""
    for number, run in world.state.runs.items():
        if run.stage == "running" and world.network.places[world.network.trains[number].calls[run.call].place].tracks:
            controller.keep_an_eye_on(world, number, run.call)


def _expects_the_engine(world: World, place: Place, news: News) -> None:
    run = world.state.runs[news.train]
    run.trouble = max(0, run.trouble - UNEXPECTED)
    wires.send(world, _way_out(world, place, news).station, Message("notify", place.name, news.train, news.matter))


def _warns_the_line(world: World, place: Place, news: News) -> None:
    leg = _way_out(world, place, news)
    world.state.warned.append(f"{leg.section} {news.train}")
    world.places[place.name].office.books[leg.neighbour].warned.append(news.train)
    for name in world.network.sections[leg.section].places[1:-1]:
        wires.send(world, name, Message("notify", place.name, news.train, news.matter))


def _works_to_it(world: World, place: Place, news: News) -> None:
    board = world.places[place.name].board
    board.reduced = "announced" if board.reduced else ""
    for leg in place.legs.values():
        wires.send(
            world,
            leg.station,
            Message("status", place.name, value="signal" if board.reduced else "block", section=leg.section),
        )


# Who does what about each kind of news.
HEEDS: dict[tuple[str, str], Heed] = {
    ("controller", "points"): _sends_the_fitter,
    ("controller", "overload"): _answers("speed"),
    ("controller", "power"): _answers("pilot"),
    ("controller", "speed"): _reckons_with_it,
    ("controller", "engine"): _reckons_with_it,
    ("controller", "retimed"): lambda world, place, news: world.at(
        world.now + 6 * ANSWER, "execution", place.name, news.train
    ),
    ("controller", "banking"): _reckons_with_it,
    ("foreman", "banking"): _sends_an_engine,
    ("inspector", "power"): _answers("join"),
    ("inspector", "unreported"): _sends_the_lineman,
    ("foreman", "engine"): _sends_an_engine,
    ("ahead", "engine"): _expects_the_engine,
    ("lengthman", "distant"): _sets_up_signal_2,
    ("line", "extra"): _warns_the_line,
    ("line", "banking"): _warns_the_line,
    ("neighbours", "status"): _works_to_it,
}
WHOM = words("whom", *dict.fromkeys(whom for whom, _ in HEEDS))


@command("notify", "meddela", WHOM, TRAIN.maybe, roles=HEADS, at="platform", takes=8)
def notify(world: World, person: Person, whom: str, number: str) -> None:
    """All that they have not yet heard, or only that of one train. Only the line staff have no wire but their own."""
    place, office = world.layout(person), world.places[person.place].office
    untold = [n for n in office.news if (whom, n.matter) in HEEDS and whom not in n.told and number in ("", n.train)]
    if not untold:
        raise Refusal("no-news", whom=whom)
    for news in untold:
        if whom == "line":
            require_wire(world, person, _way_out(world, place, news), "telephone")
        world.act("notify", person, news.train, news.matter, whom)
        news.told.append(whom)
        HEEDS[whom, news.matter](world, place, news)
