"""The host's side of C/MRI, for as long as one opening of the port lasts.

Nodes may share one pair of wires, so only one is polled at a time, and the host keeps quiet until it has answered.
"""

from __future__ import annotations

import math
import threading
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from trainer.panel import cmri
from trainer.panel.connection import Connection, clock
from trainer.panel.debounce import Debouncer
from trainer.panel.image import Image
from trainer.panel.reports import LinkChanged, Reading, Report, State
from trainer.panel.wiring import Node
from trainer.text import Text

# All times are in seconds.
ROUND = 0.016  # from one round of polls to the next
QUICK_ROUND = 0.004  # the same while an input is settling
PATIENCE = 0.080  # for a reply; ArduinoCMRI takes 50 ms, and a USB adapter up to 16 more
LONG_PATIENCE = 0.250  # when it keeps no other node waiting, or the node is known to be slow
GLANCE = 0.020  # for most calls to a silent node while others are at work
CALL_EVERY = 0.5  # between such calls, however many nodes are silent
PATIENT_CALL = 4  # One call in so many waits long enough for ArduinoCMRI.
MISSES = 3  # in a row, before a node loses its place in the round
SILENCE = 1.0  # without an answer before it is reported
DEAFNESS = 3.5  # the same after opening, which resets an Arduino
REFRESH = 1.0  # between whole images, since a node that has rebooted gives no sign
REPEAT = 0.1  # before a new image is sent again, since nothing tells whether it arrived
BELL_GRACE = 0.060  # that the end of a stroke may wait for a reply
SLICE = 0.020  # between looks at the bells and at closing, while listening


@dataclass
class Peer:
    """What the host knows of one node."""

    node: Node
    image: Image
    heard_at: float
    state: State = "waiting"
    inputs: Debouncer = field(default_factory=Debouncer)
    misses: int = 0
    owes: bool = False  # A reply that may yet come.
    slowness: float = 0.0  # How long its replies take; 0 until there has been one.
    trouble: Text | None = None
    troubled_at: int = 0  # The count of misses at the time.
    called_at: float = -math.inf
    init_at: float = -math.inf
    initialised: bool = False  # While it was known to be listening.
    sent: frozenset[int] | None = None
    send_at: float = -math.inf

    @property
    def answering(self) -> bool:
        return self.misses < MISSES


