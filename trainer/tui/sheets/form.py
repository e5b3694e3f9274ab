"""An order form to fill in: mark an alternative, see its blanks filled, and write it."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache, partial
from typing import ClassVar

from rich.cells import cell_len
from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import Button

from trainer.game.base_sitting import BaseSitting
from trainer.line.names import fold
from trainer.net.remote import RemoteSitting
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Row, Span, Target, clip, flow, length
from trainer.tui.picture import Picture
from trainer.tui.sheets.blanks import BLANK, PRINTED, letters, wording
from trainer.tui.sheets.sheet import Sheet, button, radio, relabel, unfocused
from trainer.tui.words import Words, capital
from trainer.world.commands.parsing import spell
from trainer.world.state import Command
from trainer.world.view import View

FORMS = tuple(PRINTED)
SUBJECTS = [subject for printed in PRINTED.values() for subject in printed]
TYPE, BOLD, FAINT, PEN, RED_PEN = p.INK, f"bold {p.INK}", "#6e6046", "bold #1c3f94", "bold #9c2415"
MARKED = "#fbf4df"
HEAD, FOOT, MARGIN = 3, 2, 2  # rows, rows and columns


class Paper(Picture):
    """The head and the foot stay in place, and the alternatives move between them."""

    def __init__(self, draw: Callable[[int, int], Canvas]) -> None:
        super().__init__()
        self._draw = draw

    def draw(self, width: int, height: int) -> Canvas:
        return self._draw(width, height)

    def _hover(self, target: Target | None) -> None:
        """The dark shade under the pointer would hide what is printed."""


class Form(Sheet[str]):
    """Closes with the command that writes the order.

    Any matter can be put on any form. In an exam all three are printed alike, since knowing which is right is the duty.
    """

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("left", "turn(-1)", priority=True),
        Binding("right", "turn(1)", priority=True),
        *(Binding(f"{form.lower()},{form}", f"take('{form}')") for form in FORMS),
    ]

    def __init__(self, sitting: BaseSitting, words: Words, form: str, train: str, subject: str = "") -> None:
        super().__init__(words, words("form.title", train=train), keys=words("form.keys"))
        self.sitting, self.form, self.train, self.subject = sitting, form, train, subject
        self._draft = cache(partial(sitting.draft, train))
        self._fillable = sitting.fillable(train, SUBJECTS)
        self._top, self._follow, self._refused = 0, True, False

    def body(self) -> ComposeResult:
        yield Paper(self._draw)

    def buttons(self) -> Iterable[Button]:
        yield button(self.words("form.write"), "write", main=True)
        yield from (unfocused(label, form) for form, label in self._labels().items())
        yield unfocused(self.words("form.back"), "close")

    def on_mount(self) -> None:
        self.keep_up(self.sitting.view)

    def keep_up(self, view: View) -> None:
        if isinstance(self.sitting, RemoteSitting):
            self.sitting.ask_for_drafts(self.train)
            self._draft.cache_clear()
            self._fillable = self.sitting.fillable(self.train, SUBJECTS)
            for paper in self.query(Paper):
                paper.redraw()

    @property
    def _awaited(self) -> bool:
        """Only the host knows what would go into the blanks."""
        return isinstance(self.sitting, RemoteSitting) and self.sitting.awaits_drafts(self.train)

    def choose(self, name: str) -> None:
        if name in FORMS:
            self.action_take(name)
        elif not self.subject:
            self.action_move(1)
        elif self._draft(self.subject) or self._awaited:
            self.dismiss(spell(Command("write", (self.form, self.train, self.subject)), self.words.lang))
        else:
            self._mark(self.subject, refused=True)

    def action_take(self, form: str) -> None:
        self.form, self._top = form, 0
        relabel(self, self._labels())
        self._mark(self.subject)

    def action_turn(self, way: int) -> None:
        self.action_take(FORMS[(FORMS.index(self.form) + way) % len(FORMS)])

    def action_move(self, rows: int) -> None:
        subjects = list(self._alternatives())
        index = subjects.index(self.subject) + rows if self.subject else 0
        self._mark(subjects[max(0, min(len(subjects) - 1, index))])

    def on_picture_clicked(self, event: Picture.Clicked) -> None:
        if event.target.kind == "control":
            self._scroll(int(event.target.name))
        else:
            self._mark(event.target.name)

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self._scroll(2)

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self._scroll(-2)

    def _scroll(self, rows: int) -> None:
        self._top, self._follow = self._top + rows, False
        self.query_one(Paper).redraw()

    def _mark(self, subject: str, refused: bool = False) -> None:
        self.subject, self._follow, self._refused = subject, True, refused
        self.query_one(Paper).redraw()

    def _labels(self) -> dict[str, str]:
        return {form: radio(self.words("orders.take", form=form), form == self.form) for form in FORMS}

    def _alternatives(self) -> dict[str, str]:
        """What is printed on this form, with its letters, and what else there is anything to write about."""
        exam = self.sitting.level == "exam"
        subjects = [subject for subject in SUBJECTS if exam or subject in self._fillable or subject == self.subject]
        subjects.sort(key=lambda subject: fold(self.words.template(f"form.line.{subject}")))
        printed = {} if exam else letters(self.form)
        return {subject: printed.get(subject, "") for subject in (*printed, *subjects)}

    def _lines(self, width: int) -> list[tuple[str, Row]]:
        """Each row, with the subject that it belongs to."""
        words, exam = self.words, self.sitting.level == "exam"
        lines = [("", row) for row in flow([Span(words("form.exam"), FAINT)], width)] if exam else []
        if not exam and not self._fillable.issuperset(PRINTED[self.form]):
            lines.append(("", [Span(words("form.struck"), f"italic {FAINT}")]))
        printed = not exam
        for subject, letter in self._alternatives().items():
            if printed and not letter:
                lines += [("", []), ("", [Span(words("form.by-hand"), f"italic {FAINT}")])]
                printed = False
            marked, void = subject == self.subject, not exam and subject not in self._fillable
            ink = TYPE if marked or exam or (letter and not void) else FAINT
            tick = Span("X", PEN) if marked else Span("–" if void else " ", ink)
            order = self._draft(subject) if marked else None
            box = [Span("[", ink), tick, Span(f"] {letter}) " if letter else "] ", ink)]
            spans = [*box, *wording(subject, order, self.sitting.view, words, ink, PEN)]
            if marked and order is None and not self._awaited:
                spans.append(Span(f"\n{words('form.nothing')}", RED_PEN))
            lines += [(subject, row) for row in flow(spans, width, length(box))]
        return lines

    def _draw(self, width: int, height: int) -> Canvas:
        canvas, inner, room = Canvas(width, height, p.NOTE), width - 2 * MARGIN, max(1, height - HEAD - FOOT)
        lines = self._lines(inner)
        marked = [n for n, (subject, _) in enumerate(lines) if subject and subject == self.subject]
        if marked and self._follow:
            self._top = min(max(self._top, marked[-1] + 2 - room), marked[0] - 2)
        self._top = max(0, min(self._top, len(lines) - room))
        for y, (subject, row) in enumerate(lines[self._top : self._top + room], HEAD):
            target = Target("thing", subject) if subject else None
            canvas.fill(1, y, width - 2, 1, MARKED if subject and subject == self.subject else p.NOTE, target)
            canvas.write(MARGIN, y, [span._replace(target=target) for span in row])
        self._draw_head_and_foot(canvas, inner)
        for y, way, more in ((HEAD - 1, -1, self._top), (height - FOOT, 1, len(lines) - room - self._top)):
            if more > 0:
                label = f" {'▼' if way > 0 else '▲'} {self.words('form.more')} "
                canvas.put(
                    width - MARGIN - 2 - cell_len(label), y, label, BOLD, Target("control", str(way * (room - 1)))
                )
        return canvas

    def _draw_head_and_foot(self, canvas: Canvas, inner: int) -> None:
        words, view, foot = self.words, self.sitting.view, canvas.height - FOOT
        # The heading is one of the set phrases, which stay Swedish.
        title, gloss = Words("sv")(f"form.heading.{self.form}").upper(), words(f"orders.form.{self.form}")
        heading = [Span(title, BOLD), Span("" if words.lang == "sv" else f"  {gloss}", f"italic {FAINT}")]
        canvas.write((canvas.width - length(heading)) // 2, 0, heading)
        canvas.put(canvas.width - MARGIN - 6, 0, f"Bil. {self.form}", BOLD)
        fields = {"train": self.train, "place": view.place.name, "time": clock(view.now)}
        address = [
            span for n, value in fields.items() for span in (Span(f"   {words(f'form.{n}')} ", TYPE), Span(value, PEN))
        ]
        canvas.write((canvas.width - length(address) - 3) // 2, 1, address)
        canvas.put(MARGIN, HEAD - 1, "═" * inner, TYPE)
        canvas.put(MARGIN, foot, "─" * inner, TYPE)
        if self._refused:
            canvas.write(MARGIN, foot + 1, clip([Span(f"✗ {words('form.not-written')}", RED_PEN)], inner))
            return
        receipt = words("form.receipt", blank=BLANK)
        issuer = Span(f"{capital(words.word(view.me.role))} {BLANK}", TYPE)
        canvas.write(MARGIN, foot + 1, clip([issuer], max(1, inner - cell_len(receipt) - 1)))
        canvas.put(MARGIN + inner - cell_len(receipt), foot + 1, receipt, TYPE)
