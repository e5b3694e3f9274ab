"""The tågledare, who moves a crossing when waiting for a late train would cost more than it saves."""

from __future__ import annotations

from trainer.line.model import Place, Sequence, Turn
from trainer.line.sequence import workable
from trainer.world import wires
from trainer.world.core import World, happening
from trainer.world.state import Message, Order
from trainer.world.workings import give_up_track, next_call, next_working

WORTH_MOVING = 600  # s of waiting saved
CROSSING_TAKES = 120


def keep_an_eye_on(world: World, number: str, index: int) -> None:
    call = world.network.trains[number].calls[index]
    if world.state.controller and call.goes_to:
        order = world.places[call.place].office.books[call.goes_to].order
        if order and order[0].train != number:
            world.at(max(world.now + 60, call.dep - 480), "review", number, str(index))


def expected_departure(world: World, number: str, index: int) -> int:
    run, calls = world.state.runs[number], world.network.trains[number].calls
    if len(run.times) > index:
        return run.times[index]
    first, trouble = len(run.times), run.trouble
    time = max(world.now, run.held_until)
    if first and run.held_until <= run.times[-1]:
        time = max(time, run.times[-1] + calls[first].arr - calls[first - 1].dep)
    for n in range(first, index + 1):
        time = max(calls[n].dep, time + (calls[n].arr - calls[n - 1].dep if n > first else 0))
        if calls[n].stops:
            time, trouble = time + trouble, 0
    return time


@happening("review")
def _review(world: World, number: str, detail: str) -> None:
    index = int(detail)
    if len(world.state.runs[number].times) > index:
        return
    keep_an_eye_on(world, number, index)
    late = _train_before(world, Turn(number, index))
    if late is None or f"{number}|{late.train}|{index}" in world.state.moves_tried:
        return
    ours, theirs = expected_departure(world, number, index), expected_departure(world, late.train, late.call)
    booked = world.network.trains[late.train].calls[late.call].dep
    we_wait = theirs + _running_time(world, late) - ours
    they_wait = ours + _running_time(world, Turn(number, index)) + CROSSING_TAKES - theirs
    if theirs - booked >= WORTH_MOVING / 2 and we_wait >= WORTH_MOVING and they_wait < we_wait / 2:
        move_crossing(world, number, index)


def _running_time(world: World, turn: Turn) -> int:
    calls = world.network.trains[turn.train].calls
    return calls[world.network.next_station(turn.train, turn.call)].arr - calls[turn.call].dep


def _section(world: World, turn: Turn) -> str:
    call = world.network.trains[turn.train].calls[turn.call]
    return world.network.places[call.place].queue(call.goes_to or "")


def _train_before(world: World, turn: Turn) -> Turn | None:
    """The opposing train that this one waits for, if that can still be held where it is to leave from."""
    turns = world.state.sequence.sections[_section(world, turn)]
    position = turns.index(turn)
    if position == 0 or turns[position - 1].train == turn.train:
        return None
    late = turns[position - 1]
    call = world.network.trains[late.train].calls[late.call]
    if call.place == world.network.trains[turn.train].calls[turn.call].place:
        return None
    board = world.places[call.place].board
    if board.eventful and not _is_plain_working(world, turn, late):
        return None
    working = board.workings.get(late.train)
    signalled = any(permit.train == late.train for permit in (*board.permits.values(), *board.cleared.values()))
    if len(world.state.runs[late.train].times) > late.call or signalled or (working and working.sent is not None):
        return None
    return None if working and working.admitted is not None and not working.stopped else late


def _is_plain_working(world: World, *turns: Turn) -> bool:
    """He leaves alone what is already worked by special arrangement."""
    for turn in turns:
        call = world.network.trains[turn.train].calls[turn.call]
        here = world.places[call.place]
        if world.network.turns_on_line(turn.train, turn.call) or here.board.reduced or here.office.offer:
            return False
        book = here.office.books[call.goes_to or ""]
        if book.dead or any("when" in entry.notes for entry in book.outbound.values()):
            return False
    return True


