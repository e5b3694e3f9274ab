"""Who gets in, and how much they may say."""

from __future__ import annotations

import asyncio
import secrets
from hmac import compare_digest
from time import monotonic

from trainer.line.fields import plain
from trainer.line.names import fold
from trainer.net.protocol import RATE, Role, trouble

FIRST_DELAY, LONGEST_DELAY = 0.5, 8.0  # s after a wrong code
LONGEST_QUEUE = 10  # s, past which a code is not even looked at
FORGIVEN_AFTER = 600  # s
LONGEST_CODE = 40
ROUNDS = 20  # frames within one game second that a program may answer freely
RATION, RATION_PER_SEAT = 600, 2  # what one person may add to the game's record at one go
REFILL, REFILL_PER_SEAT = 0.5, 0.02  # and in each game second


def new_code(pairs: int = 3) -> str:
    """Pairs of digits are read aloud alike in any language."""
    return "-".join(str(10 + secrets.randbelow(90)) for _ in range(pairs))


def _bare(code: str) -> bytes:
    return fold(plain(code[: 4 * LONGEST_CODE])).replace(" ", "").encode(errors="replace")


class Door:
    def __init__(self, code: str | None = None, instructors: str | None = None) -> None:
        self.codes: dict[str, str] = {
            "player": new_code() if code is None else code,
            "instructor": new_code(4) if instructors is None else instructors,
        }
        if not all(0 < len(_bare(each)) <= LONGEST_CODE for each in self.codes.values()):
            raise trouble("bad-code", limit=LONGEST_CODE)
        if len(set(map(_bare, self.codes.values()))) == 1:
            raise trouble("same-codes")
        self._guesses: dict[str, tuple[int, float]] = {}  # by address: how many were wrong, and when the next may come

    async def admit(self, code: str, address: str) -> Role:
        """Guesses from one address are answered in turn, the right one too, so that many at once gain nothing."""
        now = monotonic()
        self._guesses = {each: guess for each, guess in self._guesses.items() if guess[1] > now - FORGIVEN_AFTER}
        wrong, turn = self._guesses.get(address, (0, now))
        if turn > now + LONGEST_QUEUE:
            raise trouble("many-guesses")
        roles: tuple[Role, ...] = ("player", "instructor")
        role = next((role for role in roles if compare_digest(_bare(code), _bare(self.codes[role]))), None)
        if role is None:
            self._guesses[address] = wrong + 1, max(turn, now) + min(LONGEST_DELAY, FIRST_DELAY * 2 ** min(wrong, 9))
        await asyncio.sleep(max(0, turn - now))
        if role is None or not compare_digest(_bare(code), _bare(self.codes[role])):  # it may have been changed since
            raise trouble("wrong-code")
        return role


class Allowance:
    """Messages that a client may still send. It holds two seconds' worth, since a stalled link delivers in a heap."""

    def __init__(self) -> None:
        self._left, self._time = 2.0 * RATE, monotonic()
        self._granted, self._second, self._rounds = 0, 0, 0

    def grant(self, count: int, second: int) -> None:
        """An answer that the host has asked for is no flood, unless the program goes on for ever in one second."""
        self._second, self._rounds = second, self._rounds + 1 if second == self._second else 0
        if self._rounds < ROUNDS:
            self._granted = min(self._granted + count, 2 * count)

    def spend(self, count: int = 1) -> None:
        if self._granted >= count:
            self._granted -= count
            return
        now = monotonic()
        self._left, self._time = min(2 * RATE, self._left + (now - self._time) * RATE) - count, now
        if self._left < 0:
            raise trouble("flood", limit=RATE)


class Ration:
    """What one person may add to the game's record. It goes by the game's clock, so a game's length bounds its size."""

    def __init__(self, now: int, seats_on_the_line: int) -> None:
        self._most = RATION + RATION_PER_SEAT * seats_on_the_line
        self._left, self._time = float(self._most), now

    def draw(self, count: int, now: int, seats: int) -> None:
        earned = abs(now - self._time) * (REFILL + REFILL_PER_SEAT * seats)
        self._left, self._time = min(self._most, self._left + earned), now
        if count > self._left:
            raise trouble("too-much")
        self._left -= count
