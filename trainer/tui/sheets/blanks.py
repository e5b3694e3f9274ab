"""What is printed on the order forms (D.R. § 51 pt 1), and what goes into the blanks."""

from __future__ import annotations

from string import Formatter

from trainer.line.model import Train
from trainer.tui.canvas import Row, Span
from trainer.tui.words import Words
from trainer.world.driver import CAUTION
from trainer.world.state import Order, Subject
from trainer.world.view import View

# The alternatives of each form, with the letters that the paragraph gives them.
PRINTED: dict[str, dict[Subject, str]] = {
    "J": {
        "single-line": "a", "wrong-track": "b", "stop": "c", "signal": "d", "void": "d", "changed": "d",
        "flag": "e", "status": "f", "banking": "g",
    },
    "K": {"crossing": "a", "timetable": "b", "execution": "c"},
    "L": {
        "unreported": "a", "unwarned": "b", "blocked": "c", "trolley": "d", "track": "e", "short": "f",
        "unlocked": "g", "slow": "h", "speed": "h", "care": "i",
    },
}  # fmt: skip
BLANK, NOTHING = "______", "—"


def letters(form: str) -> dict[Subject, str]:
    """Alternatives that share a letter in the paragraph are numbered under it."""
    printed, found = PRINTED[form], {}
    for subject, letter in printed.items():
        alike = [other for other in printed if printed[other] == letter]
        found[subject] = f"{letter}{alike.index(subject) + 1}" if alike[1:] else letter
    return found


def wording(subject: str, order: Order | None, view: View, words: Words, type_ink: str, pen_ink: str) -> Row:
    """The printed sentence, with its blanks filled in from the order if there is one."""
    filled = _filled(order, view, words) if order else {}
    row: Row = []
    for printed, blank, _, _ in Formatter().parse(words.template(f"form.line.{subject}")):
        # A stop or a comma goes with the blank before it, so that no row begins with one.
        glued = row and printed.startswith((".", ",", ":"))
        if glued:
            row[-1] = row[-1]._replace(text=row[-1].text + printed[0])
        row.append(Span(printed[1:] if glued else printed, type_ink))
        if blank is not None:
            row.append(Span(filled[blank] or NOTHING, pen_ink) if blank in filled else Span(BLANK, type_ink))
    return row


def _filled(order: Order, view: View, words: Words) -> dict[str, str]:
    network, detail = view.network, order.detail
    train = network.trains[order.train]
    filled = {"place": order.about}
    match order.subject:
        case "single-line" | "wrong-track":
            index = _call_here(train, view)
            far = train.calls[network.next_station(train.number, index)].place
            crossings = _crossings(order, view, words, train.calls[index].goes_to or "", far)
            side = words("form.right" if detail == order.about else "form.left")
            return filled | {"to": far, "side": side, "crossings": crossings}
        case "signal" | "void" | "unlocked":
            return filled | {"thing": words.thing(detail)}
        case "slow":
            return filled | {"thing": words.thing(detail), "speed": str(round(CAUTION * 3.6))}
        case "speed":
            return filled | {"speed": detail}
        case "track" | "short" | "crossing":
            return filled | {"track": detail, "other": order.other}
        case "flag":
            return filled | {"to": train.calls[-1].place}
        case "status":
            return {"place": detail, "status": words("form.station" if network.places[detail].tracks else "form.post")}
        case "changed":
            return {"place": detail}
        case "care":
            crowd = order.about == view.place.name and "platform" in view.board.cautions
            return filled | ({"reason": words("form.crowd")} if crowd else {})
    return filled | {"to": detail}


def _call_here(train: Train, view: View) -> int:
    """The call from which the train next leaves, which is not always its first here."""
    calls = [n for n, call in enumerate(train.calls) if call.place == view.place.name and call.goes_to]
    made = view.office.visits.get(train.number, 0) if view.office else 0
    working = view.board.workings.get(train.number)
    return working.call if working and working.call in calls else calls[min(made, len(calls) - 1)]


def _crossings(order: Order, view: View, words: Words, leg: str, far: str) -> str:
    """A train whose turn on the open track comes first is crossed here, and the others at its far end."""
    turns = [slot.train for slot in view.office.books[leg].order if slot.listed] if view.office else []
    later = turns[turns.index(order.train) :] if order.train in turns else []
    return ", ".join(
        words("form.crossing", train=other, place=far if other in later else order.about)
        for other in order.other.split()
    )
