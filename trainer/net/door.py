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
        if role is None:
            raise trouble("wrong-code")
        return role


class Allowance:
    """Messages that a client may still send. It holds two seconds' worth, since a stalled link delivers in a heap."""

    def __init__(self) -> None:
        self._left, self._time = 2.0 * RATE, monotonic()

    def grant(self, count: int) -> None:
        """An answer that the host has asked for is no flood."""
        self._left += count

    def spend(self, count: int = 1) -> None:
        now = monotonic()
        self._left, self._time = min(2 * RATE + count, self._left + (now - self._time) * RATE) - count, now
        if self._left < 0:
            raise trouble("flood", limit=RATE)
