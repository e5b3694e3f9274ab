"""Opening and closing a place's record of one train's visit."""

from __future__ import annotations

from trainer.line.model import Call, Leg, Network, Place, Route, Turn
from trainer.world.core import World
from trainer.world.state import Board, Book, Entry, News, Office, Slot, Subject, Working

CROSSING_MARGIN = 120  # s: a train booked away earlier than this before another comes has not crossed it


def next_call(network: Network, office: Office, place: str, number: str) -> int | None:
    """A train that turns may come to the same place more than once."""
    done = office.visits.get(number, 0)
    for index, call in enumerate(network.trains[number].calls):
        if call.place == place:
            if not done:
                return index
            done -= 1
    return None


def working_for(world: World, place: str, number: str) -> Working | None:
    """The visit in hand, or else the next one."""
    here = world.places[place]
    return here.board.workings.get(number) or next_working(world, place, number)


def next_working(world: World, place: str, number: str) -> Working | None:
    """The visit that has not yet ended, in place of any that was left unreported."""
    here = world.places[place]
    working = here.board.workings.get(number)
    if working and working.left is None:
        return working
    index = next_call(world.network, here.office, place, number)
    if index is None:
        return None
    for book in here.office.books.values() if working else ():
        # It has turned and come back, which says more than the "in" that was never sent.
        if (entry := book.inbound.get(number)) and (entry.ut is not None or entry.kan is None):
            here.office.closed.append(book.inbound.pop(number))
    call = world.network.trains[number].calls[index]
    working = Working(number, index, call.arr, call.track, call.track, call.track)
    working.reported_in, working.reported_out = call.came_from is None, call.goes_to is None
    if call.came_from and call.goes_to and world.network.places[place].kind == "station":
        working.crossing = _booked_crossing(world, place, number, index)
    here.board.workings[number] = working
    if here.board.eventful:
        note_tracks(here.office, working, call)
        if call.goes_to and not call.on_line and world.network.trains[number].extra:
            add_news(world, place, "extra", number)
    return working


def note_tracks(office: Office, working: Working, call: Call) -> None:
    """Under single-line working the order says which track it comes and goes by."""
    for leg, outbound in ((call.came_from, False), (call.goes_to, True)):
        slot = slot_of(office.books[leg], working.train, outbound) if leg else None
        if slot and slot.wrong and outbound:
            working.wrong_out = True
        elif slot and slot.wrong:
            comes_wrong(working)


def comes_wrong(working: Working) -> None:
    """Its driver knows that the signals are not for him (§ 47 pt 17)."""
    if not working.wrong_in:
        working.wrong_in = True
        working.told.append("signal")


def add_news(world: World, place: str, matter: str, train: str = "", thing: str = "") -> None:
    office = world.places[place].office
    office.news = [
        *(n for n in office.news[-20:] if (n.matter, n.train, n.thing) != (matter, train, thing)),
        News(matter, train, thing),
    ]
    world.emit("news", place, train=train, thing=matter, value=thing)


def slot_of(book: Book, number: str, outbound: bool) -> Slot | None:
    for slot in book.order:
        if slot.train == number and slot.outbound == outbound:
            return slot
    return None


def way_in(place: Place, call: Call, working: Working, track: str = "") -> Route:
    routes = place.wrong_entries if working.wrong_in else place.entries
    return routes[call.came_from or "", track or working.on or working.track]


def way_out(place: Place, call: Call, working: Working, track: str = "") -> Route:
    routes = place.wrong_exits if working.wrong_out else place.exits
    return routes[call.goes_to or "", track or working.on or working.track]


def mast_for(place: Place, call: Call, working: Working) -> str:
    """Where a train waits that is not let in."""
    leg = place.legs[call.came_from or ""]
    return leg.outpost if working.wrong_in and leg.outpost else leg.home


def cautions_over(place: Place, board: Board, route: Route) -> list[Subject]:
    """The warnings that concern a train on this route."""
    through = place.legs[route.leg].home.replace("signal", "through") if route.entry else ""
    return [subject for thing, subject in board.cautions.items() if thing in (*route.needs, "platform", through)]


