"""The debrief of a hosted game. An instructor leads it, and every other screen follows his."""

from __future__ import annotations

from pathlib import Path
from time import monotonic

from trainer.course.debrief import Debrief
from trainer.game.saves.contents import Save
from trainer.net.client import Client
from trainer.net.protocol import Declined, FromHost, Lead, Rewind, Said
from trainer.rules.record import Finding
from trainer.tui import palette as p
from trainer.tui.canvas import Span
from trainer.tui.debrief.leaf import Key, Spot, number_in
from trainer.tui.debrief.screen import PAGES, Pages
from trainer.tui.sheets.sheet import Question
from trainer.tui.words import Words

BEAT = 0.1  # s at least between two spots, so that a spinning wheel cannot flood the host
REPEAT = 2  # s after which a spot is sent again, for those who have only just come


class SharedDebrief(Pages[None]):
    def __init__(self, words: Words, client: Client, save: bytes, visitor: bool) -> None:
        """Raises `UserError` if the record cannot be read."""
        record, self.name_here = Save(Path(words.say("debrief.record")), save), client.welcome.name
        super().__init__(words, Debrief(record.resume(), words.lang, level=record.label.level, reader=self.name_here))
        self.client, self.prints, self.leads = client, not visitor, client.welcome.role == "instructor"
        self.findings.wishes = {"r": "rewind"} if self.leads else {}
        self.following = True
        self._led: Spot | None = None  # where the leader last was
        self._sent: Spot | None = None
        self._sent_at, self._gone = 0.0, False

    def on_mount(self) -> None:
        self.client.listeners.append(self._hear)
        if self.leads:
            self.set_interval(BEAT, self._lead)

    def on_unmount(self) -> None:
        self.client.listeners.remove(self._hear)

    def put_away(self) -> None:
        """With any menu that is open above it. Once is enough, and twice does no harm."""
        if not self._gone and self in self.app.screen_stack:
            self._gone = True
            while self.app.screen is not self:
                self.app.pop_screen()
            self.dismiss(None)

    def _spot(self) -> Spot:
        return {"page": self.leaves.index(self.leaf), **self.leaf.spot()}

    def _lead(self) -> None:
        """Of two instructors, whoever moved last leads."""
        spot = self._spot()
        if self._gone or (self._led is not None and self.following):
            return
        due = spot != self._sent or monotonic() > self._sent_at + REPEAT
        if due and self.client.send(Lead({"by": self.name_here, **spot})):
            self._sent, self._sent_at = spot, monotonic()

    def _hear(self, message: FromHost | None) -> None:
        match message:
            case Lead(None) if not self.debrief.game.over:
                self.call_later(self.put_away)
            case Lead(spot) if spot != self._led and (spot is None or spot.get("by") != self.name_here):
                self._led, self.following = spot, self.following or self.leads or spot is None
                self._follow()
            case Said() | Declined():
                name = f"{message.name}: " if isinstance(message, Said) and message.name else ""
                self._notice = Span(name + " ".join(self.words.of(message.text).split()), p.BRIGHT)
            case None:
                self._notice = None if self.client.state == "up" else Span(self.leaf.say("no-link"), p.BRIGHT)
            case _ if self._led and all(each.name != self._led.get("by") for each in self.client.lobby.people):
                self._led, self.following = None, True
            case _:
                return
        self._sheaf.redraw()

    def _follow(self) -> None:
        if self._led and self.following:
            self.leaf = self.leaves[number_in(self._led, "page", len(PAGES))]
            self.leaf.follow(self._led)

    def _press(self, pressed: str) -> None:
        if pressed == "f" and self._led:
            self.following = not self.following
            self._follow()
            self._sheaf.redraw()
            return
        # A small screen must be scrolled to read what the leader shows, and that is not to wander off.
        before = self._spot() | {"scrolled": 0}
        super()._press(pressed)
        if self._spot() | {"scrolled": 0} != before:
            self._wander()

    def _sit(self, seat: str) -> None:
        super()._sit(seat)
        self._wander()

    def _wander(self) -> None:
        if self.leads:
            self._led = None
        elif self._led:
            self.following = False
        self._sheaf.redraw()

    def _ways_out(self) -> list[Key]:
        say, keys = self.leaf.say, super()._ways_out()
        if self.leads:
            keys[-1] = Key({"escape": "Esc"}, say("key.end"))
        if self._led is None:
            return keys
        name = str(self._led.get("by", ""))
        name = name if any(each.name == name for each in self.client.lobby.people) else ""
        follow = say("key.following" if self.following else "key.follow", name=name[:16])
        return [Key({"f": "F"}, follow, not self.following), *keys]

    def _title(self) -> str:
        return self.leaf.say("leading") if self.leads and self._led is None else super()._title()

    def _leave(self, key: str) -> bool:
        if key == "escape":
            self._end()
        elif key == "r" and self.leads and self.leaf.case:
            self._ask_to_rewind()
        else:
            return False
        return True

    def _end(self) -> None:
        if self.leads:
            self.client.send(Lead(None))
        self.put_away()

    def _ask_to_rewind(self) -> None:
        case, say = self.leaf.case, self.leaf.say
        assert case
        if isinstance(case, Finding):
            rewind = Rewind(case.time, case.seat, case.rule)
        else:
            dangers = [finding.seat for finding in self.debrief.findings if finding.level == "danger"]
            place = self.debrief.game.network.places[case.place]
            rewind = Rewind(case.time, dangers[-1] if dangers else place.seat(place.head))

        def answered(answer: str | None) -> None:
            if answer == "yes" and self.client.send(rewind):
                self._end()

        answers = {"yes": say("rewind.yes"), "no": say("rewind.no")}
        text = [Span(say("rewind.text", time=case.time))]
        self.app.push_screen(Question(self.words, say("rewind.title"), text, answers), answered)
