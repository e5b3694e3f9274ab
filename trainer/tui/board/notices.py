"""What is out of the common at the place just now, and must be borne in mind for as long as it lasts."""

from __future__ import annotations

from collections.abc import Iterator

from rich.cells import cell_len

from trainer.game.knowledge import known_faults, lamps_to_light
from trainer.line.model import short
from trainer.text import has
from trainer.tui import palette as p
from trainer.tui.canvas import Row, Span, Target, flow, shorten
from trainer.tui.words import Words, capital
from trainer.world.view import View

Notice = tuple[str, str, Target | None]  # its text, how pressing it is, and what it is about
INKS = {"!": p.ALARM, "•": p.BRASS, "·": p.TEXT}


def notices(view: View, words: Words) -> list[Span]:
    """The most pressing first."""
    found = [*_faults(view, words), *_lines(view, words), *_yard(view, words), *_lamps(view, words)]
    found.sort(key=lambda notice: list(INKS).index(notice[1]))
    return [Span(f"{mark} {capital(text)}", INKS[mark], target) for text, mark, target in found]


def listed(spans: list[Span], width: int) -> list[Row]:
    return [row for span in spans for row in flow([span], width, 2)]


def ribbon(spans: list[Span], width: int, rows: int) -> list[Row]:
    """Side by side, with a count of those that there is no room for."""
    found: list[Row] = [[]]
    left = width
    for n, span in enumerate(spans):
        if found[-1] and cell_len(span.text) > left - (3 if len(found) == rows and spans[n + 1 :] else 0):
            if len(found) == rows:
                found[-1].append(Span(f"+{len(spans) - n}", p.STRONG))
                break
            found.append([])
            left = width
        found[-1] += [span._replace(text=shorten(span.text, width - 4)), Span("  ")]
        left -= cell_len(span.text) + 2
    return found


def _faults(view: View, words: Words) -> Iterator[Notice]:
    board = view.board
    for thing, kind in known_faults(view).items():
        key = f"board.fault.{kind}"
        text = words.say(key, name=short(thing)) if has(key) else words.say("board.fault.other", thing=thing)
        there = board.protected.get(thing)
        if thing in view.me.noticed and thing not in board.out_of_order:
            text += words.say("board.fault.unreported")
        elif there is not None:
            guard = "sent" if there > view.now else "detonators" if thing in board.detonators else "guarded"
            text += words.say(f"board.fault.{guard}", time=there)
        on_mast = thing.startswith(("distant", "through"))
        about = Target("thing", f"signal {short(thing)}" if on_mast else thing)
        yield text, "•" if there is not None and there <= view.now else "!", about


def _lines(view: View, words: Words) -> Iterator[Notice]:
    place, office = view.place, view.office
    if view.board.reduced:
        key = "signal-post" if not place.tracks else f"signal-station-{view.board.reduced}"
        yield words.say(f"board.notice.{key}"), "•", Target("thing", "platform")
    if office is None:
        return
    if office.offer:
        yield words.say(f"board.notice.offer-{office.offer}"), "•", Target("thing", "platform")
    # A post has the same section on both sides.
    for leg in list(place.legs.values())[: None if place.tracks else 1]:
        book, target = office.books[leg.neighbour], Target("place", leg.station)
        if book.single_line:
            key = book.single_line if place.tracks else "single-line"
            yield words.say(f"board.notice.{key}", place=leg.station), "•", target
        if book.banker:
            yield words.say("board.notice.banker", train=book.banker, place=leg.station), "•", target
        for subject, about in book.cautions.items():
            key = subject if subject in ("trolley", "blocked", "changed", "status") else "caution"
            yield words.say(f"board.notice.{key}", place=about), "•", target


def _yard(view: View, words: Words) -> Iterator[Notice]:
    place, board = view.place, view.board
    if board.shunt:
        end = next(leg.neighbour for leg in place.legs.values() if leg.side == board.shunt.side)
        text = words.say(f"board.notice.shunt-{board.shunt.room or 'waits'}", place=end)
        yield text, "•", Target("thing", "shunters")
    for track in board.wagons:
        yield words.say("board.notice.wagons", track=track), "•", Target("thing", f"track {track}")
    if "platform" in board.cautions:
        yield words.say("board.notice.crowd"), "•", Target("thing", "platform")
    if board.barred:
        yield words.say("board.notice.barred"), "·", Target("thing", "foot-crossing")
    if place.tracks and (board.barrier != "up" or board.ringing is not None):
        yield words.say(f"board.notice.barrier-{board.barrier}"), "·", Target("thing", "road")
    if board.fog:
        yield words.say("board.notice.fog"), "•", None


def _lamps(view: View, words: Words) -> Iterator[Notice]:
    if lamps := lamps_to_light(view):
        names = [short(lamp) if lamp in view.place.signals else words.say(f"board.lamp.{lamp}") for lamp in lamps]
        yield words.say("board.notice.lamps", lamps=names), "!" if view.board.dark else "·", Target("thing", lamps[0])
    dusk = view.board.dark or bool(lamps)
    if lacks := [words.say(f"board.kit.{item}") for item in dict.fromkeys(view.me.lacks) if dusk or item != "lamp"]:
        yield words.say("board.notice.lacks", kit=lacks), "•", Target("colleague", view.me.role)
