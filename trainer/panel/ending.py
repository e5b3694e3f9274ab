"""Turning the outputs off when the program is ended from outside, since some boards would leave a coil on."""

from __future__ import annotations

import signal
import threading
from collections.abc import Callable

ENDINGS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]
PATIENCE = 5.0  # s


def before_dying(close: Callable[[], object]) -> Callable[[], None]:
    """The program still ends as it would have, but only after `close`. Gives the way to call this off."""

    def call_off() -> None:
        while taken:
            signal.signal(taken.pop(), signal.SIG_DFL)

    def die(number: int, _: object) -> None:
        # This thread may have been stopped while it held a lock that closing needs.
        closing = threading.Thread(target=close, name="panel closing", daemon=True)
        closing.start()
        closing.join(PATIENCE)
        call_off()
        signal.raise_signal(number)

    may = threading.current_thread() is threading.main_thread()
    taken = [number for number in ENDINGS if may and signal.getsignal(number) == signal.SIG_DFL]
    for number in taken:
        signal.signal(number, die)
    return call_off
