"""Opening and closing a place's record of one train's visit."""

from __future__ import annotations

from trainer.line.model import Network, Place
from trainer.world.core import World
from trainer.world.state import Board, Book, Office, Working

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
        if (entry := book.inbound.get(number)) and entry.ut is not None:
            here.office.closed.append(book.inbound.pop(number))
    call = world.network.trains[number].calls[index]
    working = Working(number, index, call.arr, call.track, call.track, call.track)
    working.reported_in, working.reported_out = call.came_from is None, call.goes_to is None
    if call.came_from and call.goes_to and world.network.places[place].kind == "station":
        working.crossing = _booked_crossing(world, place, number, index)
    here.board.workings[number] = working
    return working


def _booked_crossing(world: World, place: str, number: str, index: int) -> str:
    call = world.network.trains[number].calls[index]
    assert call.goes_to
    turns = world.state.sequence.sections[world.network.places[place].legs[call.goes_to].section]
    position = next(n for n, turn in enumerate(turns) if turn.train == number and turn.call == index)
    if position == 0 or turns[position - 1].train == number:
        return ""
    other = turns[position - 1]
    calls = world.network.trains[other.train].calls
    if calls[other.call].place == place:
        return ""
    here = next(c for c in calls[other.call :] if c.place == place)
    return other.train if here.dep >= call.arr - CROSSING_MARGIN else ""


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


def awaited(book: Book, number: str) -> str:
    """The opposing train that must be in before this one may leave, if there is one."""
    opposing = ""
    for slot in book.order:
        if slot.train == number and slot.outbound:
            return opposing
        if not slot.outbound and not opposing and slot.train != number:
            opposing = slot.train
    return ""


def next_in(network: Network, place: Place, board: Board, office: Office, leg: str) -> str:
    """The train that will come to the home signal next: one that is heard, one that is reported, or the next due."""
    coming = [
        (working.whistled is None, working.coming, working.train)
        for working in board.workings.values()
        if working.coming is not None and not working.entered
        and network.trains[working.train].calls[working.call].came_from == leg
    ]  # fmt: skip
    if coming:
        return min(coming)[2]
    for slot in office.books[leg].order:
        working = board.workings.get(slot.train)
        if slot.outbound or (working and working.entered):
            continue
        # A train that turns is not due this way until it has been here the other way.
        index = next_call(network, office, place.name, slot.train)
        return slot.train if index is not None and network.trains[slot.train].calls[index].came_from == leg else ""
    return ""