def goes_by_wire(book: Book, entry: Entry | None) -> bool:
    return entry is None or entry.wired or book.fields is None or book.fields.failed


def is_unprotected(board: Board, signal: str, now: int) -> bool:
    """Whether a home signal or its distant shows clear by a fault, with nothing yet put out to warn a driver."""
    if not board.hanging:
        return False
    things = (signal, signal.replace("signal", "distant"))
    return any(thing in board.hanging and board.protected.get(thing, now + 1) > now for thing in things)


def is_committed(network: Network, place: Place, board: Board, leg: Leg) -> str:
    """A train that has leave to go into a line, and has not yet gone. On double track no "klart" shows this."""
    for working in board.workings.values():
        call = network.trains[working.train].calls[working.call]
        if call.goes_to == leg.neighbour and working.departed is None:
            permit = board.permits.get(leg.exit or "") or board.cleared.get(leg.exit or "")
            passing = working.admitted is not None and not call.stops and not working.stopped
            if working.sent is not None or passing or (permit and permit.train == working.train):
                return working.train
    return ""


def _booked_crossing(world: World, place: str, number: str, index: int) -> str:
    call = world.network.trains[number].calls[index]
    assert call.goes_to
    turns = world.state.sequence.sections[world.network.places[place].queue(call.goes_to)]
    position = turns.index(Turn(number, index))
    if position == 0 or turns[position - 1].train == number:
        return ""
    other = turns[position - 1]
    calls = world.network.trains[other.train].calls
    if calls[other.call].place == place:
        return ""
    here = calls[world.network.next_station(other.train, other.call)]
    return other.train if here.place == place and here.dep >= call.arr - CROSSING_MARGIN else ""


def close_if_done(board: Board, working: Working) -> None:
    done = working.left is not None and working.reported_in and working.reported_out
    if done and board.workings.get(working.train) is working:
        del board.workings[working.train]


def strike(book: Book, number: str, outbound: bool) -> None:
    """The train has had its turn."""
    for position, slot in enumerate(book.order):
        if slot.train == number and slot.outbound == outbound:
            del book.order[position]
            return


def give_up_track(office: Office, working: Working) -> None:
    turn = working.turn
    for queue in (office.turns.get(working.planned, []), *office.turns.values()):
        if turn in queue:
            queue.remove(turn)
            return


def far_end_is_wanted(network: Network, place: Place, board: Board, office: Office, number: str, out: Route) -> bool:
    """At a crossing, or with shunting beyond, the entry route alone will do (§ 48 pt 5 A)."""
    if awaited(office.books[out.leg], number) or out.side in board.fouled or out.track in board.wagons:
        return True
    for other in board.workings.values():
        if other.coming is not None and not other.cleared:
            call = network.trains[other.train].calls[other.call]
            if call.came_from and way_in(place, call, other).lanes & out.lanes:
                return True
    return False


def awaited(book: Book, number: str) -> str:
    """The opposing train that must be in before this one may leave, if there is one."""
    opposing = ""
    for slot in book.order if book.shared else ():
        if slot.train == number and slot.outbound:
            return opposing
        if not slot.outbound and not opposing and slot.train != number:
            opposing = slot.train
    return ""


def next_in(network: Network, place: Place, board: Board, office: Office, leg: str) -> str:
    """The train that will come to the home signal next: one that is heard, one that is reported, or the next due."""
    first = None
    for each in board.workings.values():
        if each.entered or each.coming is None or network.trains[each.train].calls[each.call].came_from != leg:
            continue
        if first is None or _nearness(each) < _nearness(first):
            first = each
    if first:
        return first.train
    for slot in office.books[leg].order:
        working = board.workings.get(slot.train)
        if slot.outbound or (working and working.entered):
            continue
        # A train that turns is not due this way until it has been here the other way.
        index = next_call(network, office, place.name, slot.train)
        return slot.train if index is not None and network.trains[slot.train].calls[index].came_from == leg else ""
    return ""


def _nearness(working: Working) -> tuple[bool, int | None, str]:
    return working.whistled is None, working.coming, working.train