class Poller:
    def __init__(
        self,
        connection: Connection,
        nodes: Sequence[Node],
        images: Mapping[int, Image],
        report: Callable[[Report], None],
        closing: threading.Event,
    ) -> None:
        self.connection = connection
        self.report = report
        self.closing = closing
        self.peers = {node.address: Peer(node, images[node.address], clock()) for node in nodes}
        self.round_at = self.call_at = -math.inf
        for peer in self.peers.values():
            self._enter(peer, "waiting", self._words("waiting", peer))

    def work(self) -> float:
        """Does what is due, and says how long it is until there is more."""
        if clock() >= self.connection.free_at:
            self._send_images()
        if (now := clock()) >= self.round_at:
            for peer in self._round(now):
                if not self.closing.is_set():
                    self._poll(peer)
            settling = any(peer.answering and peer.inputs.unsettled for peer in self.peers.values())
            self.round_at = now + (QUICK_ROUND if settling else ROUND)
        return self.round_at - clock()

    def turn_off(self) -> None:
        # Twice, since a reply on its way or a frame that was cut off may spoil the first.
        for _ in range(2):
            for peer in self.peers.values():
                if (levels := peer.image.off_levels()) is not None:
                    self.connection.write(cmri.transmit(peer.node, levels))
            # Closing a port may throw away what has not yet been sent.
            gone = self.connection.free_at + (PATIENCE if any(peer.owes for peer in self.peers.values()) else GLANCE)
            while (left := gone - clock()) > 0:
                self.connection.read(left)

    def _round(self, now: float) -> list[Peer]:
        due = [peer for peer in self.peers.values() if peer.answering]
        away = [peer for peer in self.peers.values() if not peer.answering]
        if away and now >= self.call_at:
            self.call_at = now + (CALL_EVERY if due else PATIENCE)
            due.append(min(away, key=lambda peer: peer.called_at))
        return due

    def _patience(self, peer: Peer) -> float:
        usual = min(max(PATIENCE, 2 * peer.slowness), LONG_PATIENCE)
        if not any(other.answering and other.slowness for other in self.peers.values() if other is not peer):
            return LONG_PATIENCE if peer.misses else usual
        return usual if peer.answering or peer.misses % PATIENT_CALL == 0 else GLANCE

    def _poll(self, peer: Peer) -> None:
        if peer.state != "up" and not peer.initialised:
            self._initialise(peer)
        self._send_images()
        self._overhear(cmri.Decoder().feed(self.connection.read(0)))  # What came before the poll is no answer to it.
        overdue, peer.owes, peer.called_at = peer.owes, True, clock()
        self.connection.write(cmri.poll(peer.node))
        longest_reply = self.connection.wire_time(6 + 2 * peer.node.inputs // 8)
        body = self._listen(peer, self.connection.free_at + longest_reply + self._patience(peer))
        if body is not None:
            peer.owes, self.connection.free_at = False, clock()
            peer.slowness = max(clock() - peer.called_at, 0.9 * peer.slowness)
            if overdue:
                body = self._last_of_burst(peer, body)
        if self.closing.is_set():
            return
        if body is None:
            self._missed(peer)
        elif 8 * len(body) != peer.node.inputs:
            peer.trouble = self._words("size", peer, found=8 * len(body), wanted=peer.node.inputs)
            peer.troubled_at = peer.misses
            self._missed(peer)
        else:
            self._answered(peer, cmri.unpack(body))

    def _initialise(self, peer: Peer) -> None:
        # An Arduino may wake between the init and a poll, so only an init sent after an answer is known to be heard.
        awake = peer.misses == 0 and peer.called_at > -math.inf
        if awake or clock() - peer.init_at >= REFRESH:
            self.connection.write(cmri.init(peer.node))
            peer.init_at, peer.initialised, peer.send_at = clock(), awake, -math.inf

    def _listen(self, peer: Peer, deadline: float) -> bytes | None:
        decoder, noise, framed = cmri.Decoder(), False, False
        while not self.closing.is_set():
            left = deadline - clock()
            data = self.connection.read(min(left, SLICE))
            messages = decoder.feed(data)
            noise, framed = noise or bool(data), framed or bool(messages)
            self._overhear(message for message in messages if message.address != peer.node.address)
            for message in reversed(messages):
                if (message.address, message.type) == (peer.node.address, cmri.REPLY):
                    return message.body
            self._end_overdue_strokes()
            if left <= 0:
                break
        if noise and not framed:
            peer.trouble = peer.trouble or self._words("noise", peer, baud=self.connection.port.baud)
            peer.troubled_at = peer.misses
        return None

    def _overhear(self, messages: Iterable[cmri.Message]) -> None:
        """A reply out of turn is not believed, but its node is there, and gets more time if that would be enough."""
        for message in messages:
            peer = self.peers.get(message.address)
            if peer and peer.owes and message.type == cmri.REPLY and clock() - peer.called_at < LONG_PATIENCE:
                peer.slowness, peer.misses = clock() - peer.called_at, min(peer.misses, MISSES - 1)

    def _last_of_burst(self, peer: Peer, body: bytes) -> bytes:
        """A busy sketch answers queued polls all at once, from one look at its pins. That counts as one answer."""
        give_up = clock() + 2 * LONG_PATIENCE
        while clock() < give_up and (later := self._listen(peer, clock() + PATIENCE)) is not None:
            body = later
        return body

    def _answered(self, peer: Peer, bits: frozenset[int]) -> None:
        peer.misses, peer.heard_at, peer.trouble = 0, clock(), None
        if (settled := peer.inputs.take(bits, peer.heard_at)) is not None:
            baseline = peer.state != "up"
            self._enter(peer, "up")
            self.report(Reading(peer.node.address, settled, baseline))

    def _missed(self, peer: Peer) -> None:
        if peer.misses - peer.troubled_at > PATIENT_CALL:
            peer.trouble = None
        peer.misses += 1
        peer.send_at = -math.inf  # After a cut-off image it has taken the poll for outputs.
        if not peer.answering and clock() - peer.heard_at >= (DEAFNESS if peer.state == "waiting" else SILENCE):
            peer.inputs, peer.initialised = Debouncer(), False
            self._enter(peer, "silent", peer.trouble or self._words("silent", peer))

    def _send_images(self) -> None:
        for peer in self.peers.values():
            self._send_image(peer)

    def _send_image(self, peer: Peer) -> None:
        now = clock()
        levels = peer.image.levels(now)
        if levels is not None and (levels != peer.sent or now >= peer.send_at):
            self.connection.write(cmri.transmit(peer.node, levels))
            peer.sent, peer.send_at = levels, now + (REFRESH if levels == peer.sent else REPEAT)

    def _end_overdue_strokes(self) -> None:
        """Better to talk across a reply than to leave a bell on."""
        for peer in self.peers.values():
            if clock() >= peer.image.stroke_ends() + BELL_GRACE:
                self._send_image(peer)

    def _enter(self, peer: Peer, state: State, cause: Text | None = None) -> None:
        peer.state = state
        peer.image.allow_bells(state == "up", clock())
        self.report(LinkChanged(peer.node.address, state, cause))

    def _words(self, key: str, peer: Peer, **values: int) -> Text:
        return Text(f"bus.node.{key}", {"address": peer.node.address, "port": self.connection.name, **values})