def move_crossing(world: World, number: str, index: int) -> bool:
    """Send a train on to cross at the next station, if the line stays workable that way."""
    turn = Turn(number, index)
    late = _train_before(world, turn)
    if late is None:
        return False
    calls, section = world.network.trains[number].calls, _section(world, turn)
    arrival = Turn(number, world.network.next_station(turn.train, turn.call))
    old, new = calls[index].place, calls[arrival.call].place
    # An order names a train, not a visit, so it must wait until one that turns is on this leg of its run.
    awaited = Turn(late.train, world.network.next_station(late.train, late.call))
    for place, visit in ((old, turn), (new, arrival), (new, late), (old, awaited)):
        if next_call(world.network, world.places[place].office, place, visit.train) != visit.call:
            return False
    world.state.moves_tried.append(f"{number}|{late.train}|{index}")
    sequence = world.state.sequence.copy()
    turns = sequence.sections[section]
    position = turns.index(turn)
    turns[position - 1 : position + 1] = [turn, late]
    booked = next(track for track, queue in sequence.tracks[new].items() if arrival in queue)
    track = _find_track(world, sequence, world.network.places[new], arrival, booked)
    if track is None:
        return False
    world.state.sequence = sequence
    changed = track if track != booked else ""
    value = f"{late.train}@{new}"
    for place, order in (
        (new, Order(late.train, "crossing", new, other=number)),
        (old, Order(number, "crossing", new, changed, late.train)),
    ):
        wires.send(world, place, Message("crossing", wires.CONTROLLER, number, value, section, order))
    return True


def _find_track(world: World, sequence: Sequence, place: Place, arrival: Turn, booked: str) -> str | None:
    network, queues = world.network, sequence.tracks[place.name]
    if workable(sequence, network.places, network.trains):
        return booked
    queues[booked].remove(arrival)
    board, runs = world.places[place.name].board, world.state.runs
    for track in sorted(place.tracks, key=lambda track: track != booked):
        queue = queues[track]
        # It can go before only those trains that are not yet on their way in.
        begun = [
            n for n, turn in enumerate(queue, 1)
            if len(runs[turn.train].times) > turn.call
            or ((w := board.workings.get(turn.train)) and w.call == turn.call and (w.entered or w.admitted is not None))
        ]  # fmt: skip
        first = max(begun, default=0)
        for position in range(first, min(first + 3, len(queue) + 1)):
            queue.insert(position, arrival)
            if workable(sequence, network.places, network.trains):
                return track
            del queue[position]
    return None


def _read_order(world: World, place: Place, message: Message) -> None:
    order, office = message.order, world.places[place.name].office
    assert order
    early = message.train
    late = order.other if order.train == early else order.train
    book, at_new = office.books[place.leg_towards(message.section).neighbour], place.name == order.about
    slots = [(slot.train, slot.outbound) for slot in book.order]
    if (late, at_new) in slots and (early, not at_new) in slots:
        first, second = slots.index((late, at_new)), slots.index((early, not at_new))
        if first < second:
            book.order.insert(first, book.order.pop(second))
    book.moved += [early, late]
    office.orders.append(order)
    for number, other in ((early, late), (late, early)):
        if working := next_working(world, place.name, number):
            working.crossing_moved = at_new and (working.crossing_moved or not working.crossing)
            working.crossing = other if at_new else ""
    working = world.places[place.name].board.workings.get(early)
    if at_new and working:
        turn = working.turn
        track, queue = next(item for item in world.state.sequence.tracks[place.name].items() if turn in item[1])
        give_up_track(office, working)
        after, waiting = set(queue[queue.index(turn) + 1 :]), office.turns[track]
        waiting.insert(next((n for n, other in enumerate(waiting) if other in after), len(waiting)), turn)
        if track != working.planned:
            working.planned, working.asked["track"] = track, world.now


wires.NOTES["crossing"] = _read_order
