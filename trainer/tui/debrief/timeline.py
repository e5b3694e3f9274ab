"""The run moment by moment, as one seat saw it and as it really was."""

from __future__ import annotations

from functools import cache

from textual.geometry import Region

from trainer.course.debrief import Case, Debrief, Moment
from trainer.rules.record import Finding
from trainer.text import clock
from trainer.tui import palette as p
from trainer.tui.board.log import CHANNELS
from trainer.tui.canvas import Canvas, Row, Span, clip, flow
from trainer.tui.debrief.leaf import CHOSEN, Key, Leaf, Spot, box, control, is_roomy, number_in
from trainer.tui.debrief.stage import Stage
from trainer.tui.words import Words

LEAST_LIST = 7  # rows
UNSEEN = "#c5a3e8"
MARKS = CHANNELS | {
    "unseen": ("?", UNSEEN),
    "note": ("✎", p.NOTE),
    "accident": ("╳", p.ALARM),
    "hands": ("⇄", p.BRASS),
}
STEPS = {"up": -1, "left": -1, "wheel-up": -1, "down": 1, "right": 1, "wheel-down": 1, "pageup": -10, "pagedown": 10}


class Timeline(Leaf):
    def __init__(self, words: Words, debrief: Debrief) -> None:
        super().__init__(words, debrief)
        self.seat, self.really = debrief.seats[0], False
        self._at = 0  # among all the seat's moments, so that switching twice comes back to the same one
        self._timeline = cache(debrief.timeline)
        if debrief.people:
            # It opens where a person came to the seat, and the reader if he did.
            comers = [debrief.reader] if debrief.reader in debrief.people else list(debrief.people)
            held = (n for n, moment in enumerate(self.moments) if debrief.holder(self.seat, moment.time) in comers)
            self._at = next(held, 0)

    @property
    def moments(self) -> list[Moment]:
        return self._timeline(self.seat)

    @property
    def moment(self) -> Moment | None:
        shown = self._shown()
        return self.moments[shown[self._position(shown)]] if shown else None

    @property
    def case(self) -> Case | None:
        moment = self.moment
        return (moment.finding or moment.accident) if moment else None

    def _shown(self) -> list[int]:
        return [n for n, moment in enumerate(self.moments) if self.really or moment.kind != "unseen"]

    def _position(self, shown: list[int]) -> int:
        return max(0, sum(n <= self._at for n in shown) - 1)

    def _cases(self) -> list[int]:
        return [n for n, moment in enumerate(self.moments) if moment.finding or moment.accident]

    def keys(self) -> list[Key]:
        keys = [Key({"up": "↑", "down": "↓"}, self.say("key.step"))]
        keys += [Key({"n": "N"}, self.say("key.next-finding"))] if self._cases() else []
        keys += [Key({"enter": "Enter"}, self.say("key.explain"), True)] if self.case else []
        keys += [Key({"s": "S"}, self.say("key.seat"))] if self.debrief.seats[1:] else []
        return [*keys, Key({"pageup": "PgUp", "pagedown": "PgDn"}, self.say("key.leap"))]

    def press(self, key: str) -> None:
        shown, cases, seats = self._shown(), self._cases(), self.debrief.seats
        if shown and (step := (STEPS | {"home": -len(shown), "end": len(shown)}).get(key)):
            self._at = shown[max(0, min(self._position(shown) + step, len(shown) - 1))]
        elif key == "n" and cases:
            self._at = next((n for n in cases if n > self._at), cases[0])
        elif key == "b" and cases:
            self._at = next((n for n in reversed(cases) if n < self._at), cases[-1])
        elif key == "v":
            self.really = not self.really
        elif key == "s" and seats[1:]:
            self.sit(seats[(seats.index(self.seat) + 1) % len(seats)])

    def sit(self, seat: str) -> None:
        """The same time, from another seat."""
        time, self.seat = self.moment.time if self.moment else 0, seat
        self._at = max(0, sum(moment.time <= time for moment in self.moments) - 1)

    def spot(self) -> Spot:
        return {"seat": self.seat, "moment": self._at, "really": self.really}

    def follow(self, spot: Spot) -> None:
        self.seat = next((seat for seat in self.debrief.seats if seat == spot.get("seat")), self.seat)
        self._at, self.really = number_in(spot, "moment", len(self.moments)), bool(spot.get("really"))

    def pick(self, number: int) -> None:
        self._at = number

    def go_to(self, case: Case) -> None:
        self.seat = case.seat if isinstance(case, Finding) else self.seat
        self._at = next(n for n, moment in enumerate(self.moments) if (moment.finding or moment.accident) is case)

    def draw(self, width: int, height: int) -> Canvas:
        canvas, moment, roomy = Canvas(width, height), self.moment, is_roomy(width, height)
        stage = Stage(
            self.words, self.debrief, self.seat, moment.time if moment else self.debrief.game.now, self.really
        )
        picture = stage.draw(width, height * 3 // 5 if roomy else height - LEAST_LIST, self.case, roomy)
        canvas.paste(picture, 0, 0)
        if not self.case:
            self._draw_scale(canvas, picture.height - 1)
        room, amiss = Region(0, picture.height, width, height - picture.height), stage.amiss() if self.really else []
        if roomy:
            room, aside = room.split_vertical(width * 2 // 3)
            self._draw_amiss(canvas, box(canvas, aside, self.say("amiss-title")), amiss)
            room = box(canvas, room, self.say("page.timeline")).grow((0, 0, 0, 1))
        else:
            # What was amiss takes the list's last rows, so that the picture and the chosen line keep still.
            rows = flow([span for row in amiss for span in (*row, Span("  "))], width - 2)[:2] if amiss else []
            room, foot = room.split_horizontal(room.height - len(rows))
            canvas.fill(*room, p.SLATE)
            canvas.fill(*foot, p.WARNING)
            for y, row in enumerate(rows, foot.y):
                canvas.write(1, y, row)
        self._draw_list(canvas, room)
        return canvas

    def _draw_scale(self, canvas: Canvas, y: int) -> None:
        """The whole run from left to right, with its findings. A click goes to that time."""
        moments, shown, moment = self.moments, self._shown(), self.moment
        if moment is None:
            return
        first, last = moments[0].time, moments[-1].time
        left = canvas.put(1, y, f"{clock(first)} ", p.DIM)
        span = canvas.width - 2 * left - 1
        canvas.put(left + span + 2, y, clock(last), p.DIM)

        def column(time: int) -> int:
            return left + (time - first) * span // max(1, last - first)

        starts = {column(moments[n].time): n for n in reversed(shown)}
        latest, now = shown[0], column(moment.time)
        for x in range(left, left + span + 1):
            latest = starts.get(x, latest)
            canvas.put(x, y, "━" if x < now else "─", p.BRASS if x < now else p.RULE, control("pick", latest))
        for n in self._cases():
            canvas.put(column(moments[n].time), y, *MARKS[moments[n].kind], control("pick", n))
        canvas.put(now, y, "●", p.HEADING)

    def _draw_amiss(self, canvas: Canvas, room: Region, amiss: list[Row]) -> None:
        told = [[Span(self.say("nothing-amiss" if self.really else "switch"), p.DIM)]]
        rows = [row for line in amiss or told for row in flow(line, room.width - 1, 2 if amiss else 0)]
        for y, row in enumerate(rows[: room.height], room.y):
            canvas.write(room.x, y, row)

    def _draw_list(self, canvas: Canvas, room: Region) -> None:
        """What has led up to the chosen moment stands above it, and a little of what follows below."""
        shown = self._shown()
        if not shown:
            canvas.write(room.x + 1, room.y, clip([Span(self.say("no-moments"), p.DIM)], room.width - 2))
            return
        position = self._position(shown)
        near = shown[max(0, position - room.height) : position + room.height + 1]
        rows = [(n, row) for n in near for row in flow(self._line(n), room.width - 3, 11)]
        chosen = [y for y, (n, _) in enumerate(rows) if n == shown[position]]
        first = max(0, min(chosen[0] - room.height // 2, len(rows) - room.height))
        first = min(chosen[0], max(first, chosen[-1] + 1 - room.height))
        for y, (n, row) in enumerate(rows[first : first + room.height], room.y):
            if n == shown[position]:
                canvas.fill(room.x, y, room.width, 1, CHOSEN)
                canvas.put(room.x, y, "►" if y - room.y + first == chosen[0] else " ", p.HEADING)
                row = [span._replace(ink=p.STRONG if "bold" in span.ink else p.BRIGHT) for span in row]
            canvas.write(room.x + 2, y, row)

    def _line(self, n: int) -> Row:
        moment, target = self.moments[n], control("pick", n)
        mark, ink = MARKS[moment.channel if moment.kind == "heard" else moment.kind]
        who = moment.who
        if moment.finding:
            who = self.words.say(f"rule.level.{moment.finding.level}")
            who = f"{moment.finding.person}, {who}" if self.debrief.people else who
        elif moment.kind == "note" and who:
            who = self.say("who.note-by", name=who)
        elif moment.kind == "unseen":
            who = ", ".join(filter(None, (self.say("who.unseen"), who)))
        elif moment.kind not in ("heard", "hands"):
            who = self.say(f"who.{moment.kind}")
        elif moment.channel == "refusal":
            who = self.words("log.refused")
        spans = [Span(f"{clock(moment.time, True)} ", p.DIM, target), Span(f"{mark} ", ink, target)]
        spans += [Span(f"{who}: ", ink if ink.startswith("bold") else f"bold {ink}", target)] if who else []
        return [*spans, Span(" ".join(moment.text.split()), ink, target)]
