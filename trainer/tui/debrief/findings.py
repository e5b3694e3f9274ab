"""Each finding and accident: what happened, the rule and its reason, and the yard at that moment."""

from __future__ import annotations

from rich.cells import cell_len
from textual.geometry import Region

from trainer.course.debrief import Case, Debrief, Moment
from trainer.game.report import accident_text
from trainer.rules import RULES
from trainer.rules.record import Finding
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.canvas import Canvas, Row, Span, clip, flow, length, pad
from trainer.tui.debrief.leaf import CHOSEN, Key, Leaf, Spot, box, control, is_roomy, number_in
from trainer.tui.debrief.stage import Stage
from trainer.tui.sheets.sheet import paragraphs
from trainer.tui.words import Words
from trainer.world.state import Accident

LEAST_TEXT = 7  # rows
STEPS = {"left": -1, "right": 1, "b": -1, "n": 1, "home": -(10**6), "end": 10**6}


class Findings(Leaf):
    def __init__(self, words: Words, debrief: Debrief) -> None:
        super().__init__(words, debrief)
        own = (n for n, case in enumerate(debrief.cases) if isinstance(case, Finding) and case.person == debrief.reader)
        self.chosen, self.really = next(own, 0) if debrief.reader else 0, True
        self.wishes = {"r": "retry", "d": "drill"}  # what can be asked for from here, by its key
        self._listed = False

    @property
    def case(self) -> Case | None:
        return self.debrief.cases[self.chosen] if self.debrief.cases else None

    def keys(self) -> list[Key]:
        step = [Key({"left": "←", "right": "→"}, self.say("key.finding"))] if self.debrief.cases[1:] else []
        timeline = [Key({"enter": "Enter"}, self.say("key.timeline"))] if self.in_timeline else []
        caps = {"pagedown": "PgDn", "pageup": "PgUp"} if self._listed else {"up": "↑", "down": "↓"}
        scroll = [Key(caps, self.say("key.scroll"))] if self.overflows else []
        return [*self._wishes(), *step, *scroll, *timeline] or [Key({"tab": "Tab"}, self.say("key.page"))]

    def _wishes(self) -> list[Key]:
        keys = "" if self.case is None else "r" if isinstance(self.case, Accident) else "rd"
        return [Key({k: k.upper()}, self.say(f"key.{wish}"), True) for k, wish in self.wishes.items() if k in keys]

    def spot(self) -> Spot:
        return super().spot() | {"case": self.chosen, "really": self.really}

    def follow(self, spot: Spot) -> None:
        super().follow(spot)
        self.chosen, self.really = number_in(spot, "case", len(self.debrief.cases)), bool(spot.get("really"))

    @property
    def in_timeline(self) -> bool:
        """Only the players' seats have one."""
        return self.case is not None and (isinstance(self.case, Accident) or self.case.seat in self.debrief.seats)

    def press(self, key: str) -> None:
        # Where the list is on show, up and down belong to it.
        if step := (STEPS | ({"up": -1, "down": 1} if self._listed else {})).get(key):
            self.pick(self.chosen + step)
        elif key == "v":
            self.really = not self.really
        else:
            super().press(key)

    def pick(self, number: int) -> None:
        self.chosen, self.scrolled = max(0, min(number, len(self.debrief.cases) - 1)), 0

    def draw(self, width: int, height: int) -> Canvas:
        canvas, case = Canvas(width, height), self.case
        if case is None:
            told = self.say("no-findings" if self.debrief.report["duties"] else "no-duties")
            for y, row in enumerate(paragraphs(told, width - 4, p.BRIGHT), height // 3):
                canvas.write((width - length(row)) // 2, y, row)
            return canvas
        stage = Stage(self.words, self.debrief, self._seat(case), case.time, self.really)
        self._listed = roomy = is_roomy(width, height)
        picture = stage.draw(width, height * 3 // 5 if roomy else height - 1 - LEAST_TEXT, case, roomy)
        canvas.paste(picture, 0, 0 if roomy else 1)
        if roomy:
            left, right = Region(0, picture.height, width, height - picture.height).split_vertical(width * 2 // 5)
            self._draw_list(canvas, box(canvas, left, f"{self.say('page.findings')} · {self._count()}"))
            room = box(canvas, right, "")
            canvas.write(room.x - 1, right.y, [Span(" "), *clip(self.headline(case), room.width - 3), Span(" ")])
        else:
            self._draw_title(canvas, case)
            room = Region(1, picture.height + 1, width - 1, height - picture.height - 1)
        self.show(canvas, self._text(case, stage, room.width - 2, roomy), room)
        return canvas

    def _seat(self, case: Case) -> str:
        if isinstance(case, Finding):
            return case.seat
        place = self.debrief.game.network.places[case.place]
        players = (seat for seat in self.debrief.seats if seat.rpartition("/")[0] == place.name)
        return next(players, place.seat(place.head))

    def _count(self) -> str:
        return self.say("count", number=self.chosen + 1, total=len(self.debrief.cases))

    def _draw_title(self, canvas: Canvas, case: Case) -> None:
        count = [Span(" ‹ ", p.HEADING, control("left")), Span(self._count()), Span(" › ", p.HEADING, control("right"))]
        count = count if self.debrief.cases[1:] else []
        canvas.fill(0, 0, canvas.width, 1, CHOSEN)
        # The time stands in the row below.
        canvas.write(1, 0, clip(self.headline(case)[1:], canvas.width - length(count) - 1))
        canvas.write(canvas.width - length(count), 0, count)

    def _draw_list(self, canvas: Canvas, room: Region) -> None:
        cases = self.debrief.cases
        first = max(0, min(self.chosen - room.height // 2, len(cases) - room.height))
        for n, case in enumerate(cases[first : first + room.height], first):
            y = room.y + n - first
            if n == self.chosen:
                canvas.fill(room.x - 1, y, room.width + 1, 1, CHOSEN)
                canvas.put(room.x - 1, y, "►", p.HEADING)
            canvas.write(room.x + 1, y, clip(self.headline(case, control("pick", n)), room.width - 2))

    def _text(self, case: Case, stage: Stage, width: int, roomy: bool) -> list[Row]:
        lang = self.words.lang
        if isinstance(case, Accident):
            parts = {"happened": [[Span(accident_text(case, lang), p.BRIGHT)]], "before": self._led_up_to(case)}
        else:
            rule = RULES[case.rule]
            source = [rule.id, rule.words("cite", lang), *[self.words.say("report.reconstructed")] * rule.reconstructed]
            parts = {
                "happened": [[Span(case.text.say(lang), p.BRIGHT)]],
                "rule": [[Span(f"{rule.words('text', lang)} "), Span(f"({', '.join(source)})", p.BRASS)]],
                "why": [[Span(rule.words("why", lang))]],
            }
        parts["amiss"] = stage.amiss() if self.really else []
        if isinstance(case, Finding):
            parts["before"] = [_told(moment) for moment in self.debrief.evidence(case)]
        indent, rows = max(cell_len(self.say(f"part.{name}")) for name in parts) + 2, []
        for name, lines in parts.items():
            for n, line in enumerate(lines):
                label = Span(pad("" if n else self.say(f"part.{name}"), indent), p.HEADING)
                rows += flow([label, *line], width, indent)
            rows += [[]] * bool(roomy and lines)
        return rows[:-1] if roomy else rows

    def _led_up_to(self, accident: Accident) -> list[Row]:
        """The dangers that were found before it, which is where the lesson lies."""
        cases = enumerate(self.debrief.cases)
        dangers = [(n, c) for n, c in cases if isinstance(c, Finding) and c.level == "danger"]
        return [self.headline(case, control("pick", n)) for n, case in dangers if case.time <= accident.time]


def _told(moment: Moment) -> Row:
    who = f"{moment.who}: " if moment.who else ""
    return [Span(f"{clock(moment.time, True)} ", p.DIM), Span(who + " ".join(moment.text.split()))]
