"""Setting a host up: a new game, a saved one, or the one that a host on this port was running when it died."""

from __future__ import annotations

import ssl
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager
from pathlib import Path

from msgspec import Struct

from trainer.game.chronicle import Chronicle
from trainer.game.game import Game, Setup
from trainer.game.runner import check_faults, check_unchanged
from trainer.game.saves.contents import Save
from trainer.game.scenario import Scenario
from trainer.game.terms import Duties
from trainer.line.names import UserError
from trainer.net.host import Host
from trainer.net.hosting import Hosting
from trainer.net.ledger import LOOPBACK, Ledger, broken_off, ledger_of
from trainer.net.protocol import DEFAULT_PORT
from trainer.net.server import address_to_share, listening
from trainer.text import Text


class Wishes(Struct, frozen=True, kw_only=True):
    """What the host has chosen. None leaves a thing as it was in a game that is taken up, or else as is usual."""

    listen: str | None = None
    port: int | None = None
    code: str | None = None
    instructor_code: str | None = None
    speed: int | None = None
    seed: int | None = None
    faults: int = 0
    duties: Duties | None = None
    fresh: bool = False


class Venue:
    """A hosted game with all that it listens on."""

    def __init__(
        self,
        hosting: Hosting,
        save: Save | None = None,
        wait_for: int | None = None,
        tls: ssl.SSLContext | None = None,
        web: bool = False,
        web_port: int | None = None,
    ) -> None:
        self.hosting, self.save, self.wait_for = hosting, save, wait_for
        self.tls, self.web, self.web_port = tls, web, web_port
        hosting.ledger.web = web
        self.page = ""  # the address for browsers, once it is open

    @property
    def address(self) -> str:
        """What the others join."""
        ledger = self.hosting.ledger
        return f"{'wss://' * bool(self.tls)}{address_to_share(ledger.listen)}:{ledger.port}"

    @asynccontextmanager
    async def opened(self, wait_for: int | None) -> AsyncIterator[Host]:
        host = Host(self.hosting, wait_for)
        async with AsyncExitStack() as stack:
            await stack.enter_async_context(listening(host, self.tls))
            if self.web:
                from trainer.net.web import serving_pages

                self.page = await stack.enter_async_context(serving_pages(host, self.web_port, self.tls))
            yield host

    def notices(self) -> list[Text]:
        codes = self.hosting.ledger.codes
        taken_up = {"file": str(self.save.path), "time": self.save.time} if self.save else None
        return [
            *([Text("net.taken-up", taken_up)] if taken_up else []),
            Text("net.hosting", {"address": self.address, "code": codes["player"], "instructor": codes["instructor"]}),
            *([Text("net.page", {"address": self.page})] if self.page else []),
        ]


def open_hosting(target: Scenario | Save, wishes: Wishes) -> tuple[Hosting, Save | None]:
    """With the save that it goes on from, if any."""
    check_faults(wishes.faults)
    save, ledger = (target, ledger_of(target.path)) if isinstance(target, Save) else _left_behind(target, wishes)
    if save:
        chronicle = save.resume()
        check_unchanged(chronicle.game, wishes.seed, wishes.faults, wishes.duties)
    else:
        assert isinstance(target, Scenario)
        seed = target.seed_for_a_try() if wishes.seed is None else wishes.seed
        chronicle = Chronicle(Game(target, Setup(target.seats, seed, wishes.faults, duties=wishes.duties, hosted=True)))
    ledger = ledger or Ledger(origin="" if isinstance(target, Save) else _origin(target, wishes))
    ledger.started &= not ledger.closed  # after a game was put away, the company gathers anew
    ledger.listen = wishes.listen or ledger.listen
    ledger.port = ledger.port if wishes.port is None else wishes.port
    ledger.speed = ledger.speed if wishes.speed is None else wishes.speed
    codes = (("player", wishes.code), ("instructor", wishes.instructor_code))
    if save is None or save is target:  # the same command again must not bring back the code of someone removed
        ledger.codes |= {role: code for role, code in codes if code is not None}
    return Hosting(chronicle, ledger, save), save


def _origin(scenario: Scenario, wishes: Wishes) -> str:
    codes = wishes.code, wishes.instructor_code
    return repr((scenario.id, wishes.listen or LOOPBACK, codes, wishes.seed, wishes.faults, wishes.duties))


def _left_behind(scenario: Scenario, wishes: Wishes) -> tuple[Save | None, Ledger | None]:
    port = DEFAULT_PORT if wishes.port is None else wishes.port
    if not wishes.fresh and (ledger := broken_off(_origin(scenario, wishes), port)):
        try:
            save = Save(Path(ledger.save))
            if not save.over and (save.scenario.network.trains, save.scenario.cues) == (
                scenario.network.trains,
                scenario.cues,
            ):
                return save, ledger
        except UserError:
            pass  # it is left as it is, and a new game begins
    return None, None
