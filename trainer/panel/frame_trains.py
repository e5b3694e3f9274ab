"""Which train a button is pressed for. It goes by where the trains are, and never by what would be right to do."""

from __future__ import annotations

from collections.abc import Callable

from trainer.game.knowledge import coming_visits
from trainer.line.names import UserError
from trainer.text import Text
from trainer.world.commands import COMMANDS
from trainer.world.commands.declare import TRAIN
from trainer.world.commands.parsing import spell
from trainer.world.state import Book, Command, Entry, Working
from trainer.world.view import View

# The train that is next for each of these on one line, if there is any.
ON_A_LINE: dict[str, Callable[[Book], list[str | None]]] = {
    "block": lambda book: [book.fields.spent] if book.fields else [],
    "unblock": lambda book: [*book.fields.coming] if book.fields else [],
    "kan": lambda book: [
        slot.train for slot in book.order if slot.outbound and not _is_granted(book.outbound.get(slot.train))
    ],
    "klart": lambda book: [e.train for e in book.inbound.values() if e.kan is not None and e.klart is None],
    "nej": lambda book: [e.train for e in book.inbound.values() if e.kan is not None and e.klart is None],
    "cancel": lambda book: [e.train for e in book.outbound.values() if e.gone is None],
}
AHEAD_OF_A_TRAIN = ("route", "track", "announce")  # these are as likely to be for one that is still far off


def _is_granted(entry: Entry | None) -> bool:
    return entry is not None and (entry.klart is not None or entry.gone is not None)


def with_its_train(view: View, command: Command, line: str) -> Command:
    """Raises `UserError` if there is none, or if it would be a guess."""
    args = COMMANDS[command.verb].args
    if TRAIN not in args or command.args[position := args.index(TRAIN)]:
        return command
    trains = list(dict.fromkeys(_trains_for(view, command.verb, line)))
    if len(trains) != 1:
        key = "panel.state.which-train" if trains else "panel.state.no-train"
        raise UserError(Text(key, {"command": spell(command), "trains": trains}))
    return Command(command.verb, (*command.args[:position], trains[0], *command.args[position + 1 :]))


def _trains_for(view: View, verb: str, line: str) -> list[str]:
    books = {name: book for name, book in (view.office.books if view.office else {}).items() if line in ("", name)}
    if verb in ON_A_LINE:
        return [train for book in books.values() for train in ON_A_LINE[verb](book)[:1] if train]
    workings = [each for each in view.board.workings.values() if _is_for(view, each, verb, line)]
    if verb in ("in", "ut"):
        # What has come or gone is reported first, and the earliest of those.
        done = [each for each in workings if (each.arrived if verb == "in" else each.departed) is not None]
        lines = {(view.call(w).came_from if verb == "in" else view.call(w).goes_to): w for w in reversed(done)}
        return _nearest([*lines.values()] or workings)
    workings = [each for each in workings if each.left is None] or workings
    waiting = [
        visit.number
        for visit in coming_visits(view)
        if visit.in_hand and visit.working is None and line in ("", visit.call.came_from or visit.call.goes_to)
    ]
    if verb in AHEAD_OF_A_TRAIN:
        return [each.train for each in workings] + waiting
    if verb == "watch":  # one that stands still is watched only if no other is on the move
        workings = [each for each in workings if not each.stopped or each.sent is not None] or workings
    return _nearest(workings) or waiting


def _nearest(workings: list[Working]) -> list[str]:
    near = [each for each in workings if each.entered or each.whistled is not None or each.on]
    return [each.train for each in near or workings]


def _is_for(view: View, working: Working, verb: str, line: str) -> bool:
    """A train belongs to the line that it comes by, but for being sent off and reported out."""
    call = view.call(working)
    if verb == "in":
        return not working.reported_in and call.came_from is not None and line in ("", call.came_from)
    if verb in ("ut", "depart"):
        return not (verb == "ut" and working.reported_out) and call.goes_to is not None and line in ("", call.goes_to)
    return line in ("", call.came_from or call.goes_to)
