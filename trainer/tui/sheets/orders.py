"""F4: the orders that wait to be given, and the forms to write them on."""

from __future__ import annotations

from collections.abc import Iterable

from textual.widgets import Button

from trainer.tui import palette as p
from trainer.tui.canvas import Row, Span, Target, flow
from trainer.tui.picture import Picture
from trainer.tui.sheets.sheet import Sheet, button, heading, paragraphs
from trainer.tui.words import Words
from trainer.world.commands.parsing import spell
from trainer.world.state import Command, Order
from trainer.world.view import View

FORMS = ("J", "K", "L")
NEW = "\0new"


class Orders(Sheet[str]):
    """Closes with the command that was chosen, or with `NEW` for an order that is not in the list."""

    def __init__(self, view: View, words: Words) -> None:
        super().__init__(words, words("orders.title"))
        self.view = view

    def buttons(self) -> Iterable[Button]:
        yield self.close_button()
        yield button(self.words("orders.choose"), "new")

    def choose(self, name: str) -> None:
        self.dismiss(NEW)

    def on_picture_clicked(self, event: Picture.Clicked) -> None:
        self.dismiss(event.target.name)

    def write(self, width: int) -> list[Row]:
        words, view = self.words, self.view
        rows = [row for order in (view.office.orders if view.office else ()) for row in self._order(order, width)]
        for working in () if view.office else view.board.workings.values():
            for subject in working.written:
                if subject not in working.told:
                    rows += heading(words("orders.for", train=working.train, subject=words.word(f"subject.{subject}")))
                    rows += flow(self._act(words("orders.hand"), "hand", working.train), width)
        rows = rows or [[], [Span(words("orders.none"), p.DIM)]]
        rows += heading(words("orders.forms"))
        for form in FORMS:
            rows += flow([Span(f"{form}  ", p.STRONG), Span(words(f"orders.form.{form}"))], width, 3)
        return [*rows, [], *paragraphs(words("orders.how"), width, p.DIM)][1:]

    def _order(self, order: Order, width: int) -> list[Row]:
        words, number = self.words, order.train
        title = words("orders.for", train=number, subject=words.word(f"subject.{order.subject}"))
        detail = {"track": f"track {order.detail}", "signal": order.detail, "crossing": f"train {order.other}"}
        facts = [order.about, words.thing(detail.get(order.subject, ""))]
        state = "missed" if order.missed else "given" if order.given else "written" if order.form else "unwritten"
        rows = heading(f"{title} ({', '.join(filter(None, facts))})")
        rows += paragraphs(words(f"orders.state.{state}", form=order.form), width)
        if order.given or order.missed:
            return rows + flow(self._act(words("orders.confirm"), "confirm", number), width)
        acts = [self._act(words("orders.write", form=form), "write", form, number, order.subject) for form in FORMS]
        acts += [
            self._act(words("orders.hand"), "hand", number),
            self._act(words("orders.tell"), "tell", number, order.subject),
        ]
        return rows + flow([span for act in acts for span in act], width)

    def _act(self, label: str, verb: str, *args: str) -> Row:
        return [
            Span(f" {label} ", p.QUIET_BUTTON, Target("command", spell(Command(verb, args), self.words.lang))),
            Span(" "),
        ]
