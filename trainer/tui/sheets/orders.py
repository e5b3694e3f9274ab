"""F4: the trains with their orders, waiting, written and signed for, and the way to the forms."""

from __future__ import annotations

from collections.abc import Iterable
from typing import ClassVar, NamedTuple

from textual.binding import Binding, BindingType
from textual.geometry import Region
from textual.widgets import Button

from trainer.game.actions import Menus, Offer
from trainer.game.base_sitting import BaseSitting
from trainer.game.knowledge import Visit, coming_visits, train_state
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.board.instruments import booked
from trainer.tui.canvas import Row, Span, Target, flow, pad
from trainer.tui.picture import Picture
from trainer.tui.sheets.blanks import wording
from trainer.tui.sheets.chooser import Chooser
from trainer.tui.sheets.form import FORMS, Form
from trainer.tui.sheets.sheet import Scroll, Sheet, button, heading, paragraphs
from trainer.tui.words import Words, capital
from trainer.world.commands.orders import CREW
from trainer.world.commands.parsing import available, spell
from trainer.world.events import Event
from trainer.world.state import Command, Order
from trainer.world.view import View

TRAINS_AHEAD = 4  # shown besides those in hand. The others are under "More".
INDENT = 4


class Item(NamedTuple):
    """A line that can be chosen: a train, or one of its orders."""

    train: str
    order: Order | None = None

    @property
    def key(self) -> tuple[str, str]:
        return self.train, self.order.subject if self.order else ""


