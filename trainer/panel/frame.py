"""A panel as one more way into a seat. It gives the commands that could be typed, and reads only view and log."""

from __future__ import annotations

from collections import Counter, deque
from collections.abc import Callable, Sequence
from functools import partial
from time import monotonic
from typing import Literal, NamedTuple

from trainer.game.base_sitting import BaseSitting
from trainer.game.log import Line
from trainer.line.names import UserError, find_seat
from trainer.panel.bus import Bus, LinkChanged, Reading, Report
from trainer.panel.file_fit import fitted
from trainer.panel.frame_bells import Bells
from trainer.panel.frame_levers import Doubt, Handle, Levers
from trainer.panel.frame_locks import is_held
from trainer.panel.indications import ON_DUTY, OUT_OF_STEP, Test, indications_of
from trainer.panel.model import SOUNDERS, Output, Panel
from trainer.text import Text, Wording
from trainer.world.view import View

STROKE, BUZZ = 0.15, 0.6  # s
COMPLAINT_STAYS = 15  # s
MOST_STROKES = 3  # at a time, since a skip can bring many messages at once
Standing = Literal["idle", "misfit", "away", "cut-off", "on-duty"]
LinkState = Literal["down", "silent", "waiting", "up"]


class Link(NamedTuple):
    state: LinkState
    cause: Text | None = None


class Contact(NamedTuple):
    """How things stand with the host of a shared game. One that runs here is always in touch."""

    seated: bool = True  # and not only watching
    in_touch: bool = True
    in_transit: bool = False  # a command has been sent, and the view does not yet show what came of it


