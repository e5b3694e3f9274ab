"""Which of a node's replies to believe. There is no checksum and contacts bounce, so one alone proves nothing."""

from __future__ import annotations

SETTLE = 0.015  # s for which every poll must agree: longer than a bounce, and shorter than the briefest tap
LONGEST_BASELINE = 1.0  # s that a chattering input may keep the others waiting


class Debouncer:
    """Each input settles by itself, so that one bad contact cannot hold up the rest."""

    def __init__(self) -> None:
        self.settled: frozenset[int] | None = None
        self._latest: frozenset[int] = frozenset()
        self._began: float | None = None
        self._moved: dict[int, float] = {}  # When each unsettled input was first seen as it is now.

    @property
    def unsettled(self) -> bool:
        return self.settled is None or bool(self._moved)

    def take(self, bits: frozenset[int], now: float) -> frozenset[int] | None:
        """Takes the answer to one poll, and gives all the inputs if they are new."""
        if self._began is None:
            self._began, self._latest = now, bits
        self._moved |= dict.fromkeys(bits ^ self._latest, now)
        self._moved = {bit: since for bit, since in self._moved.items() if now - since < SETTLE}
        self._latest = bits
        if self.settled is None:
            if now - self._began < (LONGEST_BASELINE if self._moved else SETTLE):
                return None
        else:
            bits = bits.difference(self._moved) | self.settled.intersection(self._moved)
            if bits == self.settled:
                return None
        self.settled = bits
        return bits
