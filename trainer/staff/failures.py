"""What whoever is in charge does about a failure, apart from working the trains past it."""

from __future__ import annotations

from trainer.staff.mind import Mind, Step, do
from trainer.staff.reporting import is_held_too_long
from trainer.staff.traffic import hindrance, train_at_hand
from trainer.world.relay import runs_straight_through
from trainer.world.state import News
from trainer.world.workings import mast_for

# Who must have word of what, and by which rule.
WORD = {
    "points": (("controller",), "DR-46.13b"),
    "distant": (("lengthman",), "DR-47.15"),
    "unreported": (("inspector",), "DR-53.7e"),
    "speed": (("controller",), "DR-54.2"),
    "engine": (("controller", "foreman", "ahead"), "DR-55.7"),
    "status": (("neighbours",), "DR-38.5"),
    "retimed": (("controller",), "DR-53.3n"),
    "banking": (("line", "controller", "foreman"), "DR-55.4"),
    "extra": (("line",), "DR-53.3f"),
}


def protect_signals(mind: Mind) -> Step | None:
    for name in mind.board.hanging:
        if name in mind.place.signals and name in mind.board.out_of_order and name not in mind.board.protected:
            if mind.place.signals[name].kind == "exit":
                return do("protect", name, why="protect-exit", rule="DR-47.14d")
            return do("protect", name, "detonators", rule="DR-47.14a")
    return None


def choose_wire(mind: Mind) -> Step | None:
    for name, book in mind.office.books.items():
        station = mind.place.legs[name].station
        if book.by_telephone != ("telegraph" in book.dead):
            return do("telegraph" if book.by_telephone else "telephone", station, rule="DR-42.1")
        if mind.place.tracks and book.board_up != (book.obstructed is not None and mind.board.full):
            return do("board", station, why="board-down" if book.board_up else "board-up", rule="DR-43.6")
    return None


def _line_can_be_told(mind: Mind, news: News) -> bool:
    working = mind.board.workings.get(news.train)
    goes_to = mind.call(working).goes_to if working else None
    if (
        working is None
        or goes_to is None
        or working.departed is not None
        or (working.coming is None and not working.on)
    ):
        return False
    book = mind.office.books[goes_to]
    return "telephone" not in book.dead and (news.matter != "extra" or news.train not in book.warned)


def send_word(mind: Mind) -> Step | None:
    for news in mind.office.news:
        for whom in WORD.get(news.matter, ((), ""))[0]:
            if whom not in news.told and (whom != "line" or _line_can_be_told(mind, news)):
                matter = "engine" if news.matter == "banking" and whom != "line" else news.matter
                rule = WORD[matter][1]
                return do("notify", whom, news.train, why=f"notify-{matter}", rule=rule)
    return None


def guard_held_trains(mind: Mind, only_here: bool = False) -> Step | None:
    for working in mind.workings:
        call = mind.call(working)
        if mind.board.full and is_held_too_long(mind, working) and mind.office.books[call.came_from or ""].cut_off:
            here = mind.me.x == mind.place.spots[mast_for(mind.place, call, working)]
            if here or not (only_here or train_at_hand(mind)):
                return do("rear", working.train, rule="DR-53.25b")
    return None


def choose_status(mind: Mind) -> Step | None:
    books, reduced = mind.books, bool(mind.board.reduced)
    near = [w for w in mind.workings if w.left is None and (w.coming is not None or w.on)]
    if not mind.place.tracks:
        cut_off = all(book.cut_off and (book.fields is None or book.fields.failed) for book in books)
        return (
            do(
                "status",
                "signal" if cut_off else "block",
                why=f"post-{'signal' if cut_off else 'block'}",
                rule="DR-38.2",
            )
            if cut_off != reduced
            else None
        )
    offer = mind.office.offer
    if not offer and not reduced:
        return None
    if mind.place.near_main:
        return do("status", "block", why="stay-block", rule="DR-38.3")
    idle = not near and not any(book.inbound or book.outbound for book in books)
    if not reduced:
        may = offer == "signal" and idle and runs_straight_through(mind.office) and not any(book.dead for book in books)
        return do("status", "signal", why="station-signal", rule="DR-38.5") if may else None
    stranded = any(
        w.departed is None and ((call := mind.call(w)).goes_to is None or hindrance(mind, w, call)) for w in near
    )
    if (
        offer == "block"
        or stranded
        or any(book.dead for book in books)
        or (idle and not runs_straight_through(mind.office))
    ):
        return do("status", "block", why="station-block", rule="DR-38.5")
    return None