class Frame:
    """All of it is for the thread that runs the game. Only `wake` is called from another, to ask for `work`."""

    def __init__(self, panel: Panel, wake: Callable[[], object] = lambda: None) -> None:
        self.panel = self._written = panel
        self.standing: Standing = "idle"
        self.misfit: Sequence[Text] = ()
        self._wake = wake
        self._reports: deque[tuple[int, Report]] = deque()
        self._buses = {
            n: Bus(chain.port, chain.nodes, partial(self._hear, n))
            for n, chain in enumerate(panel.ports)
            if chain.port.url
        }
        self._nodes = [(n, node.address) for n, chain in enumerate(panel.ports) for node in chain.nodes]
        self._links: dict[tuple[int, int], LinkChanged] = {}
        self._bits: dict[tuple[int, int], frozenset[int]] = {}  # of the nodes that are heard
        self._sitting: BaseSitting | None = None
        self._contact: Callable[[], Contact] = Contact
        self._levers = Levers(())
        self._bells: Bells | None = None
        self._tests: dict[tuple[str, str], Test | None] = {}
        self._wrong: list[Handle] = []
        self._refusal: Wording = {}
        self._complained = 0.0
        self._lit: set[Output] | None = None

    def start(self) -> None:
        self._show(set())  # so that what is inverted is off from the first byte
        for bus in self._buses.values():
            bus.start()

    def close(self) -> None:
        for bus in self._buses.values():
            bus.close()

    def attend(self, sitting: BaseSitting | None, contact: Callable[[], Contact] = Contact) -> None:
        """Take up a game, or with None leave it. The levers are then found as they stand."""
        self._sitting, self._bells, self._wrong, self._levers, self.misfit = None, None, [], Levers(()), ()
        self._contact = contact
        self._take_reports(False)
        if sitting:
            network = sitting.scenario.network
            seat = ""
            try:
                seat = find_seat(network, self._written.seat)
                self.panel = fitted(self._written, network)
            except UserError as error:
                self.misfit = error.problems if seat else [Text("panel.state.no-seat", {"seat": self._written.seat})]
            else:
                self._sitting, self._levers = sitting, Levers(self.panel.inputs)
                self._tests = {(each.kind, each.what): each.test for each in indications_of(network, self.panel.seat)}
                for (port, address), bits in self._bits.items():
                    self._read(port, Reading(address, bits, True), False)
        self.work()

    @property
    def link(self) -> Link:
        """That of the node which is worst off."""
        if len(self._buses) < len(self.panel.ports):
            return Link("down", Text("panel.link.no-port"))
        changes = [self._links.get(node) or LinkChanged(node[1], "waiting") for node in self._nodes]
        states: tuple[LinkState, ...] = ("down", "silent", "waiting")
        return next(
            (Link(state, each.cause) for state in states for each in changes if each.state == state), Link("up")
        )

    @property
    def out_of_step(self) -> list[Text]:
        """Each such lever, with the position to put it in."""
        return [handle.advice() for handle in self._wrong]

    @property
    def refusal(self) -> Wording:
        """Why the interlocking would not have it, if that is how the latest lever fell out of step."""
        return self._refusal if self._wrong else {}

    @property
    def complaint(self) -> Text | None:
        """Why a button has just given no command."""
        return self._levers.complaint

    @property
    def doubt(self) -> Doubt | None:
        """To be put to the player, and answered. It goes by itself if the lever is put back."""
        return self._levers.doubt

    def answer(self, yes: bool) -> None:
        self._levers.answer(yes)

    def work(self, keep_cards: bool = False) -> bool:
        """To be called after `wake`, and whenever the game has changed. True if it has given a command."""
        sitting, levers = self._sitting, self._levers
        self.standing = self._standing()
        if sitting is None or self.standing == "away":
            self._take_reports(False)
            levers.forget()
            self._bells, self._wrong = None, []
            self._show(set())
            return False
        if self._bells is None or self._bells.log is not sitting.log:
            # Another log is another past: the game has been loaded or taken back, or the seat taken again.
            self._bells = Bells(sitting.view, sitting.log)
            levers.forget()
        given, complaint, doubt = levers.given, levers.complaint, levers.doubt
        acting = self.standing == "on-duty" and not sitting.over
        levers.follow(sitting.view, self._contact().in_transit)
        self._take_reports(acting)
        if not acting:
            levers.drop_waiting()
        while levers.give_next(sitting, keep_cards):
            levers.follow(sitting.view, self._contact().in_transit)
        view, news = sitting.view, self._bells.news()
        strokes, strayed = self._bells.strokes(view, news), self._find_strays(sitting, news)
        self._show({output for output in self.panel.outputs if self._is_on(output, view)})
        if complains := levers.complaint is not None and levers.complaint is not complaint:
            self._complained = monotonic()
        elif monotonic() > self._complained + COMPLAINT_STAYS:
            levers.complaint = None
        # Whoever is at the levers is not looking at the screen, so the buzzer also tells of what is new there.
        strokes[OUT_OF_STEP] = int(strayed or complains or levers.doubt not in (None, doubt))
        self._ring(strokes)
        return levers.given != given

    def _find_strays(self, sitting: BaseSitting, news: list[Line]) -> bool:
        """True if a lever has just fallen out of step."""
        before, levers = self._wrong, self._levers
        self._wrong = [] if sitting.over else [each for each in levers.handles if levers.is_out_of_step(each)]
        if self._wrong != before:
            refusals = (line.text for line in news if line.channel == "refusal")
            self._refusal = next(refusals, {})
        return any(handle not in before for handle in self._wrong)

    def _standing(self) -> Standing:
        sitting = self._sitting
        if sitting is None:
            return "misfit" if self.misfit else "idle"
        if sitting.seat != self.panel.seat or not self._contact().seated:
            return "away"
        return "on-duty" if self._contact().in_touch else "cut-off"

    def _hear(self, port: int, report: Report) -> None:
        self._reports.append((port, report))
        self._wake()

    def _take_reports(self, acting: bool) -> None:
        while self._reports:
            port, report = self._reports.popleft()
            if isinstance(report, Reading):
                self._bits[port, report.address] = report.bits
                self._read(port, report, acting)
            elif report.address is not None:
                self._links[port, report.address] = report
                if report.state != "up":
                    self._bits.pop((port, report.address), None)
                    for handle in self._handles_on(port, report.address):
                        handle.iron = None

    def _handles_on(self, port: int, address: int) -> list[Handle]:
        return [each for each in self._levers.handles if (each.wire.port, each.wire.node) == (port, address)]

    def _read(self, port: int, reading: Reading, acting: bool) -> None:
        handles = self._handles_on(port, reading.address)
        # Of two levers that are seen to move at once, the one that is put back must have made way for the other.
        for handle in sorted(handles, key=lambda handle: bool(handle.read(reading.bits))):
            position = handle.read(reading.bits)
            if acting and not reading.baseline:
                self._levers.moved(handle, position)
                continue
            pressed = not (handle.is_lever or reading.baseline) and position > (handle.iron or 0)
            if pressed and self.standing == "cut-off":
                self._levers.complaint = Text("panel.state.not-taken", {"command": handle.wire.what[0]})
            handle.iron = position

    def _is_on(self, output: Output, view: View) -> bool:
        if (output.kind, output.what) == ("lamp", OUT_OF_STEP):
            return bool(self._wrong)
        if output.kind in SOUNDERS or self.standing != "on-duty":
            return False  # with the host out of reach, a lamp would tell of the past
        if output.kind == "lock":
            levers = self._levers
            handle = next((h for h in levers.handles if h.is_lever and output.what in h.wire.what), None)
            if handle and (handle in self._wrong or levers.is_busy(handle)):
                return False  # it must be possible to put it back
            return is_held(view, handle.wire.what if handle else (output.what,))
        test = self._tests[output.kind, output.what]
        return bool(test(view)) if test else output.what == ON_DUTY

    def _show(self, lit: set[Output]) -> None:
        if lit == self._lit:
            return
        self._lit = lit
        for port, address in (node for node in self._nodes if node[0] in self._buses):
            here = [each for each in self.panel.outputs if (each.port, each.node) == (port, address)]
            steady = frozenset(each.bit for each in here if each in lit and not each.flashing)
            flashing = frozenset(each.bit for each in here if each in lit and each.flashing)
            self._buses[port].show(address, steady, flashing, frozenset(each.bit for each in here if each.inverted))

    def _ring(self, strokes: Counter[str]) -> None:
        for each in self.panel.outputs:
            if each.kind in SOUNDERS and strokes[each.what] and each.port in self._buses:
                seconds = BUZZ if each.kind == "buzzer" else STROKE
                self._buses[each.port].pulse(each.node, each.bit, seconds, min(strokes[each.what], MOST_STROKES))
