"""What a node's outputs should be at each moment: lamps, flashing, and the strokes of bells."""

from __future__ import annotations

import math
import threading
from collections import deque
from dataclasses import dataclass, field

FLASH = 0.5  # s lit, and then as long dark
LONGEST_STROKE = 1.0  # s; a solenoid burns if it is left on
SHORTEST_REST = 0.15  # s, and never less than the stroke before it
MOST_STROKES = 12  # that may wait for one bell


@dataclass
class Bell:
    strokes: deque[float] = field(default_factory=deque)
    struck: float | None = None
    until: float = -math.inf  # The end of the stroke, or else of the rest.

    def sounds(self, now: float) -> bool:
        if now >= self.until:
            if self.struck is not None:
                self.release(now)
            elif self.strokes:
                self.struck = now
                self.until = now + self.strokes.popleft()
        return self.struck is not None

    def release(self, now: float) -> None:
        if self.struck is not None:
            self.until = now + max(SHORTEST_REST, now - self.struck)
            self.struck = None


class Image:
    """Set from any thread, and read by the one that sends it."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._steady = self._flashing = self._inverted = frozenset[int]()
        self._bells: dict[int, Bell] = {}
        self._known = False
        self._heard = False

    def show(self, steady: frozenset[int], flashing: frozenset[int], inverted: frozenset[int]) -> bool:
        """True if this is news."""
        with self._lock:
            new = not self._known or (steady, flashing, inverted) != (self._steady, self._flashing, self._inverted)
            self._steady, self._flashing, self._inverted = frozenset(steady), frozenset(flashing), frozenset(inverted)
            self._known = True
            return new

    def pulse(self, bit: int, seconds: float, count: int) -> None:
        with self._lock:
            if self._heard and seconds > 0:
                strokes = self._bells.setdefault(bit, Bell()).strokes
                strokes.extend([min(seconds, LONGEST_STROKE)] * min(count, MOST_STROKES - len(strokes)))
                self._known = True

    def allow_bells(self, heard: bool, now: float) -> None:
        """Strokes are not kept for a node that is away: on its return they would be old news."""
        with self._lock:
            self._heard = heard
            if not heard:
                for bell in self._bells.values():
                    bell.strokes.clear()
                    bell.release(now)

    def levels(self, now: float) -> frozenset[int] | None:
        """The bits to send as 1 at once. None until something is shown, since 0 might be an inverted bell's "on"."""
        with self._lock:
            if not self._known:
                return None
            lit = self._steady | self._flashing if now % (2 * FLASH) < FLASH else self._steady
            ringing = {bit for bit, bell in self._bells.items() if bell.sounds(now)}
            # What has once been pulsed is a bell, and nothing else may hold it on.
            return (lit.difference(self._bells) | ringing) ^ self._inverted

    def off_levels(self) -> frozenset[int] | None:
        with self._lock:
            return self._inverted if self._known else None

    def stroke_ends(self) -> float:
        with self._lock:
            return min((bell.until for bell in self._bells.values() if bell.struck is not None), default=math.inf)