class Orders(Sheet[str]):
    """Closes with the command that was chosen."""

    BINDINGS: ClassVar[list[BindingType]] = [
        *(Binding(f"{form.lower()},{form}", f"take('{form}')") for form in FORMS),
        *(Binding(str(n + 1), f"act({n})") for n in range(4)),
    ]

    def __init__(self, sitting: BaseSitting, words: Words) -> None:
        self.sitting, self.view = sitting, sitting.view
        self._verbs = {spec.verb for spec in available(self.view.network, self.view.place, self.view.me.role)}
        super().__init__(words, words("orders.title"), keys=words("orders.keys") if "write" in self._verbs else "")
        self._read()
        self._chosen = next((n for n, item in enumerate(self._items) if item.order), 0)
        self._chosen_rows = Region()

    def _read(self) -> None:
        self._visits: dict[str, Visit] = {}
        for visit in coming_visits(self.view):
            self._visits.setdefault(visit.number, visit)
        self._items = self._list() if "hand" in self._verbs else []

    def keep_up(self, view: View) -> None:
        """The mark stays with its order, or else with its train, as lines come and go."""
        before, self.view = self._items[self._chosen].key if self._items else ("", ""), view
        self._read()
        keys = [item.key for item in self._items]
        self._chosen = next((keys.index(key) for key in (before, (before[0], "")) if key in keys), 0)
        self.rewrite()

    def _list(self) -> list[Item]:
        view, visits = self.view, self._visits
        # Those who are not in charge know only of the orders that lie written for this place.
        orders = view.office.orders if view.office else self.sitting.lying_ready
        in_hand = [number for number, visit in visits.items() if visit.in_hand]
        numbers = dict.fromkeys([*in_hand, *(order.train for order in orders)])
        numbers |= dict.fromkeys([number for number in visits if number not in numbers][:TRAINS_AHEAD])
        return [Item(n, order) for n in numbers for order in (None, *(o for o in orders if o.train == n))]

    def buttons(self) -> Iterable[Button]:
        yield self.close_button()
        if self._items and "write" in self._verbs:
            yield from (button(self.words("orders.take", form=form), form) for form in FORMS)
        if self._items:
            yield button(self.words("orders.more"), "more")

    def choose(self, name: str) -> None:
        if name in FORMS:
            self.action_take(name)
        elif offers := Menus(self.view, self.words.lang).for_group("orders"):
            chooser = Chooser(self.words, self.words("orders.title"), offers)
            self.app.push_screen(chooser, lambda offer: self._give(offer.typed if offer else None))

    def action_take(self, form: str) -> None:
        if self._items and "write" in self._verbs:
            train, order = self._items[self._chosen]
            subject = order.subject if order and not (order.given or order.missed) else ""
            self.app.push_screen(Form(self.sitting, self.words, form, train, subject), self._give)

    def action_act(self, number: int) -> None:
        acts = self._acts(self._items[self._chosen].order) if self._items else []
        if number < len(acts):
            self._act(acts[number].typed)

    def action_move(self, rows: int) -> None:
        if abs(rows) == 1 and 0 <= self._chosen + rows < len(self._items):
            self._select(self._chosen + rows)
        else:
            super().action_move(rows)

    def on_picture_clicked(self, event: Picture.Clicked) -> None:
        if event.target.kind == "command":
            self._act(event.target.name)
        else:
            self._select(int(event.target.name))

    def _select(self, index: int) -> None:
        self._chosen = max(0, min(index, len(self._items) - 1))
        self.rewrite()
        self.call_after_refresh(self.query_one(Scroll).scroll_to_region, self._chosen_rows, animate=False)

    def _act(self, typed: str) -> None:
        if typed in FORMS:
            self.action_take(typed)
        else:
            self._give(typed)

    def _give(self, typed: str | None) -> None:
        if typed:
            self.dismiss(typed)

    def write(self, width: int) -> list[Row]:
        words, rows = self.words, list[Row]()
        if not any(item.order for item in self._items):
            rows += [[Span(words("orders.none"), p.DIM)], []]
        for n, (train, order) in enumerate(self._items):
            chosen, target = n == self._chosen, Target("control", str(n))
            first, *rest = self._order(order, chosen, width) if order else [self._train(train)]
            first = [Span("► " if chosen else "  ", p.HEADING), *first]
            if chosen:
                self._chosen_rows = Region(0, len(rows), 1, 1 + len(rest))
            rows += [[span._replace(target=span.target or target) for span in row] for row in (first, *rest)]
        if "write" in self._verbs:
            rows += heading(words("orders.forms"))
            names = [(Span(f"{form} ", p.STRONG), Span(f"{words(f'orders.form.{form}')}    ")) for form in FORMS]
            rows += flow([span for name in names for span in name], width)
            rows += paragraphs(words("orders.how"), width, p.DIM)
        if stubs := self._counterfoils(width):
            rows += [*heading(words("orders.counterfoils")), *stubs]
        return rows

    def _train(self, number: str) -> Row:
        words, visit = self.words, self._visits.get(number)
        row = [Span(pad(capital(words.thing(f"train {number}")), 12), p.STRONG)]
        row.append(Span(pad(words(f"kind.{self.view.network.trains[number].kind}"), 11)))
        if visit:
            row.append(Span(pad(booked(visit.call, words), 15)))
            row.append(Span(words(f"state.{train_state(self.view, visit)}"), p.BRASS if visit.in_hand else p.DIM))
        return row

    def _order(self, order: Order, chosen: bool, width: int) -> list[Row]:
        words = self.words
        state = "missed" if order.missed else "given" if order.given else "written" if order.form else "unwritten"
        status = [Span(words(f"orders.state.{state}", form=order.form), p.GREEN if order.given else p.HEADING)]
        if order.form and not order.missed:
            status += self._receipts(order.handed)
        parts = [wording(order.subject, order, self.view, words, p.TEXT, f"bold {p.BLUE}"), status]
        buttons: Row = []
        for n, act in enumerate(self._acts(order) if chosen or order.form else (), 1):
            label = f" {n} {act.label} " if chosen else f" {act.label} "
            buttons += [Span(label, p.QUIET_BUTTON, Target("command", act.typed)), Span(" ")]
        rows = [row for part in (*parts, buttons) if part for row in flow(part, width - INDENT)]
        return [[Span(" " * INDENT if n else "· ", p.DIM), *row] for n, row in enumerate(rows)]

    def _receipts(self, signed: list[str]) -> Row:
        """A box for each of the crew, whether or not he must have the order."""
        return [
            Span(f"  ✓ {self.words.word(who)}", p.GREEN)
            if who in signed
            else Span(f"  □ {self.words.word(who)}", p.DIM)
            for who in CREW
        ]

    def _acts(self, order: Order | None) -> list[Offer]:
        """Each gives a command, or the letter of the form to open."""
        if order is None:
            return []
        acts = {"tell": Command("tell", (order.train, order.subject))}
        if order.given or order.missed:
            acts = {"confirm": Command("confirm", (order.train,))}
        elif order.form:
            acts = {who or "hand": Command("hand", (order.train, who)) for who in ("", *CREW)} | acts
        unwritten = not (order.form or order.given or order.missed) and "write" in self._verbs
        return [Offer(self.words("orders.act.write", form=form), form) for form in FORMS if unwritten] + [
            Offer(self.words(f"orders.act.{name}"), spell(command, self.words.lang))
            for name, command in acts.items()
            if command.verb in self._verbs
        ]

    def _counterfoils(self, width: int) -> list[Row]:
        """The orders that have been given here, the latest first. The receipts are signed on the counterfoil."""
        words, stubs = self.words, list[list[Event]]()
        last: dict[tuple[str, str], list[Event]] = {}
        for event in self.sitting.receipts:
            if event.kind != "hand" or (event.train, event.thing) not in last:
                stubs.append([])
                last[event.train, event.thing] = stubs[-1]
            last[event.train, event.thing] += [] if event.kind == "write" else [event]
        rows = []
        for acts in reversed([acts for acts in stubs if acts]):
            first = acts[0]
            matter = words("orders.for", train=first.train, subject=words.word(f"subject.{first.thing}"))
            row = [
                Span(f"{clock(first.time)} ", p.DIM),
                Span(f"{first.value if first.kind == 'hand' else '·'} ", p.STRONG),
                Span(matter),
            ]
            if first.kind == "hand":
                row += self._receipts([who for act in acts for who in act.to])
            else:
                row.append(Span(f"  {words('orders.told')}", p.DIM))
            rows += flow(row, width, 8)
        return rows
