"""What there is to act on just now, by a seat's own view. It keeps the menus short, and never asks what is right."""

from __future__ import annotations

from trainer.world.commands.trouble import HEEDS
from trainer.world.state import Book
from trainer.world.view import View

EVERYDAY_SUBJECTS = ("stop", "signal", "track", "crossing")


def _books(view: View, towards: str = "") -> list[Book]:
    if view.office is None:
        return []
    legs = view.place.legs.items()
    return [view.office.books[name] for name, leg in legs if towards in ("", leg.station, leg.block_place)]


def has_occasion(view: View, verb: str, named: dict[str, str]) -> bool:
    """Whether a rare command could do anything with the arguments that are `named` so far."""
    board, number = view.board, named.get("train", "")
    working, books = board.workings.get(number), _books(view, named.get("station") or named.get("place", ""))
    match verb:
        case "brakes" | "unload" | "bank" | "pilot":
            return not number or (working is not None and working.trouble != "")
        case "held" | "rear":
            return working is not None and working.at_signal is not None and not working.inside
        case "stow":
            return working is not None and working.stopped and len(board.occupied) == len(view.place.tracks)
        case "check":
            return view.network.trains[number].calls[0].place == view.place.name
        case "notify":
            return view.office is not None and any(number in ("", news.train) for news in view.office.news)
        case "protect":
            return named["signal"] in board.hanging
        case "shunt" | "cease":
            return board.shunt is not None
        case "telephone" | "telegraph":
            return any(book.by_telephone == (verb == "telegraph") for book in books)
        case "empty" | "reset":
            fields = [book.fields for book in books if book.fields]
            return any(each.asked or each.spent is not None or each.blocked is not None for each in fields)
        case "status":
            return bool(board.reduced or (view.office and view.office.offer) or any(book.dead for book in books))
        case "fetch":
            return bool(view.me.lacks)
    return True


def is_in_season(view: View, verb: str, number: str) -> bool:
    """Whether a train has come so far, and no further, that an everyday command could be meant, rightly or not."""
    working, books = view.board.workings.get(number), _books(view)
    here = working is not None and (working.entered or working.stopped)
    gone = working is not None and working.left is not None
    match verb:
        case "klart" | "nej":
            return any(e.train == number and e.klart is None for book in books for e in book.inbound.values())
        case "kan":
            granted = any(e.train == number and e.klart is not None for book in books for e in book.outbound.values())
            goes_on = any(c.place == view.place.name and c.goes_to for c in view.network.trains[number].calls)
            return goes_on and not granted and not gone
        case "in" | "unblock":
            return here or (working is not None and (working.coming, working.whistled) != (None, None))
        case "ut" | "block":
            return here
        case "depart":
            return here and not gone
        case "hand":
            return view.office is not None and any(o.train == number and not o.given for o in view.office.orders)
        case "route" | "announce" | "show" | "stop" | "write":
            return not gone
    return True


def subjects(view: View, number: str) -> set[str]:
    """What an order to this train could be about. With no train named, an order to any."""
    board, books, office = view.board, _books(view), view.office
    workings = [working for working in board.workings.values() if number in ("", working.train)]
    found = {*EVERYDAY_SUBJECTS, *board.cautions.values(), *(subject for book in books for subject in book.cautions)}
    found |= {subject for working in workings for subject in working.written}
    found |= {order.subject for order in (office.orders if office else ()) if number in ("", order.train)}
    further = {
        "void": board.hanging,
        "short": board.wagons,
        "unreported": any(book.dead for book in books),
        "status": any(book.cut_off for book in books),
        "unwarned": any(view.network.trains[working.train].extra for working in workings),
        "banking": any(news.matter == "banking" for news in (office.news if office else ())),
        "speed": any(working.trouble for working in workings),
    }
    return found | {subject for subject, arises in further.items() if arises}


def is_worth_offering(view: View, verb: str, arg: str, value: str, named: dict[str, str]) -> bool:
    """Whether a value of an argument means anything here."""
    number = named.get("train", "")
    if arg == "subject":
        return value in subjects(view, number)
    if (verb, arg) == ("notify", "train"):
        news = view.office.news if view.office else []
        return any(each.train == value and (named["whom"], each.matter) in HEEDS for each in news)
    if arg == "line":
        calls = view.network.trains[number].calls
        return any(c.place == view.place.name and c.goes_to and view.place.legs[c.goes_to].double for c in calls)
    if arg == "signals":
        return view.board.full and bool(view.place.tracks)
    return True


def is_at_hand(view: View, arg: str, value: str, number: str) -> bool:
    """Whether an addition to a report is likely enough to stand in the train's own menu."""
    books, working = _books(view), view.board.workings.get(number)
    entries = [entry for book in books for entry in (*book.inbound.values(), *book.outbound.values())]
    if arg != "note" or any(entry.train == number and value in entry.notes for entry in entries):
        return arg != "place"
    if value == "when":
        opposed = (entry for book in books if book.shared for entry in book.inbound.values())
        return view.board.full and any(entry.train != number and entry.ut is not None for entry in opposed)
    if value == "right":
        return any(book.single_line for book in books)
    if value == "part":
        return any(slot.part for book in books for slot in book.order if slot.train == number)
    booked = any(call.banked for call in view.network.trains[number].calls)
    helped = any(book.banker == number for book in books) or (working is not None and working.banked)
    return booked or helped
